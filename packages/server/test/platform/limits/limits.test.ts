import { rateLimits } from "@tessera-auth/contract";
import { describe, expect, test } from "vitest";

import { parseSettings } from "../../../src/platform/config/settings.ts";
import { readClientAddress } from "../../../src/platform/http/request/client-address.ts";
import { outcome, PASSWORD, race, startTessera, succeeds } from "../../support/harness.ts";

const LIMITED = "AUTH_RATE_LIMITED";
const settings = { RATE_LIMIT_ENABLED: "true", TRUST_PROXY: "loopback", DATABASE_POOL_SIZE: "5" };
const t = await startTessera(settings);
const twin = await startTessera({ ...settings, DATABASE_URL: t.settings.DATABASE_URL }, { clock: t.clock });
const from = (address) => ({ "X-Forwarded-For": address });
const login = (username, password, address, server = t) =>
  server.api.POST("/api/v1/auth/login", { body: { username, password }, headers: from(address) });
const preview = (server, address) =>
  server.api.POST("/api/v1/auth/invite/preview", { body: { token: "x" }, headers: from(address) });

describe("password guesses", () => {
  test("are five a minute for one account and address, over all instances", async () => {
    const { username } = (await t.register()).user;
    const guesses = await race(12, (index) => login(username, "WrongPass123", "192.0.2.1", index % 2 ? t : twin));
    expect(guesses).toEqual({ AUTH_INVALID_CREDENTIALS: 5, [LIMITED]: 7 });
    const { error, response } = await login(username.toUpperCase(), PASSWORD, "192.0.2.1");
    expect([error.code, response.headers.get("Retry-After")]).toEqual([
      LIMITED,
      String(error.params.retryAfterSeconds),
    ]);
    expect(await outcome(login(username, PASSWORD, "192.0.2.2"))).toBe(200);
    t.clock.advance(60);
    expect(await outcome(login(username, PASSWORD, "192.0.2.1"))).toBe(200);
  });

  test("do not count sign-ins that succeed, even in parallel", async () => {
    const { username } = (await t.register()).user;
    expect(await race(12, () => login(username, PASSWORD, "192.0.2.3"))).toEqual({ 200: 12 });
  });

  test("count an IPv6 /64 as one address", async () => {
    expect(await race(6, (index) => login("roamer", "x", `2001:db8:0:1:${index}::1`))).toMatchObject({ [LIMITED]: 1 });
    expect(await outcome(login("roamer", "x", "2001:db8:0:2::1"))).toBe("AUTH_INVALID_CREDENTIALS");
  });

  test("from all addresses lock an account for 15 minutes, known or not, while a code still works", async () => {
    const own = await startTessera(settings);
    const same = { ...settings, DATABASE_URL: own.settings.DATABASE_URL };
    const codeless = await startTessera({ ...same, SIGN_IN_METHODS: "password" }, { clock: own.clock });
    const { user } = await own.signInByCode();
    for (const name of [user.email, "nobody@example.com"]) {
      await login(name, "x", "192.0.2.9", own);
      own.clock.advance(600);
      expect(await race(50, (index) => login(name, "x", `198.51.100.${index}`, own))).toEqual({
        AUTH_INVALID_CREDENTIALS: 49,
        AUTH_ACCOUNT_LOCKED: 1,
      });
      own.clock.advance(880);
      expect(await outcome(login(name, PASSWORD, "192.0.2.9", own))).toBe("AUTH_ACCOUNT_LOCKED");
      const adviceOf = async (server) => (await login(name, PASSWORD, "192.0.2.9", server)).error.message;
      expect(await adviceOf(own)).toBe("Too many wrong passwords. Try again later, or use an emailed code.");
      expect(await adviceOf(codeless)).toBe("Too many wrong passwords. Try again later.");
      await own.signInByCode(user.email);
      own.clock.advance(20);
      expect(await outcome(login(name, "x", "192.0.2.9", own))).toBe("AUTH_INVALID_CREDENTIALS");
    }
  });

  test("by a signed-in session are limited too", async () => {
    const user = await t.register();
    const guess = () => user.api.POST("/api/v1/auth/reauthenticate", { body: { password: "x" } });
    expect(await race(6, guess)).toEqual({ AUTH_CURRENT_PASSWORD_INVALID: 5, [LIMITED]: 1 });
  });
});

test("one recipient gets five codes in 10 minutes, whoever asks", async () => {
  const send = (index) =>
    t.api.POST("/api/v1/auth/otp/send", {
      body: { email: "flooded@example.com" },
      headers: from(`203.0.113.${index}`),
    });
  expect(await race(7, send)).toEqual({ 204: 5, [LIMITED]: 2 });
  t.clock.advance(600);
  expect(await outcome(send(0))).toBe(204);
});

test("refused requests use up nothing of a recipient's day, and one purpose nothing of another's", async () => {
  const ask = (path) =>
    t.api.POST(`/api/v1/auth/${path}`, { body: { email: "target@example.com" }, headers: from("192.0.2.77") });
  expect(await race(35, () => ask("password-reset"))).toEqual({ 204: 5, [LIMITED]: 30 });
  expect(await outcome(ask("otp/send"))).toBe(204);
  t.clock.advance(600);
  expect(await outcome(ask("password-reset"))).toBe(204);
});

