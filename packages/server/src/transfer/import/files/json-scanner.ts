import { MAX_RECORD_LENGTH } from "./row.ts";
import { count } from "./text.ts";

/** Finds the ends of a document's values by their brackets alone, and holds no more than one record's length of it. */
export interface Scanner {
  line(): number;
  /** The next character that is no space, comma or colon. Undefined at the end of the file. */
  peek(): Promise<string | undefined>;
  /** The value that starts here, or as much of it as a record may have. It is not consumed. */
  look(): Promise<{ text: string; isWhole: boolean }>;
  advance(length: number): void;
  /** Consumes a value of any length. False if the file ends in it. */
  skip(): Promise<boolean>;
}

const CONTENT = /[^\s,:]/g;
const [NEWLINE, QUOTE, COMMA, COLON, BACKSLASH, OPENS_LIST, ENDS_LIST, OPENS_OBJECT, ENDS_OBJECT] =
  Buffer.from('\n",:\\[]{}');

export function createScanner(pieces: AsyncIterator<string>): Scanner {
  let [buffer, start, line] = ["", 0, 1];

  async function fill(): Promise<boolean> {
    const { done, value } = await pieces.next();
    if (!done) [buffer, start] = [buffer.slice(start) + value, 0];
    return !done;
  }

  function advance(length: number): void {
    line += count(buffer.slice(start, start + length), "\n");
    start += length;
  }

  return {
    line: () => line,
    advance,
    async peek() {
      do {
        CONTENT.lastIndex = start;
        advance((CONTENT.exec(buffer)?.index ?? buffer.length) - start);
      } while (start === buffer.length && (await fill()));
      return buffer[start];
    },
    async look() {
      const findEnd = endFinder();
      for (let seen = 0; ; ) {
        const end = findEnd(buffer, start + seen);
        seen = (end ?? buffer.length) - start;
        if (end !== undefined || seen > MAX_RECORD_LENGTH || !(await fill()))
          return { text: buffer.slice(start, start + seen), isWhole: end !== undefined && seen <= MAX_RECORD_LENGTH };
      }
    },
    async skip() {
      const findEnd = endFinder();
      do {
        const end = findEnd(buffer, start);
        advance((end ?? buffer.length) - start);
        if (end !== undefined) return true;
      } while (await fill());
      return false;
    },
  };
}

/** Is given one value in any number of pieces, and tells where it ends. */
function endFinder(): (text: string, from: number) => number | undefined {
  let [depth, isInString, isEscaped] = [0, false, false];
  return (text, from) => {
    for (let at = from; at < text.length; at++) {
      if (isInString && !isEscaped) at = skipPlain(text, at);
      if (at === text.length) break;
      const code = text.charCodeAt(at);
      // No string spans lines, so a missing quote spoils only its own record.
      if (code === NEWLINE) isInString = isEscaped = false;
      else if (isInString) {
        isInString = isEscaped || code !== QUOTE;
        isEscaped = !isEscaped && code === BACKSLASH;
      } else if (code === QUOTE) isInString = true;
      else if (code === OPENS_LIST || code === OPENS_OBJECT) depth++;
      else if (code === ENDS_LIST || code === ENDS_OBJECT) {
        if (depth <= 1) return at + depth;
        depth--;
      } else if (depth === 0 && (code === COMMA || code === COLON)) return at;
    }
  };
}

/** Most of a file is the inside of strings, which this passes without touching the finder's state. */
function skipPlain(text: string, from: number): number {
  let at = from;
  for (; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === QUOTE || code === BACKSLASH || code === NEWLINE) break;
  }
  return at;
}
