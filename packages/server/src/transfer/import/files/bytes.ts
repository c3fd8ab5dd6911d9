import { createReadStream } from "node:fs";
import { pipeline } from "node:stream";
import { createGunzip } from "node:zlib";
import { ImportError } from "../errors.ts";
import { peek } from "./peek.ts";

const CAUSES: Record<string, string> = {
  ENOENT: "there is no such file",
  EISDIR: "it is a folder",
  EACCES: "permission is denied",
  Z_BUF_ERROR: "the gzip data is cut short",
  Z_DATA_ERROR: "the gzip data is damaged",
};

export interface Source {
  path: string;
  /** From the start, each time. */
  open(): AsyncIterable<Buffer>;
}

export function fileAt(path: string): Source {
  return { path, open: () => createReadStream(path) };
}

/** The file's content, unpacked if it is gzipped, whatever its name. */
export async function* readBytes({ path, open }: Source): AsyncGenerator<Buffer> {
  try {
    const [head, bytes] = await peek(open(), 4);
    const magic = Buffer.concat(head).toString("hex", 0, 4);
    if (magic === "504b0304" || magic === "d0cf11e0") {
      throw new ImportError(`${path} is a zip archive or a workbook. Unpack it, or save it as CSV.`);
    }
    // A failure of either stream also fails the loop that reads the last.
    yield* magic.startsWith("1f8b") ? pipeline(bytes, createGunzip({ chunkSize: 65_536 }), () => {}) : bytes;
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    throw code ? new ImportError(`Cannot read ${path}: ${CAUSES[code] ?? code}.`) : error;
  }
}
