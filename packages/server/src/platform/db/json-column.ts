import type { ColumnType } from "kysely";

/** pg would send a JavaScript array as a PostgreSQL array, so JSON is written as text. */
export type Json<Value> = ColumnType<Value, string, string>;
export type GeneratedJson<Value> = ColumnType<Value, string | undefined, string>;
