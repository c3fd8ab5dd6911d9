import { type Body, createCall } from "../call.ts";
import { accessCookieName, refreshCookies } from "../credential.ts";
import type { GuardOptions } from "../options.ts";
import { type Failure, UNAVAILABLE } from "../refusal.ts";
import type { GuardRequest } from "../request.ts";
import { visitorHeaders } from "../service.ts";

/** What a renewal asks of Tessera, over the network or within one process. */
export interface RenewalCalls {
  /**
   * The `Set-Cookie` of a new access cookie, with the domain and the rest that only Tessera knows. Nothing else is passed
   * on. A page may be slow, and its refresh cookie or removal would then undo a newer one.
   */
  renew(request: GuardRequest, requestId: string): Promise<string | Failure>;
  /** Asked before a browser is sent, which would otherwise be left on an error page of Tessera's. */
  wouldReturnTo(url: string, requestId: string): Promise<boolean>;
}

export function createRenewalCalls(options: GuardOptions): RenewalCalls {
  const call = createCall(options);

  function understand(body: Body & { renewed?: boolean }, _: number, answer: Headers): string | Failure | undefined {
    if (body.code === "AUTH_RATE_LIMITED") return { code: body.code, params: body.params };
    if (body.renewed === false) return { code: "AUTH_SESSION_EXPIRED" };
    const isAccess = (line: string): boolean => line.startsWith(`${accessCookieName(options)}=`);
    return body.renewed ? answer.getSetCookie().find(isAccess) : undefined;
  }

  return {
    async renew(request, requestId) {
      // The app's other cookies are none of Tessera's business, and damaged ones must not look like an outage.
      const own = refreshCookies(options, request).filter((pair) => /^[!-~]{1,256}$/.test(pair));
      const headers = { ...visitorHeaders(request, requestId), Cookie: own.join("; ") };
      return (await call("renewCookies", { headers }, understand)) ?? UNAVAILABLE;
    },

    async wouldReturnTo(redirectTo, requestId) {
      const sent = { headers: { "X-Request-Id": requestId }, query: { redirectTo } };
      const isWilling = await call("renewCookies", sent, ({ code, message }, status, headers) => {
        if (code === "VALIDATION_ERROR")
          throw new Error(`No renewal for ${redirectTo.split("/", 3).join("/")}. ${message}`);
        return (status === 303 && headers.get("Location") === new URL(redirectTo).href) || undefined;
      });
      return isWilling === true;
    },
  };
}
