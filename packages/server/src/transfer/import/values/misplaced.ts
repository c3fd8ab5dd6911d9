import { readForeignHash } from "../../../platform/crypto/imported/read.ts";
import { parseEmail } from "../../../platform/identifiers/email.ts";
import { byName, COLUMNS, type Column, wordsOf } from "../columns.ts";
import type { Draft } from "../draft.ts";
import { type Field, textOf } from "../fields.ts";
import { isPresent, type Node, take } from "../records/nodes.ts";
import { isPlainEmail, quote } from "../redaction.ts";
import { parseFlag } from "./flags.ts";
import { hasSecretShape, isSecretName, isSecretValue } from "./secrets.ts";

const MIN_LENGTH = 6;
const ONE_WORD = /^[!-~]{6,64}$/;
/** A word, a digit, and a capital or a sign, as password rules ask for. */
const BY_THE_RULES =
  /^(?=.*[a-z]{3})(?=.*\d)(?=.*[A-Z!#$%&*?@^~]).{8,}$|^(?=.*[a-z])(?=.*[A-Z])(?=.*\d)(?=.*[!#$%&*?@^~]).{8,}$/;
const ONE_HASH = /^(?!.*:\/\/)\S{20,}$/;
const SIGNS = /[!#$%&*?^~]/;
/** A URL, a path, a file, an id with its prefix, or nested data. */
const OTHER_TEXT = /^\w+:|\/|\.[a-z]{2,4}$|^[a-z]{2,8}_[A-Za-z\d]+$|^[[{]/;
const NAMES: (Column | undefined)[] = ["nickname", "firstName", "lastName", "bio", "username"];
const TYPED: (Column | undefined)[] = ["email", "phone", "createdAt", "lastLoginAt", "avatarUrl"];
const FATE = "left out: may be a password";

const isCodeName = byName((name) =>
  /^(id|ids|uid|code|ref|sku|no|number|version|slug|handle|username|model)$/.test(wordsOf(name).at(-1) ?? ""),
);

/** What a row's own password says about its other cells. */
interface Signs {
  /** The password, if it stands there in plain text. */
  plain?: string;
  /** It has no hash, and no provider to explain that. */
  isSuspect: boolean;
  /** It is short of a cell, or has a name, an address, a flag or a time where the password belongs. */
  isShifted: boolean;
  login(column: Column): string;
}

/**
 * Takes out what may be a password in plain text, after a shifted row or under a wrong header. No test can tell every
 * password from a name, so the worse a row's own password looks, the less it takes.
 */
export function dropMisplacedPasswords(draft: Draft, nodes: Node[], password: unknown, hasIdentity: boolean): void {
  const { fields, remarks } = draft;
  const signs = readSigns(draft, textOf(password), hasIdentity);
  const tell = (path: string): number => remarks.notes.push(`${quote(path)} may hold a password, and is left out`);

  for (const field of fields.rest()) {
    if (!field.column || field.column === "id" || !isPassword(field, signs)) continue;
    // Without its only login the row is rejected, which says more.
    if (field.column === "email" && !signs.login("username") && !signs.login("phone") && !hasIdentity) continue;
    fields.remove(field);
    field.fate = FATE;
    tell(field.path ?? field.name);
  }
  for (const node of signs.isSuspect ? nodes : []) {
    // Cells slip within a row, and not into nested data.
    const isLeaked = node.parent ? node.value === signs.plain : !isSecretName(node.name) && isPassword(node, signs);
    if (!isLeaked || !isPresent(node) || (node.field.column && !node.parent)) continue;
    take(fields, node, FATE);
    tell(node.path);
  }
}

function readSigns({ fields, isShort }: Draft, text: string, hasIdentity: boolean): Signs {
  const login = (column: Column): string => textOf(COLUMNS[column].map(fields.get).find(Boolean)).toLowerCase();
  if (text.length >= 20 && (isSecretValue(text) || readForeignHash(text)))
    return { isSuspect: false, isShifted: false, login };
  const isOther =
    /\s|^\p{Lu}\p{Ll}+$/u.test(text) || isPlainEmail(text) || parseFlag({ name: "", value: text }) !== undefined;
  return {
    plain: text.length < 4 || isPlainEmail(text) ? undefined : text,
    isSuspect: text !== "" || !hasIdentity,
    isShifted: isShort || isOther || (text !== "" && text.length < MIN_LENGTH),
    login,
  };
}

function isPassword({ name, value, column }: Field, signs: Signs): boolean {
  if (typeof value !== "string") return false;
  const { plain, isSuspect, isShifted, login } = signs;
  if (NAMES.includes(column) && ONE_HASH.test(value) && (hasSecretShape(value) || readForeignHash(value))) return true;
  if (!isSuspect) return false;
  // An address needs no dot, so `p@ssw0rd` passes for one.
  if (column === "email" && (isPlainEmail(value) || (parseEmail(value) && !BY_THE_RULES.test(value)))) return false;
  if (column === "username") return isPasswordAsUsername(value, signs);
  if (plain && (value === plain || (plain.length >= 8 && value.includes(plain)))) return true;
  if (!ONE_WORD.test(value) || OTHER_TEXT.test(value) || !/[a-z]{2}/i.test(value)) return false;
  if (value.toLowerCase() === login("username") || login("email").startsWith(`${value.toLowerCase()}@`)) return false;

  if (column === "phone" && /\d{3}.*\d{3}/.test(value)) return BY_THE_RULES.test(value);
  if (TYPED.includes(column)) return !parseFlag({ name, value });
  const isMixed = /\d/.test(value) || SIGNS.test(value);
  if (isMixed && (column === "firstName" || column === "lastName")) return true;
  if (isCodeName(name) || isSecretValue(value)) return false;
  return (
    BY_THE_RULES.test(value) || (isShifted && (isMixed || (NAMES.includes(column) && value === value.toLowerCase())))
  );
}

/** Many a username looks like a password, and its owner types it, so it goes only if an email can take its place. */
function isPasswordAsUsername(value: string, { plain = "", isShifted, login }: Signs): boolean {
  if (!BY_THE_RULES.test(value) || !isPlainEmail(login("email")) || value.includes("@")) return false;
  return (
    SIGNS.test(value) ||
    isShifted ||
    value === plain ||
    (plain !== "" && login("email").startsWith(plain.toLowerCase()))
  );
}
