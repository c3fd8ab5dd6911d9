import type { Line } from "./lines.ts";
import { isObject, NOT_AN_OBJECT, type Row, TOO_LONG } from "./row.ts";

const LONG_NUMBER = /[:,[]\s*-?\d[\d.]{15}/;
const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g;

export async function* readJsonLines(lines: AsyncIterable<Line>): AsyncGenerator<Row> {
  for await (const { line, text, tooLong } of lines) {
    if (tooLong) yield { line, fault: TOO_LONG };
    else if (text.trim()) yield parseRecord(line, text.trim().replace(/,$/, ""));
  }
}

export function parseRecord(line: number, text: string): Row {
  const values = parseJson(text);
  if (isObject(values)) return { line, size: text.length, values };
  return { line, fault: values === undefined ? "it is not valid JSON" : NOT_AN_OBJECT };
}

/** Undefined if it is not JSON. The parser's own message is not passed on, since it quotes the text. */
export function parseJson(text: string): unknown {
  try {
    const value = JSON.parse(text);
    return LONG_NUMBER.test(text) ? JSON.parse(text.replace(STRING_OR_NUMBER, keepExact)) : value;
  } catch {
    return undefined;
  }
}

/** A 64-bit id would be rounded to its neighbour's, so it becomes text. */
function keepExact(token: string): string {
  if (token.length < 16 || /["eE]/.test(token)) return token;
  const number = Number(token);
  const isExact = token.includes(".") ? String(number) === token.replace(/\.?0+$/, "") : Number.isSafeInteger(number);
  return isExact ? token : `"${token}"`;
}
