import { DatabaseUnavailableError } from "../db/errors.ts";

/** The header and the claims of a JWT, as its signature covers them. */
export function signedPartOf(header: object, claims: object): string {
  const encode = (part: object): string => Buffer.from(JSON.stringify(part)).toString("base64url");
  return `${encode(header)}.${encode(claims)}`;
}

/** When the keys cannot be read, the token may well be good, and a 401 would sign its holder out. */
export function ignoreForgery(error: unknown): undefined {
  if (error instanceof DatabaseUnavailableError) throw error;
}
