import { accounts } from "./groups/accounts.ts";
import { apps } from "./groups/apps.ts";
import { browsers } from "./groups/browsers.ts";
import { forwardAuth } from "./groups/forward-auth.ts";
import { hooks } from "./groups/hooks.ts";
import { messaging } from "./groups/messaging.ts";
import { outgoing } from "./groups/outgoing.ts";
import { pages } from "./groups/pages.ts";
import { providers } from "./groups/providers.ts";
import { proxy } from "./groups/proxy.ts";
import { security } from "./groups/security.ts";
import { server } from "./groups/server.ts";
import { sessions } from "./groups/sessions.ts";
import { storage } from "./groups/storage.ts";
import { readNamed, settingsOfNamed } from "./named-providers.ts";
import type { Parser, Setting } from "./setting.ts";

/** Keyed by their headings on the settings page. */
export const settingGroups = {
  Server: server,
  Proxy: proxy,
  "Outgoing calls": outgoing,
  Browsers: browsers,
  Pages: pages,
  Storage: storage,
  Sessions: sessions,
  "Accounts and passwords": accounts,
  "Messages and limits": messaging,
  Hooks: hooks,
  Providers: providers,
  Apps: apps,
  "Forward-auth": forwardAuth,
  "Passkeys, audit log and webhooks": security,
};

export const settingTable: ReadonlyMap<string, Setting> = new Map(
  Object.values(settingGroups).flatMap((group) => Object.entries<Setting>(group)),
);

/** With the settings of these named providers. */
export function tableWith(providerNames: string[]): ReadonlyMap<string, Setting> {
  return new Map([...settingTable, ...providerNames.flatMap(settingsOfNamed)]);
}

/** Also one that a named provider would have. */
export function findSetting(name: string): Setting | undefined {
  const named = readNamed(name);
  return named && !named.isFile ? named.setting : settingTable.get(name);
}

type Group = (typeof settingGroups)[keyof typeof settingGroups];
type NameIn<G> = G extends unknown ? keyof G : never;
type ValueOf<S> = S extends { parser: Parser<infer Value> }
  ? Value | (S extends { default: string } ? never : undefined)
  : never;

/** Every setting's parsed value, under the name of its environment variable. */
export type Settings = { readonly [Name in NameIn<Group>]: ValueOf<Extract<Group, Record<Name, Setting>>[Name]> };
