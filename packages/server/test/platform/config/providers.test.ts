import { generateKeyPairSync } from "node:crypto";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { createTessera } from "../../../src/index.ts";
import { enabledProviders, issuerSettingsOf } from "../../../src/platform/config/enabled-providers.ts";
import { inspectSettings, loadSettings, parseSettings } from "../../../src/platform/config/settings.ts";
import { emptyFolder } from "../../support/process.ts";
import { newP8 } from "../../support/providers/apple.ts";

function folderWith(files) {
  const directory = emptyFolder();
  for (const [name, content] of Object.entries(files)) writeFileSync(join(directory, name), content);
  return directory;
}
const load = (files, env = {}) => loadSettings(env, folderWith(files));
const lines = (values, write) =>
  Object.entries(values)
    .map(([name, value]) => write(name, value))
    .join("\n");
const asEnvFile = (values) => lines(values, (name, value) => `${name}=${value}`);
const asYaml = (values) => lines(values, (name, value) => `${name.toLowerCase()}: ${value}`);

function silenceWarnings() {
  const warn = vi.spyOn(process, "emitWarning").mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  return () => warn.mock.calls.map(([message]) => message);
}

describe("a named OpenID Connect provider", () => {
  const list = { OIDC_PROVIDERS: "My_Corp" };
  const client = { OIDC_MY_CORP_ISSUER: "https://sso.example", OIDC_MY_CORP_CLIENT_ID: "007" };
  const whole = {
    ...list,
    ...client,
    OIDC_MY_CORP_CLIENT_SECRET_FILE: "secret",
    OIDC_MY_CORP_TRUSTED_DOMAINS: "a.example,b.example",
  };
  const { OIDC_PROVIDERS: _list, ...unlisted } = whole;

  test.for([
    ["the environment", {}, whole],
    [".env", { ".env": asEnvFile({ ...whole, OIDC_MY_CORP_CLIENT_ID: "007 # ours" }) }],
    [
      "config.yaml",
      {
        "config.yaml": asYaml({
          ...whole,
          OIDC_PROVIDERS: "[my-corp]",
          OIDC_MY_CORP_TRUSTED_DOMAINS: "[a.example, b.example]",
        }),
      },
    ],
    ["a file, with the list elsewhere", { "config.yml": asYaml(unlisted) }, list],
  ])("is read from %s, with its secret in a file", ([, files, env]) => {
    const settings = load({ ...files, secret: "hunter2\n" }, env);
    expect(enabledProviders(settings)).toEqual(["oidc-my-corp"]);
    expect(issuerSettingsOf(settings, "oidc-my-corp")).toEqual({
      OIDC_ISSUER: "https://sso.example",
      OIDC_CLIENT_ID: "007",
      OIDC_CLIENT_SECRET: "hunter2",
      OIDC_NAME: "My Corp",
      OIDC_SCOPE: "openid profile email",
      OIDC_TRUSTED_DOMAINS: ["a.example", "b.example"],
    });
  });

  test.for([
    [{}, { ...list, ...client }, "OIDC_MY_CORP_CLIENT_SECRET is required with OIDC_PROVIDERS in the environment."],
    [
      {},
      { ...whole, OIDC_MY_CORP_ISSUER: "http://sso.example" },
      "OIDC_MY_CORP_ISSUER in the environment must be an https",
    ],
    [{}, { ...whole, OIDC_MY_CORP_CLIENT_SECRET: "a" }, "Keep one."],
    [{}, { ...list, OIDC_MY_CORP_ISSUER_FILE: "secret" }, "Only secrets are read from files"],
    [
      {},
      { ...list, ...client, OIDC_MY_CORP_CLIENT_SECRTE_FILE: "secret" },
      "Did you mean OIDC_MY_CORP_CLIENT_SECRET_FILE?",
    ],
    [{}, { ...whole, OIDC_MY_CORP_TRUSTED_DOMAINS: "*.example" }, "must be domains"],
    [{}, { OIDC_PROVIDERS: "my-corp,my_corp" }, "OIDC_PROVIDERS in the environment must be different names"],
    [{ "config.yaml": asYaml(unlisted) }, { OIDC_PROVIDERS: "my.corp" }, "OIDC_PROVIDERS in the environment must be"],
    [{ "config.yaml": asYaml(unlisted) }, {}, "Add my-corp to OIDC_PROVIDERS."],
    [{ ".env": "OIDC_MY_CORP_CLIENT_SECRET=a #b" }, { ...list, ...client }, "has a # that may be a comment"],
    [{ ".env": "OIDC_MY_CORP_NAME=a\nOIDC_MY_CORP_NAME=b" }, whole, "is set twice"],
  ])("in %j and %j stops the start", ([files, env, message]) => {
    expect(() => load({ ...files, secret: "hunter2" }, env)).toThrow(message);
  });

  test("that is not listed may be another program's, and gets only a warning", () => {
    const warnings = silenceWarnings();
    expect(enabledProviders(load({ ".env": `OIDC_APP_CLIENT_SECRET=\${FROM_VAULT}` }))).toEqual([]);
    expect(warnings()).toEqual([expect.stringContaining("Add app to OIDC_PROVIDERS.")]);
  });

  test("has each of its faults reported once", () => {
    const { faults } = inspectSettings({ ...list, OIDC_MY_CORP_ISSUER: "sso" }, emptyFolder());
    expect(faults.flatMap(({ names }) => names)).toEqual(
      ["ISSUER", "CLIENT_ID", "CLIENT_SECRET"].map((end) => `OIDC_MY_CORP_${end}`),
    );
  });

  test("must be listed for createTessera too", async () => {
    const base = { PUBLIC_URL: "http://localhost", ...client };
    await expect(createTessera(base)).rejects.toThrow("Add my-corp to OIDC_PROVIDERS.");
    await expect(createTessera({ ...base, ...list })).rejects.toThrow("OIDC_MY_CORP_CLIENT_SECRET is required");
  });
});

