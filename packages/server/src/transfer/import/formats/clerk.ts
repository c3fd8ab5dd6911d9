import { fromBase64 } from "../../../platform/crypto/imported/family.ts";
import { writeFirebaseScrypt } from "../../../platform/crypto/imported/firebase.ts";
import { writePbkdf2 } from "../../../platform/crypto/imported/pbkdf2.ts";
import type { Draft } from "../draft.ts";
import { listOf, textOf } from "../fields.ts";
import type { Format } from "./format.ts";

const SELF_DESCRIBING = /^(|bcrypt|bcrypt_sha256_django|argon2id?|pbkdf2_sha256_django|(md5_)?phpass|ldap_ssha)$/;
const HEX = /^(?:[0-9a-f]{2})+$/i;

export const clerk: Format = {
  recognises: (columns) =>
    columns.has("primaryemailaddress") || columns.has("passwordhasher") || columns.has("primaryemailaddressid"),

  adapt(draft) {
    const { fields, remarks } = draft;
    adaptAddresses(draft, "email", "emailaddress", "emailaddresses");
    adaptAddresses(draft, "phone", "phonenumber", "phonenumbers");
    const hasher = textOf(fields.take(["passwordhasher"], "password")?.value).toLowerCase();
    const digest = textOf(fields.take(["passworddigest"])?.value);
    const hash = digest && toHash(hasher, digest);
    if (hash === undefined) remarks.lostPassword = "its password_hasher is not one that can be checked here";
    fields.set("password", hash);
  },
};

/** A user has one of each here. The others go to `metadata`. */
function adaptAddresses({ fields, leftovers }: Draft, column: "email" | "phone", one: string, many: string): void {
  const take = (key: string): string[] => listOf(fields.take([key], column)?.value).map(textOf);
  // Its JSON has other lists than these, or none, and then says nothing here about what is verified.
  if (!fields.hasColumn([`verified${many}`, `unverified${many}`])) return;
  const [verified, unverified] = [take(`verified${many}`), take(`unverified${many}`)];
  const primary = textOf(fields.take([`primary${one}`])?.value) || verified[0] || unverified[0];
  if (!primary) return;
  const isPrimary = (address: string): boolean => address.toLowerCase() === primary.toLowerCase();
  fields.set(column, primary);
  fields.set(`${column}Verified`, verified.some(isPrimary));
  const others = [...verified, ...unverified].filter((address) => !isPrimary(address));
  leftovers.push({ name: column === "email" ? "otherEmails" : "otherPhones", value: others });
}

/** Clerk's `pbkdf2_sha256` looks like Django's but has its salt in base64, so the hasher's name has to decide. */
function toHash(hasher: string, digest: string): string | undefined {
  if (SELF_DESCRIBING.test(hasher)) return digest;
  if (hasher === "scrypt_werkzeug") return digest.replace(/^\$/, "");
  const parts = digest.split("$");
  if (hasher === "scrypt_firebase") {
    const [hash = "", salt = "", signerKey = "", saltSeparator = "", rounds, memCost] = parts;
    return writeFirebaseScrypt(
      { signerKey, saltSeparator, rounds: Number(rounds), memCost: Number(memCost) },
      salt,
      hash,
    );
  }
  const [, iterations, salt = "", key = ""] = parts;
  if (hasher === "pbkdf2_sha256") return writePbkdf2("sha256", iterations, fromBase64(salt), fromBase64(key));
  if (hasher === "pbkdf2_sha512" || hasher === "pbkdf2_sha512_hex") {
    const bytes = Buffer.from(key, "hex");
    // Left as it is, a key that is not whole is reported as damaged.
    if (!HEX.test(key)) return digest;
    return writePbkdf2("sha512", iterations, Buffer.from(salt, hasher.endsWith("hex") ? "hex" : "utf8"), bytes);
  }
  if (hasher !== "pbkdf2_sha1") return undefined;
  // Clerk reads this salt as hex if it can be, and otherwise as text.
  return writePbkdf2("sha1", iterations, Buffer.from(salt, HEX.test(salt) ? "hex" : "utf8"), Buffer.from(key, "hex"));
}
