import { type Admission, type Checker, needsUser, type Rule } from "../check.ts";
import { type Claims, peekClaims, readCredential, refreshCookies, withAccessCookies } from "../credential.ts";
import type { Finding } from "../identify.ts";
import { type GuardOptions, publicUrlOf } from "../options.ts";
import { type Failure, type Refusal, UNAVAILABLE } from "../refusal.ts";
import { isNavigation, isPageView, isWrite, readHeader, readRequestId, withHeaders } from "../request.ts";
import { createRenewalCalls, type RenewalCalls } from "./renewal-calls.ts";
import { type PageRequest, readRoundTrip } from "./round-trip.ts";

export interface Redirect {
  status: 303 | 307;
  location: string;
  setCookies: string[];
}

export interface Visit {
  found: Finding;
  /** The request's headers that are now other than they came. */
  changes: Record<string, string>;
  setCookies: string[];
}

export interface Renewal {
  /** Finds the caller, and renews their cookie if it needs that. `isEarly`: another check of this request follows. */
  visit(request: PageRequest, rule: Rule, isEarly?: boolean): Promise<Visit | Redirect>;
  judge(request: PageRequest, rule: Rule, visit: Visit): Promise<Admission | Refusal>;
}

/** An access cookie may be of an ended session while the refresh cookie is of a later one. */
const RENEWABLE: Failure["code"][] = ["AUTH_TOKEN_EXPIRED", "AUTH_TOKEN_INVALID", "AUTH_SESSION_EXPIRED"];
const MARGIN_SECONDS = 5;

/** A shared cache would hand one visitor's cookie to the next. CDNs obey the last two before the first. */
export const UNCACHED = {
  "Cache-Control": "private, no-store",
  "CDN-Cache-Control": "no-store",
  "Surrogate-Control": "no-store",
};

export function createRenewal(
  options: GuardOptions,
  { identify, check }: Checker,
  calls: RenewalCalls = createRenewalCalls(options),
): Renewal {
  const { onOutage = console.error } = options;
  let hasWarned = false;

  /** `baseUrl` may be an inner address, which a browser cannot reach. */
  function knowsPublicUrl({ iss }: Claims, isNeeded: boolean): boolean {
    if (options.issuer !== undefined || iss === publicUrlOf(options)) return true;
    if (isNeeded && !hasWarned)
      onOutage(new Error("To renew cookies, the guard needs Tessera's PUBLIC_URL as its issuer."));
    hasWarned ||= isNeeded;
    return false;
  }

  async function visit(sent: PageRequest, rule: Rule, isEarly = false): Promise<Visit | Redirect> {
    const requestId = readRequestId(sent);
    const changes: Visit["changes"] = { "x-request-id": requestId };
    const setCookies: string[] = [];
    const find = (): Promise<Finding> =>
      identify(withHeaders(sent, changes), requestId, Boolean(rule.permissions?.length));
    const result = (found: Finding): Visit => ({ found, changes, setCookies });

    // A browser on its way to renew would be sent there again, without end.
    if (isForTessera(options, sent)) return result(await find());

    const credential = readCredential(options, sent);
    const tokens = credential?.isCookie ? credential.tokens : [];
    const cookies = tokens.map(peekClaims).filter(isWellFormed);
    const trip = readRoundTrip(options, sent);
    const isForm = sent.method.toUpperCase() === "POST" && isNavigation(sent);
    const isLink = sent.method.toUpperCase() === "GET" && isNavigation(sent);
    const proven = isForm ? cookies.find(trip.hasProof) : undefined;
    if (proven) {
      // The proof speaks for one session. Were the others to count, a made-up cookie with a proof to fit would do for them.
      const own = tokens.filter((token) => peekClaims(token)?.csrf_hash === proven.csrf_hash);
      const cookie = withAccessCookies(options, sent, own);
      Object.assign(changes, { cookie, origin: trip.ownOrigin, "sec-fetch-site": "same-origin" });
      setCookies.push(trip.removeProof());
      return result(await find());
    }

    // A forged write fails here, so it renews nothing and gets no proof.
    const found = await find();
    const claims = cookies.at(-1);
    const isDue = "code" in found ? RENEWABLE.includes(found.code) : isEarly && cookies.every(isAboutToExpire);
    if (!isDue || !claims) {
      return isLink && trip.isMarked ? { status: 303, location: trip.pageUrl, setCookies } : result(found);
    }

    // A link makes the trip even where the refresh cookie is at hand, since only Tessera can prolong that safely.
    const hasRefreshCookie = refreshCookies(options, sent).length > 0;
    const mayTravel = isLink ? !trip.isBack : isForm && !hasRefreshCookie;
    if (mayTravel && knowsPublicUrl(claims, !hasRefreshCookie)) {
      const { returnUrl, location, proof } = trip.begin(claims);
      if (await calls.wouldReturnTo(returnUrl, requestId)) {
        return isForm ? { status: 307, location, setCookies: [proof] } : { status: 303, location, setCookies };
      }
      if (!hasRefreshCookie) return result(unrenewed(found, UNAVAILABLE, sent, rule));
    }
    if (!hasRefreshCookie) return result("code" in found || isPageView(sent) ? found : { code: "AUTH_TOKEN_EXPIRED" });

    const renewed = await calls.renew(sent, requestId);
    if (typeof renewed !== "string") return result(unrenewed(found, renewed, sent, rule));
    const [, token = ""] = renewed.split(/[=;]/);
    changes.cookie = withAccessCookies(options, sent, [token]);
    setCookies.push(renewed);
    return result(await find());
  }

  return {
    visit,
    judge(request, rule, { found, changes }) {
      const seen = isPageView(request) ? asPageSees(found, rule, isWrite(request)) : found;
      return check(withHeaders(request, changes), rule, { found: seen });
    },
  };
}

