import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { createTessera } from "../../../src/index.ts";
import { extraProviderOf } from "../../../src/platform/config/extra-providers.ts";
import { loadSettings } from "../../../src/platform/config/settings.ts";
import { settingTable } from "../../../src/platform/config/table.ts";
import { queryOnce } from "../../support/database.ts";
import { emptyDatabaseUrl } from "../../support/harness.ts";
import { emptyFolder } from "../../support/process.ts";

const SECRET = "hunter2-".repeat(4);

function folderWith(files) {
  const directory = emptyFolder();
  for (const [name, content] of Object.entries(files)) {
    if (content === null) mkdirSync(join(directory, name));
    else writeFileSync(join(directory, name), content);
  }
  return directory;
}

const load = (files, env = {}) => loadSettings(env, folderWith(files));

function warningsOf(work) {
  const warn = vi.spyOn(process, "emitWarning").mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  work();
  return warn.mock.calls.map(([message]) => message);
}

test.each([
  ["the environment", {}, { AUTH_SECRET_FILE: "secret", AUTH_SECRET: "" }],
  [".env", { ".env": "AUTH_SECRET_FILE=./secret # mounted" }, {}],
  ["config.yaml", { "config.yaml": "auth_secret_file: secret # mounted" }, {}],
  ["config.yml", { "config.yml": "auth_secret_file: secret" }, {}],
])("%s can name a secret's file", (_, files, env) => {
  expect(load({ secret: SECRET, ...files }, env).AUTH_SECRET).toBe(SECRET);
});

test("createTessera opens the database that a file names", async () => {
  const url = await emptyDatabaseUrl();
  const directory = folderWith({ url, secret: SECRET });
  const files = { DATABASE_URL_FILE: join(directory, "url"), AUTH_SECRET_FILE: join(directory, "secret") };
  const tessera = await createTessera({ PUBLIC_URL: "http://localhost", LOG_LEVEL: "silent", ...files });
  await tessera.close();
  expect(await queryOnce(url, "select from pg_tables where tablename = 'tessera_migrations'")).toHaveLength(1);
  await expect(createTessera({ PUBLIC_URL: "http://localhost", PORT_FILE: "x" })).rejects.toThrow("Only secrets");
});

test("every secret has a file form, and a missing file stops the start", () => {
  const secrets = [...settingTable.keys()].filter((name) => /SECRET|TOKEN$|^(DATABASE|SMTP|WEBHOOK)_URL$/.test(name));
  expect(secrets.length).toBeGreaterThan(10);
  for (const name of secrets) {
    expect(() => load({}, { [`${name}_FILE`]: "gone", EXTRA_PROVIDERS: extraProviderOf(name) })).toThrow(
      new RegExp(`^${name}_FILE in the environment names ".*/gone", which does not exist.$`),
    );
  }
});

test.each([
  ["a last newline", `${SECRET}\n`],
  ["CRLF and blank lines", `${SECRET}\r\n\r\n`],
  ["a byte-order mark", `\uFEFF${SECRET}\r\n`],
  ["UTF-16", Buffer.from(`\uFEFF${SECRET}\r\n`, "utf16le")],
])("a file with %s gives the same secret", (_, secret) => {
  expect(load({ secret }, { AUTH_SECRET_FILE: "secret" }).AUTH_SECRET).toBe(SECRET);
});

test("a file's value is taken as it is, and a list may have a line for each item", () => {
  const secret = `${SECRET} #\${A}\\n`;
  const keys = [1, 2].map((byte) => Buffer.alloc(32, byte));
  const list = keys.map((key) => `whsec_${key.toString("base64")}\r\n`).join("");
  expect(load({ secret, list }, { AUTH_SECRET_FILE: "secret", WEBHOOK_SECRET_FILE: "list" })).toMatchObject({
    AUTH_SECRET: secret,
    WEBHOOK_SECRET: keys,
  });
});

test.each([
  ["is empty", { secret: " \r\n" }],
  ["is a folder", { secret: null }],
  ["is not text", { secret: Buffer.alloc(32, 0xe9) }],
  ["is too large", { secret: SECRET.repeat(3000) }],
  ["has several lines", { secret: `# mine\n${SECRET}` }],
  ["starts with the name", { secret: `AUTH_SECRET=${SECRET}` }],
  ["AUTH_SECRET in the file of AUTH_SECRET_FILE must be at least 32", { secret: "hunter2" }],
  ["Both AUTH_SECRET in the environment and AUTH_SECRET_FILE in the environment", {}, { AUTH_SECRET: SECRET }],
  ["Both AUTH_SECRET in .env line 1 and AUTH_SECRET_FILE in the environment", { ".env": `AUTH_SECRET=${SECRET}` }],
  ["names a file, which does not exist", {}, { AUTH_SECRET_FILE: SECRET }],
  ["names a file, which does not exist", {}, { DATABASE_URL_FILE: "postgres://me:hunter2@db/app" }],
  ["only a shell expands", {}, { AUTH_SECRET_FILE: "~/secret" }],
  ["Only secrets are read from files", { "config.yaml": "port_file: x" }],
  ["Only secrets are read from files, so give GITHUB_CLIENT_ID", { ".env": "GITHUB_CLIENT_ID_FILE=x" }],
  ['Did you mean "database_url_file"?', { "config.yaml": "database_url_fiel: x" }],
])("the start stops in one line that shows no secret: %s", (message, files, env = {}) => {
  const start = () => load({ secret: SECRET, ...files }, { AUTH_SECRET_FILE: "secret", ...env });
  expect(start).toThrow(message);
  expect(start).not.toThrow(/hunter2|\n/);
});

