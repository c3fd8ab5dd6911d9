import pg from "pg";
import { beforeEach, describe, expect, onTestFinished, test, vi } from "vitest";
import { mfaTokenOf, resetPassword, tryLogin, withTotp } from "../../support/factors.ts";
import { newEmail, outcome, PASSWORD, race, startTessera, succeeds } from "../../support/harness.ts";
import { hookFailures, payloadOf, switchableHooks } from "../../support/hooks.ts";
import { APP, newBrowser, startWithProviders } from "../../support/providers/flows.ts";
import { startGithub } from "../../support/providers/github.ts";

const DOWN = "AUTH_SERVICE_UNAVAILABLE";
const { hooks, calls, use } = switchableHooks("beforeSignUp", "beforeSignIn", "claims");
const github = await startGithub();
const settings = { MFA_REQUIRED_ROLES: "TREASURER", COOKIE_NAME: "c".repeat(64) };
const t = await startWithProviders([github], settings, { hooks, expectsErrors: true });
await t.sql("insert into roles values ('TREASURER', null, '{PAY}'), ('MEMBER', null, '{NOTES_READ}')");
beforeEach(() => use());

let count = 0;
const post = (path, body, headers = {}) => t.api.POST(`/api/v1${path}`, { body, headers });
const register = (fields = {}, headers = {}) =>
  post("/auth/register", { username: `hooked_${++count}`, password: PASSWORD, ...fields }, headers);
async function codeFor(email) {
  await succeeds(post("/auth/otp/send", { email }));
  return t.inbox.code(email);
}

