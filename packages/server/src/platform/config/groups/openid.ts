import { parseHostName } from "../../identifiers/host-name.ts";
import { isProviderId } from "../../identifiers/provider-id.ts";
import { isSafeEndpoint } from "../../identifiers/url.ts";
import { anyText, oneOf } from "../parsers.ts";
import type { Parser, SettingGroup } from "../setting.ts";

export const endpointUrl: Parser<string> = {
  expected: "an https:// URL, or an http:// one on loopback",
  parse: (text) => (isSafeEndpoint(text) ? text : undefined),
};

/** In ASCII. There is no wildcard, since each entry hands over every account at that domain. */
export const trustedDomains: Parser<string[]> = {
  isList: true,
  expected: "domains separated by commas, such as example.com,example.org",
  parse(text: string): string[] | undefined {
    const parsed = text.match(/[^\s,]+/g)?.map((entry) => parseHostName(entry.replace(/^@/, "")));
    return parsed?.every((domain): domain is string => !!domain) ? parsed : undefined;
  },
};

const openidScope: Parser<string> = {
  expected: "scopes separated by spaces, with openid among them",
  parse: (text) => (text.split(" ").includes("openid") ? text : undefined),
};

/** Each as it stands in a provider's id: in lower case, with hyphens. */
const providerNames: Parser<string[]> = {
  isList: true,
  expected: "different names separated by commas, each of up to 32 letters, digits and hyphens",
  parse(text: string): string[] | undefined {
    const names = (text.match(/[^\s,]+/g) ?? []).map((name) => name.toLowerCase().replaceAll("_", "-"));
    const isValid = names.every((name) => isProviderId(`oidc-${name}`)) && new Set(names).size === names.length;
    return isValid && names.length > 0 ? names : undefined;
  },
};

/** Those of the provider `oidc`. Each named provider has the same, with its name after `OIDC_`. */
export const issuerSettings = {
  OIDC_ISSUER: {
    parser: endpointUrl,
    description:
      "Any other OpenID Connect provider. Its endpoints are discovered. Never point it at a different one later.",
  },
  OIDC_CLIENT_ID: { parser: anyText, description: "With its secret, turns on sign-in with that provider." },
  OIDC_CLIENT_SECRET: { parser: anyText, secret: true, description: "The secret of that client." },
  OIDC_CLIENT_AUTH_METHOD: {
    parser: oneOf("client_secret_basic", "client_secret_post"),
    description: "How the client is registered to send its secret. When unset, by Basic if the provider lists that.",
  },
  OIDC_NAME: { parser: anyText, default: "Single sign-on", description: "The name on its button." },
  OIDC_SCOPE: { parser: openidScope, default: "openid profile email", description: "The scopes to ask for." },
  OIDC_TRUSTED_DOMAINS: {
    parser: trustedDomains,
    description:
      "An address at one of these [counts as verified](providers.md#trusting-an-issuer-for-your-domains), " +
      "unless the provider says that it is not.",
  },
} satisfies SettingGroup;

export const openid = {
  ...issuerSettings,
  OIDC_PROVIDERS: {
    parser: providerNames,
    description:
      "[More OpenID Connect providers](providers.md#several-openid-connect-providers). The name `okta` adds the " +
      "provider `oidc-okta`, with each setting above as `OIDC_OKTA_ISSUER`, `OIDC_OKTA_CLIENT_ID` and so on.",
  },
} satisfies SettingGroup;
