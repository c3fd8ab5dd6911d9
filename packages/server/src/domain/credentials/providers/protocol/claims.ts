import { domainToASCII } from "node:url";
import { textOf } from "./profile.ts";

export type Claims = Record<string, unknown>;

/** Apple writes a boolean as text at times, and Entra ID as "1". */
export function isTrue(claim: unknown): boolean {
  return claim === true || claim === "true" || claim === "1";
}

/**
 * What the provider says of `email`, or else the operator of its domain. Undefined if neither says anything. An address
 * and the word on it must come from the same one of the `sources`.
 */
export function judgeEmail(email: unknown, sources: Claims[], trustedDomains: string[] = []): boolean | undefined {
  const address = textOf(email);
  const words = sources
    .filter((claims) => foldCase(textOf(claims.email)) === foldCase(address))
    // Entra ID has no `email_verified`. Its own claim says that the owner of the domain stands behind the address.
    .flatMap((claims) => [claims.email_verified ?? claims.xms_edov])
    .filter((word) => word !== undefined && word !== null);
  if (words.length > 0) return words.some(isTrue);
  return trustedDomains.includes(domainToASCII(address.slice(address.lastIndexOf("@") + 1))) || undefined;
}

/** Only in ASCII, since lower case would turn the Kelvin sign into k, and so one mailbox into another. */
function foldCase(text: string): string {
  return text.replace(/[A-Z]/g, (letter) => letter.toLowerCase());
}
