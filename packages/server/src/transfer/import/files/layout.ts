import { FIREBASE_COLUMNS, FIREBASE_LONG_COLUMNS } from "../columns.ts";
import { ImportError } from "../errors.ts";
import { isPlainEmail } from "../redaction.ts";
import { type Dialect, splitCells } from "./csv.ts";
import type { Clues } from "./row.ts";

const DELIMITERS = [",", ";", "\t", "|"];
const SAMPLE_LINES = 50;
const OPENS_JSON = /^\s*(\[\s*)?(\{\s*"[^"]*"\s*:|[[{]\s*$)/;
const FLAG = /^\s*(true|false)\s*$/i;
/** Older versions of Firebase's tools end a row after the phone. */
export const FIREBASE_MIN_CELLS = 26;

export interface Layout extends Dialect {
  names: string[];
  /** 0 for Firebase's CSV, which has no header. */
  headerLine: number;
  /** Where there is no header to end the title: how many lines stand above the first user. */
  titleLines?: number;
  /** Most rows end early, so one that does is the writer's habit, not damage. */
  isRagged?: boolean;
}

/** The header is the line that, split by one of the delimiters, has the most names that we know. */
export function findLayout(path: string, head: string, { isKnownColumn, isNamingColumn }: Clues): Layout {
  const lines = head.split("\n", SAMPLE_LINES);
  const splits = lines.flatMap((text, index) =>
    DELIMITERS.flatMap((delimiter) => {
      const cells = splitCells(text, { delimiter });
      return typeof cells === "string" ? [] : { delimiter, cells, line: index + 1 };
    }),
  );
  const score = ({ cells }: { cells: string[] }): number => cells.filter(isKnownColumn).length;
  // A user's row can hold the word "email" too, and as a header its cells would be shown as the names of columns.
  const isHeader = (cells: string[]): boolean =>
    cells.some(isNamingColumn) && !cells.some((cell) => isPlainEmail(cell.trim()));
  const [header] = splits.filter(({ cells }) => isHeader(cells)).sort((a, b) => score(b) - score(a));
  const firebase = splits.find(({ cells }) => cells.length >= FIREBASE_MIN_CELLS && FLAG.test(cells[2] ?? ""));
  if (firebase && (!header || score(header) < 2)) {
    // The short form does not quote its JSON, whose commas can make a row look as long.
    const isLong = splits.some(
      ({ cells }) =>
        cells.length >= FIREBASE_LONG_COLUMNS.length &&
        /^\s*(\{.*\})?\s*$/.test(cells[FIREBASE_COLUMNS.length - 1] ?? ""),
    );
    return {
      delimiter: firebase.delimiter,
      names: isLong ? FIREBASE_LONG_COLUMNS : FIREBASE_COLUMNS,
      rawIndex: isLong ? undefined : FIREBASE_COLUMNS.length - 1,
      headerLine: 0,
      titleLines: lines.findIndex((text, index) => index + 1 === firebase.line || mayBeFirebaseUser(text, firebase)),
    };
  }
  const jsonLine = lines.slice(0, header?.line).findIndex((text) => OPENS_JSON.test(text)) + 1;
  if (jsonLine > 1)
    throw new ImportError(`${path} has text above its JSON, which starts on line ${jsonLine}. Remove it.`);
  if (!header)
    throw new ImportError(
      `${path} has no header that names a column email, username or phone. Add one, or give --map email=COLUMN.`,
    );

  const rows = splits.filter(
    ({ delimiter, line, cells }) => delimiter === header.delimiter && line > header.line && cells.join("").trim(),
  );
  const short = rows.filter(({ cells }) => cells.length < header.cells.length);
  const isRagged = short.length > Math.max(1, rows.length / 2);
  return { delimiter: header.delimiter, names: header.cells.map(toName), headerLine: header.line, isRagged };
}

/** Also a damaged one, which must be rejected rather than skipped. A spreadsheet pads a title with empty cells. */
function mayBeFirebaseUser(text: string, { delimiter }: Dialect): boolean {
  const cells = text.split(delimiter).map((cell) => cell.replaceAll('"', "").trim());
  const [id = "", email = ""] = cells;
  if (cells.some((cell) => FLAG.test(cell)) || (/^\S*\d\S*$|^[\w-]{20,}$/.test(id) && isPlainEmail(email))) return true;
  return cells.length >= FIREBASE_MIN_CELLS && cells.slice(2).some(Boolean);
}

/** It may become a key of `metadata`, which should not depend on how a spreadsheet spelled the header. */
export function toName(cell: string, index: number): string {
  const name = cell.trim().replace(/\s+/g, "_");
  if (!name) return `column_${index + 1}`;
  return /\p{Ll}\p{Lu}/u.test(name) ? name : name.toLowerCase();
}
