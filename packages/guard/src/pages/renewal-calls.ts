import { cookieNames } from "@tessera-auth/contract";
import { type Body, createCall } from "../call.ts";
import { accessCookieName, cookieName, cookiePairs, withAccessCookies } from "../credential.ts";
import type { GuardOptions } from "../options.ts";
import { type Failure, UNAVAILABLE } from "../refusal.ts";
import type { GuardRequest } from "../request.ts";
import { visitorHeaders } from "../service.ts";

interface Renewed {
  /** Tessera's own, with the domain and the rest that only it knows. */
  setCookie: string;
  /** The request's `Cookie`, with the new token in place of the old. */
  cookie: string;
}

export interface RenewalCalls {
  hasRefreshCookie(request: GuardRequest): boolean;
  renew(request: GuardRequest, requestId: string): Promise<Renewed | Failure>;
  /** Asked before a browser is sent, which would otherwise be left on an error page of Tessera's. */
  wouldReturnTo(url: string, requestId: string): Promise<boolean>;
}

export function createRenewalCalls(options: GuardOptions): RenewalCalls {
  const call = createCall(options);
  const isAccess = (text: string): boolean => text.startsWith(`${accessCookieName(options)}=`);
  const isRefresh = (text: string): boolean => text.startsWith(`${cookieName(options, cookieNames.refreshCookie)}=`);

  return {
    hasRefreshCookie: (request) => cookiePairs(request).some(isRefresh),

    async renew(request, requestId) {
      const understand = (
        body: Body & { renewed?: boolean },
        _: number,
        answer: Headers,
      ): Renewed | Failure | undefined => {
        if (body.code === "AUTH_RATE_LIMITED") return { code: body.code, params: body.params };
        if (body.renewed === false) return { code: "AUTH_SESSION_EXPIRED" };
        // Nothing else is passed on. A page may be slow, and its refresh cookie or removal would then undo a newer one.
        const setCookie = body.renewed ? answer.getSetCookie().find(isAccess) : undefined;
        const token = setCookie?.split(/[=;]/)[1];
        return setCookie && token ? { setCookie, cookie: withAccessCookies(options, request, [token]) } : undefined;
      };
      // The app's other cookies are none of Tessera's business, and damaged ones must not look like an outage.
      const own = cookiePairs(request)
        .filter((pair) => isRefresh(pair) && /^[!-~]{1,256}$/.test(pair))
        .slice(-8);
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
