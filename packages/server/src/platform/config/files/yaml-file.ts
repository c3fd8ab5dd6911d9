import { createRequire } from "node:module";
import { closest, distance } from "fastest-levenshtein";
import type { ParsedNode } from "yaml";
import { adviseAgainstFile, givenNames, mayBeGiven } from "../names.ts";
import type { Entry } from "../setting.ts";
import { StartupError } from "../startup-error.ts";
import { findSetting } from "../table.ts";
import { holdsPlaceholder, isPlaceholder } from "./placeholders.ts";
import { commentInSecret } from "./settings-file.ts";

const NULL = /^(~|null|Null|NULL)$/;
const require = createRequire(import.meta.url);

/** Loaded only if there is such a file, since every command reads the settings. */
function yaml(): typeof import("yaml") {
  return require("yaml");
}

export function parseYamlFile(text: string, file: string): Entry[] {
  const { isMap, isScalar, LineCounter, parseDocument } = yaml();
  // A line copied from a web page may have a no-break space after its colon, which YAML does not take for a space.
  const source = text.replace(/^(\w+:)\u00A0/gm, "$1 ");
  const lineCounter = new LineCounter();
  const originAt = (offset: number): string => `${file} line ${lineCounter.linePos(offset).line}`;
  // The failsafe schema keeps every value as it was typed: 007 and 1e5 do not become numbers.
  const { contents, errors } = parseDocument(source, { schema: "failsafe", uniqueKeys: false, lineCounter });

  const [error] = errors;
  if (error) {
    // The library's own message quotes the line, which may hold a secret.
    const cause = error.code.toLowerCase().replaceAll("_", " ");
    throw new StartupError(`${originAt(error.pos[0])} is not valid YAML (${cause}). Write one "name: value" a line.`);
  }
  if (!contents || (isScalar(contents) && contents.value === "")) return [];
  if (!isMap(contents)) throw new StartupError(`${originAt(contents.range[0])} must be "name: value".`);

  return contents.items.map(({ key, value }) => {
    const origin = originAt(key.range[0]);
    const name = settingNamed(String(key), origin);
    return { name, text: textOf(value, source, { name, origin }), origin, isOwn: true };
  });
}

function settingNamed(key: string, origin: string): string {
  const name = key.trim().toUpperCase();
  if (mayBeGiven(name)) return name;

  // After a forgotten space or an =, the key runs on into its value, which may be a secret.
  const word = /^[\w.-]*/.exec(key)?.[0] ?? "";
  const suggestion = nearestSetting(word.toUpperCase());
  const guess = suggestion ? `Did you mean "${suggestion.toLowerCase()}"?` : "docs/settings.md lists them all.";
  const advice = adviseAgainstFile(name) ?? guess;
  throw new StartupError(`"${word}${word === key ? "" : "…"}" in ${origin} is not a setting. ${advice}`);
}

function nearestSetting(word: string): string | undefined {
  const names = [...givenNames.keys()];
  const nearest = closest(word, names);
  if (distance(word, nearest) <= Math.max(2, word.length / 3)) return nearest;
  return names.find((name) => name.startsWith(`${word}_`));
}

function textOf(node: ParsedNode | null, source: string, place: Omit<Entry, "text">): string {
  if (!node) return "";
  if (yaml().isSeq(node) && findSetting(place.name)?.parser.isList) {
    return node.items.map((item) => textOf(item as ParsedNode, source, place)).join(",");
  }
  if (!yaml().isScalar(node) || node.tag || node.anchor) {
    throw new StartupError(
      `${place.name} in ${place.origin} must be a single value, in quotes if it starts with [, {, *, & or !.`,
    );
  }
  const text = String(node.value);
  if (node.type === "QUOTE_SINGLE" ? isPlaceholder(text) : holdsPlaceholder(text)) throw unexpanded(place, text);
  if (node.type !== "PLAIN") return text;

  const commented = /^[ \t]*#/.test(source.slice(node.range[1]));
  if (commented && findSetting(place.name)?.secret) throw commentInSecret(place);
  return NULL.test(text) ? "" : text;
}

function unexpanded({ name, origin }: Omit<Entry, "text">, text: string): StartupError {
  const file = mayBeGiven(`${name}_FILE`) ? `, or use ${name.toLowerCase()}_file` : "";
  const literal = isPlaceholder(text) ? "" : " If it is meant as written, put it in single quotes.";
  return new StartupError(
    `${name} in ${origin} contains a placeholder, which is not expanded. Set ${name} in the environment${file}.${literal}`,
  );
}
