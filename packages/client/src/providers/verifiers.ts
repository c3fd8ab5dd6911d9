/** In sessionStorage, which lasts through the visit to the provider and ends with the tab. */
export function keepVerifier(state: string, verifier: string): void {
  sessionStorage.setItem(keyOf(state), verifier);
}

/** For a flow whose verifier is in a cookie. It is then known here even if its provider returns nothing but the state. */
export function noteFlow(state: string): void {
  try {
    keepVerifier(state, "");
  } catch {
    // Such a flow must begin where storage is forbidden, too.
  }
}

/** Empty for a flow that was only noted, and null for one that this tab did not begin. */
export function takeVerifier(state: string): string | null {
  try {
    const verifier = sessionStorage.getItem(keyOf(state));
    sessionStorage.removeItem(keyOf(state));
    return verifier;
  } catch {
    // A flow with `redirectTo` must finish where storage is forbidden, too.
    return null;
  }
}

function keyOf(state: string): string {
  return `tessera verifier ${state}`;
}
