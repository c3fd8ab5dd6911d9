import { columnKey, keys } from "../columns.ts";
import { isNested, unpack } from "../fields.ts";
import { isObject, type Values } from "../files/row.ts";
import { asObject, EMAIL_LISTS, hasLogin, isHolder, isIdentityList, PHONE_LISTS, scopeOf } from "./containers.ts";

/** A record with its wrappers taken off. */
export interface Unwrapped {
  values: Values;
  /** Where the values stood that have moved. */
  paths?: Map<string, string>;
}

/** Their names could be a profile's, but with no login beside them they are the whole record. */
const WRAPPERS = keys("attributes user_attributes properties data value json payload");
const TYPE_TAG = /^(S|N|BOOL|SS|NS|M|L|NULL|(string|integer|double|boolean|timestamp|null|map|array)Value)$/;
const INDEXED = /^([^.[]+)[.[](\d{1,2})\]?(?:\.(.+))?$/;
const LISTS = [...EMAIL_LISTS, ...PHONE_LISTS, "identities", "roles"];
const MAX_DEPTH = 8;

export function unwrap(given: Values): Unwrapped {
  if (isDjangoRecord(given)) return unwrapDjango(given);
  let record: Unwrapped = { values: simplified(given) };
  for (let depth = 0; depth < MAX_DEPTH && !hasLogin(record.values); depth++) {
    const entries = Object.entries(record.values);
    const [name, ...others] = entries.filter(([name, value]) => isHolder(name, value)).map(([name]) => name);
    if (name === undefined || others.length > 0) break;
    const scope = scopeOf(name);
    if (scope === "profile" && !WRAPPERS.includes(columnKey(name))) break;
    // A provider names this user already, so the address under an unknown name may be anybody's.
    if (scope === "unknown" && entries.some(([, value]) => isIdentityList(unpack(value)))) break;
    record = hoist(record, name);
  }
  return record;
}

/** Puts what stands under `name` in its place. */
function hoist({ values, paths: earlier }: Unwrapped, name: string): Unwrapped {
  const inner = simplified(asObject(values[name]) ?? {});
  const innerKeys = Object.keys(inner).map(columnKey);
  const pathOf = (name: string): string => earlier?.get(name) ?? name;
  const paths = new Map(Object.keys(inner).map((key) => [key, `${pathOf(name)}.${key}`]));
  const outer = Object.entries(values).flatMap(([key, value]) => {
    if (key === name) return [];
    const free = innerKeys.includes(columnKey(key)) ? `record_${key}` : key;
    paths.set(free, pathOf(key));
    return [[free, value] as const];
  });
  return { values: Object.fromEntries([...outer, ...Object.entries(inner)]), paths };
}

/** The same object, unless it has typed values, or lists that were flattened to columns such as `emails.0.address`. */
function simplified(values: Values): Values {
  const names = Object.keys(values);
  if (!names.some((name) => isTyped(values[name]) || listCell(name))) return values;
  const result = new Map<string, unknown>();
  for (const name of names) {
    const [, list, index, key] = listCell(name) ?? [];
    if (!list) result.set(name, untyped(values[name], 0));
    else if (values[name]) {
      const items = [result.get(list) ?? []].flat();
      items[Number(index)] = key ? { ...(items[Number(index)] as object), [key]: values[name] } : values[name];
      result.set(
        list,
        Array.from(items, (item) => item ?? {}),
      );
    }
  }
  return Object.fromEntries(result);
}

function listCell(name: string): RegExpExecArray | undefined {
  const match = INDEXED.exec(name);
  return match && LISTS.includes(columnKey(match[1] ?? "")) ? match : undefined;
}

/** DynamoDB and Firestore name each value's type, and Go says whether it is null. */
function isTyped(value: unknown): value is Values {
  if (!isObject(value)) return false;
  const [tag = "", ...others] = Object.keys(value);
  return others.length === 0 ? TYPE_TAG.test(tag) : others.length === 1 && others[0] === "Valid";
}

function untyped(value: unknown, depth: number): unknown {
  if (!isTyped(value) || depth > MAX_DEPTH) return value;
  const [[tag = "", given] = []] = Object.entries(value);
  if (value.Valid === false || /^null/i.test(tag)) return null;
  const inner = isObject(given) && tag.endsWith("Value") ? (given.fields ?? given.values) : given;
  if (!isNested(inner)) return inner;
  if (Array.isArray(inner)) return inner.map((item) => untyped(item, depth + 1));
  return Object.fromEntries(Object.entries(inner).map(([key, item]) => [key, untyped(item, depth + 1)]));
}

/** Django's `dumpdata` writes every table's rows into one list, each with the name of its model. */
export function isDjangoRecord(values: Values): values is { model: string; pk?: unknown; fields: Values } {
  return typeof values.model === "string" && isObject(values.fields);
}

function unwrapDjango({ model: _, pk, ...rest }: Values): Unwrapped {
  const { values, paths } = hoist({ values: rest }, "fields");
  return { values: { id: pk, ...values }, paths: paths?.set("id", "pk") };
}
