import type { ErrorCode } from "@tessera-auth/contract";
import type { Auth } from "../auth.ts";
import { readReply } from "../service.ts";

const MENDED_BY_RENEWAL: (ErrorCode | undefined)[] = ["AUTH_TOKEN_EXPIRED", "AUTH_TOKEN_INVALID"];
const TIMEOUT_MS = 10_000;

/**
 * A framework sends its own requests, and they can neither go through `auth.fetch` nor follow a redirect to Tessera with
 * its cookies. A timer would not do: it sleeps with the device. Returns the function that undoes this.
 */
export function retryExpiredRequests(auth: Auth): () => void {
  const original = globalThis.fetch;
  let isActive = true;

  function goesByCookie(input: RequestInfo | URL, init: RequestInit | undefined): boolean {
    const request = input instanceof Request ? input : undefined;
    const { href, origin } = new URL(request?.url ?? String(input), document.baseURI);
    const hasToken = new Headers(init?.headers ?? request?.headers).has("Authorization");
    return origin === location.origin && !hasToken && !href.startsWith(`${auth.baseUrl}/api/v1/`);
  }

  async function wrapped(input: RequestInfo | URL, init?: RequestInit): Promise<Response> {
    if (!isActive || !goesByCookie(input, init)) return original(input, init);
    const request = new Request(input, init);
    const sender = auth.getState().user;
    const response = await original(request.clone());
    if (response.status !== 401 || !MENDED_BY_RENEWAL.includes((await readReply(response)).code)) return response;
    if (!(await auth.refresh())) return response;
    const { user, session } = auth.getState();
    // What one user began is never repeated in another's name.
    if (sender && user && sender.id !== user.id) return response;
    if (!session) {
      // Only Tessera can remove an ended session's cookie, which would have even a public action refused.
      const signal = AbortSignal.timeout(TIMEOUT_MS);
      await auth.api.GET("/api/v1/auth/renew", { signal }).catch(() => {});
    }
    // The guard refused the request before any handler ran, so repeating it does nothing twice.
    return original(request);
  }

  globalThis.fetch = wrapped;
  return () => {
    // Someone else may have wrapped ours since, and keeps calling it.
    isActive = false;
    if (globalThis.fetch === wrapped) globalThis.fetch = original;
  };
}
