import { Rejection } from "../errors.ts";
import { type Field, textOf } from "../fields.ts";
import { parseTime } from "./dates.ts";

const YES = /^(true|t|1|1\.0|yes|y|on|x|wahr|vrai|verdadero|ja|oui|s[ií]|sim|да|是|b'1'|0x01)$/i;
const NO = /^(false|f|0|0\.0|no|n|off|falsch|faux|falso|nein|non|n[aã]o|нет|否|b'0'|0x00)$/i;
/** The times that stand for "never" in MySQL, in Go and .NET, and in Unix. */
const NEVER = /^(0000-00-00|0001-01-01|1970-01-01)([ t]|$)/i;

export function isNo(value: unknown): boolean {
  const text = textOf(value);
  return value === false || NO.test(text) || NEVER.test(text);
}

/** A time, as in `confirmed_at`, means yes. Undefined if it is neither. */
export function parseFlag(field: Field): boolean | undefined {
  if (typeof field.value === "boolean") return field.value;
  if (isNo(field.value)) return false;
  return YES.test(textOf(field.value)) || parseTime(field, "dmy") || parseTime(field, "mdy") ? true : undefined;
}

/** A flag decides who gets in, so one that is unclear rejects its row. */
export function readFlag(field: Field | undefined): boolean {
  const flag = field ? parseFlag(field) : false;
  if (flag === undefined) throw new Rejection(`${field?.name} is neither true nor false`);
  return flag;
}
