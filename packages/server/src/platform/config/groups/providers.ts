import type { Schemas } from "@tessera-auth/contract";
import { isSafeEndpoint } from "../../identifiers/url.ts";
import { anyText, baseUrl, list, wholeNumber } from "../parsers.ts";
import type { Parser, SettingGroup } from "../setting.ts";

const endpointUrl: Parser<string> = {
  expected: "an https:// URL, or an http:// one on loopback",
  parse: (text) => (isSafeEndpoint(text) ? text : undefined),
};

const pathOrUrl: Parser<string> = {
  expected: "a path that starts with /, or a whole URL, without a query",
  parse: (text, directory) => (/^\/(?!\/)[\w\-./~]*$/.test(text) || baseUrl.parse(text, directory) ? text : undefined),
};

const openidScope: Parser<string> = {
  expected: "scopes separated by spaces, with openid among them",
  parse: (text) => (text.split(" ").includes("openid") ? text : undefined),
};

function endpoint(url: string, description: string): { parser: Parser<string>; default: string; description: string } {
  return { parser: endpointUrl, default: url, description };
}

function clientId(provider: string): { parser: Parser<string>; description: string } {
  return { parser: anyText, description: `With its secret, turns on sign-in with ${provider}.` };
}

const clientSecret = { parser: anyText, secret: true, description: "The secret of that client." } as const;
const RESERVE = "Used when the one above times out, refuses connections or answers 5xx.";

export const providers = {
  OAUTH2_CALLBACK_PATH: {
    parser: pathOrUrl,
    description:
      "Where every provider sends the browser back: a path under `PUBLIC_URL`, or the URL of your frontend's page. " +
      "When unset, it is the API's own callback. See [Providers](providers.md).",
  },
  OAUTH2_REQUEST_TIMEOUT: {
    parser: wholeNumber(1, 120),
    default: "10",
    description: "Seconds to wait for each answer of a provider.",
  },

  OAUTH2_CLIENT_ID: clientId("Linux.do"),
  OAUTH2_CLIENT_SECRET: clientSecret,
  OAUTH2_AUTHORIZE_ENDPOINT: endpoint("https://connect.linux.do/oauth2/authorize", "Linux.do's consent page."),
  OAUTH2_AUTHORIZE_ENDPOINT_RESERVE: endpoint(
    "https://connect.linuxdo.org/oauth2/authorize",
    "Where new flows start for a minute after a primary endpoint has failed.",
  ),
  OAUTH2_TOKEN_ENDPOINT: endpoint("https://connect.linux.do/oauth2/token", "Exchanges Linux.do's codes."),
  OAUTH2_TOKEN_ENDPOINT_RESERVE: endpoint("https://connect.linuxdo.org/oauth2/token", RESERVE),
  OAUTH2_USER_INFO_ENDPOINT: endpoint("https://connect.linux.do/api/user", "Gives Linux.do's profiles."),
  OAUTH2_USER_INFO_ENDPOINT_RESERVE: endpoint("https://connect.linuxdo.org/api/user", RESERVE),

  GITHUB_CLIENT_ID: clientId("GitHub"),
  GITHUB_CLIENT_SECRET: clientSecret,
  GITHUB_AUTHORIZE_ENDPOINT: endpoint("https://github.com/login/oauth/authorize", "GitHub's consent page."),
  GITHUB_TOKEN_ENDPOINT: endpoint("https://github.com/login/oauth/access_token", "Exchanges GitHub's codes."),
  GITHUB_API_ENDPOINT: endpoint("https://api.github.com", "The root of GitHub's REST API."),

  GOOGLE_CLIENT_ID: clientId("Google"),
  GOOGLE_CLIENT_SECRET: clientSecret,
  GOOGLE_OTHER_CLIENT_IDS: {
    parser: list,
    description: "Your other Google clients, whose ID tokens may bind a guest.",
  },
  GOOGLE_ISSUER: endpoint("https://accounts.google.com", "The `iss` of Google's ID tokens."),
  GOOGLE_AUTHORIZE_ENDPOINT: endpoint("https://accounts.google.com/o/oauth2/v2/auth", "Google's consent page."),
  GOOGLE_TOKEN_ENDPOINT: endpoint("https://oauth2.googleapis.com/token", "Exchanges Google's codes."),
  GOOGLE_JWKS_ENDPOINT: endpoint("https://www.googleapis.com/oauth2/v3/certs", "Google's public keys."),

  OIDC_ISSUER: {
    parser: endpointUrl,
    description:
      "Any other OpenID Connect provider. Its endpoints are discovered. Never point it at a different one later.",
  },
  OIDC_CLIENT_ID: clientId("that provider"),
  OIDC_CLIENT_SECRET: clientSecret,
  OIDC_NAME: { parser: anyText, default: "Single sign-on", description: "The name on its button." },
  OIDC_SCOPE: { parser: openidScope, default: "openid profile email", description: "The scopes to ask for." },
} satisfies SettingGroup;

type Name = keyof typeof providers;

/** The setting whose presence turns each provider on. */
export const providerSwitches = {
  linuxdo: "OAUTH2_CLIENT_ID",
  github: "GITHUB_CLIENT_ID",
  google: "GOOGLE_CLIENT_ID",
  oidc: "OIDC_CLIENT_ID",
} as const satisfies Partial<Record<Schemas["ProviderId"], Name>>;

/** A setting, and the settings of which it needs one. */
export const providerNeeds: [Name, Name[]][] = [
  ...(["OAUTH2", "GITHUB", "GOOGLE", "OIDC"] as const).flatMap((prefix): [Name, Name[]][] => [
    [`${prefix}_CLIENT_ID`, [`${prefix}_CLIENT_SECRET`]],
    [`${prefix}_CLIENT_SECRET`, [`${prefix}_CLIENT_ID`]],
  ]),
  ["OIDC_CLIENT_ID", ["OIDC_ISSUER"]],
  ["OIDC_ISSUER", ["OIDC_CLIENT_ID"]],
];
