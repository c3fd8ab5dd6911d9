import { type RawBuilder, type Selectable, sql } from "kysely";
import type { Tables } from "./tables.ts";

const columnNames = new Map<string, string>();

/** Any number of rows of a table as one parameter, so that the statement's text does not vary. What is left out is null. */
export function jsonRows<Name extends keyof Tables>(
  table: Name,
  rows: Partial<Selectable<Tables[Name]>>[],
): RawBuilder<unknown> {
  return recordsOf(table, toJsonRows(rows));
}

/** Names the columns of the first row, so that one which a newer release adds takes its default. */
export function insertRows<Name extends keyof Tables>(
  table: Name,
  rows: Selectable<Tables[Name]>[],
): RawBuilder<unknown> {
  return insertJsonRows(table, Object.keys(rows[0] ?? {}), toJsonRows(rows));
}

/** The same for a statement that is written before its rows are known. `json` is to hold what `toJsonRows` gives. */
export function insertJsonRows(
  table: keyof Tables,
  fields: string[],
  json: string | RawBuilder<string>,
): RawBuilder<unknown> {
  const columns = sql.raw(fields.map(columnOf).join(", "));
  return sql`insert into ${sql.table(table)} (${columns}) select ${columns} from ${recordsOf(table, json)}`;
}

export function toJsonRows(rows: object[]): string {
  return JSON.stringify(rows.map(toColumns));
}

function recordsOf(table: keyof Tables, json: string | RawBuilder<string>): RawBuilder<unknown> {
  return sql`jsonb_populate_recordset(null::${sql.table(table)}, ${json})`;
}

function toColumns(row: object): Record<string, unknown> {
  const columns: Record<string, unknown> = {};
  for (const [field, value] of Object.entries(row)) columns[columnOf(field)] = value;
  return columns;
}

function columnOf(field: string): string {
  let name = columnNames.get(field);
  if (!name) {
    name = field.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);
    columnNames.set(field, name);
  }
  return name;
}
