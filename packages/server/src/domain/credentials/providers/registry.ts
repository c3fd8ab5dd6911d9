import type { Schemas } from "@tessera-auth/contract";
import { enabledProviders } from "../../../platform/config/enabled-providers.ts";
import type { Settings } from "../../../platform/config/settings.ts";
import type { Services } from "../../../platform/runtime/context.ts";
import { github } from "./catalog/github.ts";
import { google } from "./catalog/google.ts";
import { linuxdo } from "./catalog/linuxdo.ts";
import { oidc } from "./catalog/oidc.ts";
import type { Provider } from "./protocol/provider.ts";
import type { ProviderServices } from "./protocol/remote.ts";

type ProviderId = Schemas["ProviderId"];

export const providerFactories: Record<
  ReturnType<typeof enabledProviders>[number],
  (services: ProviderServices) => Provider
> = {
  linuxdo,
  github,
  google,
  oidc,
};

/** Providers remember keys and outages, so each server makes its own once. */
const made = new WeakMap<Settings, ReadonlyMap<ProviderId, Provider>>();

/** The providers that are turned on. */
export function providersOf(services: Services): ReadonlyMap<ProviderId, Provider> {
  const { settings } = services;
  // They outlive the request that happened to make them, so they must not log under its id.
  const lasting = { ...services, log: services.rootLog };
  const providers =
    made.get(settings) ?? new Map(enabledProviders(settings).map((id) => [id, providerFactories[id](lasting)]));
  made.set(settings, providers);
  return providers;
}