describe("when a hook is asked", () => {
  test("never for a caller who has not proved themselves, nor for one who is stopped anyway", async () => {
    const [ada, disabled] = [await t.register({ email: newEmail() }), await t.register()];
    const careful = await withTotp(t, await t.register());
    await t.sql("update users set is_active = false where id = $1", [disabled.user.id]);
    use();
    const mfaToken = await mfaTokenOf(tryLogin(t, careful));
    for (const email of [ada.user.email, newEmail()]) {
      await codeFor(email);
      expect(await outcome(post("/auth/email-session", { email, token: "none" }))).toMatch(/CODE_INVALID/);
    }
    expect([
      await outcome(tryLogin(t, ada, "WrongPass123")),
      await outcome(tryLogin(t, disabled)),
      await outcome(post("/auth/mfa/verify", { mfaToken, recoveryCode: "none" })),
      await outcome(register({ username: ada.user.username })),
    ]).toEqual(["AUTH_INVALID_CREDENTIALS", "USER_DISABLED", "AUTH_VERIFICATION_CODE_INVALID", "USERNAME_IN_USE"]);
    expect(calls).toEqual([]);
  });

  test("it gets the request without its credentials, and cannot change a token through its input", async () => {
    use({ claims: ({ user, session }) => void [user.roles.push("admin"), session.amr.push("mfa")] });
    const secret = { Authorization: "Basic eDp5", Cookie: "a=b", "X-CSRF-Token": "x" };
    const shown = { "X-Captcha": "solved", "User-Agent": "Tests", "Accept-Language": "zh", "X-Request-Id": "r1" };
    const { tokens } = await succeeds(register({}, { ...secret, ...shown }));
    expect(payloadOf(tokens.accessToken)).toMatchObject({ roles: ["user"], amr: ["pwd"] });
    const { request } = calls[0].input;
    const headers = expect.objectContaining({ "x-captcha": "solved" });
    expect(request).toEqual({ id: "r1", ipAddress: "127.0.0.1", userAgent: "Tests", locale: "zh", headers });
    for (const name of Object.keys(secret)) expect(request.headers).not.toHaveProperty(name.toLowerCase());
  });

  test("a refusal is in the audit log, and a password reset is no way round it", async () => {
    const ada = await t.signInByCode();
    use({ beforeSignIn: () => ({ refuse: "Suspended." }) });
    await resetPassword(t, ada.user.email, PASSWORD);
    expect(await outcome(tryLogin(t, ada))).toBe("AUTH_REFUSED");
    const query = "select details from audit_events where type = 'sign_in.failed' and target_id = $1";
    expect(await t.sql(query, [ada.user.id])).toEqual([{ details: { amr: ["pwd"], code: "AUTH_REFUSED" } }]);
  });

  test("what happens while it thinks still counts", async () => {
    const [ada, bob, eve] = [await t.register(), await t.register(), await t.register()];
    const change = (assignment) => ({
      beforeSignIn: async ({ user }) => void (await t.sql(`update users set ${assignment} where id = $1`, [user.id])),
    });
    use(change("is_active = false"));
    expect(await outcome(tryLogin(t, ada))).toBe("USER_DISABLED");
    use(change("password_hash = null"));
    expect(await outcome(tryLogin(t, bob))).toBe("AUTH_INVALID_CREDENTIALS");
    use({ claims: async () => void (await succeeds(eve.api.POST("/api/v1/auth/logout", { body: {} }))) });
    expect(await outcome(t.refresh(eve))).toBe("AUTH_SESSION_EXPIRED");
  });

  test("an authenticator's code that was right when it came stays so while it thinks, and works once", async () => {
    const ada = await withTotp(t, await t.register());
    const [first, second] = [await mfaTokenOf(tryLogin(t, ada)), await mfaTokenOf(tryLogin(t, ada))];
    t.clock.advance(26);
    const code = ada.code(-1);
    use({ beforeSignIn: () => void t.clock.advance(4.5) });
    expect(await outcome(post("/auth/mfa/verify", { mfaToken: first, code }))).toBe(200);
    t.clock.advance(-4.5);
    expect(await outcome(post("/auth/mfa/verify", { mfaToken: second, code }))).toMatch(/CODE_INVALID/);
  });

  test("an emailed code that was in time stays so while it thinks", async () => {
    const email = newEmail();
    const token = await codeFor(email);
    t.clock.advance(597);
    use({ beforeSignIn: () => void t.clock.advance(4) });
    expect(await outcome(post("/auth/email-session", { email, token }))).toBe(200);
  });

  test("of requests that all wait in it with one code, one gets in", async () => {
    const email = newEmail();
    const token = await codeFor(email);
    use({ beforeSignUp: () => vi.waitUntil(() => calls.length >= 4, 4000).then(() => undefined) });
    expect(await race(4, () => post("/auth/email-session", { email, token }))).toEqual({
      200: 1,
      AUTH_VERIFICATION_CODE_INVALID: 3,
    });
  });

  test("a provider's redirect brings the code, and only that browser can read the message", async () => {
    const [browser, url] = [newBrowser(), `${t.url}/api/v1/auth/oauth2/refusal`];
    const land = async () =>
      (await browser.open(await t.beginIn(browser, github, undefined, APP))).headers.get("Location");
    use({ beforeSignUp: () => ({ refuse: "Not <you>." }) });
    expect(await land()).toBe(`${APP}/?error=AUTH_REFUSED`);
    expect(await (await browser.open(url)).json()).toEqual({ message: "Not <you>." });
    expect(await (await newBrowser().open(url)).json()).toEqual({ message: null });
    t.clock.advance(121);
    expect(await (await browser.open(url)).json()).toEqual({ message: null });
    use({ beforeSignUp: () => Promise.reject(new Error("out of order")) });
    expect(await land()).toBe(`${APP}/?error=${DOWN}`);
  });
});

