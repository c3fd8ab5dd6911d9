import { errors, jwtVerify } from "jose";
import { customClaimsOf } from "./claims.ts";
import type { Claims } from "./credential.ts";
import type { GuardOptions } from "./options.ts";
import { rememberKeys } from "./published-keys.ts";
import { type Failure, INVALID, UNAVAILABLE } from "./refusal.ts";
import type { Identity, Service } from "./service.ts";
import { signInOf } from "./strength.ts";

export interface Verifier {
  /** Checks signature and expiry. It cannot know whether the session has ended, or its permissions. */
  verify(token: string): Promise<Identity | Failure>;
  /** Fetches the key of a token that the service accepted, while the service is still there to give it. */
  prepareFor(token: string): Promise<unknown>;
}

const AUDIENCE: Claims["aud"] = "tessera";

export function createVerifier(options: GuardOptions, service: Service): Verifier {
  const issuer = options.issuer?.replace(/\/+$/, "");
  const keysFor = rememberKeys(service.readKeys);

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
