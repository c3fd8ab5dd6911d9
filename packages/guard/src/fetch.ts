import { type Admission, createCheck, type Rule } from "./check.ts";
import { connect } from "./connect.ts";
import { readCredential } from "./credential.ts";
import { type Answer, amend, toResponse } from "./fetch-parts.ts";
import { checkOptions, type GuardOptions } from "./options.ts";
import { asPageSees, createRenewal, isForTessera, type Redirect, UNCACHED } from "./pages/renewal.ts";
import type { PageRequest } from "./pages/round-trip.ts";
import { type Failure, type Refusal, refuse } from "./refusal.ts";
import { isPageView, isWrite, readRequestId, withHeaders } from "./request.ts";
import { createFetchResource, type FetchResourceGuard } from "./resource/fetch.ts";
import type { ResourceOptions } from "./resource/options.ts";

export type { Admission, AuthContext, PermissionName, Rule } from "./check.ts";
export type { AuthMode, GuardOptions } from "./options.ts";
export type { Refusal } from "./refusal.ts";
export type { AppAccess } from "./resource/check.ts";
export type { FetchResourceGuard } from "./resource/fetch.ts";
export type { ResourceOptions, ResourceRule } from "./resource/options.ts";
export type { SignIn } from "./strength.ts";

export interface RouteRule extends Rule {
  /** The visitor's IP address, by which the service limits the creation of guests. */
  address?: string;
  /** Answers in place of the problem in JSON, such as with a page that links to the sign-in. */
  onRefusal?: (refusal: Refusal) => Answer;
}

export interface FetchGuard {
  /** Renews the cookie, applies the rule, and adds the guard's cookies and headers to what the handler answers. */
  protect(request: Request, rule: RouteRule, handle: (admission: Admission) => Answer): Promise<Response>;
  /**
   * For a framework whose pages cannot set cookies: run it before them, and give them the `headers` that `next` gets.
   * It admits nobody. The page or action still calls `checkPage` or `checkAction`.
   */
  renew(request: Request, next: (headers: Headers) => Answer): Promise<Response>;
  /** Who is viewing the page. It creates no guest, and is no defence for a write. */
  checkPage(headers: Headers, rule?: Rule): Promise<Admission | Refusal>;
  /** Who is calling the server action, if one of the app's own pages made the call. It creates no guest. */
  checkAction(headers: Headers, rule?: Rule): Promise<Admission | Refusal>;
  /** The guard of an API or MCP server that takes the access tokens of apps, and nothing else. */
  resource(resource: ResourceOptions): FetchResourceGuard;
}

/** The guard for whatever speaks `Request` and `Response`. It needs nothing of Node's. `forms` is on by default. */
export function createFetchGuard(given: GuardOptions): FetchGuard {
  const options = { ...given, forms: given.forms ?? true };
  checkOptions(options);
  const service = connect(options);
  const checker = createCheck(options, service);
  const renewal = createRenewal(options, checker);

  async function checkHeaders(method: string, headers: Headers, rule: Rule = {}): Promise<Admission | Refusal> {
    if (typeof headers?.get !== "function")
      throw new TypeError("Give the guard the request's Headers, as in await headers().");
    const requestId = readRequestId({ method, headers });
    const request = withHeaders({ method, headers }, { "x-request-id": requestId });
    const found = await checker.identify(request, requestId, Boolean(rule.permissions?.length));
    return checker.check(request, rule, { found: asPageSees(found, rule, isWrite(request)), isPage: true });
  }

  return {
    async protect(request, rule, handle) {
      const page = toPageRequest(request, rule.address);
      const visit = await renewal.visit(page, rule);
      if ("location" in visit) return redirect(visit);
      const verdict = await renewal.judge(page, rule, visit);
      if (verdict.ok) return amend(await handle(verdict), verdict.headers, visit.setCookies);
      const { "Content-Type": _type, "Content-Language": _language, ...headers } = verdict.headers;
      return amend(await (rule.onRefusal ?? toResponse)(verdict), headers, visit.setCookies);
    },

    async renew(request, next) {
      const page = toPageRequest(request);
      const headers = new Headers(request.headers);
      if (isForTessera(options, page) || readCredential(options, page)?.isCookie === false) return next(headers);

      const visit = await renewal.visit(page, {}, true);
      if ("location" in visit) return redirect(visit);
      const { found, changes, setCookies } = visit;
      if ("code" in found && stopsEarly(found, page)) {
        return amend(toResponse(refuse(found, page, readRequestId(withHeaders(page, changes)))), {}, setCookies);
      }
      for (const [name, value] of Object.entries(changes)) headers.set(name, value);
      return amend(await next(headers), {}, setCookies);
    },

    checkPage: (headers, rule) => checkHeaders("GET", headers, rule),
    checkAction: (headers, rule) => checkHeaders("POST", headers, rule),
    resource: (resource) => createFetchResource(options, service, resource),
  };
}

/** A script that is refused before any handler has run can renew the cookie, and safely repeat its request. */
function stopsEarly({ code }: Failure, request: PageRequest): boolean {
  if (code === "AUTH_CSRF_INVALID") return true;
  return (code === "AUTH_TOKEN_EXPIRED" || code === "AUTH_TOKEN_INVALID") && !isPageView(request);
}

function toPageRequest({ method, headers, url }: Request, address?: string): PageRequest {
  const { host, pathname, search } = new URL(url);
  const request = { method, headers, address, path: pathname + search };
  // HTTP/2 has no Host header.
  return headers.has("host") ? request : withHeaders(request, { host });
}

function redirect({ status, location, setCookies }: Redirect): Response {
  return amend(new Response(null, { status, headers: { Location: location, ...UNCACHED } }), {}, setCookies);
}