describe("a hook that fails", () => {
  const circle = {};
  Object.assign(circle, { circle });

  test.each([
    ["beforeSignUp", false, "returned a boolean"],
    ["beforeSignUp", { refused: "No." }, 'returned "refused". It may return only: refuse, metadata, roles'],
    ["beforeSignUp", { roles: "MEMBER" }, "must give roles as a list"],
    ["beforeSignUp", { roles: ["member"] }, 'the role "member", which does not exist'],
    ["beforeSignUp", { metadata: [] }, "must give metadata as an object"],
    ["beforeSignUp", { metadata: { note: "a\0b" } }, "metadata.note, which is not plain JSON"],
    ["beforeSignIn", { refuse: true }, "must give refuse as text"],
    ["beforeSignIn", { refuse: " " }, "must give refuse as text"],
    ["beforeSignIn", "No.", "returned a string"],
    ["beforeSignIn", new Error("No."), "returned an instance of Error"],
    ["claims", ["pro"], "returned a list"],
    ["claims", { refuse: "No." }, 'returned "refuse"'],
    ["claims", { seats: 1n }, "claims.seats, which is not plain JSON"],
    ["claims", { plan: Promise.resolve("pro") }, "claims.plan, which is not plain JSON"],
    ["claims", circle, "nested too deeply"],
    ["claims", { plan: "é".repeat(1019) }, "2049 bytes of claims. The limit is 2048"],
    ...["sub", "exp", "roles", "nbf", "tessera_org", "__proto__"].map((name) => [
      "claims",
      JSON.parse(`{"${name}": 1}`),
      `"${name}", a name that is Tessera's own`,
    ]),
  ])("%s fails closed on nonsense (%#), and the log says what it was", async (name, answer, fault) => {
    use({ [name]: () => answer });
    expect(await t.outcomeWith(github)).toBe(DOWN);
    expect(hookFailures(t).at(-1)).toMatch(`The ${name} hook`);
    expect(hookFailures(t).at(-1)).toMatch(fault);
  });

  test("is logged with its cause, and tells the caller nothing", async () => {
    const cause = Object.assign(new Error("billing is down"), { config: { apiKey: "sk_hidden" } });
    use({ beforeSignUp: () => Promise.reject(new Error("no plan", { cause })) });
    const { error, response } = await register();
    expect([response.status, response.headers.get("Retry-After")]).toEqual([503, "1"]);
    expect(JSON.stringify(error)).not.toMatch(/plan|billing/);
    expect(hookFailures(t).at(-1)).toMatch(/no plan.*rules\.test\.ts.*billing is down/s);
    expect(JSON.stringify(t.logs)).not.toMatch(new RegExp(`sk_hidden|${PASSWORD}`));
  });

  test("by hanging is cut off, holds nobody else up, and signs nobody out", async () => {
    const [ada, bob] = [await t.register(), await t.register()];
    const signals = [];
    const hang = (_, { signal }) => new Promise(() => signals.push(signal));
    use({ beforeSignUp: hang, beforeSignIn: hang, claims: hang });
    const Cookie = `${settings.COOKIE_NAME}_refresh=${bob.tokens.refreshToken}`;
    const renewal = fetch(`${t.url}/api/v1/auth/renew`, { headers: { Cookie } });
    const waiting = Promise.all([register(), tryLogin(t, ada), t.refresh(ada)].map(outcome));
    await vi.waitUntil(() => signals.length === 4, 4000);
    expect([await t.check(ada), signals[0].aborted]).toEqual([200, false]);
    expect(await waiting).toEqual([DOWN, DOWN, DOWN]);
    expect([(await renewal).status, (await renewal).headers.getSetCookie()]).toEqual([503, []]);
    expect(signals.map(({ aborted }) => aborted)).toEqual([true, true, true, true]);
    expect(hookFailures(t).at(-1)).toMatch("gave no answer in 5 seconds");
    use();
    t.clock.advance(60);
    expect(await outcome(t.refresh(ada))).toBe(200);
  });
});