describe("a provider that EXTRA_PROVIDERS leaves out", () => {
  const discord = { DISCORD_CLIENT_ID: "007", DISCORD_CLIENT_SECRET: "hunter2" };

  test.for([
    ["the environment", {}, discord],
    [".env", { ".env": asEnvFile(discord) }],
    ["config.yml", { "config.yml": asYaml(discord) }],
  ])("is not turned on by a client in %s, until it is listed", ([, files, env]) => {
    const warnings = silenceWarnings();
    expect(enabledProviders(load(files, { ...env, EXTRA_PROVIDERS: "none" }))).toEqual([]);
    expect(enabledProviders(load(files, { ...env, EXTRA_PROVIDERS: "Discord" }))).toEqual(["discord"]);
    expect(warnings()).toEqual([]);
    expect(enabledProviders(load(files, env))).toEqual([]);
    expect(warnings()).toEqual([expect.stringMatching(/^DISCORD_CLIENT_ID in .* add discord to EXTRA_PROVIDERS/)]);
  });

  test.for([
    "DISCORD_CLIENT_ID=007",
    "WECHAT_CLIENT_SECRET=a #b",
    `GITLAB_CLIENT_SECRET=\${FROM_VAULT}`,
    "GITLAB_ISSUER=gitlab.internal",
    "GITLAB_CLIENT_SECRET_FILE=missing",
    "APPLE_PRIVATE_KEY=AuthKey.p8",
    "APPLE_PRIVATE_KEY_PATH=.",
    "APPLE_TEAM_ID=a\nAPPLE_TEAM_ID=b",
    "MICROSOFT_TENANT=contoso",
  ])("does not stop the start with %j, which is refused once it is listed", (text) => {
    silenceWarnings();
    const EXTRA_PROVIDERS = text.split("_")[0];
    expect(enabledProviders(load({ ".env": text }))).toEqual([]);
    expect(() => load({ ".env": text }, { EXTRA_PROVIDERS })).toThrow(text.split("=")[0]);
  });

  test("does not make another program's config.yml Tessera's", () => {
    silenceWarnings();
    expect(enabledProviders(load({ "config.yml": asYaml({ ...discord, PREFIX: "bot" }) }))).toEqual([]);
    expect(load({ "config.yml": asYaml(discord), "config.yaml": "port: 4000" }).PORT).toBe(4000);
  });
});

test("a provider that is listed needs its client, and an unknown one cannot be listed", () => {
  expect(() => parseSettings({ EXTRA_PROVIDERS: "wechat" })).toThrow(
    "WECHAT_CLIENT_ID is required with EXTRA_PROVIDERS",
  );
  expect(() => parseSettings({ EXTRA_PROVIDERS: "entra" })).toThrow("must be some of microsoft, apple");
});

describe("Apple's key", () => {
  const { pem } = newP8();
  const ids = { EXTRA_PROVIDERS: "apple", APPLE_CLIENT_ID: "id", APPLE_TEAM_ID: "team", APPLE_KEY_ID: "key" };

  test.for([
    ["its own file", { "key.p8": pem.replaceAll("\n", "\r\n") }, { APPLE_PRIVATE_KEY_FILE: "key.p8" }],
    ["a variable with \\n for line breaks", {}, { APPLE_PRIVATE_KEY: pem.replaceAll("\n", "\\n") }],
    ["a variable without the first and last line", {}, { APPLE_PRIVATE_KEY: pem.split("\n").slice(1, -2).join(" ") }],
    ["several lines of .env", { ".env": `APPLE_PRIVATE_KEY="${pem}"` }],
    ["a block of YAML", { "config.yaml": `apple_private_key: |\n${pem.replace(/^/gm, "  ")}` }],
  ])("is read from %s", ([, files, env]) => {
    expect(load(files, { ...ids, ...env }).APPLE_PRIVATE_KEY.export({ type: "pkcs8", format: "pem" })).toBe(pem);
  });

  test("must be a P-256 private key, and is never printed", () => {
    const other = generateKeyPairSync("ed25519").privateKey.export({ type: "pkcs8", format: "pem" });
    for (const APPLE_PRIVATE_KEY of [other, pem.slice(0, 90), "AuthKey.p8"]) {
      expect(() => parseSettings({ ...ids, APPLE_PRIVATE_KEY })).toThrow(
        /must be the text of a .p8 file, which holds a P-256 private key.$/,
      );
    }
  });

  test("is needed with a client id", () => {
    expect(() => parseSettings(ids)).toThrow("APPLE_PRIVATE_KEY is required");
  });
});

test.for([undefined, "organizations", "consumers", "9188040D-6c67-4c5b-b112-36a304b66dad"])(
  "Microsoft's tenant %s cannot be trusted for a domain",
  (MICROSOFT_TENANT) => {
    const client = { EXTRA_PROVIDERS: "microsoft", MICROSOFT_CLIENT_ID: "id", MICROSOFT_CLIENT_SECRET: "secret" };
    expect(() => parseSettings({ ...client, MICROSOFT_TENANT, MICROSOFT_TRUSTED_DOMAINS: "acme.example" })).toThrow(
      "needs your own tenant",
    );
  },
);
