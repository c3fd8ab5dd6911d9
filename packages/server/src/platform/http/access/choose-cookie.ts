import type { IncomingHttpHeaders } from "node:http";
import { cookieNames, type TokenHolder } from "@tessera-auth/contract";
import type { GenuineToken } from "../../crypto/access-tokens.ts";
import { isCsrfTokenOf } from "../../crypto/csrf.ts";
import { type RefreshToken, readRefreshToken } from "../../crypto/refresh-token.ts";
import type { Context } from "../../runtime/context.ts";
import { readCookies } from "./cookies.ts";

type Scheme = keyof typeof cookieNames;

/**
 * A browser keeps one cookie of a name for each domain that it was set for, and sends them all. Only the one that is
 * chosen here is used, so a spent refresh token beside its successor is not taken for a stolen one.
 */
export async function chooseCookie(
  context: Context,
  scheme: Scheme,
  tokens: string[],
  headers: IncomingHttpHeaders,
): Promise<string | undefined> {
  if (tokens.length <= 1) return tokens[0];
  const ranked = await Promise.all(
    tokens.map(async (token) => ({ token, merits: await meritsOf(context, scheme, token, headers) })),
  );
  // The sort is stable, and a browser sends its newest cookie last.
  return ranked.sort((a, b) => compare(a.merits, b.merits)).at(-1)?.token;
}

/** The browser's two session cookies, for an operation that reads them itself. */
export async function readSessionCookies(context: Context): Promise<{ refreshToken?: string; accessToken?: string }> {
  const [refreshToken, accessToken] = await Promise.all(
    (["refreshCookie", "cookieAuth"] as const).map((scheme) => {
      const tokens = readCookies(context, context.request.cookies, cookieNames[scheme]);
      return chooseCookie(context, scheme, tokens, {});
    }),
  );
  return { refreshToken, accessToken };
}

/** Everyone whom the request's session cookies name, whether or not their sessions have ended. */
export async function readCookieHolders(context: Context): Promise<TokenHolder[]> {
  const reads = (["refreshCookie", "cookieAuth"] as const).flatMap((scheme) =>
    readCookies(context, context.request.cookies, cookieNames[scheme]).map((token) => read(context, scheme, token)),
  );
  return (await Promise.all(reads)).filter((holder) => holder !== undefined);
}

async function read(context: Context, scheme: Scheme, token: string): Promise<RefreshToken | GenuineToken | undefined> {
  return scheme === "refreshCookie" ? readRefreshToken(context.secrets, token) : context.accessTokens.read(token);
}

/** The weightiest first. */
async function meritsOf(
  context: Context,
  scheme: Scheme,
  token: string,
  headers: IncomingHttpHeaders,
): Promise<number[]> {
  const holder = await read(context, scheme, token);
  if (!holder) return [-1];
  const caller = await context.findCaller(holder);
  const isRefresh = "generation" in holder;
  const isFresh = isRefresh || holder.expiresAtMs > context.clock.now().getTime();
  // Of two live sessions, a write is for the one that the page believes it has.
  const isMeant = isCsrfTokenOf(context.secrets, holder.sessionId, headers["x-csrf-token"]);
  const recency = isRefresh ? [caller?.authenticatedAt.getTime() ?? 0, holder.generation] : [holder.expiresAtMs];
  return [Boolean(caller), isFresh, isMeant, ...recency].map(Number);
}

function compare(a: number[], b: number[]): number {
  return a.map((merit, index) => merit - (b[index] ?? 0)).find((difference) => difference !== 0) ?? 0;
}
