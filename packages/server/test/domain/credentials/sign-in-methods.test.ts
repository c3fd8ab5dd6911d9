import { policies } from "@tessera-auth/contract";
import { describe, expect, test } from "vitest";
import { checkDomainAllowed } from "../../../src/domain/users/allowed-domains.ts";
import { diagnose } from "../../../src/features/service/doctor/diagnose.ts";
import { parseSettings } from "../../../src/platform/config/settings.ts";
import { compose } from "../../../src/platform/messaging/compose.ts";
import { english } from "../../../src/platform/messaging/wording/english.ts";
import { newAuthenticator } from "../../support/authenticator.ts";
import { amrOf, registerProved, withTotp } from "../../support/factors.ts";
import { AUTH_SECRET, newEmail, outcome, PASSWORD, startTessera, succeeds } from "../../support/harness.ts";
import { ALL_METHODS, codeFrom, newPhone } from "../../support/phones.ts";
import { runTessera } from "../../support/process.ts";

const OFF = "AUTH_METHOD_DISABLED";
const all = await startTessera(ALL_METHODS);
const only = (SIGN_IN_METHODS, more = {}) =>
  startTessera({ DATABASE_URL: all.settings.DATABASE_URL, SIGN_IN_METHODS, ...more }, { clock: all.clock });
const [byCode, none] = [await only("email-code"), await only("none")];

const post = ({ api }, path, body = undefined) => api.POST(`/api/v1${path}`, { body });
const methodsOf = async ({ api }) => (await succeeds(api.GET("/api/v1/auth/config"))).methods;

test.for([
  [" Passkey, password ,passkey", ["password", "passkey"]],
  ["none", []],
  ["", ["password", "email-code", "passkey"]],
])("SIGN_IN_METHODS=%j is read", ([text, methods]) => {
  expect(parseSettings({ SIGN_IN_METHODS: text }).SIGN_IN_METHODS).toEqual(methods);
});

test.for(["password,magic-link", "none,password", "email_code", ","])("SIGN_IN_METHODS=%j is refused", (text) => {
  expect(() => parseSettings({ SIGN_IN_METHODS: text })).toThrow("must be some of password, email-code, email-link");
});

test("the public config says what is on and can work", async () => {
  const nothing = {
    password: false,
    emailCode: false,
    emailLink: false,
    smsCode: false,
    smsSignIn: false,
    passkey: false,
  };
  expect(await methodsOf(none)).toEqual(nothing);
  expect(await methodsOf(byCode)).toEqual({ ...nothing, emailCode: true });
  expect(Object.values(await methodsOf(all))).toEqual(Array(6).fill(true));
});

test("a refusal does not send people to an emailed code while those are off", async () => {
  const [byPassword, email] = [await only("password"), newEmail()];
  const { user } = await withTotp(all, await all.register());
  await all.sql("update users set email = $1 where id = $2", [email, user.id]);
  const body = { email, code: await codeFrom(all, "/auth/password-reset", { email }), newPassword: "An0therSecret" };
  const adviceOf = async (server) => (await post(server, "/auth/password-reset/confirm", body)).error.message;
  expect(await adviceOf(all)).toMatch(/Sign in with an emailed code first.$/);
  expect(await adviceOf(byPassword)).toMatch(/never confirmed this email. Please contact support.$/);

  const onlyProviders = parseSettings({ SIGN_IN_METHODS: "none", SIGNUP_ALLOWED_DOMAINS: "acme.example" });
  expect(checkDomainAllowed(onlyProviders, null).details.message.en).toMatch(/Use your work account/);
});

test("with every method off, each operation that serves one is refused", async () => {
  const person = none.signedIn(await all.register());
  const gated = Object.values(policies).filter(({ signInMethods }) => Array.isArray(signInMethods));
  expect(gated.map(({ path }) => path)).toEqual(
    expect.arrayContaining(["/api/v1/auth/login", "/api/v1/auth/passkey/options", "/api/v1/auth/email-session"]),
  );
  for (const { method, path } of gated) expect([path, await outcome(person.api[method](path))]).toEqual([path, OFF]);

  const [email, phone] = [newEmail(), newPhone()];
  const code = await codeFrom(all, "/auth/otp/send", { email });
  const bind = post(await none.guest(), "/auth/session/bind-user", { provider: "email", email, providerToken: code });
  const sends = ["otp/send", "signup/request-code"].flatMap((path) =>
    [{ email }, { phone }].map((to) => post(none, `/auth/${path}`, to)),
  );
  expect(await Promise.all([bind, ...sends].map(outcome))).toEqual(Array(5).fill(OFF));
});

