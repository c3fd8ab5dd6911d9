import { auth } from "../runtime/auth.ts";
import { goOnward, urlOf } from "../runtime/router.ts";
import { takeReset } from "./recent-reset.ts";

/** After a sign-in, by way of whatever is left to do. */
export function leave(): void {
  const after = takeReset() ? "reset" : undefined;
  if (after || auth.getState().session?.mfaRequired) location.replace(urlOf("/account/continue", { after }));
  else goOnward();
}
