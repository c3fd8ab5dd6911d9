import { COLUMNS, type Column, columnKey, columnOf } from "./columns.ts";
import { parseJson } from "./files/json-lines.ts";
import { isObject, type Values } from "./files/row.ts";

export interface Field {
  /** As the file spells it. */
  name: string;
  value: unknown;
  /** Where it stands in the record. A value that a format has worked out stands nowhere. */
  path?: string;
  /** What became of it, in the report's words. */
  fate?: string;
  /** The operator has said that it is plain data, whatever it looks like. */
  isData?: boolean;
  /** The ordinary column that it fills. */
  column?: Column;
}

/** A row's filled columns, by `columnKey`. Whoever reads one takes it out, so that what is left over cannot be missed. */
export interface Fields {
  get(key: string): unknown;
  /** Whether the row has one of these columns, even an empty one. */
  hasColumn(keys: string[]): boolean;
  /** The names of its empty columns. */
  blanks: string[];
  /** The first of these that is filled. The fate of an ordinary column is its field. */
  take(keys: string[], fate?: string): Field | undefined;
  takeAll(keys: string[], fate?: string): Field[];
  remove(field: Field): void;
  /** Gives an ordinary column a value, unless that is blank or the operator has chosen another source. */
  set(column: Column, value: unknown, path?: string): void;
  /** One whose key is taken is left over. */
  add(field: Field, key?: string): void;
  /** Leaves it over, although it has the name of an ordinary column. */
  release(key: string): void;
  /** Leaves whatever else has one of the column's names over. */
  reserve(column: Column, field: Field | undefined): void;
  isReserved(column: Column): boolean;
  rest(): Field[];
  /** All that the record held, at any depth, for the report. */
  ledger: Field[];
  note(path: string, fate: string): void;
}

export const EMPTY = "empty";
export const BOOKKEEPING = "left out: bookkeeping";
/** No key has a space in it, so nobody asks for this one. */
export const LEFT_OVER = " ";

export function toFields(values: Values, pathOf = (name: string): string => name, ledger: Field[] = []): Fields {
  const filled = new Map<string, Field>();
  const [given, blanks]: [string[], string[]] = [[], []];
  const reserved: Column[] = [];

  function add(field: Field, key = columnKey(field.name)): void {
    ledger.push(field);
    given.push(key);
    // Of two names with one key, such as `id` and `_id`, the second is left over.
    const free = filled.has(key) || key === LEFT_OVER ? LEFT_OVER + ledger.length : key;
    field.column = columnOf(free);
    filled.set(free, field);
  }

  function take(keys: string[], fate?: string): Field | undefined {
    for (const key of keys) {
      const field = filled.get(key);
      if (!field) continue;
      filled.delete(key);
      field.fate = fate ?? field.column;
      return field;
    }
  }

  function note(path: string, fate: string): void {
    ledger.push({ name: "", value: undefined, path, fate, column: undefined });
  }

  function release(key: string): void {
    const field = take([key]);
    if (field) filled.set(LEFT_OVER + key, Object.assign(field, { fate: undefined, column: undefined }));
  }

  for (const name of Object.keys(values)) {
    const raw = values[name];
    const value = typeof raw === "string" ? raw.trim() : raw;
    if (!isBlank(value)) add({ name, value, path: pathOf(name), fate: undefined, column: undefined });
    else {
      blanks.push(name);
      note(pathOf(name), EMPTY);
    }
  }

  return {
    get: (key) => filled.get(key)?.value,
    hasColumn: (keys) =>
      keys.some((key) => given.includes(key)) || blanks.some((name) => keys.includes(columnKey(name))),
    blanks,
    take,
    takeAll(keys, fate) {
      const taken: Field[] = [];
      for (let field = take(keys, fate); field; field = take(keys, fate)) taken.push(field);
      return taken;
    },
    remove(field) {
      for (const [key, other] of filled) if (other === field) filled.delete(key);
    },
    set(column, value, path) {
      if (isBlank(value) || reserved.includes(column)) return;
      const key = COLUMNS[column][0] as string;
      take([key]);
      add({ name: column, value, path, fate: undefined, column }, key);
    },
    add,
    release,
    reserve(column, field) {
      reserved.push(column);
      for (const key of COLUMNS[column]) release(key);
      if (field) add(field, COLUMNS[column][0]);
    },
    isReserved: (column) => reserved.includes(column),
    rest: () => [...filled.values()],
    ledger,
    note,
  };
}

export function isBlank(value: unknown): boolean {
  if (Array.isArray(value)) return value.length === 0;
  if (typeof value === "object") return value === null || Object.keys(value).length === 0;
  return value === undefined || value === "";
}

/** Empty unless it is text or a number. The dumps of MongoDB, Auth0 and Firestore wrap ids and dates in an object. */
export function textOf(value: unknown): string {
  const inner = isObject(value) ? (value.$oid ?? value.$date ?? value) : value;
  const plain = isObject(inner) ? (inner.$numberLong ?? inner.$numberInt ?? inner._seconds) : inner;
  return typeof plain === "string" || typeof plain === "number" ? String(plain).trim() : "";
}

/** An object or a list, other than one that only wraps an id or a date. */
export function isNested(value: unknown): value is Values | unknown[] {
  return typeof value === "object" && value !== null && !textOf(value);
}

/** Data tools write 7 as 7.0 once a column has a gap. */
export function idOf(value: unknown): string {
  return textOf(value).replace(/^(\d+)\.0$/, "$1");
}

/** A CSV cell holds nested data as JSON text, which some tools escape once too often. Anything else stays as it is. */
export function unpack(value: unknown): unknown {
  if (typeof value !== "string" || (value[0] !== "{" && value[0] !== "[")) return value;
  return parseJson(value) ?? parseJson(value.replaceAll('\\"', '"')) ?? value;
}

export function objectOf(value: unknown): Values {
  const unpacked = unpack(value);
  return isObject(unpacked) ? unpacked : {};
}

/** From an array, or from text such as `a,b`, `a|b` or PostgreSQL's `{a,b}`. */
export function listOf(value: unknown): unknown[] {
  if (value === undefined) return [];
  const unpacked = unpack(value);
  if (typeof unpacked !== "string")
    return (Array.isArray(unpacked) ? unpacked : [unpacked]).filter((item) => !isBlank(item));
  return unpacked
    .replace(/^\{(.*)\}$/, "$1")
    .split(/[,;|]/)
    .map((item) => item.trim())
    .filter(Boolean);
}
