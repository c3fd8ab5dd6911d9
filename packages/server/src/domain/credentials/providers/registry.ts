import type { Schemas } from "@tessera-auth/contract";
import { enabledProviders, isNamedProvider, issuerSettingsOf } from "../../../platform/config/enabled-providers.ts";
import type { Settings } from "../../../platform/config/settings.ts";
import type { Services } from "../../../platform/runtime/context.ts";
import { apple } from "./catalog/apple.ts";
import { discord } from "./catalog/discord.ts";
import { github } from "./catalog/github.ts";
import { gitlab } from "./catalog/gitlab.ts";
import { google } from "./catalog/google.ts";
import { linuxdo } from "./catalog/linuxdo.ts";
import { microsoft } from "./catalog/microsoft.ts";
import { oidc } from "./catalog/oidc.ts";
import { wechat } from "./catalog/wechat.ts";
import type { Provider } from "./protocol/provider.ts";
import type { ProviderServices } from "./protocol/remote.ts";

type ProviderId = Schemas["ProviderId"];

const catalog = { linuxdo, github, google, microsoft, apple, discord, gitlab, wechat };

export function createProvider(services: ProviderServices, id: ProviderId): Provider {
  if (id === "oidc" || isNamedProvider(id)) return oidc(services, issuerSettingsOf(services.settings, id));
  return catalog[id](services);
}

/** Providers remember keys and outages, so each server makes its own once. */
const made = new WeakMap<Settings, ReadonlyMap<ProviderId, Provider>>();

/** The providers that are turned on. */
export function providersOf(services: Services): ReadonlyMap<ProviderId, Provider> {
  const { settings } = services;
  // They outlive the request that happened to make them, so they must not log under its id.
  const lasting = { ...services, log: services.rootLog };
  const providers =
    made.get(settings) ?? new Map(enabledProviders(settings).map((id) => [id, createProvider(lasting, id)]));
  made.set(settings, providers);
  return providers;
}
