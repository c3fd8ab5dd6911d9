import { Secret } from "otpauth";
import { fromBase64 } from "../../../platform/crypto/imported/family.ts";
import { writePbkdf2 } from "../../../platform/crypto/imported/pbkdf2.ts";
import { keys } from "../columns.ts";
import type { Draft } from "../draft.ts";
import { Rejection } from "../errors.ts";
import { BOOKKEEPING, listOf, objectOf, textOf } from "../fields.ts";
import type { Values } from "../files/row.ts";
import { quote } from "../redaction.ts";
import { isUsualTotp, loseTotp, UNUSUAL_TOTP } from "../values/second-factor.ts";
import type { Format } from "./format.ts";

const MARKS = keys("created_timestamp credentials realm_roles disableable_credential_types service_account_client_id");
const UNUSED = keys("totp not_before disableable_credential_types access");
/** What every user of a realm has. */
const DEFAULT_ROLE = /^(default-roles-.*|offline_access|uma_authorization|account:.*)$/;

export const keycloak: Format = {
  recognises: (columns, fields) => MARKS.some((key) => columns.has(key)) && typeof fields.get("enabled") === "boolean",

  adapt(draft) {
    const { fields } = draft;
    if (fields.get("serviceaccountclientid")) throw new Rejection("it is a client's service account, not a person");
    fields.takeAll(UNUSED, BOOKKEEPING);

    const clientRoles = Object.entries(objectOf(fields.take(["clientroles"], "roles")?.value)).flatMap(
      ([client, roles]) => listOf(roles).map((role) => `${client}:${textOf(role)}`),
    );
    const roles = [...listOf(fields.take(["realmroles"], "roles")?.value), ...clientRoles];
    draft.nestedRoles.push(...roles.filter((role) => !DEFAULT_ROLE.test(textOf(role))));

    const attributes = objectOf(fields.get("attributes"));
    fields.set("phone", first(attributes.phoneNumber ?? attributes.phone_number ?? attributes.phone));
    fields.set("phoneVerified", first(attributes.phoneNumberVerified ?? attributes.phone_number_verified));
    fields.set("avatarUrl", first(attributes.picture));

    for (const credential of listOf(fields.take(["credentials"], "password and second factor")?.value))
      adaptCredential(draft, objectOf(credential));
  },
};

function adaptCredential({ fields, remarks }: Draft, credential: Values): void {
  // Old exports have at the top what newer ones hold as JSON text.
  const flat = { ...credential, value: credential.hashedSaltedValue };
  const data: Values = { ...flat, ...objectOf(credential.secretData), ...objectOf(credential.credentialData) };
  const type = textOf(data.subType ?? credential.type).toLowerCase();
  if (type === "password") {
    const hash = toHash(data);
    if (hash) fields.set("password", hash);
    else remarks.lostPassword = "it is not a hash of a known kind";
  } else if (type === "totp" && !fields.get("totpsecret")) {
    const value = textOf(data.value);
    if (!isUsualTotp(data)) loseTotp(remarks, UNUSUAL_TOTP);
    else if (!value) loseTotp(remarks, "the file does not hold its secret");
    else fields.set("totpSecret", data.secretEncoding === "BASE32" ? value : Secret.fromUTF8(value).base32);
  } else if (type !== "password-history") {
    remarks.notes.push(
      `${type === "totp" ? "a further" : "a"} credential of the type ${quote(type)} is not carried over`,
    );
  }
}

function toHash(data: Values): string | undefined {
  const [algorithm, iterations, salt, value] = [data.algorithm, data.hashIterations, data.salt, data.value].map(textOf);
  if (algorithm === "bcrypt") return value;
  if (!algorithm || !salt || !value) return undefined;
  if (/^pbkdf2(-sha256|-sha512)?$/.test(algorithm)) {
    return writePbkdf2(algorithm.split("-")[1] ?? "sha1", iterations, fromBase64(salt), fromBase64(value));
  }
  if (algorithm !== "argon2") return undefined;
  const { type, version, memory, parallelism } = objectOf(data.additionalParameters);
  const costs = `m=${first(memory)},t=${iterations},p=${first(parallelism)}`;
  return `$argon2${first(type) || "id"}$v=${first(version) === "1.0" ? 16 : 19}$${costs}$${salt}$${value}`;
}

/** Keycloak writes single values as lists. */
function first(list: unknown): string {
  return textOf([list].flat()[0]);
}
