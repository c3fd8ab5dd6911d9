import { TextDecoder } from "node:util";
import { ImportError } from "../errors.ts";
import { readBytes, type Source } from "./bytes.ts";
import { peek } from "./peek.ts";

const SAMPLE_BYTES = 256;

/** The file in pieces, without a byte-order mark, and with every line break as `\n`. */
export async function* readText(source: Source, codePage?: string): AsyncGenerator<string> {
  const { path } = source;
  const [head, bytes] = await peek(readBytes(source), SAMPLE_BYTES);
  const encoding = markedEncoding(path, Buffer.concat(head).subarray(0, SAMPLE_BYTES)) ?? codePage ?? "utf-8";
  const strict = new TextDecoder(encoding, { fatal: true });
  let line = 1;
  let endedInReturn = false;

  function decode(piece?: Buffer): string {
    try {
      return strict.decode(piece, { stream: piece !== undefined });
    } catch {
      const lenient = new TextDecoder(encoding).decode(piece);
      // The piece may begin inside a character, which is no fault.
      const before = lenient.slice(0, Math.max(0, lenient.indexOf("\uFFFD", 3)));
      // No code page says which it is, and a wrong guess would misspell names for good.
      throw new ImportError(
        `Line ${line + (before.match(/\r\n?|\n/g)?.length ?? 0)} of ${path} is not ${encoding.toUpperCase()}. ` +
          "Name the file's code page, such as --encoding windows-1252 or --encoding gbk, or save it as UTF-8.",
      );
    }
  }

  for await (const piece of bytes) {
    const decoded = decode(piece);
    const text = (endedInReturn ? decoded.replace(/^\n/, "") : decoded).replace(/\r\n?/g, "\n");
    if (decoded) endedInReturn = decoded.endsWith("\r");
    line += count(text, "\n");
    yield text;
  }
  yield decode();
}

export function count(text: string, character: string): number {
  let found = 0;
  for (let at = text.indexOf(character); at >= 0; at = text.indexOf(character, at + 1)) found++;
  return found;
}

/** What the bytes themselves say. Column names are ASCII, so UTF-16 shows by its zeros even without a mark. */
function markedEncoding(path: string, sample: Buffer): string | undefined {
  const start = sample.toString("hex", 0, 4);
  if (/^(fffe0000|0000|..000000)/.test(start)) throw new ImportError(`${path} is UTF-32 or no text. Save it as UTF-8.`);
  if (start.startsWith("efbbbf")) return "utf-8";
  if (start.startsWith("fffe")) return "utf-16le";
  if (start.startsWith("feff")) return "utf-16be";
  const zerosAt = (parity: number): number => sample.filter((byte, at) => byte === 0 && at % 2 === parity).length;
  if (zerosAt(1) > sample.length / 4) return "utf-16le";
  return zerosAt(0) > sample.length / 4 ? "utf-16be" : undefined;
}
