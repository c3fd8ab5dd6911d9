import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test, vi } from "vitest";
import { diagnose } from "../../../src/features/service/doctor/diagnose.ts";
import { inspectSettings } from "../../../src/platform/config/settings.ts";
import { queryOnce } from "../../support/database.ts";
import { AUTH_SECRET, cleanUp, startTessera } from "../../support/harness.ts";
import { API_KEY, startInbox } from "../../support/inbox.ts";
import { reply } from "../../support/messages.ts";
import { databaseEnv, emptyFolder, runTessera } from "../../support/process.ts";
import { newP8, startApple } from "../../support/providers/apple.ts";
import { startDiscord } from "../../support/providers/discord.ts";
import { startGithub } from "../../support/providers/github.ts";
import { startGitlab } from "../../support/providers/gitlab.ts";
import { startGoogle } from "../../support/providers/google.ts";
import { startLinuxdo } from "../../support/providers/linuxdo.ts";
import { OWN_TENANT, startMicrosoft } from "../../support/providers/microsoft.ts";
import { startOidc } from "../../support/providers/oidc.ts";
import { html, json, listen } from "../../support/providers/stand-in.ts";
import { startWechat } from "../../support/providers/wechat.ts";

const WEBHOOK_SECRET = `whsec_${btoa("a-webhook-secret-for-these-tests")}`;
const WRONG = "a-wrong-secret-that-must-never-be-printed";

/** What one check finds, each as "status: message -> remedy". */
async function found(check, env, folder = emptyFolder()) {
  const { settings, faults } = inspectSettings(env, folder);
  const findings = await diagnose(settings, faults);
  expect(JSON.stringify(findings)).not.toContain(WRONG);
  for (const { status, remedy } of findings) expect(Boolean(remedy)).toBe(status !== "ok");
  return findings
    .filter((finding) => finding.check === check)
    .map(({ status, message, remedy }) => `${status}: ${message} -> ${remedy}`);
}

const like = (...patterns) => patterns.map((pattern) => expect.stringMatching(pattern));

async function closedPort() {
  const { url, close } = await listen(() => {});
  close();
  return new URL(url).host;
}

async function inboxWith(options = {}) {
  const inbox = await startInbox("", options);
  cleanUp(inbox.close);
  return inbox;
}

describe("settings", () => {
  test("every one that is refused is reported, and what depends on it is not examined", async () => {
    const env = {
      PORT: "eighty",
      DATABASE_URL: `mysql://${WRONG}`,
      SMTP_URL: WRONG,
      MAIL_FROM: "a@example.com",
      GITHUB_CLIENT_ID: "x",
    };
    expect(await found("settings", env)).toEqual(
      like(/^fault: PORT/, /^fault: DATABASE_URL/, /^fault: SMTP_URL/, /^fault: GITHUB_CLIENT_SECRET is required/),
    );
    expect(await found("database", env)).toEqual(like(/^warning: Not checked.*DATABASE_URL/));
    expect(await found("webhook", env)).toEqual(like(/^ok/));
  });

  test("a file that cannot be read is a fault", async () => {
    const folder = emptyFolder();
    writeFileSync(join(folder, "config.yaml"), `auth_secret: "${WRONG}`);
    expect(await found("settings", { PORT: "x" }, folder)).toEqual(like(/^fault: config.yaml line 1/, /^fault: PORT/));
  });

  const production = { NODE_ENV: "production", PUBLIC_URL: "https://auth.example.com", TRUST_PROXY: "1" };

  test.each([
    [{ PUBLIC_URL: "" }, /^warning: PUBLIC_URL is unset/],
    [{ PUBLIC_URL: "http://auth.example.com" }, /^warning: PUBLIC_URL is plain http/],
    [{ TRUST_PROXY: "" }, /^warning: TRUST_PROXY/],
    [{ NODE_ENV: "prod" }, /^warning: .*NODE_ENV=production/],
    [{ RATE_LIMIT_ENABLED: "false" }, /^warning: RATE_LIMIT_ENABLED/],
    [{ AUTH_SECRET: "a".repeat(32) }, /^warning: AUTH_SECRET/],
    [{ METRICS_PORT: "0", METRICS_HOST: "0.0.0.0" }, /^warning: METRICS_HOST/],
    [{ COOKIE_DOMAIN: "ample.com" }, /^fault: .*COOKIE_DOMAIN/],
    [{ PASSKEY_DOMAIN: "example.org" }, /^fault: .*PASSKEY_DOMAIN/],
  ])("%j is pointed out", async (env, pattern) => {
    const others = async (values) => (await found("settings", values)).filter((line) => !line.includes("DATABASE_URL"));
    expect(await others({ ...production, COOKIE_DOMAIN: "example.com" })).toEqual([]);
    expect(await others({ ...production, ...env })).toEqual(like(pattern));
  });
});

