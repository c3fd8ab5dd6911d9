import { isUuid } from "../../../platform/identifiers/uuid.ts";
import { byName, wordsOf } from "../columns.ts";

const SECRET_PARTS =
  /passw|passphrase|passcode|secret|token|hash|digest|credential|private|metadataadmin|recovery|apikey|accesskey|authkey|kennwort|motdepasse|contrase[nñ]a|wachtwoord|пароль|パスワード|密码|密钥|(backup|reset|verification|verify|confirmation|activation|auth|access|security|login|invite|invitation|factor|sms)codes?|security(answer|stamp)/;
const SECRET_WORDS =
  /\b(pass|pwd?|senha|mdp|pin|salt|pepper|keys?|[th]?otp|mfa|2fa|seed|jwt|nonce|cookie|session|answer|ssn|cvv)\b/;
/** A hash with its scheme, a JSON Web Token, a key, or a URL with a password or token. */
const SECRET_SHAPES =
  /^\w*\$[\w-]+\$\S{8}|^\{[\w@]+\}\S|^(pbkdf2|scrypt)\S{20}|^\$[PHS]\$\S{8}|eyJ[\w-]{8,2000}\.[\w-]+\.|PRIVATE KEY|otpauth:|^[sr]k[_-]\w{4}|:\/\/[^/\s:]+:[^/\s]+@|(token|secret|password|key)(=|\\?"\s*:)/i;
const RANDOM_TEXT = /^(?=.*\d)(?=.*[A-Za-z])[\w+/:=-]{32,}$/;
/** Within what the API accepts, so that an admin can send it back. No more of a value is searched for a secret. */
export const MAX_METADATA_LENGTH = 32_000;

/** Both err towards leaving out, which is reported, while a leak would not be. */
export const isSecretName = byName((name) => {
  const words = wordsOf(name);
  return SECRET_PARTS.test(words.join("")) || SECRET_WORDS.test(words.join(" "));
});

export function hasSecretShape(text: string): boolean {
  return SECRET_SHAPES.test(text.slice(0, MAX_METADATA_LENGTH));
}

export function isSecretValue(value: unknown): boolean {
  if (typeof value !== "string") return false;
  const text = value.slice(0, MAX_METADATA_LENGTH);
  return hasSecretShape(text) || (RANDOM_TEXT.test(text) && !isUuid(text));
}
