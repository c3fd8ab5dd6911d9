import { IMPORTED } from "../../../platform/crypto/hasher.ts";
import { writeFirebaseScrypt } from "../../../platform/crypto/imported/firebase.ts";
import { readForeignHash } from "../../../platform/crypto/imported/read.ts";
import type { Remarks } from "../account.ts";
import { byName, COLUMNS, columnKey, wordSet, wordsOf } from "../columns.ts";
import type { Draft } from "../draft.ts";
import { type Fields, textOf } from "../fields.ts";
import { isObject } from "../files/row.ts";
import { isPresent, type Node, take } from "../records/nodes.ts";
import { quote } from "../redaction.ts";
import { parseFlag } from "./flags.ts";
import { assembleHash } from "./hash-parts.ts";

/** How Supabase and Ory Kratos store a hash that came from Firebase, signer key and all. */
const FBSCRYPT =
  /^\$fbscrypt\$v=1,n=(?<n>\d+),r=(?<r>\d+),p=1(?:,ss=(?<separator>[^,$]*))?,sk=(?<key>[^,$]+)\$(?<salt>[^$]+)\$(?<hash>[^$]+)$/;
const FIRESCRYPT =
  /^\$firescrypt\$ln=(?<n>\d+),r=(?<r>\d+),p=1\$(?<salt>[^$]+)\$(?<hash>[^$]+)\$(?<separator>[^$]*)\$(?<key>[^$]+)$/;