test("notices by SMS are limited like codes", async () => {
  const [user, phone] = [await t.register(), "+14155550142"];
  await t.sql("update users set phone = $1, phone_verified = true where id = $2", [phone, user.user.id]);
  const body = { currentPassword: PASSWORD, newPassword: PASSWORD };
  for (let count = 0; count < 7; count++) await succeeds(user.api.POST("/api/v1/auth/change-password", { body }));
  expect(await t.inbox.drain(phone)).toHaveLength(5);
});

describe("an operation's class", () => {
  const { perAddress } = rateLimits["sign-in"];

  test("limits each address, over all instances", async () => {
    const outcomes = await race(perAddress + 3, (index) => preview(index % 2 ? t : twin, "192.0.2.20"));
    expect(outcomes).toEqual({ INVITE_INVALID: perAddress, [LIMITED]: 3 });
    expect(await outcome(preview(t, "192.0.2.21"))).toBe("INVITE_INVALID");
  });

  test("limits each session, wherever it calls from", async () => {
    const user = await t.register();
    const call = (index) =>
      user.api.POST("/api/v1/users/me/email/confirm", { body: { code: "0" }, headers: from(`192.0.2.${100 + index}`) });
    expect(await race(rateLimits["sign-in"].perSession + 1, call)).toMatchObject({ [LIMITED]: 1 });
  });

  test("is not escaped by a forged header when no proxy is trusted", async () => {
    const direct = await startTessera({ RATE_LIMIT_ENABLED: "true" });
    expect(await race(perAddress + 1, (index) => preview(direct, `192.0.2.${index}`))).toMatchObject({ [LIMITED]: 1 });
  });

  test("writes no counter for checking a session", async () => {
    const user = await t.register();
    const counters = () => t.sql("select key, count from counters order by key");
    const before = await counters();
    expect([await t.check(user), await counters()]).toEqual([200, before]);
  });
});

test.each([
  [{}, { "x-forwarded-for": "192.0.2.1", forwarded: "for=192.0.2.1", "x-real-ip": "192.0.2.1" }, "10.0.0.1"],
  [{ TRUST_PROXY: "true" }, { "x-forwarded-for": "198.51.100.6, 192.0.2.1" }, "192.0.2.1"],
  [{ TRUST_PROXY: "2" }, { "x-forwarded-for": "198.51.100.6,192.0.2.1, 203.0.113.9" }, "192.0.2.1"],
  [{ TRUST_PROXY: "private" }, { "x-forwarded-for": "10.9.9.9, 192.0.2.1:51234, 172.16.0.4" }, "192.0.2.1"],
  [{ TRUST_PROXY: "10.0.0.0/24, ::1" }, { "x-forwarded-for": "[2001:DB8:0::1]:443" }, "2001:db8::1"],
  [{ TRUST_PROXY: "10.0.0.1" }, { "x-forwarded-for": "::ffff:192.0.2.1" }, "192.0.2.1"],
  [{ TRUST_PROXY: "loopback" }, { "x-forwarded-for": "192.0.2.1" }, "10.0.0.1"],
  [{ TRUST_PROXY: "1" }, { "x-forwarded-for": "192.0.2.1, unknown" }, "10.0.0.1"],
  [{ TRUST_PROXY: "1" }, { forwarded: 'for="x, proto=https;For="[2001:db8::7]:4711";by=_a' }, "2001:db8::7"],
  [{ TRUST_PROXY: "1" }, { "x-real-ip": "192.0.2.1" }, "192.0.2.1"],
  [{ TRUST_PROXY: "1" }, { "x-forwarded-for": "192.0.2.1", forwarded: "for=198.51.100.6" }, "192.0.2.1"],
  [
    { TRUST_PROXY: "1", TRUST_PROXY_HEADER: "Forwarded" },
    { "x-forwarded-for": "198.51.100.6", forwarded: "for=192.0.2.1" },
    "192.0.2.1",
  ],
])("with %j, the client behind %j is %s", (values, headers, address) => {
  expect(readClientAddress({ socket: { remoteAddress: "::ffff:10.0.0.1" }, headers }, parseSettings(values))).toBe(
    address,
  );
});

test.each(["10.0.0.0/33", "nginx", "-1"])("TRUST_PROXY=%s stops the start", (TRUST_PROXY) => {
  expect(() => parseSettings({ TRUST_PROXY })).toThrow(/TRUST_PROXY.*must be a number of proxies/);
});

test("the clean-up removes what has expired, in batches, and nothing that lives", async () => {
  const own = await startTessera(settings);
  const fill = async (email) => {
    const admin = await own.register();
    await own.makeAdmin(admin);
    await succeeds(admin.api.POST("/api/v1/auth/invite", { body: { email, role: "user" } }));
    await succeeds(own.api.POST("/api/v1/auth/otp/send", { body: { email } }));
  };
  const count = async (table) => (await own.sql(`select count(*)::int from ${table}`))[0].count;
  const sizes = () => Promise.all(["codes", "invites", "sessions", "counters"].map(count));
  await fill("old@example.com");
  const live = await sizes();
  await own.sql("insert into counters select n, 1, now() from generate_series(1, 2500) n");
  own.clock.advance(38 * 86_400);
  await fill("new@example.com");
  await expect.poll(sizes, { timeout: 20_000 }).toEqual(live);
});
