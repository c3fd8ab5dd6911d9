import { once } from "node:events";
import { get } from "node:http";
import express from "express";
import { expect, inject, test } from "vitest";
import { createTessera } from "../src/index.ts";
import { newKey } from "./support/api-keys.ts";
import { queryOnce } from "./support/database.ts";
import { AUTH_SECRET, cleanUp, clientsFor, emptyDatabaseUrl, PASSWORD, succeeds } from "./support/harness.ts";

/** Nothing answers at its PUBLIC_URL, so a guard that used the network would fail. */
async function mount(settings = {}, options = undefined) {
  const DATABASE_URL = await emptyDatabaseUrl(inject("template"));
  const given = { PUBLIC_URL: "http://127.0.0.1:1/auth", LOG_LEVEL: "silent", DATABASE_URL, AUTH_SECRET, ...settings };
  const tessera = await createTessera({ DATABASE_POOL_SIZE: 1, RATE_LIMIT_ENABLED: false, ...given }, options);
  const { guard } = tessera;
  const echo = ({ authContext, authPermissions }, response) => response.json({ ...authContext, authPermissions });
  const server = express()
    .set("trust proxy", "loopback")
    .use("/auth", tessera.handler)
    .all("/open", guard.authenticate, echo)
    .all("/user", guard.requireUser, echo)
    .all("/admin", guard.requirePermission("USER_READ"), echo)
    .listen(0, "127.0.0.1");
  await once(server, "listening");
  cleanUp(async () => {
    server.close().closeAllConnections();
    await tessera.close();
  });
  const url = `http://127.0.0.1:${server.address().port}`;
  async function call(path, headers = {}, method = "GET") {
    const response = await fetch(url + path, { method, headers });
    const body = await response.json();
    return { ...body, headers: response.headers, outcome: body.code ?? body.authStatus };
  }
  const sql = (...query) => queryOnce(DATABASE_URL, ...query);
  return { ...clientsFor(`${url}/auth`), url, call, sql, close: tessera.close };
}

const bearer = ({ tokens }) => ({ Authorization: `Bearer ${tokens.accessToken}` });

test("tessera.guard knows who calls, and a new role or a logout counts at the next request", async () => {
  const t = await mount();
  const ada = await t.register();
  const { sessionId } = ada.session;
  expect(await t.call("/user", bearer(ada))).toMatchObject({ sessionId, userId: ada.user.id, authMode: "hybrid" });
  expect(await t.call("/user")).toMatchObject({ status: 401, code: "AUTH_UNAUTHORIZED" });
  expect(await t.call("/user", { Authorization: "Bearer e30.e30.a" })).toMatchObject({ code: "AUTH_TOKEN_INVALID" });
  expect(await t.call("/admin", bearer(ada))).toMatchObject({ params: { missingPermissions: ["USER_READ"] } });

  await t.sql("insert into user_roles values ($1, 'admin')", [ada.user.id]);
  expect((await t.call("/admin", bearer(ada))).authPermissions).toContain("USER_READ");
  await succeeds(ada.api.POST("/api/v1/auth/logout"));
  expect(await t.call("/user", bearer(ada))).toMatchObject({ code: "AUTH_SESSION_EXPIRED" });
});

test("its guests are Tessera's own, and are limited by each visitor's address", async () => {
  const t = await mount({ RATE_LIMIT_ENABLED: true });
  const from = (address) => t.call("/open", { "X-Forwarded-For": address, "User-Agent": "Visitor" });
  const first = await from("192.0.2.1");
  expect(first.outcome).toBe("guest");
  expect(await t.check({ tokens: { accessToken: first.headers.get("X-Guest-Access-Token") } })).toBe(200);
  expect(await t.sql("select ip_address, user_agent from sessions")).toEqual([
    { ip_address: "192.0.2.1", user_agent: "Visitor" },
  ]);

  await t.sql("update counters set count = 100");
  expect(await from("192.0.2.1")).toMatchObject({ status: 429, params: { retryAfterSeconds: expect.any(Number) } });
  expect((await from("192.0.2.2")).outcome).toBe("guest");
});