describe("mail", () => {
  test("the login and the sender are tried over TLS, and nothing is sent", async () => {
    const onData = vi.fn();
    const onAuth = ({ password }, _, done) =>
      done(password === "right" ? null : new Error(`Not ${password}`), { user: 1 });
    const { mailSettings } = await inboxWith({ authOptional: false, disabledCommands: [], onAuth, onData });
    const withLogin = (password, query = "&tls.rejectUnauthorized=false") => ({
      ...mailSettings,
      SMTP_URL: `${mailSettings.SMTP_URL.replace("//", `//user:${password}@`)}?requireTLS=true${query}`,
    });
    expect(await found("mail", withLogin("right"))).toEqual(like(/^ok: .*the login and the sender hello@tessera.test/));
    expect(await found("mail", withLogin(WRONG))).toEqual(like(/^fault: .*535.*password in SMTP_URL/));
    expect(await found("mail", withLogin("right", ""))).toEqual(like(/^fault: .*certificate.*NODE_EXTRA_CA_CERTS/));
    expect(await found("mail", mailSettings)).toEqual(like(/^fault: .*530/));
    const SMTP_URL = mailSettings.SMTP_URL.replace("smtp", "smtps");
    expect(await found("mail", { ...mailSettings, SMTP_URL })).toEqual(like(/^fault: .*smtps is for 465/));
    expect(onData).not.toHaveBeenCalled();
  });

  const relayDenied = reply("554 5.7.1 Relay access denied");

  test.each([
    ["connect", reply("554 Go away"), /^fault: .*554/],
    ["sender", reply("553 5.7.1 No"), /^fault: .*553.*Set MAIL_FROM/],
    ["recipient", reply("553 5.7.1 Sender address rejected: not owned by user"), /^fault: .*Set MAIL_FROM/],
    ["recipient", relayDenied, /^fault: .*relay/],
    ["recipient", (address) => address.endsWith("tessera.test") || relayDenied(), /^warning: .*other domains/],
    ["recipient", reply("451 Later"), /^warning: .*temporary/],
    ["recipient", reply("550 5.1.1 No such user"), /^ok/],
  ])("a refusal at %s is judged (%#)", async (hook, refuse, pattern) => {
    const { hooks, mailSettings } = await inboxWith();
    hooks[hook] = refuse;
    expect(await found("mail", mailSettings)).toEqual(like(pattern));
  });
});

test("Twilio's credentials and number are checked, and nothing is sent", async () => {
  const { smsSettings, hooks } = await inboxWith();
  hooks.sms = vi.fn();
  const sms = (env) => found("text messages", { ...smsSettings, ...env });
  expect(await sms({})).toEqual(like(/^ok: .*auth token/, /^ok: \+15005550006/));
  expect(await sms(API_KEY)).toEqual(like(/^ok: .*API key/, /^ok/));
  expect(await sms({ TWILIO_AUTH_TOKEN: WRONG })).toEqual(like(/^fault: .*20003.*TWILIO_AUTH_TOKEN/));
  expect(await sms({ ...API_KEY, TWILIO_API_KEY_SECRET: WRONG })).toEqual(like(/^fault: .*API key/));
  expect(await sms({ TWILIO_FROM: "+15005550007" })).toEqual(like(/^ok/, /^fault: .*TWILIO_FROM/));
  expect(await sms({ TWILIO_BASE_URL: `http://${await closedPort()}` })).toEqual(like(/^fault: .*ECONNREFUSED/));
  expect(hooks.sms).not.toHaveBeenCalled();
});