test.each([
  "DATABSE_URL_FILE",
  "DATABASE_URI_FILE",
  "DATABASE_URL_FIEL",
  "DATABASE_URL__FILE",
  "DATABASE_FILE_URL",
  "DATABASE_URL_PATH",
  "FILE__DATABASE_URL",
  "TESSERA_DATABASE_URL_FILE",
  "database_url_file",
])("%s is refused, unless the database is given too", (name) => {
  const env = { [name]: import.meta.filename, AUTH_SECRET: SECRET };
  expect(() => load({}, env)).toThrow(`${name} in the environment is not a setting. Did you mean DATABASE_URL_FILE?`);
  expect(load({}, { ...env, DATABASE_URL: "postgres://db/app" }).DATABASE_URL).toBe("postgres://db/app");
});

test.each(["DATABSE_URL", "TESSERA_DATABASE_URL", "PORT_FILE"])("%s may be another's, so it only warns", (name) => {
  expect(warningsOf(() => load({ ".env": `${name}=hunter2` }))).toEqual([
    expect.stringMatching(new RegExp(`^${name} in .env line 1 is not a setting(?!.*hunter2)`)),
  ]);
});

test("other programs' names are left alone", () => {
  const names = `POSTGRES_PASSWORD_FILE SSL_CERT_FILE GITEA_CLIENT_SECRET_FILE DATABASE_URL_TEST DATABASE_URL_LIVE
    DATABASE_URL_2_FILE WEBHOOK_URL_PATH FTP_PROXY TESSERA_URL`.split(/\s+/);
  const env = Object.fromEntries(names.map((name) => [name, "/hooks"]));
  expect(warningsOf(() => load({ ".env": "A=1\nA=2" }, env))).toEqual([]);
});

test("config.yml is held to the same rules as config.yaml, and only one may hold settings", () => {
  expect(load({ "config.yml": "port: 4000" }).PORT).toBe(4000);
  expect(() => load({ "config.yml": "port: [1]" })).toThrow("PORT in config.yml line 1");
  expect(() => load({ "config.yml": "signup_enabled: no\nprot: 1" })).toThrow('"prot" in config.yml line 2');
  expect(() => load({ "config.yml": "port: 1", "config.yaml": "port: 2" })).toThrow("Both config.yaml and config.yml");
});

test("another program's config.yml stops nothing", () => {
  const files = { "config.yml": "port: 8080\ntheme:\n  dark: true" };
  const warnings = warningsOf(() => {
    expect([load(files).PORT, load({ ...files, "config.yaml": "port: 1" }).PORT]).toEqual([3000, 1]);
  });
  expect(warnings).toEqual([expect.stringContaining("config.yml is not read")]);
});

const LONG = "THE_SECRET_OF_TESSERA_IN_PRODUCTION";

test.each([
  ["config.yaml", `auth_secret: \${${LONG}}`],
  ["config.yaml", `auth_secret: "\${${LONG}:-hunter2}"`],
  ["config.yaml", `auth_secret: '\${${LONG}}'`],
  ["config.yaml", `auth_secret: >\n  \${${LONG}}\n`],
  ["config.yaml", `auth_secret: $${LONG}`],
  ["config.yaml", `auth_secret: "{{ ${LONG} }}"`],
  ["config.yaml", `auth_secret: \${{ secrets.${LONG} }}`],
  ["config.yaml", `database_url: postgres://me:\${PASSWORD}@db/app`],
  ["config.yml", `mfa_required_roles:\n  - \${ROLE}`],
  [".env", `AUTH_SECRET=$${LONG}`],
  [".env", 'AUTH_SECRET="$(cat /run/secrets/the-secret-of-tessera)"'],
  [".env", `AUTH_SECRET_FILE=\${HOME}/secret`],
])("%s with %j is refused, and never taken for the value", (file, text) => {
  expect(() => load({ [file]: text })).toThrow(/line 1 contains .*, which is not expanded/);
  expect(() => load({ [file]: text })).not.toThrow("hunter2");
});

test.each([
  ["config.yaml", `auth_secret: ${SECRET}$A_B\${`, `${SECRET}$A_B\${`],
  ["config.yaml", `auth_secret: '${SECRET}\${A}'`, `${SECRET}\${A}`],
  [".env", `AUTH_SECRET=$${SECRET}`, `$${SECRET}`],
  [".env", `AUTH_SECRET='$${LONG}'`, `$${LONG}`],
])("%s with %j keeps its dollar sign", (file, text, secret) => {
  expect(load({ [file]: text }).AUTH_SECRET).toBe(secret);
});

test.each(["https_proxy=proxy:1", "https_proxy=$HTTPS_PROXY", `https_proxy="\${HTTPS_PROXY}"`])(
  ".env may repeat HTTPS_PROXY for other programs, as %s",
  (line) => {
    expect(load({ ".env": `HTTPS_PROXY=proxy:1\n${line}` }).HTTPS_PROXY).toEqual({ origin: "http://proxy:1" });
  },
);
