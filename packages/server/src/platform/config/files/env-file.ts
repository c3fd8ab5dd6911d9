import { isAlwaysRead, mayBeGiven } from "../names.ts";
import type { Entry } from "../setting.ts";
import { StartupError } from "../startup-error.ts";
import { findSetting } from "../table.ts";
import { isPlaceholder } from "./placeholders.ts";
import { commentInSecret } from "./settings-file.ts";

const SPACE = String.raw`[^\S\n]*`;
const QUOTED = String.raw`'[^']*'|"(?:[^"\\]|\\[^])*"|\x60[^\x60]*\x60`;
const BARE = String.raw`(?![\s'"\x60])[^\n]+|`;
const ASSIGNMENT = String.raw`(?:export[^\S\n]+)?(?<key>[\w.-]+)${SPACE}=${SPACE}(?:(?<quoted>${QUOTED})|(?<bare>${BARE}))`;
const STATEMENT = String.raw`${SPACE}(?:${ASSIGNMENT}${SPACE})?(?:#[^\n]*)?(?:\n|$)`;

/**
 * Not dotenv or `util.parseEnv`: both skip a line they cannot read and cut a value at its first #, without a word.
 * Other programs share this file, so the value of a name that is not a setting is never refused.
 */
export function parseEnvFile(source: string): Entry[] {
  const statement = new RegExp(STATEMENT, "y");
  const entries: Entry[] = [];
  while (statement.lastIndex < source.length) {
    const origin = `.env line ${source.slice(0, statement.lastIndex).split("\n").length}`;
    const groups = statement.exec(source)?.groups;
    if (!groups) throw new StartupError(`${origin} must be NAME=value or a # comment, with any quote closed.`);

    const { key = "", quoted, bare = "" } = groups;
    const name = key.toUpperCase();
    const entry = { name, text: quoted ?? bare, origin };
    const asSetting = (): Entry => (quoted ? unquote(entry) : uncomment(entry));
    if (!isAlwaysRead(name)) {
      entries.push({ ...entry, text: quoted?.slice(1, -1) ?? bare, ...(mayBeGiven(name) && { asSetting }) });
    } else if (!isAlias(entry)) entries.push(asSetting());
  }
  return entries;
}

/** `https_proxy=$HTTPS_PROXY` is there for other programs, and tells Tessera nothing new. */
function isAlias({ name, text }: Entry): boolean {
  return findSetting(name)?.shared === true && new RegExp(`^"?\\$\\{?${name}\\}?"?\\s*$`, "i").test(text);
}

function unquote(entry: Entry): Entry {
  const unquoted = { ...entry, text: entry.text.slice(1, -1) };
  if (!entry.text.startsWith("'")) refuseShellSyntax(unquoted, /\$\{|\\/);
  return unquoted;
}

function uncomment(entry: Entry): Entry {
  const text = entry.text.replace(/(^|\s)#.*/s, "");
  if (text !== entry.text && findSetting(entry.name)?.secret) throw commentInSecret(entry);
  refuseShellSyntax({ ...entry, text }, /\$\{/);
  return { ...entry, text };
}

/** Shells, Docker Compose and dotenv each read these differently, so the writer's meaning cannot be known. */
function refuseShellSyntax({ name, text, origin }: Entry, syntax: RegExp): void {
  const found = syntax.exec(text)?.[0] ?? (isPlaceholder(text) && "a placeholder");
  // In a legacy code page, a backslash can be half of a character. That file is refused for its encoding.
  if (!found || text.includes("\uFFFD")) return;
  throw new StartupError(
    `${name} in ${origin} contains ${found}, which is not expanded. Write the value out, in single quotes.`,
  );
}
