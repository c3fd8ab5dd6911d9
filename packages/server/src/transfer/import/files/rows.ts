import { ImportError } from "../errors.ts";
import type { Source } from "./bytes.ts";
import { readJsonDocument } from "./json-document.ts";
import { parseJson, readJsonLines } from "./json-lines.ts";
import { readLines } from "./lines.ts";
import { peek } from "./peek.ts";
import { type Clues, isObject, type Row } from "./row.ts";
import { readTable } from "./table.ts";
import { readText } from "./text.ts";

const HEAD_LENGTH = 100_000;

/** The records of a CSV, JSON or JSON Lines file. Its content says which it is, and its name is not asked. */
export async function openRows(source: Source, clues: Clues): Promise<AsyncIterable<Row>> {
  const [pieces, text] = await peek(readText(source, clues.encoding), HEAD_LENGTH);
  const head = pieces.join("");
  if (!head.trim()) throw new ImportError(`${source.path} is empty.`);
  if (!/^\s*(\{|\[\s*([{[\]"]|null|$))/.test(head)) return readTable(source.path, head, readLines(text), clues);
  return isJsonLines(head, clues) ? readJsonLines(readLines(text)) : readJsonDocument(text, clues);
}

function isJsonLines(head: string, clues: Clues): boolean {
  const [first = "", second = ""] = head.trimStart().split(/\s*\n\s*/, 2);
  const [record, isFollowed] = [parseJson(first), isObject(parseJson(second))];
  if (isObject(record)) return !clues.isWrapper(record, isFollowed);
  // The first line may be the damaged one.
  return !first.startsWith("[") && !/"\s*:\s*\[/.test(first) && isFollowed;
}
