import { describe, expect, test } from "vitest";
import { parseSettings } from "../../../src/platform/config/settings.ts";
import { withTotp } from "../../support/factors.ts";
import { outcome, PASSWORD, startTessera, succeeds } from "../../support/harness.ts";
import { newBrowser, startWithProviders } from "../../support/providers/flows.ts";
import { startGoogle } from "../../support/providers/google.ts";

const t = await startTessera({ REFRESH_GRACE_SECONDS: "0" });

const access = ({ tokens }) => `tessera_access=${tokens.accessToken}`;
const refresh = ({ tokens }) => `tessera_refresh=${tokens.refreshToken}`;
const csrfOf = async (result) =>
  (await succeeds(t.api.GET("/api/v1/auth/csrf", { headers: { Cookie: access(result) } }))).csrfToken;
const writingAs = async (result, Cookie) => ({ Cookie, Origin: t.url, "X-CSRF-Token": await csrfOf(result) });

async function whoIs(Cookie) {
  const { data, error } = await t.api.GET("/api/v1/auth/session/current", { headers: { Cookie } });
  return data?.session.sessionId ?? error.code;
}

async function ended() {
  const result = await t.register();
  await succeeds(result.api.POST("/api/v1/auth/logout"));
  return result;
}

describe.each([
  ["first", (stale, live) => `${stale}; theme=dark; ${live}`],
  ["last", (stale, live) => `${live};${stale}`],
])("with a stale cookie %s", (_, both) => {
  test("the live session reads, writes and gives its CSRF token, even if it is the older", async () => {
    const live = await t.register();
    t.clock.advance(5);
    const stale = await ended();
    const Cookie = both(access(stale), access(live));
    const write = async (as) =>
      outcome(t.api.PATCH("/api/v1/users/me", { body: {}, headers: await writingAs(as, Cookie) }));
    expect(await whoIs(Cookie)).toBe(live.session.sessionId);
    expect([await write(live), await write(stale)]).toEqual([200, "AUTH_CSRF_INVALID"]);
    for (const each of [Cookie, both(refresh(stale), refresh(live))]) {
      const { csrfToken } = await succeeds(t.api.GET("/api/v1/auth/csrf", { headers: { Cookie: each } }));
      expect(csrfToken).toBe(await csrfOf(live));
    }
  });

  test("an empty, damaged or expired one is passed over", async () => {
    const old = await t.register();
    t.clock.advance(3600);
    const live = await succeeds(t.refresh(old));
    for (const stale of ["tessera_access=", "tessera_access=%E0", access(old)]) {
      expect(await whoIs(both(stale, access(live)))).toBe(live.session.sessionId);
    }
  });

  test("a live session whose token has expired is told to refresh", async () => {
    const live = await t.register();
    t.clock.advance(3600);
    expect(await whoIs(both(access(await ended()), access(live)))).toBe("AUTH_TOKEN_EXPIRED");
  });

  test("the live session is refreshed", async () => {
    const [live, stale] = [await t.register(), await ended()];
    const headers = await writingAs(live, both(refresh(stale), refresh(live)));
    const { session } = await succeeds(t.api.POST("/api/v1/auth/refresh", { headers }));
    expect(session.sessionId).toBe(live.session.sessionId);
  });

  test("a spent refresh token is no theft beside its successor, and still is alone", async () => {
    const spent = await t.register();
    const live = await succeeds(t.refresh(await succeeds(t.refresh(spent))));
    const send = async (Cookie) =>
      outcome(t.api.POST("/api/v1/auth/refresh", { headers: await writingAs(live, Cookie) }));
    expect([await send(both(refresh(spent), refresh(live))), await t.check(live)]).toEqual([200, 200]);
    await send(both("tessera_refresh=x", refresh(spent)));
    expect(await t.check(live)).toBe("AUTH_SESSION_EXPIRED");
  });

  test("of two live sessions the newer reads, and a logout ends both", async () => {
    const older = await t.register();
    t.clock.advance(5);
    const newer = await t.register();
    const Cookie = `${both(access(older), access(newer))}; ${refresh(newer)}`;
    expect(await whoIs(Cookie)).toBe(newer.session.sessionId);
    await succeeds(t.api.POST("/api/v1/auth/logout", { headers: await writingAs(newer, Cookie) }));
    expect([await t.check(older), await t.check(newer)]).toEqual(Array(2).fill("AUTH_SESSION_EXPIRED"));
  });
});

test("only the last eight cookies of a name are looked at", async () => {
  const live = await t.register();
  const before = (count) => [access(live), ...Array.from({ length: count }, (_, i) => `tessera_access=${i}`)].join(";");
  expect([await whoIs(before(7)), await whoIs(before(8))]).toEqual([live.session.sessionId, "AUTH_TOKEN_INVALID"]);
});

test("COOKIE_NAME names the cookies that are set, read, cleared and documented", async () => {
  const staging = await startTessera({ COOKIE_NAME: "my_staging", PUBLIC_URL: "https://example.com" });
  const body = { username: (await staging.register()).user.username, password: PASSWORD };
  const login = await staging.api.POST("/api/v1/auth/login", { body, headers: { "X-Auth-Transport": "cookie" } });
  const pairsOf = ({ response }) => response.headers.getSetCookie().map((line) => line.split(";")[0]);
  const Cookie = pairsOf(login).join("; ");
  const read = (Cookie) => outcome(staging.api.GET("/api/v1/users/me", { headers: { Cookie } }));
  expect([await read(Cookie), await read(Cookie.replaceAll("my_staging", "tessera"))]).toEqual([
    200,
    "AUTH_UNAUTHORIZED",
  ]);

  const headers = { Cookie, Origin: "https://example.com", "X-CSRF-Token": login.data.tokens.csrfToken };
  expect(pairsOf(await staging.api.POST("/api/v1/auth/logout", { headers }))).toEqual([
    "__Host-my_staging_access=",
    "__Host-my_staging_refresh=",
  ]);

  const served = await (await fetch(`${staging.url}/openapi.json`)).text();
  expect(served.match(/\b(?!offline_access)\w+_(access|refresh)\b/g)).toEqual([
    "my_staging_access",
    "my_staging_refresh",
  ]);
});

test("a provider's flow and a second factor keep their cookies under COOKIE_NAME too", async () => {
  const google = await startGoogle();
  const staging = await startWithProviders([google], { COOKIE_NAME: "staging" });
  const [person, browser] = [google.newPerson(), newBrowser()];
  const ada = await withTotp(staging, await staging.signInWith(google, person));

  const callback = await staging.beginIn(browser, google, person);
  expect([...browser.cookies.keys()]).toEqual([expect.stringMatching(/^staging_flow_/)]);
  await browser.open(callback);
  expect([...browser.cookies.keys()]).toEqual(["staging_mfa"]);
  const headers = { Cookie: `staging_mfa=${browser.cookies.get("staging_mfa")}` };
  await succeeds(staging.api.POST("/api/v1/auth/mfa/verify", { body: { code: ada.code() }, headers }));
});

test.each(["__Host-app", "my app", "a=b", "a;b", "é"])("COOKIE_NAME=%s stops the start", (COOKIE_NAME) => {
  expect(() => parseSettings({ COOKIE_NAME })).toThrow("COOKIE_NAME in the given settings must be");
});
