import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { text as readText } from "node:stream/consumers";
import express from "express";
import ts from "typescript";
import { expect, onTestFinished, test, vi } from "vitest";
import { createTessera } from "../../src/index.ts";
import { tryLogin } from "../support/factors.ts";
import { cleanUp, clientsFor, newEmail, outcome, PASSWORD, startTessera, succeeds } from "../support/harness.ts";
import { payloadOf } from "../support/hooks.ts";
import { failedJob, retryNow } from "../support/messages.ts";
import { databaseEnv, emptyFolder } from "../support/process.ts";
import { listen } from "../support/providers/stand-in.ts";
import { readPage } from "./pages.ts";
import { findTypeErrors } from "./type-check.ts";

const guide = readPage("docs/hooks.md");
const textOf = (name) => guide.blocks.find(({ fileName }) => fileName === name).text;

/** The path of that example, compiled. */
function compiled(name) {
  const path = join(emptyFolder(), "example.mjs");
  const { outputText } = ts.transpileModule(textOf(name), { compilerOptions: { module: "esnext", target: "es2022" } });
  writeFileSync(path, outputText.replace('"express"', JSON.stringify(import.meta.resolve("express"))));
  return path;
}
const startWith = (name, values = {}, options = {}) =>
  startTessera({ HOOKS_MODULE: compiled(name), ...values }, options);
const post = ({ api }, path, body, headers = {}) => api.POST(`/api/v1/${path}`, { body, headers });

test("the first example pauses an account", async () => {
  const t = await startWith("hooks.ts");
  const ada = await t.register();
  await t.sql(`update users set metadata = '{"unpaid": true}'`);
  expect((await tryLogin(t, ada)).error.message).toMatch("Your account is paused.");
});

test("a company-only signup", async () => {
  const t = await startWith("company.ts");
  const typed = { username: "mallory", email: "boss@acme.example", password: PASSWORD };
  expect((await post(t, "auth/register", typed, { "Accept-Language": "zh" })).error.message).toMatch("Acme 邮箱");
  await expect(t.signInByCode("ada@notacme.example")).rejects.toThrow("Sign up with your Acme address.");
  const boss = await t.signInByCode("boss@acme.example");
  await t.makeAdmin(boss);
  expect(await outcome(post(boss, "admin/users", { email: newEmail() }))).toBe(201);
});

test("a first role", async () => {
  const t = await startWith("first-role.ts");
  await t.sql("insert into roles values ('CUSTOMER', null, '{ORDER_READ}')");
  const { user, session, tokens } = await t.signInByCode();
  expect([user.metadata, session.scopes]).toEqual([{ plan: "trial", cameBy: "email-code" }, ["ORDER_READ"]]);
  expect(payloadOf(tokens.accessToken).roles).toEqual(["CUSTOMER", "user"]);
});

test("a plan claim, in an app that mounts Tessera", async () => {
  const [app, env] = [express(), await databaseEnv()];
  const { url } = await listen(app);
  const { default: plan } = await import(compiled("plan.ts"));
  const hooks = { ...plan, beforeSignUp: ({ username }) => ({ metadata: { plan: username } }) };
  const tessera = await createTessera({ ...env, PUBLIC_URL: url, LOG_LEVEL: "silent" }, { hooks });
  cleanUp(tessera.close);
  app.use(tessera.handler, (await import(compiled("exports.ts"))).exportRoutes(tessera.guard));
  async function statusFor(username) {
    const { tokens } = await clientsFor(url).register({ username });
    return (await fetch(`${url}/export`, { headers: { Authorization: `Bearer ${tokens.accessToken}` } })).status;
  }
  expect([await statusFor("pro"), await statusFor("other")]).toEqual([200, 402]);
});

test("a misspelt claim, method or answer does not compile", () => {
  const blocks = [
    textOf("plan.ts").replace(': "free" })', ': "gratis" })'),
    textOf("exports.ts").replace("authClaims.plan", "authClaims.plna"),
    textOf("company.ts").replace('"invite"', '"invited"'),
    textOf("hooks.ts").replace("refuse:", "refused:"),
  ];
  const page = readPage("docs/sample.md", blocks.map((text) => `\`\`\`ts\n${text}\n\`\`\``).join("\n\n"));
  const words = ["gratis", "plna", "invited", "refused"];
  expect(findTypeErrors([page])).toEqual(words.map((word) => expect.stringContaining(word)));
});

test("one's own mail layout", async () => {
  const values = { NODE_ENV: "production", TWILIO_ACCOUNT_SID: "", HOOKS_MESSAGE_CHANNELS: "email" };
  const t = await startWith("layout.ts", values);
  const { api, user } = await t.signInByCode();
  await succeeds(api.PATCH("/api/v1/users/me", { body: { firstName: "<i>Ada" } }));
  await succeeds(post(t, "auth/otp/send", { email: user.email }));
  const { subject, html, code } = await t.inbox.next(user.email);
  expect([subject, html.trim()]).toEqual([
    "Your Acme code",
    `<h1>Acme</h1><p>Hello &#60;i&#62;Ada,</p><p><b>${code}</b></p>`,
  ]);
  expect((await succeeds(t.api.GET("/api/v1/auth/config"))).methods.smsCode).toBe(false);
});

test("another SMS vendor, in production and without Twilio, through an outage of that vendor", async () => {
  const received = [];
  const vendor = await listen(async (request, response) => {
    const form = Object.fromEntries(new URLSearchParams(await readText(request)));
    received.push({ ...form, id: request.headers["idempotency-key"], key: request.headers.authorization });
    response.writeHead(received.length === 1 ? 502 : 202).end();
  });
  vi.stubEnv("SMS_VENDOR_URL", vendor.url).stubEnv("SMS_VENDOR_KEY", "k");
  onTestFinished(() => void vi.unstubAllEnvs());
  const t = await startWith("sms.ts", { NODE_ENV: "production", TWILIO_ACCOUNT_SID: "" }, { expectsErrors: true });
  const phone = "+14155550123";
  await succeeds(post(t, "auth/signup/request-code", { phone }));
  expect((await failedJob(t, 1)).last_error).toMatch("The vendor answered 502");
  await retryNow(t);
  await t.inbox.drain();
  const sent = { to: phone, text: expect.any(String), id: expect.stringMatching(/^\w{32}$/), key: "Bearer k" };
  expect(received).toEqual([sent, { ...sent, id: received[0].id }]);
  const code = /\d{6}/.exec(received[1].text)[0];
  expect(await outcome(post(t, "auth/signup/confirm", { phone, code, password: PASSWORD }))).toBe(200);
  expect((await t.signInByCode()).isNewUser).toBe(true);
});
