import { columnKey, columnOf } from "../columns.ts";
import { parseJson, parseRecord } from "./json-lines.ts";
import { createScanner } from "./json-scanner.ts";
import { type Clues, type Row, TOO_LONG, type Values } from "./row.ts";

const MAX_DEPTH = 16;
const CUT_SHORT = "the file is cut short, or a bracket is never closed. Nothing from here on was read";
/** phpMyAdmin writes a header, the database and each table as the items of one list. */
const PHPMYADMIN = /^\{\s*"type"\s*:\s*"(?:table"\s*,\s*"name"\s*:\s*"([^"]+)|(header|database))"/;

/** A list or a wrapper that is being read. */
interface Open {
  part: string;
  isList: boolean;
}

/** Finds the records in every list of a document of any size, however the lists are wrapped. */
export async function* readJsonDocument(pieces: AsyncIterable<string>, clues: Clues): AsyncGenerator<Row> {
  const iterator = pieces[Symbol.asyncIterator]();
  const scanner = createScanner(iterator);
  const open: Open[] = [];

  async function readKey(): Promise<string> {
    const { text } = await scanner.look();
    scanner.advance(text.length);
    return String(parseJson(text) ?? "").slice(0, 200);
  }

  async function enter(part: string, isList: boolean): Promise<Row | undefined> {
    scanner.advance(1);
    open.push({ part, isList });
    return isList && (await scanner.peek()) === "]" ? { line: scanner.line(), part, other: "empty list" } : undefined;
  }

  /** `key` is its name in a wrapper. Undefined for a value that was only entered. */
  async function readValue(outer: Open | undefined, key: string | undefined): Promise<Row | undefined> {
    const [first, line] = [await scanner.peek(), scanner.line()];
    const [isInList, mayEnter] = [outer?.isList ?? false, open.length < MAX_DEPTH];
    if (first === "[" && !isInList && mayEnter) return enter(join(outer?.part, key), true);

    const { text, isWhole } = await scanner.look();
    const [, table, about] = (open.length === 1 && PHPMYADMIN.exec(text)) || [];
    const part = table ?? about ?? join(outer?.part, key);
    const row = isWhole ? parseRecord(line, text) : undefined;
    const values = row && "values" in row ? row.values : undefined;
    if (first === "[" && mayEnter && /^\[\s*[{\]]/.test(text)) return enter(part, true);
    if (first === "{" && mayEnter) {
      const isWrapper = values ? clues.isWrapper(values, isInList) : clues.opensList(text) || !(isInList || isWhole);
      if (isWrapper || table) return enter(part, false);
    }

    if (isWhole) scanner.advance(text.length);
    else if (!(await scanner.skip())) {
      open.length = 0;
      return { line, fault: CUT_SHORT };
    }
    if (key === undefined) return row ? Object.assign(row, { part }) : { line, part, fault: TOO_LONG };
    // Some stores keep records in an object, each under its id.
    const isKeyed = first === "{" && (clues.namesUsers(outer?.part ?? "") || (values && clues.isUser(values)));
    if (!isKeyed || !row) return { line, part, other: "value" };
    if (clues.namesUsers(key)) return { ...row, part };
    return { ...row, ...(values && { values: withId(values, key) }), part: join(outer?.part, "*") };
  }

  try {
    for (let next = await scanner.peek(); next !== undefined; next = await scanner.peek()) {
      const outer = open.at(-1);
      if (next === "]" || next === "}") {
        scanner.advance(1);
        open.pop();
      } else {
        const row = await readValue(outer, outer?.isList === false ? await readKey() : undefined);
        if (row) yield row;
      }
    }
    if (open.length > 0) yield { line: scanner.line(), fault: CUT_SHORT };
  } finally {
    await iterator.return?.();
  }
}

function join(part = "", key = ""): string {
  return part && key ? `${part}.${key}` : part + key;
}

function withId(values: Values, key: string): Values {
  return Object.keys(values).some((name) => columnOf(columnKey(name)) === "id") ? values : { id: key, ...values };
}
