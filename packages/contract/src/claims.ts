import type { components } from "./generated/schema.ts";

const OWN_CLAIMS: Record<keyof components["schemas"]["AccessTokenClaims"], true> = {
  iss: true,
  aud: true,
  sub: true,
  sid: true,
  iat: true,
  exp: true,
  auth_time: true,
  type: true,
  username: true,
  roles: true,
  is_superuser: true,
  oauth_provider: true,
  amr: true,
  csrf_hash: true,
};

/** JWT and OAuth libraries act on these, although Tessera sets none of them today. The last would be no plain field. */
const KEPT_FREE = ["nbf", "jti", "azp", "acr", "act", "cnf", "client_id", "nonce", "__proto__"];

/** Whether this name in an access token is Tessera's. Any other claim comes from the `claims` hook. */
export function isReservedClaim(name: string): boolean {
  return Object.hasOwn(OWN_CLAIMS, name) || KEPT_FREE.includes(name) || name.startsWith("tessera_");
}
