import { providers } from "./groups/providers.ts";
import type { Entry } from "./setting.ts";

// Other programs have settings such as DISCORD_CLIENT_ID too, in an environment or a file that they share with Tessera.
// So those of a provider that EXTRA_PROVIDERS leaves out are not read: they neither open a way in nor stop the start.

const { parser } = providers.EXTRA_PROVIDERS;

/** The provider that must be listed for `name` to be read, if there is one. */
export function extraProviderOf(name: string): string | undefined {
  return parser.parse(/^([A-Z]+)_/i.exec(name)?.[1] ?? "", "")?.[0];
}

/** Leaves out the entries of providers that are not in `list`. `warn` hears of each that would otherwise be on. */
export function withoutUnlisted(entries: Entry[], list: string | undefined, warn: (message: string) => void): Entry[] {
  const listed: string[] | undefined = parser.parse(list ?? "", "");
  const isSettled = listed?.length === 0;
  return entries.filter(({ name, text, origin }) => {
    const provider = extraProviderOf(name);
    if (!provider || listed?.includes(provider)) return true;
    if (!isSettled && name === `${provider.toUpperCase()}_CLIENT_ID` && text.trim()) {
      warn(`${name} in ${origin} is not read. To let people sign in with it, add ${provider} to EXTRA_PROVIDERS.`);
    }
    return false;
  });
}
