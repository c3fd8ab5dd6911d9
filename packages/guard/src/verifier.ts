import { createLocalJWKSet, decodeProtectedHeader, errors, type JWTVerifyGetKey, jwtVerify } from "jose";
import { customClaimsOf } from "./claims.ts";
import type { Claims } from "./credential.ts";
import type { GuardOptions } from "./options.ts";
import { type Failure, INVALID, UNAVAILABLE } from "./refusal.ts";
import { remember } from "./remembered.ts";
import type { Identity, Service } from "./service.ts";
import { signInOf } from "./strength.ts";

export interface Verifier {
  /** Checks signature and expiry. It cannot know whether the session has ended, or its permissions. */
  verify(token: string): Promise<Identity | Failure>;
  /** Fetches the key of a token that the service accepted, while the service is still there to give it. */
  prepareFor(token: string): Promise<unknown>;
}

interface Keys {
  ids: (string | undefined)[];
  find: JWTVerifyGetKey;
}

const AUDIENCE: Claims["aud"] = "tessera";

export function createVerifier(options: GuardOptions, service: Service): Verifier {
  const issuer = options.issuer?.replace(/\/+$/, "");
  // Not jose's remote key set, which gives its keys up when a refetch fails: in the very outage they are kept for.
  const published = remember<Keys>(async () => {
    const set = await service.readKeys();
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

  async function keysFor(token: string): Promise<Keys | undefined> {
    const kid = keyIdOf(token);
    const keys = await published.get();
    return !keys || keys.ids.includes(kid) ? keys : published.reload();
  }

  async function verify(token: string): Promise<Identity | Failure> {
    try {
      const keys = await keysFor(token);
      if (!keys) return UNAVAILABLE;
      const expected = { algorithms: ["ES256"], audience: AUDIENCE, issuer, requiredClaims: ["exp", "sid"] };
      const { payload } = await jwtVerify<Claims>(token, keys.find, expected);
      if (payload.type !== "access") return INVALID;
      const { sid: sessionId, sub: userId = null } = payload;
      return { sessionId, userId, permissions: [], signIn: signInOf(payload), claims: customClaimsOf(payload) };
    } catch (error) {
      return error instanceof errors.JWTExpired ? { code: "AUTH_TOKEN_EXPIRED" } : INVALID;
    }
  }

  return { verify, prepareFor: keysFor };
}