describe("providers", () => {
  test.each([
    ["github", startGithub],
    ["google", startGoogle],
    ["linuxdo", startLinuxdo],
    ["oidc", startOidc],
    ["oidc-okta", () => startOidc({ name: "okta" })],
    ["discord", startDiscord],
    ["gitlab", startGitlab],
    ["wechat", startWechat],
  ])("%s tells a right secret from a wrong one", async (id, start) => {
    const { settings, redirectUris } = await start();
    redirectUris.push("https://app.example.com/back");
    const env = { ...settings, OAUTH2_CALLBACK_PATH: redirectUris[0] };
    const name = Object.keys(settings).find((key) => key.endsWith("_CLIENT_SECRET"));
    expect(await found(`provider ${id}`, env)).toEqual(like(/^ok: .*https:\/\/app.example.com\/back/));
    expect(await found(`provider ${id}`, { ...env, [name]: WRONG })).toEqual(like(new RegExp(`^fault: .*${name}`)));
  });

  test("Microsoft's secret is judged in one tenant, and said to be unknown with common", async () => {
    const { settings } = await startMicrosoft();
    const [own, wrong] = [{ ...settings, MICROSOFT_TENANT: OWN_TENANT }, { MICROSOFT_CLIENT_SECRET: WRONG }];
    const check = (env) => found("provider microsoft", env);
    expect(await check(own)).toEqual(like(/^ok: .*does not refuse/));
    expect(await check({ ...own, ...wrong })).toEqual(like(/^fault: .*AADSTS7000215.*MICROSOFT_CLIENT_SECRET/));
    expect(await check({ ...settings, ...wrong })).toEqual(like(/^ok: .*only a real sign-in/));
    expect(await check({ ...settings, MICROSOFT_TENANT: "other.example" })).toEqual(like(/^fault: .*MICROSOFT_TENANT/));
  });

  test("Apple's key is judged, and its redirect URI is Tessera's own and public", async () => {
    const { settings } = await startApple();
    const env = {
      ...settings,
      PUBLIC_URL: "https://id.example.com",
      OAUTH2_CALLBACK_PATH: "https://app.example.com/back",
    };
    expect(await found("provider apple", env)).toEqual(like(/^ok: .*https:\/\/id.example.com\/api/));
    expect(await found("provider apple", { ...env, APPLE_PRIVATE_KEY: newP8().pem })).toEqual(
      like(/^fault: .*APPLE_KEY_ID/),
    );
    expect(await found("provider apple", settings)).toEqual(like(/^warning: .*https/));
  });

  test("a wrong issuer, missing keys and an endpoint that is down or absent are faults", async () => {
    const [{ settings, host }, oidc] = [await startGoogle(), await startOidc()];
    oidc.redirectUris.push("https://app.example.com/back");
    const OIDC_ISSUER = `${oidc.url}/realm`;
    expect(await found("provider oidc", { ...oidc.settings, OIDC_ISSUER })).toEqual(like(/^fault: .*OIDC_ISSUER/));
    host.faults["/oauth2/v3/certs"] = json(200, {});
    expect(await found("provider google", settings)).toEqual(like(/^fault: .*no keys/));
    host.faults["/token"] = html(404);
    expect(await found("provider google", settings)).toEqual(like(/^fault: .*404/));
    host.faults["/token"] = html(502);
    expect(await found("provider google", settings)).toEqual(like(/^fault: .*502/));
  });
});

