import { cutShortIf, type ForeignHash, fromBase64, looksCut } from "./family.ts";
import { pbkdf2Hash } from "./pbkdf2.ts";
import { scryptHash } from "./scrypt.ts";

const PBKDF2 = /^\{pbkdf2(?:@SpringSecurity_v5_8)?\}([0-9a-f]{80}|[0-9a-f]{96})$/;
const SCRYPT = /^\{scrypt(?:@SpringSecurity_v5_8)?\}\$([0-9a-f]{5,6})\$([\w+/]+=*)\$([\w+/]+=*)$/;
const KEY_BYTES = 32;

/** The encoders whose text is Spring Security's own. */
export function readSpring(text: string): ForeignHash | undefined {
  const saltAndKey = PBKDF2.exec(text)?.[1];
  if (saltAndKey) return readSaltAndKey(Buffer.from(saltAndKey, "hex"));
  const [, packed, salt = "", key = ""] = SCRYPT.exec(text) ?? [];
  if (!packed) return undefined;
  const costs = Number.parseInt(packed, 16);
  const cost = { N: 2 ** (costs >> 16), r: (costs >> 8) & 0xff, p: costs & 0xff };
  return cutShortIf(looksCut(key), scryptHash(cost, fromBase64(salt), fromBase64(key)));
}

export function withoutSpringId(text: string): string {
  return text.replace(/^\{(?:bcrypt|argon2|pbkdf2|scrypt)(?:@\w+)?\}/, "");
}

/** The text names no parameters. The salt's length tells the defaults before version 5.8 from those since. */
function readSaltAndKey(bytes: Buffer): ForeignHash | undefined {
  const [salt, key] = [bytes.subarray(0, -KEY_BYTES), bytes.subarray(-KEY_BYTES)];
  return salt.length === 8 ? pbkdf2Hash("sha1", 185_000, salt, key) : pbkdf2Hash("sha256", 310_000, salt, key);
}