/** An app may mount Tessera or pass its routes on, and their cookies are Tessera's to set. */
export function isForTessera(options: GuardOptions, request: PageRequest): boolean {
  if (!request.path.includes("/api/v1/")) return false;
  const { host, pathname } = new URL(`${publicUrlOf(options)}/api/v1/`);
  return (
    request.path.startsWith(pathname) && ["host", "x-forwarded-host"].some((name) => readHeader(request, name) === host)
  );
}

/** No client is there to act on a 401, so a public page takes a dead cookie for none. A write never loses its author so. */
export function asPageSees(found: Finding, rule: Rule, isWriting: boolean): Finding {
  if (!("code" in found) || needsUser(rule) || !RENEWABLE.includes(found.code)) return found;
  return isWriting && found.code !== "AUTH_SESSION_EXPIRED" ? found : { code: "AUTH_UNAUTHORIZED" };
}

/** A script is told of its token, which its client can mend. A page that needs its visitor is told of the outage. */
function unrenewed(found: Finding, failure: Failure, request: PageRequest, rule: Rule): Finding {
  if (failure.code === "AUTH_SESSION_EXPIRED") return "code" in found ? failure : found;
  const needsVisitor = isPageView(request) && (needsUser(rule) || isWrite(request));
  return "code" in found && found.code !== "AUTH_SESSION_EXPIRED" && needsVisitor ? failure : found;
}

/** Nothing has checked these claims yet, so they may be of any type. */
function isWellFormed(claims: Claims | undefined): claims is Claims {
  return typeof claims?.csrf_hash === "string" && typeof claims.iat === "number" && typeof claims.exp === "number";
}

/** Such a token would pass a framework's proxy, and have expired when the page checks it. */
function isAboutToExpire({ iat, exp }: Claims): boolean {
  const leftSeconds = exp - Date.now() / 1000;
  return leftSeconds > 0 && leftSeconds < Math.min(MARGIN_SECONDS, (exp - iat) / 4);
}
