import { createHash } from "node:crypto";
import { type ForeignHash, fromBase64, isSameKey } from "./family.ts";

const SALTED_SHA = /^\{SSHA(256|384|512)?\}([A-Za-z0-9+/]+={0,2})$/i;

/** One digest of the password and the salt, which takes too little time to leave the event loop for. */
export function readSaltedSha(text: string): ForeignHash | undefined {
  const [, bits, encoded] = SALTED_SHA.exec(text) ?? [];
  if (!encoded) return undefined;
  const [bytes, keyBytes] = [fromBase64(encoded), Number(bits ?? 160) / 8];
  const [key, salt] = [bytes.subarray(0, keyBytes), bytes.subarray(keyBytes)];
  if (salt.length === 0) return undefined;
  return {
    isTooCostly: false,
    isCutShort: encoded.length % 4 !== 0,
    // The salt comes last, and nothing says how long it was.
    hasOddLength: salt.length % 4 !== 0 && !encoded.endsWith("="),
    matches: async (password) =>
      isSameKey(
        createHash(`sha${bits ?? 1}`)
          .update(password)
          .update(salt)
          .digest(),
        key,
      ),
  };
}

/** A directory puts this before a hash that names its own kind. */
export function withoutLdapId(text: string): string {
  return text.replace(/^\{(?:CRYPT|ARGON2)\}(?=\$)/i, "");
}