describe("roles from beforeSignUp", () => {
  test("Tessera's own permissions never go to an email that was only typed", async () => {
    use({ beforeSignUp: () => ({ roles: ["admin"] }) });
    expect(await outcome(register({ email: newEmail() }))).toBe(DOWN);
    expect(hookFailures(t).at(-1)).toMatch("Check emailVerified");
    const boss = await t.signInByCode();
    expect(payloadOf(boss.tokens.accessToken)).toMatchObject({ roles: ["admin", "user"], is_superuser: true });
  });

  test("an admin cannot use them to make an account that is stronger than their own", async () => {
    const [clerk, admin] = [await t.register(), await t.register()];
    await Promise.all([t.grant(clerk, "USER_READ", "USER_WRITE"), t.makeAdmin(admin)]);
    const body = { email: newEmail(), password: PASSWORD, metadata: { plan: "gold" } };
    const create = ({ api }) => api.POST("/api/v1/admin/users", { body });
    use({ beforeSignUp: () => ({ roles: ["admin"], metadata: { plan: "trial", seats: 1 } }) });
    expect(await outcome(create(clerk))).toBe("AUTH_FORBIDDEN");
    t.clock.advance(601);
    expect(await outcome(create(admin))).toBe("AUTH_REAUTH_REQUIRED");
    const made = await succeeds(create(await t.login(admin)));
    expect([made.roles, made.metadata]).toEqual([["admin", "user"], { plan: "gold", seats: 1 }]);
  });
});

describe("claims", () => {
  test("they are asked for anew at each refresh, and a slow hook turns no raced token into a stolen one", async () => {
    use({ claims: () => ({ plan: "free", since: new Date(0), trial: undefined }) });
    const ada = await t.register();
    expect(payloadOf(ada.tokens.accessToken)).toMatchObject({ plan: "free", since: "1970-01-01T00:00:00.000Z" });
    use({ claims: () => ({ plan: "pro" }) });
    const second = await succeeds(t.refresh(ada));
    expect(payloadOf(second.tokens.accessToken).plan).toBe("pro");
    const third = await succeeds(t.refresh(second));
    t.clock.advance(26);
    use({ claims: () => t.clock.advance(4.5) });
    expect((await succeeds(t.refresh(ada))).tokens.refreshToken).toBe(third.tokens.refreshToken);
  });

  test("roles that wait for a second factor are kept from the hook", async () => {
    use({
      beforeSignUp: () => ({ roles: ["TREASURER"] }),
      claims: ({ user, session }) => ({ may: [...user.roles, ...user.permissions, ...session.scopes] }),
    });
    expect(payloadOf((await t.register()).tokens.accessToken).may).toEqual([]);
  });

  test("the largest token that is issued fits a cookie of the longest name, whatever the user's roles", async () => {
    const ada = await t.register();
    const roles = "select repeat('R', 40) || n from generate_series(1, 20) n";
    await t.sql(`insert into roles select *, null, '{}' from (${roles}) r`);
    await t.sql(`insert into user_roles select $1, * from (${roles}) r`, [ada.user.id]);
    const refreshWith = (length) => {
      use({ claims: () => ({ pad: "x".repeat(length) }) });
      return t.refresh(ada, { rotate: false });
    };
    expect(await outcome(refreshWith(2000))).toBe(DOWN);
    const [bytes, limit] = hookFailures(t).at(-1).match(/\d+/g).map(Number);
    const { tokens } = await succeeds(refreshWith(2000 - (bytes - limit)));
    expect(`__Secure-${settings.COOKIE_NAME}_access=${tokens.accessToken}`.length).toBeLessThanOrEqual(4096);
  });
});

test("without hooks, a login, a refresh and a new guest open no transaction and read nothing twice", async () => {
  const plain = await startTessera({}, { background: { tasks: [], schedule: [] } });
  const ada = await plain.register();
  const query = vi.spyOn(pg.Client.prototype, "query");
  onTestFinished(() => query.mockRestore());
  /** The statements about users and sessions, and any that begin a transaction. */
  async function countOf(work) {
    query.mockClear();
    await work();
    const own = query.mock.calls.filter((_, index) =>
      plain.settings.DATABASE_URL.includes(query.mock.contexts[index].database),
    );
    return own.filter(([sent]) => /\b(begin|users|sessions)\b/.test(sent.text ?? sent)).length;
  }
  expect({
    login: await countOf(() => plain.login(ada)),
    refresh: await countOf(() => succeeds(plain.refresh(ada))),
    guest: await countOf(() => plain.guest()),
  }).toEqual({ login: 2, refresh: 3, guest: 1 });
});
