import { withoutUnlisted } from "./extra-providers.ts";
import { parseEnvFile } from "./files/env-file.ts";
import { readYamlSettings } from "./files/find-yaml-file.ts";
import { readSecretFile } from "./files/secret-file.ts";
import { readSettingsFile } from "./files/settings-file.ts";
import { messagingNeeds } from "./groups/messaging.ts";
import { openid } from "./groups/openid.ts";
import { isOneOrganization, providerNeeds, providerPrefixes } from "./groups/providers.ts";
import { securityNeeds } from "./groups/security.ts";
import { namesIn, requiredOfNamed } from "./named-providers.ts";
import { checkUnknownNames, warnOfSetting } from "./names.ts";
import type { Entry, Setting } from "./setting.ts";
import { StartupError } from "./startup-error.ts";
import { type Settings, settingTable, tableWith } from "./table.ts";

export type { Settings };

type Values = Record<string, string | undefined>;

/** A line that stops the start, and the settings that it leaves without their meant value. */
export interface SettingFault {
  message: string;
  names: string[];
}

/** Runs one step of reading. It may note a refusal and give undefined, in place of throwing it. */
type Step = <Result>(names: string[], work: () => Result) => Result | undefined;

const stopAtFirst: Step = (_names, work) => work();

/** Reads no settings file and no environment variable. Names that resemble no setting are ignored. */
export function parseSettings(values: Values): Settings {
  return settle(entriesOf(values, "the given settings"), process.cwd(), stopAtFirst);
}

/** The environment wins over `.env`, which wins over `config.yaml`. */
export function loadSettings(env: Values = process.env, directory: string = process.cwd()): Settings {
  return load(env, directory, stopAtFirst);
}

/** The same, but it goes on after a fault. A setting that was refused has its default. */
export function inspectSettings(
  env: Values = process.env,
  directory: string = process.cwd(),
): { settings: Settings; faults: SettingFault[] } {
  const faults: SettingFault[] = [];
  const settings = load(env, directory, (names, work) => {
    // What follows from a fault that is already noted is no second one.
    if (faults.some((fault) => fault.names.some((name) => names.includes(name)))) return undefined;
    try {
      return work();
    } catch (error) {
      if (!(error instanceof StartupError)) throw error;
      faults.push({ message: error.message, names });
    }
  });
  return { settings, faults };
}

function load(env: Values, directory: string, step: Step): Settings {
  const entries = [
    ...entriesOf(env, "the environment"),
    ...(step([], () => readSettingsFile(directory, ".env", parseEnvFile)) ?? []),
    ...(step([], () => readYamlSettings(directory)) ?? []),
  ];
  return settle(entries, directory, step);
}

function entriesOf(values: Values, origin: string): Entry[] {
  return Object.entries(values).map(([key, value]) => {
    const text = String(value ?? "");
    const name = key.toUpperCase();
    return { name: settingTable.get(name)?.shared && values[name] === undefined ? name : key, text, origin };
  });
}

/** The first entry that is not blank decides. A value beside a file is refused, wherever each of them was written. */
function decide(name: string, setting: Setting, entries: Entry[], directory: string): Entry {
  const direct = entries.find((entry) => entry.name === name);
  const pointer = setting.secret && entries.find((entry) => entry.name === `${name}_FILE`);
  if (direct && pointer) throw new StartupError(`Both ${label(direct)} and ${label(pointer)} are set. Keep one.`);
  if (pointer) return readSecretFile(name, pointer, directory);
  return direct ?? defaultOf(name, setting);
}

function defaultOf(name: string, setting: Setting): Entry {
  return { name, text: setting.default ?? "", origin: "the defaults" };
}

