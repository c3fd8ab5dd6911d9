import { createLocalJWKSet, decodeProtectedHeader, type JSONWebKeySet, type JWTVerifyGetKey } from "jose";
import { remember } from "./remembered.ts";

interface Keys {
  ids: (string | undefined)[];
  find: JWTVerifyGetKey;
}

/** The keys to verify a token with, fetched anew if it names another. Undefined if the service cannot give them. */
export type KeysFor = (token: string) => Promise<Keys | undefined>;

/** Not jose's remote key set, which gives its keys up when a refetch fails: in the very outage they are kept for. */
export function rememberKeys(read: () => Promise<JSONWebKeySet | undefined>): KeysFor {
  const published = remember<Keys>(async () => {
    const set = await read();
    return set && { ids: set.keys.map((key) => key.kid), find: createLocalJWKSet(set) };
  });
  published.loadEarly();

  // Nearly every token has the same header as the one before.
  let last: { header: string; kid: string | undefined } | undefined;
  function keyIdOf(token: string): string | undefined {
    const header = token.slice(0, token.indexOf("."));
    if (last?.header !== header) last = { header, kid: decodeProtectedHeader(token).kid };
    return last.kid;
  }

  return async (token) => {
    const kid = keyIdOf(token);
    const keys = await published.get();
    return !keys || keys.ids.includes(kid) ? keys : published.reload();
  };
}