test("it takes the mode, the cookie's name and the origins from Tessera's settings", async () => {
  const t = await mount({
    PUBLIC_URL: "https://127.0.0.1:1/auth",
    AUTH_MODE: "legacy",
    COOKIE_NAME: "shop",
    CORS_ORIGINS: "https://app.example.com",
  });
  const body = { username: "ada", password: PASSWORD };
  const { tokens } = await succeeds(
    t.api.POST("/api/v1/auth/register", { body, headers: { "X-Auth-Transport": "cookie" } }),
  );
  const headers = { Cookie: `__Host-shop_access=${tokens.accessToken}`, "X-CSRF-Token": tokens.csrfToken };
  const write = async (Origin) => (await t.call("/open", { ...headers, Origin }, "POST")).outcome;
  expect((await t.call("/open")).outcome).toBe("legacy");
  expect(await write("https://app.example.com")).toBe("authenticated");
  expect(await write("https://127.0.0.1:1")).toBe("authenticated");
  expect(await write("https://evil.example.com")).toBe("AUTH_CSRF_INVALID");
});

test("it renews a cookie under a base path and another cookie name, until the session ends", async () => {
  const settings = { COOKIE_NAME: "shop", RATE_LIMIT_ENABLED: true };
  const t = await mount(settings, { guard: { renew: true } });
  const ada = await t.register();
  // The guard goes by this machine's clock, so a token with another signature stands in for an expired one.
  const stale = `shop_access=${ada.tokens.accessToken.replace(/[^.]+$/, "a")}`;
  const Cookie = `${stale}; shop_refresh=${ada.tokens.refreshToken}`;
  const renewed = await t.call("/user", { Cookie });
  expect([renewed.userId, renewed.headers.getSetCookie()]).toEqual([
    ada.user.id,
    [expect.stringMatching(/^shop_access=ey.*HttpOnly/)],
  ]);
  expect((await t.call("/user", { Cookie: stale })).outcome).toBe("AUTH_TOKEN_INVALID");

  async function follow(path, host = "127.0.0.1:1") {
    const headers = { Cookie, Accept: "text/html", "X-Forwarded-Host": host };
    const [answer] = await once(get(t.url + path, { headers }), "response");
    return answer.resume().headers.location ?? answer.statusCode;
  }
  const trip = new URL(await follow("/user?a=1"));
  expect(trip.href).toMatch("http://127.0.0.1:1/auth/api/v1/auth/renew?");
  expect(await follow(trip.pathname + trip.search)).toMatch("http://127.0.0.1:1/user?a=1&tessera_renewed=");
  // Where Tessera would not send the browser back, the cookie is renewed without the trip.
  const direct = [follow("/user", "other.test"), follow("/user", "a:b:c"), follow(`/user?${"a".repeat(8200)}`)];
  expect(await Promise.all(direct)).toEqual([200, 200, 200]);

  await t.sql("update counters set count = 1000");
  expect((await t.call("/user", { Cookie })).headers.getSetCookie()).toEqual([]);
  await t.sql("delete from counters");
  await succeeds(ada.api.POST("/api/v1/auth/logout"));
  expect((await t.call("/user", { Cookie })).outcome).toBe("AUTH_SESSION_EXPIRED");
});

test("without its database it answers 503, or degraded in hybrid, and signs nobody out", async () => {
  for (const [mode, expected] of [
    ["guest", "AUTH_SERVICE_UNAVAILABLE"],
    ["hybrid", "degraded"],
  ]) {
    const t = await mount({}, { guard: { mode } });
    const ada = await t.register();
    await t.close();
    expect((await t.call("/user", bearer(ada))).outcome).toBe(expected);
    expect((await t.call("/admin", bearer(ada))).outcome).toBe("AUTH_SERVICE_UNAVAILABLE");
    expect((await t.call("/open")).outcome).toBe("AUTH_SERVICE_UNAVAILABLE");
  }
});

test("a bad option of the guard is named", async () => {
  await expect(mount({}, { guard: { mode: "gest" } })).rejects.toThrow("The guard's mode must be one of");
});

test("a mounted guard admits an API key only with apiKeys, and while its owner holds the permission", async () => {
  const t = await mount({}, { guard: { apiKeys: true } });
  const ada = await t.register();
  await t.sql("insert into user_roles values ($1, 'admin')", [ada.user.id]);
  const key = await newKey(t, ada, ["USER_READ"]);
  const plain = await mount();
  expect(await plain.call("/user", (await newKey(plain, await plain.register())).headers)).toMatchObject({
    status: 401,
  });
  expect(await t.call("/admin", key.headers)).toMatchObject({ userId: ada.user.id, sessionId: null, apiKeyId: key.id });
  await t.sql("delete from user_roles");
  expect(await t.call("/admin", key.headers)).toMatchObject({ code: "AUTH_FORBIDDEN" });
  await t.sql("alter table tessera_api_keys rename to unreadable");
  expect(await t.call("/admin", key.headers)).toMatchObject({ status: 503 });
});