function settle(written: Entry[], directory: string, step: Step): Settings {
  const textOf = (name: string): string | undefined =>
    written.find((entry) => entry.name === name && !isBlank(entry))?.text;
  const providerNames = namesIn(textOf("OIDC_PROVIDERS"));
  const table = tableWith(providerNames);
  const entries = withoutUnlisted(written, textOf("EXTRA_PROVIDERS"), warnOfSetting)
    .flatMap((entry) => {
      const name = entry.name.replace(/_FILE$/, "");
      return entry.asSetting && table.has(name) ? (step([name], entry.asSetting) ?? []) : entry;
    })
    .filter((entry) => !isBlank(entry));
  // Before the names are checked, or a fault in the list would be blamed on each setting that it should have made known.
  const list = decide("OIDC_PROVIDERS", openid.OIDC_PROVIDERS, entries, directory);
  step(["OIDC_PROVIDERS"], () => parseEntry(list, openid.OIDC_PROVIDERS, directory));
  step([], () => checkUnknownNames(entries, providerNames));
  const decided = new Map(
    [...table].map(([name, setting]) => [name, step([name], () => decide(name, setting, entries, directory))]),
  );
  const entryFor = (name: string): Entry => decided.get(name) as Entry;
  const settings = Object.fromEntries(
    [...table].map(([name, setting]) => [
      name,
      step([name], () => parseEntry(entryFor(name), setting, directory)) ??
        parseEntry(defaultOf(name, setting), setting, directory),
    ]),
  ) as Settings;
  checkCombinations(settings, (name) => label(entryFor(name)), step);
  return settings;
}

function isBlank({ text }: Entry): boolean {
  return text.trim() === "";
}

function parseEntry(entry: Entry, { parser, secret }: Setting, directory: string): unknown {
  const text = entry.text.trim();
  if (text === "") return undefined;
  const value = parser.parse(text, directory);
  if (value !== undefined) return value;
  throw new StartupError(`${label(entry)} must be ${parser.expected}${secret ? "" : `, not ${JSON.stringify(text)}`}.`);
}

function checkCombinations(settings: Settings, labelOf: (name: keyof Settings) => string, step: Step): void {
  const refuse = (names: string[], message: () => string): void =>
    step(names, () => {
      throw new StartupError(message());
    });
  if (settings.DATABASE_URL && !settings.AUTH_SECRET) {
    refuse(
      ["AUTH_SECRET"],
      () => `AUTH_SECRET is required with ${labelOf("DATABASE_URL")}. Make one with: openssl rand -hex 32`,
    );
  }
  for (const [name, needs] of [...messagingNeeds, ...providerNeeds, ...securityNeeds]) {
    if (settings[name] && !needs.some((need) => settings[need])) {
      refuse(needs, () => `${needs.join(" or ")} is required with ${labelOf(name)}.`);
    }
  }
  if (settings.SIGN_IN_METHODS.includes("email-link") && !settings.PAGES_ENABLED && !settings.EMAIL_LINK_URL) {
    refuse(
      ["EMAIL_LINK_URL"],
      () => `EMAIL_LINK_URL is required with email-link, since ${labelOf("PAGES_ENABLED")} turns its page off.`,
    );
  }
  for (const need of (settings.OIDC_PROVIDERS ?? []).flatMap(requiredOfNamed)) {
    if (!settings[need as keyof Settings])
      refuse([need], () => `${need} is required with ${labelOf("OIDC_PROVIDERS")}.`);
  }
  for (const id of settings.EXTRA_PROVIDERS ?? []) {
    const need = `${providerPrefixes[id]}_CLIENT_ID` as const;
    if (!settings[need]) refuse([need], () => `${need} is required with ${labelOf("EXTRA_PROVIDERS")}.`);
  }
  if (settings.MICROSOFT_TRUSTED_DOMAINS && !isOneOrganization(settings.MICROSOFT_TENANT)) {
    refuse(
      ["MICROSOFT_TRUSTED_DOMAINS", "MICROSOFT_TENANT"],
      () =>
        `${labelOf("MICROSOFT_TRUSTED_DOMAINS")} needs your own tenant in MICROSOFT_TENANT. ` +
        `With ${settings.MICROSOFT_TENANT}, anyone could claim an address at those domains.`,
    );
  }
  if (settings.PASSWORD_MIN_LENGTH > settings.PASSWORD_MAX_LENGTH) {
    refuse(
      ["PASSWORD_MIN_LENGTH", "PASSWORD_MAX_LENGTH"],
      () =>
        `${labelOf("PASSWORD_MIN_LENGTH")} is ${settings.PASSWORD_MIN_LENGTH}, which is more than ` +
        `${labelOf("PASSWORD_MAX_LENGTH")}, ${settings.PASSWORD_MAX_LENGTH}.`,
    );
  }
}

function label({ name, origin }: Entry): string {
  return `${name} in ${origin}`;
}