test.each([
  [405, /^ok/],
  [401, /^ok/],
  [404, /^warning/],
  [308, /^fault: .*redirect/],
  [502, /^fault/],
])("a webhook receiver that answers %i is judged, and gets no event", async (status, pattern) => {
  const requests = [];
  const { url } = await listen(({ method, headers }, response) => {
    requests.push([method, headers["webhook-id"]]);
    response.writeHead(status).end();
  });
  expect(await found("webhook", { WEBHOOK_URL: `${url}/${WRONG}`, WEBHOOK_SECRET })).toEqual(like(pattern));
  expect(requests).toEqual([["OPTIONS", undefined]]);
});

test("a check that gets no answer runs out of time, and the others still report", async () => {
  let onRequest = () => {};
  const asked = new Promise((resolve) => (onRequest = resolve));
  const { url } = await listen(() => onRequest());
  const { settings } = inspectSettings({ WEBHOOK_URL: url, WEBHOOK_SECRET }, emptyFolder());
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
  cleanUp(() => vi.useRealTimers());
  const findings = diagnose(settings);
  await asked;
  vi.advanceTimersByTime(15_000);
  expect((await findings).filter(({ status }) => status === "fault")).toMatchObject([
    { check: "webhook", message: "No answer in 15 seconds." },
  ]);
  expect(await findings).toContainEqual(expect.objectContaining({ check: "mail", status: "ok" }));
});

test("the secret is tried against the data key, which stays as it is", async () => {
  const t = await startTessera({}, { background: { tasks: [], schedule: [] } });
  const before = await t.dump();
  const secret = (env) => found("secret", { DATABASE_URL: t.settings.DATABASE_URL, ...env });
  expect(await secret({ AUTH_SECRET })).toEqual(like(/^ok: AUTH_SECRET opens/));
  expect(await secret({ AUTH_SECRET: WRONG })).toEqual(like(/^fault: AUTH_SECRET does not open/));
  expect(await secret({ AUTH_SECRET: WRONG, AUTH_SECRET_PREVIOUS: AUTH_SECRET })).toEqual(like(/^warning: Only/));
  expect(await secret({ AUTH_SECRET, AUTH_SECRET_PREVIOUS: WRONG })).toEqual(like(/^warning: .*no longer needed/));
  expect(await t.dump()).toBe(before);
});

describe("the command", () => {
  test("exits with 1 on a fault, says what to do, and migrates nothing", async () => {
    const database = await databaseEnv();
    const env = {
      ...database,
      SMTP_URL: `smtp://user:${WRONG}@${await closedPort()}`,
      MAIL_FROM: "a@example.com",
      WEBHOOK_ULR: "x",
    };
    const { code, stdout } = await runTessera(["doctor"], { env });
    expect(code).toBe(1);
    expect(stdout).toMatch(/^warning +settings +WEBHOOK_ULR/m);
    expect(stdout).toMatch(/^FAULT +mail +.*ECONNREFUSED.*\n +-> .*SMTP_URL/m);
    expect(stdout).toMatch(/^ok +clock/m);
    for (const secret of [WRONG, AUTH_SECRET, new URL(env.DATABASE_URL).password].filter(Boolean))
      expect(stdout).not.toContain(secret);
    expect(await queryOnce(env.DATABASE_URL, "select from pg_tables where tablename like 'tessera%'")).toEqual([]);
  });

  test("makes no embedded database, and examines one that is there", async () => {
    const cwd = emptyFolder();
    const before = await runTessera(["doctor", "--json"], { cwd });
    expect(before.code).toBe(0);
    expect(JSON.parse(before.stdout)).toContainEqual(expect.objectContaining({ check: "database", status: "warning" }));
    expect(readdirSync(cwd)).toEqual([]);

    await runTessera(["keys", "rotate"], { cwd });
    const after = await runTessera(["doctor"], { cwd });
    expect(after.stdout).toMatch(/^ok +secret +The generated secret/m);
    expect(after.stdout).toContain("0 faults, 0 warnings.");
  });
});
