import { columnKey } from "../columns.ts";
import { ImportError } from "../errors.ts";
import { quote } from "../redaction.ts";
import { readCsv } from "./csv.ts";
import { FIREBASE_MIN_CELLS, findLayout, type Layout, toName } from "./layout.ts";
import type { Line } from "./lines.ts";
import type { Clues, Row, Values } from "./row.ts";

/** `head` is the start of the same text as `lines`. */
export async function* readTable(
  path: string,
  head: string,
  lines: AsyncIterable<Line>,
  clues: Clues,
): AsyncGenerator<Row> {
  const layout = findLayout(path, head, clues);
  const { names, headerLine, titleLines = 0 } = layout;
  const keys = names.map(columnKey);
  const repeated = names.find((name, index) => keys.indexOf(columnKey(name)) < index && columnKey(name));
  if (repeated)
    throw new ImportError(`Line ${headerLine} of ${path} has the column ${quote(repeated)} twice. Keep one.`);

  // Copying this is several times as fast as building each row's object anew.
  const template = Object.fromEntries(names.map((name) => [name, ""]));

  for await (const record of readCsv(lines, layout)) {
    if (record.line <= titleLines) continue;
    if (!("fault" in record)) {
      const row = toRow(layout, template, record.line, record.size, record.cells);
      if (row) yield row;
    } else if (record.line > headerLine) yield record;
  }
}

/** Undefined for an empty row, a title, or the header, which files that were joined have again. */
function toRow(
  { names, headerLine, isRagged, rawIndex }: Layout,
  template: Values,
  line: number,
  size: number,
  cells: string[],
): Row | undefined {
  if (cells.every((cell, index) => /^[\s,;|]*$/.test(cell) || toName(cell, index) === names[index])) return undefined;
  if (line < headerLine) {
    // Sorting can move a user up there.
    const isUser = cells.length === names.length && cells.some((cell) => /^[^\s@]+@\S+$/.test(cell));
    return isUser ? { line, fault: `it stands above the header, which is on line ${headerLine}` } : undefined;
  }
  function toValues(cells: string[]): Values {
    const values = { ...template };
    for (const [index, name] of names.entries()) values[name] = cells[index];
    return values;
  }
  if (headerLine === 0 && cells.length >= FIREBASE_MIN_CELLS) {
    if (rawIndex === undefined && !cells.slice(names.length).join("").trim())
      return { line, size, values: toValues(cells) };
    if (rawIndex === undefined) return { line, fault: `it has ${cells.length} cells for ${names.length} columns` };
    // Firebase's short form does not quote the JSON in its last column, and ends each row with a comma.
    const last = cells.slice(names.length - 1).join(",");
    return {
      line,
      size,
      values: toValues([...cells.slice(0, names.length - 1), last.slice(0, last.lastIndexOf("}") + 1)]),
    };
  }
  const width = `it has ${cells.length} ${cells.length === 1 ? "cell" : "cells"} for ${names.length} columns`;
  const isShort = cells.length < names.length;
  if ((isShort && !isRagged) || cells.slice(names.length).join("").trim()) return { line, fault: width };
  const note = isShort ? `${width}, so the last are read as empty. Check that none has slipped` : undefined;
  return { line, size, values: toValues(cells), note };
}