/** Django's mark for a user who has no password. */
const UNUSABLE = /^!([A-Za-z0-9]{40})?$/;
const KNOWN_START =
  /^(\{[\w@]+\})?(\$(2[aby]|wp|[PHS56]|argon2\w*|pbkdf2[\w-]*|scrypt)\$|(argon2|bcrypt|pbkdf2|scrypt)[$_:]|\{SSHA|AQAAAA)/;
const ANY_HASH = /^\w*\$[\w-]+\$\S{8}|^\{[A-Z\d-]+\}\S{8}/;
const PASSWORD_WORD =
  /^((user|hashed|encrypted)?pass(wor[dt]|wd|phrase)?s?(hash)?|pwd?(hash)?|kennwort|contrase[nñ]a|senha|пароль|密码)$/;
const AROUND_PASSWORD = wordSet(
  "user account auth login hash hashed encrypted crypted digest bcrypt argon2 secret credential value custom current data",
);
const HASH_WORDS = wordSet("hash digest bcrypt argon2 secret credential credentials");
const DIGEST = /^[\w+/=.:-]{20,}$/;
const HAS_PASSWORD = /^(haspassword|passwordenabled)$/;

/** Whether a name could be that of the password in use, which `old_password` and `password_salt` are not. */
const kindOfName = byName((name) => {
  const words = wordsOf(name);
  if (!words.every((word) => PASSWORD_WORD.test(word) || AROUND_PASSWORD.has(word) || HASH_WORDS.has(word)))
    return undefined;
  return words.some((word) => PASSWORD_WORD.test(word))
    ? "password"
    : words.some((word) => HASH_WORDS.has(word))
      ? "hash"
      : "value";
});

/** Such as `hash` or `legacy_password_md5`. */
const namesDigest = byName((name) => {
  const words = wordsOf(name);
  if (words.some((word) => /^(reset|token|code|key|salt|id|at|date|time|changed|expires)$/.test(word))) return false;
  return words.some((word) => PASSWORD_WORD.test(word)) || /^(hash|digest)$/.test(words.join(""));
});

/** The password as the record has it, from its column or from any depth. One that is seen and not taken is counted. */
export function findPassword({ fields, remarks }: Draft, nodes: Node[]): unknown {
  const column = fields.take(COLUMNS.password);
  // A column that is only called `hash` may be something else's.
  if (column && (columnKey(column.name) !== "hash" || readForeignHash(textOf(column.value)))) return column.value;
  const own = fields.isReserved("password") ? [] : nodes.filter((node) => isPresent(node) && isOwnPassword(node));
  const hashes = own
    .map((node) => ({ node, text: hashAt(node) }))
    .filter(({ text }) => readForeignHash(withoutSignerKey(text)));
  const [first] = hashes;
  if (first && hashes.every(({ text }) => text === first.text)) {
    take(fields, first.node, "password");
    return first.text;
  }
  if (column) return column.value;
  const [named] = own.filter((node) => kindOfName(node.name) === "password" && mayBeHash(node));
  if (named && !first) {
    take(fields, named, "password");
    return named.value;
  }
  remarks.lostPassword ??= describeStray(
    fields,
    nodes,
    first?.node ?? own.find((node) => kindOfName(node.name) === "password" && isObject(node.value)),
  );
}

function isOwnPassword(node: Node): boolean {
  const kind = kindOfName(node.name);
  // The hash in an object that also names a salt or an encoding is only right together with them.
  const isPart = [node.parent, node.parent?.parent].some(
    (outer) => isObject(outer?.value) && "algorithm" in outer.value && "hash" in outer.value,
  );
  if (isPart || !kind || (node.scope !== "own" && node.scope !== "profile")) return false;
  return kind !== "value" || /password|credential|hash/i.test(node.above);
}

function hashAt({ value, above, key }: Node): string {
  if (isObject(value)) return assembleHash(value) ?? "";
  // Meteor digests the password first, just as Django's `bcrypt_sha256` does.
  return key === "bcrypt" && /services\.password\.$/i.test(above)
    ? `bcrypt_sha256$${value}`
    : typeof value === "string"
      ? value
      : "";
}

/** A hash of any kind by its form, or any text under a name that says that it is one. */
function mayBeHash({ name, value, scope }: Pick<Node, "name" | "value"> & { scope?: string }): boolean {
  if (typeof value !== "string" || UNUSABLE.test(value)) return false;
  if (value.length > 20 && (ANY_HASH.test(value) || readForeignHash(value))) return true;
  if (scope === undefined || scope === "other") return false;
  if (kindOfName(name) === "password") return parseFlag({ name, value }) === undefined;
  return DIGEST.test(value) && namesDigest(name);
}

function describeStray(fields: Fields, nodes: Node[], known: Node | undefined): string | undefined {
  const stray = nodes.find((node) => isPresent(node) && mayBeHash(node)) ?? fields.rest().find(mayBeHash);
  if (known && isObject(known.value) && (!stray || "algorithm" in known.value))
    return `${quote(known.path)} holds no hash that can be checked here`;
  const path = stray && (stray.path ?? stray.name);
  if (path) {
    const why = path.includes(".") ? "which may be something else's" : "but is not named password_hash";
    return `the column ${quote(path)} holds a hash, ${why}. If it is the password, give --map ${quote(`password=${path}`)}`;
  }
  return nodes.some(({ key, value }) => HAS_PASSWORD.test(key) && value === true)
    ? "the file does not hold its hash"
    : undefined;
}

/** What to store for another system's hash. Null if there is none, or if it cannot be checked here. */
export function carryPassword(given: unknown, remarks: Remarks): string | null {
  if (given === undefined || UNUSABLE.test(textOf(given))) return null;
  const text = withoutSignerKey(textOf(given));
  const hash = readForeignHash(text);
  remarks.lostPassword = hash?.isCutShort
    ? "its hash is cut short"
    : hash && !hash.isTooCostly
      ? undefined
      : faultOfHash(text);
  if (remarks.lostPassword) return null;
  if (hash?.hasOddLength)
    remarks.notes.push("the hash has an unusual length. If it was cut short, it matches no password");
  return IMPORTED + text;
}

export function faultOfHash(text: string): string | undefined {
  const hash = readForeignHash(text);
  if (hash) return hash.isTooCostly ? "its hash is too costly to check" : undefined;
  const hint = KNOWN_START.test(text) ? ". It begins like one, so it may be cut short" : "";
  return `it is not a hash of a known kind, or it is damaged${hint}`;
}

function withoutSignerKey(text: string): string {
  const {
    n,
    r,
    separator = "",
    key,
    salt = "",
    hash = "",
  } = (FBSCRYPT.exec(text) ?? FIRESCRYPT.exec(text))?.groups ?? {};
  if (!key) return text;
  return (
    writeFirebaseScrypt(
      { signerKey: key, saltSeparator: separator, rounds: Number(r), memCost: Number(n) },
      salt,
      hash,
    ) ?? ""
  );
}
