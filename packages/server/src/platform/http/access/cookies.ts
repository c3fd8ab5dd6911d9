import { cookieNames, type Schemas } from "@tessera-auth/contract";
import { parse, type SerializeOptions, serialize } from "cookie";
import { csrfTokenOf } from "../../crypto/csrf.ts";
import { secondsBetween } from "../../runtime/clock.ts";
import type { Services } from "../../runtime/context.ts";
import type { Success } from "../response/reply.ts";

type Cookie = NonNullable<Success["cookies"]>[number];

const SESSION_COOKIES: string[] = Object.values(cookieNames);
/** More than a browser gathers from changes of domain, and few enough that each can be verified. */
const MAX_NAMESAKES = 8;

/** Every value that was sent under one name. Of too many, the last count: a browser sends its oldest first. */
export function readCookies(services: Services, header: string | undefined, name: string): string[] {
  if (!header) return [];
  const sentName = describe(services, name).name;
  const isAlone = !header.includes(sentName, header.indexOf(sentName) + 1);
  if (isAlone) {
    const value = parse(header)[sentName];
    return value ? [value] : [];
  }
  // Pair by pair, because `parse` keeps only the first value of a name.
  const values = header.split(";").flatMap((pair) => parse(pair)[sentName] || []);
  return [...new Set(values)].slice(-MAX_NAMESAKES);
}

export function readCookie(services: Services, header: string | undefined, name: string): string | undefined {
  return readCookies(services, header, name)[0];
}

/** The document and the features name cookies by the default stem. */
export function withCookieStem({ settings }: Pick<Services, "settings">, name: string): string {
  return settings.COOKIE_NAME + name.slice(name.indexOf("_"));
}

export function writeCookie(services: Services, { name, value, maxAgeSeconds }: Cookie): string {
  const { name: prefixed, ...attributes } = describe(services, name);
  return serialize(prefixed, value, { ...attributes, httpOnly: true, path: "/", maxAge: maxAgeSeconds });
}

/** A prefix makes the browser refuse a cookie of that name from plain http, and `__Host-` from a sibling host too. */
function describe({ settings, publicUrl }: Services, name: string): SerializeOptions & { name: string } {
  const isHttps = publicUrl.startsWith("https:");
  const domain = name === cookieNames.cookieAuth ? settings.COOKIE_DOMAIN : undefined;
  const prefix = isHttps ? (domain ? "__Secure-" : "__Host-") : "";
  // A flow's cookie must arrive with the provider's redirect, which `strict` would prevent.
  const isTooStrict = settings.COOKIE_SAME_SITE === "strict" && !SESSION_COOKIES.includes(name);
  const sameSite = isTooStrict ? "lax" : settings.COOKIE_SAME_SITE;
  return {
    name: prefix + withCookieStem({ settings }, name),
    domain,
    secure: isHttps || sameSite === "none",
    sameSite,
  };
}

/** What makes a browser forget these cookies. */
export function removalsOf(names: string[]): Cookie[] {
  return names.map((name) => ({ name, value: "", maxAgeSeconds: 0 }));
}

/** The same answer for a caller who uses cookies. Handlers never learn which transport is in use. */
export function withSessionCookies(services: Services, success: Success): Success {
  const { cookies = [], signsIn, signsOut } = success;
  if (signsOut) return { ...success, cookies: removalsOf(SESSION_COOKIES) };
  const result = signsIn ?? (success.body as Schemas["AuthResult"] | undefined);
  if (!result?.tokens) return success;

  const { refreshToken: _token, refreshTokenExpiresAt: _expiry, ...tokens } = result.tokens;
  const csrfToken = csrfTokenOf(services.secrets, result.session.sessionId);
  return {
    ...success,
    body: signsIn ? undefined : { ...result, tokens: { ...tokens, csrfToken } },
    cookies: [...sessionCookies(services, result), ...cookies],
  };
}

export function sessionCookies({ clock }: Services, { session, tokens }: Schemas["AuthResult"]): Cookie[] {
  // The access cookie outlives its token, or a guard would take a returning user for a new guest.
  const maxAgeSeconds = Math.ceil(secondsBetween(clock.now(), new Date(session.expiresAt)));
  return [
    { name: cookieNames.cookieAuth, value: tokens.accessToken, maxAgeSeconds },
    { name: cookieNames.refreshCookie, value: tokens.refreshToken ?? "", maxAgeSeconds },
  ];
}
