import { createPrivateKey, type KeyObject } from "node:crypto";
import type { Schemas } from "@tessera-auth/contract";
import { anyText, baseUrl, list, oneOf, wholeNumber } from "../parsers.ts";
import type { Parser, SettingGroup } from "../setting.ts";
import { endpointUrl, openid, trustedDomains } from "./openid.ts";

const pathOrUrl: Parser<string> = {
  expected: "a path that starts with /, or a whole URL, without a query",
  parse: (text, directory) => (/^\/(?!\/)[\w\-./~]*$/.test(text) || baseUrl.parse(text, directory) ? text : undefined),
};

const tenant: Parser<string> = {
  expected: "a tenant's id or domain, or common, organizations or consumers",
  parse: (text) =>
    /^(common|organizations|consumers|[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}|[a-z\d-]+(\.[a-z\d-]+)+)$/i.test(text)
      ? text.toLowerCase()
      : undefined,
};

const EXTRA = ["microsoft", "apple", "discord", "gitlab", "wechat"] as const;

const extraProviders: Parser<(typeof EXTRA)[number][]> = {
  isList: true,
  expected: `some of ${EXTRA.join(", ")}, separated by commas, or none`,
  parse(text: string): (typeof EXTRA)[number][] | undefined {
    const names: string[] | null = text.toLowerCase().match(/[^\s,]+/g);
    if (names?.join() === "none") return [];
    const known = EXTRA.filter((name) => names?.includes(name));
    return names && known.length === new Set(names).size ? known : undefined;
  },
};

const p8Key: Parser<KeyObject> = {
  isMultiline: true,
  expected: "the text of a .p8 file, which holds a P-256 private key",
  parse(text: string): KeyObject | undefined {
    // On its way into a variable, a key's line breaks often become spaces or the two characters \n.
    const key = Buffer.from(text.replace(/-----[A-Z ]+-----|\\[rn]|\s/g, ""), "base64");
    try {
      const parsed = createPrivateKey({ key, format: "der", type: "pkcs8" });
      return parsed.asymmetricKeyDetails?.namedCurve === "prime256v1" ? parsed : undefined;
    } catch {
      return undefined;
    }
  },
};

function endpoint(url: string, description: string): { parser: Parser<string>; default: string; description: string } {
  return { parser: endpointUrl, default: url, description };
}

function clientId(provider: string): { parser: Parser<string>; description: string } {
  return { parser: anyText, description: `With its secret, turns on sign-in with ${provider}.` };
}

function listedClientId(id: string, lead = "It and its secret are needed"): ReturnType<typeof clientId> {
  return { parser: anyText, description: `${lead} once \`EXTRA_PROVIDERS\` lists \`${id}\`.` };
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

  EXTRA_PROVIDERS: {
    parser: extraProviders,
    description:
      "Turns these providers on. Their settings are read only once they are listed, since other programs use the same " +
      "names. An unlisted provider's client id gets a warning, unless this is `none`.",
  },

  MICROSOFT_CLIENT_ID: listedClientId("microsoft"),
  MICROSOFT_CLIENT_SECRET: { ...clientSecret, description: "The value of that client's secret, not the secret's id." },
  MICROSOFT_TENANT: {
    parser: tenant,
    default: "common",
    description: "Who may sign in: one tenant, any work or school account (`organizations`), personal ones, or all.",
  },
  MICROSOFT_TRUSTED_DOMAINS: {
    parser: trustedDomains,
    description:
      "With one tenant, an address at one of these [counts as verified](providers.md#trusting-an-issuer-for-your-domains).",
  },
  MICROSOFT_LOGIN_ENDPOINT: endpoint("https://login.microsoftonline.com", "Another one for a national cloud."),

  APPLE_CLIENT_ID: listedClientId("apple", "A Services ID. It and the next three are needed"),
  APPLE_TEAM_ID: { parser: anyText, description: "The id of your developer account." },
  APPLE_KEY_ID: { parser: anyText, description: "The id of a key for Sign in with Apple." },
  APPLE_PRIVATE_KEY: { parser: p8Key, secret: true, description: "That key. Point `APPLE_PRIVATE_KEY_FILE` at it." },
  APPLE_OTHER_CLIENT_IDS: {
    parser: list,
    description: "The bundle ids of your native apps, whose ID tokens may bind a guest.",
  },
  APPLE_ISSUER: endpoint("https://appleid.apple.com", "The `iss` of Apple's ID tokens, and the root of its endpoints."),

  DISCORD_CLIENT_ID: listedClientId("discord"),
  DISCORD_CLIENT_SECRET: clientSecret,
  DISCORD_AUTHORIZE_ENDPOINT: endpoint("https://discord.com/oauth2/authorize", "Discord's consent page."),
  DISCORD_API_ENDPOINT: endpoint("https://discord.com/api/v10", "The root of Discord's API."),

  GITLAB_CLIENT_ID: listedClientId("gitlab"),
  GITLAB_CLIENT_SECRET: clientSecret,
  GITLAB_ISSUER: endpoint("https://gitlab.com", "Or your own GitLab. Never point it at a different one later."),

  WECHAT_CLIENT_ID: listedClientId("wechat", "An AppID. It and its secret are needed"),
  WECHAT_CLIENT_SECRET: { ...clientSecret, description: "Its AppSecret." },
  WECHAT_APP_TYPE: {
    parser: oneOf("website", "official-account"),
    default: "website",
    description: "A website app shows a QR code. An Official Account works only in pages that are open inside WeChat.",
  },
  WECHAT_OPEN_ENDPOINT: endpoint("https://open.weixin.qq.com", "The root of WeChat's consent pages."),
  WECHAT_API_ENDPOINT: endpoint("https://api.weixin.qq.com", "The root of WeChat's API."),

  ...openid,
} satisfies SettingGroup;

type Name = keyof typeof providers;

/** What each provider's settings begin with. The presence of its `_CLIENT_ID` turns it on. */
export const providerPrefixes = {
  linuxdo: "OAUTH2",
  github: "GITHUB",
  google: "GOOGLE",
  microsoft: "MICROSOFT",
  apple: "APPLE",
  discord: "DISCORD",
  gitlab: "GITLAB",
  wechat: "WECHAT",
  oidc: "OIDC",
} as const satisfies Record<Schemas["BuiltInProviderId"], string>;

/** A setting, and the settings of which it needs one. */
export const providerNeeds: [Name, Name[]][] = [
  ...Object.values(providerPrefixes)
    .filter((prefix) => prefix !== "APPLE")
    .flatMap((prefix): [Name, Name[]][] => [
      [`${prefix}_CLIENT_ID`, [`${prefix}_CLIENT_SECRET`]],
      [`${prefix}_CLIENT_SECRET`, [`${prefix}_CLIENT_ID`]],
    ]),
  ["APPLE_CLIENT_ID", ["APPLE_TEAM_ID"]],
  ["APPLE_CLIENT_ID", ["APPLE_KEY_ID"]],
  ["APPLE_CLIENT_ID", ["APPLE_PRIVATE_KEY"]],
  ["APPLE_OTHER_CLIENT_IDS", ["APPLE_CLIENT_ID"]],
  ["OIDC_CLIENT_ID", ["OIDC_ISSUER"]],
  ["OIDC_ISSUER", ["OIDC_CLIENT_ID"]],
];

/** The tenant of every personal account, whose holders choose their own addresses. */
export const PERSONAL_TENANT = "9188040d-6c67-4c5b-b112-36a304b66dad";

export function isOneOrganization(tenant: string): boolean {
  return !["common", "organizations", "consumers", PERSONAL_TENANT].includes(tenant);
}