describe("with email-code alone", () => {
  test("a signup takes no password, where otherwise it needs one", async () => {
    const email = newEmail();
    const body = { email, code: await codeFrom(byCode, "/auth/signup/request-code", { email }) };
    expect((await post(all, "/auth/signup/confirm", body)).error.errors).toEqual([
      { field: "password", message: "is required" },
    ]);
    expect(await outcome(post(byCode, "/auth/signup/confirm", { ...body, password: PASSWORD }))).toBe(OFF);
    const person = byCode.signedIn(await succeeds(post(byCode, "/auth/signup/confirm", { ...body, password: null })));
    expect(amrOf(person)).toEqual(["email"]);
    expect((await succeeds(person.api.GET("/api/v1/users/me/security"))).hasPassword).toBe(false);
  });

  test("an invite takes none, and an admin sets none", async () => {
    const [admin, email] = [await byCode.signInByCode(), newEmail()];
    await byCode.makeAdmin(admin);
    const token = (await succeeds(post(admin, "/auth/invite", { email, role: "user" }))).inviteToken;
    await succeeds(post(byCode, "/auth/invite/request-code", { token }));
    const body = { token, code: await byCode.inbox.code(email) };
    expect(await outcome(post(all, "/auth/invite/confirm", body))).toBe("VALIDATION_ERROR");
    expect(await outcome(post(byCode, "/auth/invite/confirm", { ...body, password: PASSWORD }))).toBe(OFF);
    const { user } = await succeeds(post(byCode, "/auth/invite/confirm", body));

    expect(await outcome(post(admin, "/admin/users", { email: newEmail(), password: PASSWORD }))).toBe(OFF);
    expect(await outcome(admin.api.PATCH(`/api/v1/admin/users/${user.id}`, { body: { password: PASSWORD } }))).toBe(
      OFF,
    );
  });

  test("a stored password neither reauthenticates nor counts as a way in, and works again once it is on", async () => {
    const person = byCode.signedIn(await registerProved(all, newEmail()));
    expect(await outcome(post(person, "/auth/reauthenticate", { password: PASSWORD }))).toBe(OFF);
    const code = await codeFrom(byCode, "/auth/otp/send", { email: person.user.email });
    expect(await outcome(post(person, "/auth/reauthenticate", { code }))).toBe(204);
    expect(await outcome(person.api.PATCH("/api/v1/users/me", { body: { email: null } }))).toBe("LAST_SIGN_IN_METHOD");
    expect(await all.check(await all.login(person))).toBe(200);
  });

  test("no message speaks of a password", () => {
    const events = Object.keys(english("", false).notices).filter((event) => event !== "password-changed");
    for (const locale of ["en", "zh"]) {
      for (const message of events.flatMap((event) => [{ event }, { event, undoUrl: "https://app.example/" }])) {
        const envelope = { to: { channel: "email", address: "a@example.com" }, locale, firstName: null };
        const { text } = compose({ ...envelope, message: { kind: "notice", ...message } }, byCode.settings, Infinity);
        expect(text).not.toMatch(/password|密码/i);
      }
    }
  });

  test("a passkey can still be listed and removed, and is not demanded as a factor", async () => {
    const person = await registerProved(all, newEmail());
    const { id } = await succeeds(newAuthenticator(all).addTo(person));
    const strict = (await only("email-code", { MFA_REQUIRED_ROLES: "user" })).signedIn(person);
    expect(await outcome(post(strict, "/users/me/totp"))).toBe(200);
    expect(await outcome(strict.api.DELETE(`/api/v1/users/me/passkeys/${id}`))).toBe(204);
  });
});

test("a method that is turned off strands the last admin only with a word: at the start, in doctor and in a command", async () => {
  const t = await startTessera();
  const { DATABASE_URL } = t.settings;
  const start = (SIGN_IN_METHODS) => startTessera({ DATABASE_URL, SIGN_IN_METHODS });
  const warningsOf = ({ logs }) => logs.filter(({ level }) => level === 40).map(({ msg }) => msg);
  const doctorOf = async ({ settings }) => (await diagnose(settings)).filter(({ check }) => check === "admins");
  expect(warningsOf(await start("email-code"))).toEqual([]);

  const admin = await t.register();
  await t.makeAdmin(admin);
  const stranded = await start("email-code,passkey");
  const message = expect.stringContaining("No admin can sign in with SIGN_IN_METHODS=email-code,passkey");
  expect(warningsOf(stranded)).toEqual([message]);
  expect(await doctorOf(stranded)).toMatchObject([
    { status: "fault", message, remedy: expect.stringContaining("user recover") },
  ]);
  expect(await doctorOf(t)).toEqual([]);

  const env = { DATABASE_URL, AUTH_SECRET, SIGN_IN_METHODS: "email-code" };
  const recover = (...flags) => runTessera(["user", "recover", "--id", admin.user.id, ...flags], { env });
  expect(await recover()).toMatchObject({ code: 0, stderr: expect.stringContaining("nothing to sign in with") });
  const email = newEmail();
  expect(await recover("--new-email", email)).toMatchObject({ code: 0, stderr: "" });
  expect(await doctorOf(stranded)).toEqual([]);
  expect((await stranded.signInByCode(email)).user.roles).toContain("admin");
});
