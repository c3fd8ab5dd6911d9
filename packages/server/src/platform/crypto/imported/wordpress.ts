import { createHmac } from "node:crypto";
import { readBcrypt } from "./bcrypt.ts";
import { CRYPT_ALPHABET, type ForeignHash, isSameKey, toCryptBase64 } from "./family.ts";
import { inThread } from "./thread.ts";

/** `$H$` is phpBB's name for the same hash. Drupal 7's `$S$` has SHA-512 in place of MD5, cut to 43 characters. */
const PHPASS = /^\$(?:[PH]\$[./\w]{31}|S\$[./\w]{52})$/;
const MIN_LOG_ROUNDS = 7;
const MAX_LOG_ROUNDS = 20;

const phpass = inThread((digest, algorithm, password, salt, count) => {
  let key = digest(algorithm, salt, password);
  for (let round = 0; round < count; round++) key = digest(algorithm, key, password);
  return key;
});

/** WordPress's hash before version 6.8. */
export function readPhpass(text: string): ForeignHash | undefined {
  const logRounds = CRYPT_ALPHABET.indexOf(text.charAt(3));
  if (!PHPASS.test(text) || logRounds < MIN_LOG_ROUNDS) return undefined;
  const [salt, key] = [text.slice(4, 12), text.slice(12)];
  async function matches(password: string): Promise<boolean> {
    const derived = await phpass(text.startsWith("$S") ? "sha512" : "md5", password, salt, 2 ** logRounds);
    return isSameKey(Buffer.from(toCryptBase64(derived).slice(0, key.length)), Buffer.from(key));
  }
  return { isTooCostly: logRounds > MAX_LOG_ROUNDS, matches: text.startsWith("$P") ? asWordPress(matches) : matches };
}

/** Since 6.8 it digests the password first, so that bcrypt reads all of a long one. */
export function readWordPressBcrypt(text: string): ForeignHash | undefined {
  const bcrypt = text.startsWith("$wp$2") ? readBcrypt(text.slice("$wp".length)) : undefined;
  const digested = (password: string): string => createHmac("sha384", "wp-sha384").update(password).digest("base64");
  return bcrypt && { ...bcrypt, matches: asWordPress((password) => bcrypt.matches(digested(password))) };
}

/** Its forms trim a password and put a backslash before each quote, while its API takes one as it is. */
function asWordPress(matches: ForeignHash["matches"]): ForeignHash["matches"] {
  return async (password) => {
    const fromForm = password.replace(/^[ \t\n\r]+|(?<![ \t\n\r])[ \t\n\r]+$/g, "").replace(/['"\\]/g, "\\$&");
    return (await matches(fromForm)) || (fromForm !== password && matches(password));
  };
}
