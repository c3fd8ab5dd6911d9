import { closeSync, openSync, readSync } from "node:fs";
import { resolve } from "node:path";
import type { Entry } from "../setting.ts";
import { StartupError } from "../startup-error.ts";
import { findSetting } from "../table.ts";
import { decodeText } from "./decode.ts";

const MAX_BYTES = 64 * 1024;
const READ_FAULTS: Record<string, string> = {
  ENOENT: "does not exist",
  EISDIR: "is a folder",
  EACCES: "this user may not read",
};

/** The entry of the setting `name`, from the file that its `_FILE` entry points to. */
export function readSecretFile(name: string, pointer: Entry, directory: string): Entry {
  const given = pointer.text.trim();
  const path = resolve(directory, given);
  function refuse(fault: string): never {
    const file = mayBeSecret(given) ? "a file" : JSON.stringify(path);
    throw new StartupError(`${pointer.name} in ${pointer.origin} names ${file}, which ${fault}.`);
  }

  if (given.startsWith("~")) refuse("starts with a ~ that only a shell expands");
  const bytes = readStart(path);
  if (typeof bytes === "string") refuse(READ_FAULTS[bytes] ?? `cannot be read (${bytes})`);
  if (bytes.length > MAX_BYTES) refuse("is too large to be a secret");
  const text = decodeText(bytes).trim();
  if (text === "") refuse("is empty");
  if (/\uFFFD|(?![\n\t])\p{Cc}/u.test(text)) refuse("is not text. Save it as UTF-8, and write random bytes in hex");
  const { isList, isMultiline } = findSetting(name)?.parser ?? {};
  if (text.includes("\n") && !isList && !isMultiline) refuse("has several lines. Keep the value alone");
  if (new RegExp(`^(export )?${name} *[=:]`, "i").test(text)) refuse("starts with the name. Keep the value alone");
  return { name, text, origin: `the file of ${pointer.name}` };
}

/** The bytes, or the error's code. Not `readFileSync`, which would never finish with a device such as /dev/urandom. */
function readStart(path: string): Buffer | string {
  const buffer = Buffer.alloc(MAX_BYTES + 1);
  let descriptor: number | undefined;
  try {
    descriptor = openSync(path, "r");
    for (let size = 0; ; ) {
      const count = readSync(descriptor, buffer, size, buffer.length - size, null);
      size += count;
      if (count === 0 || size === buffer.length) return buffer.subarray(0, size);
    }
  } catch (error) {
    return String((error as NodeJS.ErrnoException).code);
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

/** It is an easy slip to give the secret itself in place of its path, and the error would then put it in a log. */
function mayBeSecret(text: string): boolean {
  return /:\/\/|[@=+]|[a-z0-9]{20}|^[^/\\.]{20,}$/i.test(text);
}
