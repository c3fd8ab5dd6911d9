import { providerSwitches } from "./groups/providers.ts";
import type { Settings } from "./settings.ts";

export function enabledProviders(settings: Settings): (keyof typeof providerSwitches)[] {
  return (Object.keys(providerSwitches) as (keyof typeof providerSwitches)[]).filter(
    (id) => settings[providerSwitches[id]],
  );
}
