import { cookieNames, type Schemas } from "@tessera-auth/contract";
import { parse } from "cookie";
import { decodeJwt } from "jose";
import { type GuardOptions, isHttps } from "./options.ts";
import { type GuardRequest, readHeader } from "./request.ts";

export type Claims = Schemas["AccessTokenClaims"];

export interface Credential {
  /** Several when a browser holds a cookie of this name for more than one domain. */
  tokens: string[];
  isCookie: boolean;
}

/** Well under the service's limit on headers, so that no token can provoke an answer that looks like an outage. */
const MAX_TOKEN_LENGTH = 12_000;
/** More than a browser gathers from changes of domain. The last ones count, since it sends its oldest first. */
const MAX_COOKIES = 8;

export function readBearer(request: GuardRequest): string | undefined {
  return /^Bearer +(.+)$/i.exec(readHeader(request, "authorization") ?? "")?.[1];
}

/** A token that the caller chose to send wins over the cookie that a browser sends unasked. */
export function readCredential(options: GuardOptions, request: GuardRequest): Credential | undefined {
  const bearer = readBearer(request);
  if (bearer) return { tokens: [bearer], isCookie: false };
  const name = accessCookieName(options);
  // Pair by pair, because `parse` keeps only the first value of a name.
  const pairs = (readHeader(request, "cookie") ?? "").split(";").filter((pair) => pair.includes(name));
  const tokens = [...new Set(pairs.flatMap((pair) => parse(pair)[name] || []))].slice(-MAX_COOKIES);
  return tokens.length > 0 ? { tokens, isCookie: true } : undefined;
}

/** What a token says of itself, before anything has checked it. */
export function peekClaims(token: string): Claims | undefined {
  if (token.length > MAX_TOKEN_LENGTH || !/^[\w-]+\.[\w-]+\.[\w-]+$/.test(token)) return undefined;
  try {
    const payload = token.slice(token.indexOf(".") + 1, token.lastIndexOf("."));
    // Several times quicker than jose, which copies it byte by byte.
    const claims = globalThis.Buffer
      ? JSON.parse(globalThis.Buffer.from(payload, "base64url").toString())
      : decodeJwt(token);
    return typeof claims === "object" && claims !== null ? claims : undefined;
  } catch {
    return undefined;
  }
}

/** One name only: a sibling host, or plain http, could plant a cookie with a weaker prefix. */
export function accessCookieName(options: GuardOptions): string {
  return cookieName(options, cookieNames.cookieAuth, options.sharedCookie);
}

/** The name under which a browser keeps what the document calls `name`. */
export function cookieName(options: GuardOptions, name: string, isShared = false): string {
  const prefix = isHttps(options) ? (isShared ? "__Secure-" : "__Host-") : "";
  return prefix + name.replace(/^[^_]+/, (stem) => options.cookieName ?? stem);
}

/** The `name=value` pairs of the request's cookies, as they came. */
export function cookiePairs(request: GuardRequest): string[] {
  return (readHeader(request, "cookie") ?? "").split(";").flatMap((pair) => pair.trim() || []);
}

/** As `name=value` pairs. Only an app on Tessera's own host gets any. */
export function refreshCookies(options: GuardOptions, request: GuardRequest): string[] {
  const start = `${cookieName(options, cookieNames.refreshCookie)}=`;
  return cookiePairs(request)
    .filter((pair) => pair.startsWith(start))
    .slice(-MAX_COOKIES);
}

/** The request's `Cookie`, with these access tokens in place of those that came. */
export function withAccessCookies(options: GuardOptions, request: GuardRequest, tokens: string[]): string {
  const name = accessCookieName(options);
  const others = cookiePairs(request).filter((pair) => parse(pair)[name] === undefined);
  return [...others, ...tokens.map((token) => `${name}=${token}`)].join("; ");
}
