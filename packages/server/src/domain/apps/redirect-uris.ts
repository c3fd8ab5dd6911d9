import type { Localized } from "../../platform/runtime/locale.ts";

/** A browser would run these, read them from its own machine, or send them somewhere other than an app. */
const UNSAFE_SCHEMES =
  /^(javascript|vbscript|data|blob|file|filesystem|about|view-source|jar|intent|ftp|wss?|mailto|tel|sms):$/;

const LOOPBACK_PORT = /^(http:\/\/(?:localhost|127\.0\.0\.1|\[::1\]))(?::\d{1,5})?(?=[/?]|$)/;
const LOOPBACK_HOST = /^((.+\.)?localhost\.?|127(\.\d+){3}|0\.0\.0\.0|\[::1\]|\[::ffff:7f[\da-f]{2}:[\da-f]+\])$/;

/** Why an app may not register this URI. Only an admin can vouch for a network in which plain http is safe. */
export function findUriFault(uri: string, isByAdmin: boolean): Localized | undefined {
  const url = /^[a-z][a-z\d+.-]*:[!-[\]-~]+$/i.test(uri) ? URL.parse(uri) : null;
  if (!url || (isWebUri(uri) && !/^https?:\/\/[^/]/i.test(uri))) {
    return { en: "must be a whole URL, in ASCII and without spaces", zh: "必须是不含空格的完整 ASCII 网址" };
  }
  if (UNSAFE_SCHEMES.test(url.protocol)) {
    return { en: `must not use the scheme ${url.protocol}`, zh: `不能使用 ${url.protocol} 协议` };
  }
  if (/[#*]/.test(uri) || url.username || url.password) {
    return { en: "must have no fragment, wildcard or credentials", zh: "不能包含片段、通配符或凭据" };
  }
  if (url.protocol === "http:" && !isByAdmin && !LOOPBACK_PORT.test(uri)) {
    return { en: "must use https, unless it is on loopback", zh: "必须使用 https（本机地址除外）" };
  }
}

/** Text for text. A native app listens on whichever loopback port is free (RFC 8252 section 7.3). */
export function isRegistered(registered: string[], uri: string): boolean {
  const withoutPort = (text: string): string => text.replace(LOOPBACK_PORT, "$1");
  return URL.canParse(uri) && registered.some((each) => withoutPort(each) === withoutPort(uri));
}

export function isWebUri(uri: string): boolean {
  return /^https?:/i.test(uri);
}

/** Any program on the user's device could be listening there. */
export function isOnDevice(uri: string): boolean {
  return !isWebUri(uri) || LOOPBACK_HOST.test(new URL(uri).hostname);
}

/** The URI's own query is left byte for byte as it was registered. */
export function withParameters(uri: string, given: Record<string, string | undefined>, isInFragment = false): string {
  const pairs = Object.entries(given).filter((pair): pair is [string, string] => pair[1] !== undefined);
  if (pairs.length === 0) return uri;
  return uri + (isInFragment ? "#" : uri.includes("?") ? "&" : "?") + new URLSearchParams(pairs);
}
