import { byName, columnKey, columnOf, isLoginKey, keys, wordSet, wordsOf } from "../columns.ts";
import { isBlank, isNested, textOf, unpack } from "../fields.ts";
import { isObject, type Values } from "../files/row.ts";

/**
 * What a nested object is about, from the most trusted. An `email` in `manager` must never become the user's, and a
 * `verified` that users can write themselves must verify nothing.
 */
const SCOPES = [
  /** The account itself. */
  "own",
  /** The user's addresses and names. */
  "profile",
  /** The application's data, or the user's, which stays as it is. */
  "data",
  "unknown",
  /** Somebody or something else. */
  "other",
] as const;
export type Scope = (typeof SCOPES)[number];

const OWN =
  wordSet(`local auth authentication account accounts credential credentials login signin security user password
  passwords config services hash secret status state flags moderation access membership fields source node doc document item
  record create custom`);
const PROFILE =
  wordSet(`profile traits attributes attrs meta usermeta contact data info information details properties personal
  person basic primary identity claims name email phone value json payload`);
const DATA =
  /^((raw)?(user|app|public|private|unsafe)?meta_?data(public|admin)?|custom(attributes|claims|data|fields))$/;
export const OTHER_THINGS =
  wordSet(`address addresses billing shipping payment payments subscription subscriptions plan trial
  invoice order orders card cards company employer org organization organisation organizations team teams tenant workspace
  project projects shop store group groups manager supervisor parent guardian spouse emergency friend friends contacts
  referrer referral inviter invited invite invitation creator owner by sponsor assistant settings preferences prefs options
  notification notifications newsletter marketing consent privacy alerts tracking feature features beta theme device devices
  session sessions token tokens api key keys history log logs audit events post posts comment comments chat message messages
  users words sites countries domains wallet mfa 2fa totp otp factor factors passkey passkeys webauthn`);

export const PROVIDER_NAMES =
  keys(`google github linuxdo facebook twitter apple microsoft discord gitlab wechat linkedin
  yahoo game_center play_games`);
export const PROVIDER_KEYS = keys("provider provider_name login_provider provider_id identity_provider provider_type");
export const EMAIL_LISTS = keys("emails email_addresses verifiable_addresses");
export const PHONE_LISTS = keys("phones phone_numbers");

const PAIR_NAMES = keys(
  "name key meta_key claim_type attribute attribute_name field field_name property option_name k type",
);
const PAIR_VALUES = keys("value meta_value claim_value attribute_value field_value option_value values val v");
const MAX_DEPTH = 5;

export const scopeOf = byName((name): Scope => {
  const [key, words] = [columnKey(name), wordsOf(name)];
  if (DATA.test(key)) return "data";
  if (PROVIDER_NAMES.includes(key) || words.some((word) => OTHER_THINGS.has(word))) return "other";
  if (words.every((word) => OWN.has(word))) return "own";
  return words.every((word) => OWN.has(word) || PROFILE.has(word)) ? "profile" : "unknown";
});

export function narrower(outer: Scope, inner: Scope): Scope {
  return SCOPES.indexOf(inner) > SCOPES.indexOf(outer) ? inner : outer;
}

/** Of an object such as `{"Name": "email", "Value": "…"}`: the name, and the key under which the value stands. */
export function pairOf(item: unknown): { name: string; valueKey: string } | undefined {
  if (!isObject(item)) return undefined;
  const valueKey = findName(item, PAIR_VALUES);
  const name = valueKey && item[findName(item, PAIR_NAMES) ?? ""];
  return valueKey && typeof name === "string" ? { name, valueKey } : undefined;
}

/** The object's own spelling of the first of these keys that it has. */
export function findName(values: Values, keys: string[]): string | undefined {
  const names = Object.keys(values);
  const theirs = names.map(columnKey);
  const key = keys.find((key) => theirs.includes(key));
  return key === undefined ? undefined : names[theirs.indexOf(key)];
}

export function valueAt(values: Values, keys: string[]): unknown {
  const name = findName(values, keys);
  return name === undefined ? undefined : values[name];
}

/** From an object, JSON text or a list of pairs. A name that several pairs have gets a list. */
export function asObject(value: unknown): Values | undefined {
  const given = unpack(value);
  if (!Array.isArray(given)) return isObject(given) && isNested(given) ? given : undefined;
  const merged = new Map<string, unknown>();
  for (const item of given) {
    const pair = pairOf(item);
    if (!pair || Object.keys(item).length > 2) return undefined;
    merged.set(
      pair.name,
      merged.has(pair.name) ? [merged.get(pair.name), item[pair.valueKey]].flat() : item[pair.valueKey],
    );
  }
  return Object.fromEntries(merged);
}

/** Whether it has an email, a username or a phone at its top. */
export function hasLogin(values: Values): boolean {
  return Object.keys(values).some((name) => {
    const [key, value] = [columnKey(name), values[name]];
    if (EMAIL_LISTS.includes(key) || columnOf(key) === "email") return !isBlank(value);
    return isLoginKey(key) && textOf(value) !== "";
  });
}

/** Whether it has one at any depth, other than somebody else's. */
export function holdsLogin(values: Values, depth = 0): boolean {
  if (hasLogin(values)) return true;
  return depth < MAX_DEPTH && Object.entries(values).some(([name, value]) => isHolder(name, value, depth));
}

export function isHolder(name: string, value: unknown, depth = 0): boolean {
  if (scopeOf(name) === "other" || scopeOf(name) === "data") return false;
  const inner = asObject(value);
  return inner !== undefined && holdsLogin(inner, depth + 1);
}

export function isIdentityList(value: unknown): value is Values[] {
  return Array.isArray(value) && value.some((item) => isObject(item) && findName(item, PROVIDER_KEYS) !== undefined);
}
