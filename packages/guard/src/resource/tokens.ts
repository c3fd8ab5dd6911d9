import type { Schemas } from "@tessera-auth/contract";
import { decodeProtectedHeader, jwtVerify } from "jose";
import type { Call } from "../call.ts";
import { type GuardOptions, publicUrlOf } from "../options.ts";
import { rememberKeys } from "../published-keys.ts";
import { type Failure, INVALID, UNAVAILABLE } from "../refusal.ts";
import type { AppToken, Service } from "../service.ts";

const ACCESS_TOKEN_TYPE = "at+jwt";

/** Undefined unless it has what every access token of an app has. */
export function appTokenOf(
  info: Omit<Schemas["TokenInfo"], "active" | "aud"> & { aud?: string | string[] },
): AppToken | undefined {
  const { sub, client_id: clientId, aud, exp: expiresAt, scope, groups = [] } = info;
  if (!sub || !clientId || !aud || !expiresAt) return undefined;
  const userId = sub === clientId ? null : sub;
  return { clientId, userId, audience: [aud].flat(), scopes: scope?.split(" ") ?? [], groups, expiresAt };
}

/** Nothing is remembered, so a revocation counts at the next request. */
export function createAppTokenChecks(call: Call): Service["checkAppToken"] {
  return async (token, requestId) => {
    const headers = { Authorization: `Bearer ${token}`, "X-Request-Id": requestId };
    const verdict = await call<AppToken | Failure>("checkAppToken", { headers }, (body, status) => {
      if (status === 200 && body.active === true) return appTokenOf(body);
      return status === 401 && body.error === "invalid_token" ? INVALID : undefined;
    });
    return verdict ?? UNAVAILABLE;
  };
}

/** Checks signature, type, issuer and expiry. It cannot know whether the token was revoked. */
export function createAppTokenVerifier(options: GuardOptions, service: Service): Service["checkAppToken"] {
  const keysFor = rememberKeys(service.readAppKeys);
  const expected = { algorithms: ["RS256"], typ: ACCESS_TOKEN_TYPE, issuer: publicUrlOf(options) };
  return async (token) => {
    try {
      // A session's token names a key of another set, and would have this one fetched again each time.
      if (decodeProtectedHeader(token).typ !== ACCESS_TOKEN_TYPE) return INVALID;
      const keys = await keysFor(token);
      if (!keys) return UNAVAILABLE;
      return appTokenOf((await jwtVerify(token, keys.find, expected)).payload) ?? INVALID;
    } catch {
      return INVALID;
    }
  };
}
