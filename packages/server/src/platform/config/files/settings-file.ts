import { readFileSync } from "node:fs";
import { join } from "node:path";
import { isAlwaysRead, mayBeGiven } from "../names.ts";
import type { Entry } from "../setting.ts";
import { StartupError } from "../startup-error.ts";
import { settingTable } from "../table.ts";
import { decodeText } from "./decode.ts";

/** What the files share: they are optional, and may have been saved by any editor on any system. */
export function readSettingsFile(directory: string, file: string, parse: (text: string) => Entry[]): Entry[] {
  const bytes = readIfPresent(join(directory, file));
  if (!bytes) return [];

  const text = decodeText(bytes);
  if (text.includes("\0")) throw new StartupError(`${file} has a mixed or unknown encoding. Save it as UTF-8.`);

  const entries = parse(text);
  return entries.map((entry) => {
    const asSetting = (): Entry => {
      checkEntry(entry, entries);
      return entry.asSetting?.() ?? entry;
    };
    if (isAlwaysRead(entry.name)) return asSetting();
    return mayBeGiven(entry.name) ? { ...entry, asSetting } : entry;
  });
}

function readIfPresent(path: string): Buffer | undefined {
  try {
    return readFileSync(path);
  } catch (cause) {
    const { code } = cause as NodeJS.ErrnoException;
    if (code === "ENOENT") return undefined;
    throw new StartupError(`Cannot read ${path}: ${code === "EISDIR" ? "it is a folder" : code}.`, { cause });
  }
}

function checkEntry(entry: Entry, entries: Entry[]): void {
  const { name, text, origin } = entry;
  const first = entries.find((other) => other.name === name);
  // Programs differ on the case of these names, so it is usual to write them in both.
  const isRepeat = settingTable.get(name)?.shared && first?.text === text;
  if (first && first !== entry && !isRepeat) {
    throw new StartupError(`${name} is set twice, in ${first.origin} and ${origin}. Keep one.`);
  }
  // Checked by value, not by file: a legacy code page does no harm in a comment.
  if (text.includes("\uFFFD")) {
    throw new StartupError(`${name} in ${origin} is not valid UTF-8. Save the file as UTF-8.`);
  }
  if (/^[“”„‘’].*[“”‘’]$/.test(text.trim())) {
    throw new StartupError(`${name} in ${origin} is in curly quotes. Use straight ones.`);
  }
}

/** A secret cut short at a # would still work, and so go unnoticed until another instance read all of it. */
export function commentInSecret({ name, origin }: Omit<Entry, "text">): StartupError {
  return new StartupError(`${name} in ${origin} has a # that may be a comment or part of it. Put the value in quotes.`);
}
