import { expect, test } from "vitest";
import { checkDomainAllowed } from "../../../src/domain/users/allowed-domains.ts";
import { parseSettings } from "../../../src/platform/config/settings.ts";
import { normalizeEmail } from "../../../src/platform/identifiers/email.ts";
import { outcome, PASSWORD, startTessera, succeeds } from "../../support/harness.ts";
import { ALL_METHODS } from "../../support/phones.ts";
import { startWithProviders } from "../../support/providers/flows.ts";
import { primaryEmail, startGithub } from "../../support/providers/github.ts";
import { waysInto } from "./ways.ts";

const REFUSED = "AUTH_REFUSED";
const github = await startGithub();
const open = await startWithProviders([github], ALL_METHODS);
const { DATABASE_URL } = open.settings;
const t = await startWithProviders([github], { ...ALL_METHODS, DATABASE_URL, SIGNUP_ALLOWED_DOMAINS: "acme.example" });
const post = (path, body) => t.api.POST(`/api/v1/auth/${path}`, { body });

test.each([
  ["ada@acme.example", true],
  ["Ada+x@ACME.Example", true],
  ["ada@ａｃｍｅ。example", true],
  ["ada@bücher.example", true],
  ["ada@xn--bcher-kva.example", true],
  ["ada@例子.example", true],
  ["ada@a.b.corp.example", true],
  ["ada@corp.example", false],
  ["ada@evilcorp.example", false],
  ["ada@mail.acme.example", false],
  ["ada@notacme.example", false],
  ["ada@acme.example.evil.test", false],
  ["ada@\u0430cme.example", false],
  ["ada@bucher.example", false],
  ['"ada@acme.example"@evil.test', false],
  ["acme.example@evil.test", false],
  ["ada@[127.0.0.1]", false],
])("%s may sign up: %s", (email, isAllowed) => {
  const SIGNUP_ALLOWED_DOMAINS = "Acme.Example., @BÜCHER.example xn--fsqu00a.example,*.corp.example";
  expect(!checkDomainAllowed(parseSettings({ SIGNUP_ALLOWED_DOMAINS }), normalizeEmail(email))).toBe(isAllowed);
});

test.each([
  "ada@acme.example",
  "https://acme.example",
  "*",
  "*.",
  ".acme.example",
  "a.example;b.example",
  ",",
  "10.0.0.1",
])("the setting %s stops the start", (SIGNUP_ALLOWED_DOMAINS) => {
  expect(() => parseSettings({ SIGNUP_ALLOWED_DOMAINS })).toThrow(/SIGNUP_ALLOWED_DOMAINS .* must be domains/);
});

// Everything before the last request goes to an open server on the same database, as when the setting is new.
const door = { api: open.api, flows: open };
const either = {
  ...open,
  api: { POST: (...call) => door.api.POST(...call) },
  begin: (...flow) => door.flows.begin(...flow),
  finish: (flow) => door.flows.finish(flow),
};
const signUps = waysInto(either, github).filter(
  ({ signUp, operation }) => signUp && !/bindUser|createUser/.test(operation),
);

test.each(signUps)(
  "$operation with $name at another domain is refused, unless invited",
  async ({ signUp, prepare }) => {
    Object.assign(door, { api: open.api, flows: open });
    const attempt = await prepare();
    Object.assign(door, { api: t.api, flows: t });
    expect(await outcome(attempt())).toBe(signUp === "invite" ? 200 : REFUSED);
  },
);

test("an address in the domain signs up once it is proved, and not before", async () => {
  const email = "ada@acme.example";
  expect(await outcome(post("register", { username: "ada", email, password: PASSWORD }))).toBe(REFUSED);
  expect(await t.outcomeWith(github, github.newPerson({ email, emails: [primaryEmail(email, false)] }))).toBe(REFUSED);
  await succeeds(post("signup/request-code", { email }));
  await succeeds(post("signup/confirm", { email, code: await t.inbox.code(email), password: PASSWORD }));
  expect((await t.signInByCode("bob@acme.example")).isNewUser).toBe(true);
  expect(await t.outcomeWith(github, github.newPerson({ emails: [primaryEmail("eve@acme.example")] }))).toBe(200);
});

test("an outsider is told before a signup code is sent, and a guest's bind is no way round", async () => {
  const email = "mallory@other.example";
  const { error } = await post("signup/request-code", { email });
  expect(error).toMatchObject({ status: 403, code: REFUSED, message: expect.stringContaining("other.example") });
  expect(await outcome(post("signup/request-code", { phone: "+14155550123" }))).toBe(REFUSED);
  expect(await t.inbox.drain(email)).toEqual([]);

  await succeeds(post("otp/send", { email }));
  const body = { provider: "email", email, providerToken: await t.inbox.code(email) };
  const bind = async (server) => outcome((await server.guest()).api.POST("/api/v1/auth/session/bind-user", { body }));
  expect([await bind(t), await bind(open)]).toEqual([REFUSED, 200]);
});

test("an admin adds anyone, who then signs in as usual", async () => {
  const [admin, email] = [t.signedIn(await open.register()), "guest-author@other.example"];
  await t.makeAdmin(admin);
  await succeeds(admin.api.POST("/api/v1/admin/users", { body: { email, emailVerified: true } }));
  expect((await t.signInByCode(email)).isNewUser).toBe(false);
});

test("it opens nothing where signing up is off", async () => {
  const closed = await startTessera({ DATABASE_URL, SIGNUP_ALLOWED_DOMAINS: "acme.example", SIGNUP_ENABLED: "false" });
  const body = { email: "late@acme.example" };
  expect(await outcome(closed.api.POST("/api/v1/auth/signup/request-code", { body }))).toBe("AUTH_SIGNUP_DISABLED");
});
