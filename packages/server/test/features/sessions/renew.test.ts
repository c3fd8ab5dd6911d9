import { rateLimits } from "@tessera-auth/contract";
import { expect, test } from "vitest";
import { outcome, startTessera, succeeds } from "../../support/harness.ts";

const APP = "http://app.example.test";
const t = await startTessera({ CORS_ORIGINS: APP, REFRESH_GRACE_SECONDS: "0", DATABASE_POOL_SIZE: "4" });

const cookiesOf = ({ tokens }) => `tessera_access=${tokens.accessToken}; tessera_refresh=${tokens.refreshToken}`;

async function renew(Cookie, { redirectTo = undefined, server = t, ...init } = {}) {
  const query = redirectTo ? `?redirectTo=${encodeURIComponent(redirectTo)}` : "";
  const response = await fetch(`${server.url}/api/v1/auth/renew${query}`, {
    headers: { Cookie },
    redirect: "manual",
    ...init,
  });
  const set = Object.fromEntries(response.headers.getSetCookie().map((line) => line.split(";")[0].split("=")));
  return { status: response.status, location: response.headers.get("Location"), set, text: await response.text() };
}

test("a refresh cookie earns an access cookie, which no script can read, and is prolonged", async () => {
  const ada = await t.register();
  for (let weeks = 0; weeks < 3; weeks++) {
    t.clock.advance(7 * 86_400);
    const { text, set } = await renew(cookiesOf(ada));
    expect([text, set.tessera_refresh]).toEqual(['{"renewed":true}', ada.tokens.refreshToken]);
    expect(await t.check({ tokens: { accessToken: set.tessera_access } })).toBe(200);
  }
});

test("renewals that race with each other and with a refresh spend nothing, even without a grace time", async () => {
  const ada = await t.register();
  const renewals = () => Promise.all(Array.from({ length: 6 }, () => renew(cookiesOf(ada))));
  const [during, next] = await Promise.all([renewals(), succeeds(t.refresh(ada))]);
  const after = await renewals();
  expect([...during, ...after].map(({ text }) => JSON.parse(text).renewed)).toEqual(Array(12).fill(true));
  expect(after.map(({ set }) => Object.keys(set))).toEqual(Array(6).fill(["tessera_access"]));
  expect(await outcome(t.refresh(next))).toBe(200);
});

test("a stolen refresh cookie ends the session here too", async () => {
  const ada = await t.register();
  const latest = await succeeds(t.refresh(await succeeds(t.refresh(ada))));
  expect((await renew(cookiesOf(ada))).text).toBe('{"renewed":false}');
  expect(await t.check(latest)).toBe("AUTH_SESSION_EXPIRED");
});

test("an access cookie earns nothing, and only the cookies that came are removed", async () => {
  const ada = await t.register();
  expect((await renew(`tessera_access=${ada.tokens.accessToken}`)).set).toEqual({ tessera_access: "" });
  expect((await renew(`tessera_refresh=${ada.tokens.accessToken}`)).set).toEqual({ tessera_refresh: "" });
  expect((await renew("")).set).toEqual({});
  await succeeds(ada.api.POST("/api/v1/auth/logout"));
  expect((await renew(cookiesOf(ada))).set).toEqual({ tessera_access: "", tessera_refresh: "" });
});

test.for([
  ["GET", 303, undefined],
  ["POST", 307, new Blob([new Uint8Array(300_000)])],
])("a %s goes back to a listed origin, and to no other", async ([method, status, body]) => {
  const cookies = cookiesOf(await t.register());
  const redirectTo = `${APP}/a%20b?c=d+e&f=%26`;
  expect(await renew(cookies, { method, body, redirectTo })).toMatchObject({
    status,
    location: redirectTo,
    set: { tessera_access: expect.stringMatching(/^ey/) },
  });
  const elsewhere = [`${APP}.other.test/`, `${APP}@other.test/`, `${APP}:81/`, "//other.test", `blob:${APP}/1`, "/a"];
  for (const redirectTo of elsewhere) {
    const answer = await renew(cookies, { method, redirectTo });
    expect([answer.status, answer.location, answer.set], redirectTo).toEqual([400, null, {}]);
  }
});

test("one session cannot use up the allowance of the backend that asks for all", async () => {
  const server = await startTessera({ RATE_LIMIT_ENABLED: "true" });
  const [greedy, other] = [await server.guest(), await server.guest()];
  await renew(cookiesOf(greedy), { server });
  await server.sql("update counters set count = $1", [rateLimits.renew.perSession * 100]);
  expect((await renew(cookiesOf(greedy), { server })).status).toBe(429);
  expect((await renew(cookiesOf(other), { server })).status).toBe(200);
});
