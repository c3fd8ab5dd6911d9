import type { Schemas } from "@tessera-auth/contract";
import { issuerSettings } from "./groups/openid.ts";
import { providerPrefixes } from "./groups/providers.ts";
import { prefixOfIssuer } from "./named-providers.ts";
import type { Settings } from "./settings.ts";

type ProviderId = Schemas["ProviderId"];

export type IssuerSettings = Pick<Settings, keyof typeof issuerSettings>;

/** In the order of their buttons. */
export function enabledProviders(settings: Settings): ProviderId[] {
  const builtIn = Object.keys(providerPrefixes) as Schemas["BuiltInProviderId"][];
  return [
    ...builtIn.filter((id) => settings[`${providerPrefixes[id]}_CLIENT_ID`]),
    ...(settings.OIDC_PROVIDERS ?? []).map((name) => `oidc-${name}` as const),
  ];
}

export function isNamedProvider(id: ProviderId): id is Schemas["NamedProviderId"] {
  return id.startsWith("oidc-");
}

/** What the names of a provider's settings begin with. */
export function prefixOf(id: ProviderId): string {
  return isNamedProvider(id) ? prefixOfIssuer(id) : providerPrefixes[id];
}

/** Those of `oidc` or of a named provider, under the names that they have for `oidc`. */
export function issuerSettingsOf(settings: Settings, id: ProviderId): IssuerSettings {
  const values: Readonly<Record<string, unknown>> = settings;
  const own = Object.keys(issuerSettings).map((name) => [name, values[name.replace("OIDC", prefixOf(id))]]);
  return Object.fromEntries(own);
}
