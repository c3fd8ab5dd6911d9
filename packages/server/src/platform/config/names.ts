import { existsSync } from "node:fs";
import { distance } from "fastest-levenshtein";
import { extraProviderOf } from "./extra-providers.ts";
import { adviseListing } from "./named-providers.ts";
import type { Entry, Setting } from "./setting.ts";
import { StartupError } from "./startup-error.ts";
import { findSetting, settingTable, tableWith } from "./table.ts";

/** Other programs have settings of these names too, so one of them alone says nothing about who is meant. */
export const COMMON_NAME = /^(HOST|PORT|NODE_ENV|LOG_\w+|DATA_DIR|HTTPS?_PROXY|NO_PROXY)$/i;

/** Every name that may be written, with the setting that it gives. Those of named providers are not among them. */
export const givenNames: ReadonlyMap<string, string> = givenNamesOf(settingTable);

function givenNamesOf(table: ReadonlyMap<string, Setting>): ReadonlyMap<string, string> {
  return new Map(
    [...table].flatMap(([name, { secret }]) =>
      [name, ...(secret ? [`${name}_FILE`] : [])].map((given) => [given, name] as const),
    ),
  );
}

/** Whether it is a setting or a secret's `_FILE`, or would be if `OIDC_PROVIDERS` listed its provider. */
export function mayBeGiven(name: string): boolean {
  return !!(findSetting(name) || findSetting(name.replace(/_FILE$/, ""))?.secret);
}

/** Whether it is a setting whatever the lists of providers say, so that a fault in its value can be refused at once. */
export function isAlwaysRead(name: string): boolean {
  return givenNames.has(name) && !extraProviderOf(name);
}

/** Undefined unless `name` asks for a file where the setting takes none. */
export function adviseAgainstFile(name: string): string | undefined {
  const setting = name.replace(/_FILE$/, "");
  if (setting === name || !findSetting(setting) || mayBeGiven(name)) return undefined;
  return `Only secrets are read from files, so give ${setting} itself.`;
}

/**
 * The environment and `.env` are shared with other programs, so an unknown name matters only if it resembles a setting
 * that was not given. One that can only have been meant for Tessera stops the start, and a doubtful one is a warning.
 */
export function checkUnknownNames(entries: Entry[], providerNames: string[]): void {
  const table = tableWith(providerNames);
  const known = givenNamesOf(table);
  const given = new Set(entries.map(({ name }) => known.get(name)));
  const missing = [...table.keys()].filter((name) => !given.has(name));
  for (const entry of entries.filter(({ name }) => !known.has(name))) {
    const listing = adviseListing(entry.name, providerNames);
    if (listing) {
      const message = `${entry.name} in ${entry.origin} is not a setting. ${listing}`;
      if (entry.isOwn) throw new StartupError(message);
      warnOfSetting(message);
      continue;
    }
    for (const setting of missing) {
      const form = formMeant(entry, setting);
      if (!form) continue;
      const advice = adviseAgainstFile(form) ?? `Did you mean ${form}?`;
      const message = `${entry.name} in ${entry.origin} is not a setting. ${advice}`;
      if (form !== setting && !COMMON_NAME.test(setting)) throw new StartupError(message);
      warnOfSetting(message);
      break;
    }
  }
}

/** There is no log yet, since the settings decide what it is like. */
export function warnOfSetting(message: string): void {
  process.emitWarning(message, "TesseraWarning");
}

/** `setting` or its `_FILE`, whichever the entry's name resembles. */
function formMeant({ name, text }: Entry, setting: string): string | undefined {
  const word = squash(name).replace(/^TESSERA/, "");
  const wanted = squash(setting);
  const isFuzzy = findSetting(setting)?.secret && !COMMON_NAME.test(setting);
  if (!isFuzzy) {
    if (word === `${wanted}FILE`) return `${setting}_FILE`;
    return word === wanted && /^TESSERA_/i.test(name) ? setting : undefined;
  }
  // A number tells two of a kind apart, as in DATABASE_URL_2.
  if (/\d/.test(word) && !/\d/.test(wanted)) return undefined;
  const isRearranged = word !== wanted && word.replace(/FILE(PATH|NAME)?/, "") === wanted;
  const isPath = word === `${wanted}PATH` && existsSync(text);
  if (isRearranged || isPath || isSlipFor(word, `${wanted}FILE`)) return `${setting}_FILE`;
  return isSlipFor(word, wanted) ? setting : undefined;
}

function squash(name: string): string {
  return name.toUpperCase().replace(/[^A-Z0-9]/g, "");
}

/** The same word, but for one wrong, missing or added letter, or two that changed places. */
function isSlipFor(word: string, wanted: string): boolean {
  if (Math.abs(word.length - wanted.length) > 1) return false;
  const edits = distance(word, wanted);
  return edits <= 1 || (edits === 2 && [...word].sort().join() === [...wanted].sort().join());
}
