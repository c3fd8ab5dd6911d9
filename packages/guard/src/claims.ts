import { isReservedClaim } from "@tessera-auth/contract";

declare global {
  /**
   * Declare here what your `claims` hook returns: `declare global { interface TesseraClaims { plan: string } }`.
   * It is global so that one declaration serves every entry point, and the copy of the guard in a mounted Tessera.
   */
  interface TesseraClaims {}
}

/** What the `claims` hook added. Any may be missing: a guest has none, nor has a token from before the hook. */
export type CustomClaims = keyof TesseraClaims extends never ? Record<string, unknown> : Partial<TesseraClaims>;

/** Only for the payload of a token that the service has accepted, or whose signature has been checked. */
export function customClaimsOf(payload: object): CustomClaims {
  const claims: Record<string, unknown> = {};
  for (const name of Object.keys(payload)) {
    if (!isReservedClaim(name)) claims[name] = (payload as Record<string, unknown>)[name];
  }
  return claims;
}
