import { writeScrypt } from "../../../platform/crypto/imported/scrypt.ts";
import { objectOf, textOf } from "../fields.ts";
import { isObject, type Values } from "../files/row.ts";

/** From an object such as Auth0's `custom_password_hash`. Undefined if it is no hash that can be checked here. */
export function assembleHash({ algorithm, hash, salt, password, ...costs }: Values): string | undefined {
  const name = textOf(algorithm).toLowerCase();
  if (!name || !/^(utf-?8|)$/.test(textOf(objectOf(password).encoding))) return undefined;
  const given = isObject(hash) ? hash : { value: hash };
  if (name === "scrypt") {
    const { cost = 16_384, blockSize = 8, parallelization = 1 } = costs;
    const parameters = { N: Number(cost), r: Number(blockSize), p: Number(parallelization) };
    if (isObject(salt)) return writeScrypt(parameters, bytesOf(salt), bytesOf(given));
  }
  const bits = /^sha(1|256|512)$/.exec(name)?.[1];
  if (
    bits &&
    isObject(salt) &&
    salt.position === "suffix" &&
    bytesOf(given).length * 8 === (bits === "1" ? 160 : Number(bits))
  )
    return `{SSHA${bits === "1" ? "" : bits}}${Buffer.concat([bytesOf(given), bytesOf(salt)]).toString("base64")}`;
  // Auth0 puts a salt of this form beside the password before bcrypt, and the hash's own text does not tell of that.
  return isObject(salt) ? undefined : textOf(given.value);
}

function bytesOf({ value, encoding }: Values): Buffer {
  return Buffer.from(textOf(value), encoding === "hex" || encoding === "base64" ? encoding : "utf8");
}
