import { issuerSettings, openid } from "./groups/openid.ts";
import type { Setting } from "./setting.ts";

// The settings of the providers that OIDC_PROVIDERS names. Which of them exist is known only once that has been read.

const SUFFIXES = Object.keys(issuerSettings).map((name) => name.slice("OIDC_".length));
const NAMED = new RegExp(`^OIDC_([A-Z0-9]+(?:_[A-Z0-9]+)*)_(${SUFFIXES.join("|")})(_FILE)?$`);

/** What comes before `_ISSUER`, for `oidc` as for `oidc-okta`. */
export function prefixOfIssuer(providerId: string): string {
  return providerId.toUpperCase().replaceAll("-", "_");
}

/** A list that is not valid names none here. It is refused where its setting is parsed. */
export function namesIn(list: string | undefined): string[] {
  return openid.OIDC_PROVIDERS.parser.parse(list ?? "", "") ?? [];
}

export function settingsOfNamed(name: string): [string, Setting][] {
  const label = name.replaceAll("-", " ").replace(/\b[a-z]/g, (letter) => letter.toUpperCase());
  return Object.entries<Setting>({ ...issuerSettings, OIDC_NAME: { ...issuerSettings.OIDC_NAME, default: label } }).map(
    ([own, setting]) => [own.replace("OIDC", prefixOfIssuer(`oidc-${name}`)), setting],
  );
}

export function requiredOfNamed(name: string): string[] {
  return ["ISSUER", "CLIENT_ID", "CLIENT_SECRET"].map((suffix) => `${prefixOfIssuer(`oidc-${name}`)}_${suffix}`);
}

/** What `given` would be a setting of, or the `_FILE` of one, if that provider were listed. */
export function readNamed(given: string): { provider: string; setting: Setting; isFile: boolean } | undefined {
  const [, provider, suffix, file] = NAMED.exec(given) ?? [];
  if (!provider) return undefined;
  const setting: Setting = issuerSettings[`OIDC_${suffix}` as keyof typeof issuerSettings];
  return { provider: provider.toLowerCase().replaceAll("_", "-"), setting, isFile: !!file };
}

/** Undefined unless `name` is written for a provider that the list leaves out. */
export function adviseListing(name: string, listed: string[]): string | undefined {
  const provider = readNamed(name)?.provider;
  return provider && !listed.includes(provider) ? `Add ${provider} to OIDC_PROVIDERS.` : undefined;
}
