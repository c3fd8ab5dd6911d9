import { byName, columnKey, columnOf, isLoginKey, keys } from "../columns.ts";
import { isBlank, unpack } from "../fields.ts";
import { type Clues, isObject, type Values } from "../files/row.ts";
import type { ImportOptions } from "../options.ts";
import { EMAIL_LISTS, hasLogin, holdsLogin, isIdentityList, PROVIDER_NAMES, scopeOf, valueAt } from "./containers.ts";
import { locate } from "./paths.ts";
import { isDjangoRecord } from "./unwrap.ts";

/** Names that say nothing of what a list holds. */
const PLAIN = keys(
  "data rows records items results result hits edges nodes value resources docs documents objects list entries content",
);
const USERS = /users?$|^(members|customers|people|accounts|identities)$/;
const LIST_OPENING = new RegExp(
  `"(?:\\w*users?|accounts?|members|customers|people|${PLAIN.join("|")})"\\s*:\\s*\\[\\s*[{\\]]`,
  "i",
);
const IDENTITY_LISTS = keys("identities provider_user_info federated_identities");
const MAX_DEPTH = 6;

/** The last name in the path that says something, as `account` does in `tables.account.rows`. */
export const nameOfPart = byName((part) => {
  return part.split(".").findLast((name) => name !== "*" && !PLAIN.includes(columnKey(name))) ?? "";
});

export function createClues({ encoding, mappings = [], lists = [] }: ImportOptions): Clues {
  const naming = mappings.filter(({ target }) => [...keys("email username phone"), ...PROVIDER_NAMES].includes(target));
  const isMapped = (name: string): boolean =>
    mappings.some(({ path }) => [path, path.split(".")[0] ?? ""].map(columnKey).includes(columnKey(name)));
  const hasMappedLogin = (values: Values): boolean => naming.some(({ path }) => !isBlank(locate(values, path)?.value));
  const isChosen = (name: string): boolean =>
    lists.some((list) => columnKey(list.split(".").at(-1) ?? "") === columnKey(name));
  const namesUsers = (part: string): boolean => USERS.test(columnKey(nameOfPart(part)));

  function isUser(values: Values): boolean {
    return holdsLogin(values) || hasMappedLogin(values) || isIdentityList(unpack(valueAt(values, IDENTITY_LISTS)));
  }

  /** With `isSure`, only a list that is named for users counts. */
  function holdsList(values: Values, isSure: boolean, depth = 0): boolean {
    return Object.entries(values).some(([name, value]) => {
      const key = columnKey(name);
      const isNamed = /users?$/.test(key) || isChosen(name);
      if (Array.isArray(value)) {
        if (isChosen(name) || (key === "users" && (value.length === 0 || isObject(value[0])))) return true;
        if (!isSure && PLAIN.includes(key)) return true;
        if (isSure && !isNamed) return false;
        return value.some(
          (item) => isObject(item) && (isUser(item) || (depth < MAX_DEPTH && holdsList(item, true, depth + 1))),
        );
      }
      if (!isObject(value) || depth >= MAX_DEPTH) return false;
      const isKeyed = key.endsWith("users") && Object.values(value).some((item) => isObject(item) && isUser(item));
      return isKeyed || holdsList(value, isSure, depth + 1);
    });
  }

  function isWrapper(values: Values, isInList: boolean): boolean {
    if (isDjangoRecord(values)) return false;
    const arrays = Object.entries(values).filter((entry): entry is [string, unknown[]] => Array.isArray(entry[1]));
    if (arrays.some(([name]) => isChosen(name))) return true;
    // A user may have lists of other people, and a file may begin with the address of whoever exported it.
    if (isInList && isUser(values)) return false;
    if (hasLogin(values)) {
      const isPlainList = (name: string, [first]: unknown[]): boolean =>
        PLAIN.includes(columnKey(name)) && isObject(first) && isUser(first);
      return arrays.some(([name, list]) => columnKey(name) === "users" || isPlainList(name, list));
    }
    if (holdsList(values, true)) return true;
    if (!isInList && isKeyedById(values)) return true;
    return !isUser(values) && (!isInList || !valueAt(values, keys("id user_id"))) && holdsList(values, false);
  }

  /** Two objects with an email each, under names that mean nothing, are two users. */
  function isKeyedById(values: Values): boolean {
    const users = Object.entries(values).filter(
      ([name, item]) => scopeOf(name) === "unknown" && isObject(item) && isUser(item),
    );
    return users.length > 1 && users.length === Object.keys(values).length;
  }

  /** A flattened record has columns such as `local.email`. */
  const lastKey = (name: string): string => columnKey(/^\s*[\w.]+[.:](\w+)\s*$/.exec(name)?.[1] ?? name);

  return {
    encoding,
    isKnownColumn: (name) => [columnKey(name), lastKey(name)].some(columnOf) || isMapped(name),
    isNamingColumn: (name) =>
      [columnKey(name), lastKey(name)].some(isLoginKey) ||
      columnOf(columnKey(name)) === "id" ||
      EMAIL_LISTS.includes(columnKey(name.split(/[.[]/)[0] ?? "")) ||
      isMapped(name),
    isWrapper,
    opensList: (text) => LIST_OPENING.test(text) && !/^[^[]*"(email|username)"\s*:/i.test(text),
    isUser,
    namesUsers,
  };
}
