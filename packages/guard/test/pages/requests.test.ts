import { request as send } from "node:http";
import { text } from "node:stream/consumers";
import express from "express";
import { describe, expect, test } from "vitest";
import { outcome, startTessera, succeeds } from "../../../server/test/support/harness.ts";
import { createGuardCore } from "../../src/core.ts";
import { createFetchGuard } from "../../src/fetch.ts";
import { createGuard } from "../../src/index.ts";
import { bearer, listen, registerInThePast, startProxy } from "../support.ts";

const APP = "http://app.test";
const t = await startTessera({ CORS_ORIGINS: APP, REFRESH_GRACE_SECONDS: "0", DATABASE_POOL_SIZE: "4" });
const options = { baseUrl: t.url, onOutage() {} };
const [ada, expired] = [await t.register(), await registerInThePast(t)];

const access = ({ tokens }) => `theme=dark; tessera_access=${tokens.accessToken}`;
const both = (login) => `${access(login)}; tessera_refresh=${login.tokens.refreshToken}`;
const madeUp = (claims) => `tessera_access=e30.${Buffer.from(JSON.stringify(claims)).toString("base64url")}.a`;
const LINK = { "sec-fetch-mode": "navigate", "sec-fetch-dest": "document" };
const FORM = { ...LINK, origin: APP, "sec-fetch-site": "same-origin" };
const CACHED = { "Cache-Control": "public, max-age=600" };

/** Each makes an app with the public `/open` and the users' `/user`, and returns the function that calls it. */
const ADAPTERS = {
  async Fetch(more) {
    const guard = createFetchGuard({ ...options, ...more });
    return (path, headers, method) =>
      guard.protect(new Request(APP + path, { method, headers }), { user: path.startsWith("/user") }, (admission) =>
        Response.json(admission, { headers: CACHED }),
      );
  },
  async Express(more) {
    const guard = createGuard({ ...options, forms: true, renew: true, ...more });
    const echo = ({ authContext }, response) => response.writeHead(200, CACHED).end(JSON.stringify({ authContext }));
    const app = express().use(guard.authenticate).all("/user", guard.requireUser).use(echo);
    const url = await listen(app);
    // Not `fetch`, which chooses Host and Sec-Fetch-Mode itself.
    return async (path, headers, method) => {
      const init = { method, headers: { host: "app.test", ...headers } };
      const answer = await new Promise((resolve) => send(url + path, init, resolve).end());
      const lines = Object.entries(answer.headersDistinct).flatMap(([name, values]) =>
        values.map((each) => [name, each]),
      );
      return new Response(await text(answer), { status: answer.statusCode, headers: lines });
    };
  },
};

describe.each(Object.keys(ADAPTERS))("%s", (adapter) => {
  async function start(more = {}) {
    const ask = await ADAPTERS[adapter](more);
    return async (path, headers = {}, method = "GET") => {
      const response = await ask(path.replace(APP, ""), headers, method);
      const body = await response.json().catch(() => ({}));
      const location = response.headers.get("Location");
      return {
        outcome: body.code ?? body.authContext?.authStatus ?? response.status,
        location,
        back: location && new URL(location).searchParams.get("redirectTo"),
        cookies: response.headers.getSetCookie().map((line) => line.split(";")[0]),
        cache: response.headers.get("Cache-Control"),
      };
    };
  }

  test("a write without a token passes only on the browser's word that an own page sent it", async () => {
    const call = await start({ allowedOrigins: ["http://listed.test"] });
    const post = async (headers) => (await call("/user", { cookie: access(ada), ...headers }, "POST")).outcome;
    const from = (origin, site) => ({ ...(origin && { origin }), ...(site && { "sec-fetch-site": site }) });
    const passing = [
      from(APP),
      from("http://listed.test", "same-site"),
      { ...from(APP, "same-origin"), host: "inner:80" },
    ];
    for (const headers of passing) expect(await post(headers), JSON.stringify(headers)).toBe("authenticated");
    const refused = [
      from(),
      from(undefined, "same-origin"),
      from("null", "same-origin"),
      from("http://blog.app.test"),
      from("http://app.test:81", "same-site"),
      from("https://app.test"),
      from(APP, "cross-site"),
      from(APP, "none"),
      { ...from("http://other.test"), "x-forwarded-host": "other.test" },
      { ...from(APP, "same-origin"), "x-csrf-token": "of-another-session" },
    ];
    for (const headers of refused) expect(await post(headers), JSON.stringify(headers)).toBe("AUTH_CSRF_INVALID");
  });

  test("no page view makes a guest, in any mode, and a script's request still does", async () => {
    const views = [LINK, { "sec-fetch-dest": "image" }, { accept: "text/html,application/xhtml+xml,*/*;q=0.8" }];
    const scripts = [
      {},
      { "sec-fetch-dest": "empty", accept: "text/html" },
      { accept: "text/html, image/gif, */*; q=.2" },
    ];
    for (const mode of ["guest", "hybrid"]) {
      const call = await start({ mode, onInvalidSession: "new-guest" });
      for (const headers of [...views, { ...LINK, cookie: "tessera_access=damaged" }])
        expect((await call("/open", headers)).outcome).toBe("legacy");
      for (const headers of scripts) expect((await call("/open", headers)).outcome).toBe("guest");
    }
  });

  test.for(["online", "offline"])(
    "%s, a refresh cookie renews any number of requests, and is not spent",
    async (verify) => {
      const [call, login] = [await start({ verify }), await registerInThePast(t)];
      const calls = Array.from({ length: 6 }, (_, index) =>
        index % 2 ? call("/user", { ...FORM, cookie: both(login) }, "POST") : call("/user", { cookie: both(login) }),
      );
      const [next, ...answers] = await Promise.all([succeeds(t.refresh(login)), ...calls]);
      const cookies = [expect.stringMatching(/^tessera_access=ey/)];
      for (const answer of answers)
        expect(answer).toMatchObject({ outcome: "authenticated", cookies, cache: "private, no-store" });
      expect(await outcome(t.refresh(next))).toBe(200);
    },
  );

  test("a good token, a bearer token, an access cookie alone and a forged write renew nothing", async () => {
    const call = await start();
    const answers = [
      await call("/user", { ...LINK, cookie: both(ada) }),
      await call("/user", { cookie: both(expired), ...bearer(expired) }),
      await call("/open", { cookie: access(expired) }),
      await call("/user", { ...FORM, "sec-fetch-site": "same-site", cookie: both(expired) }, "POST"),
    ];
    expect(answers.map((each) => each.outcome)).toEqual([
      "authenticated",
      "AUTH_TOKEN_EXPIRED",
      "AUTH_TOKEN_EXPIRED",
      "AUTH_CSRF_INVALID",
    ]);
    expect(answers.flatMap((each) => each.cookies)).toEqual([]);
  });

  test("a browser that keeps no new cookie makes the trip once, and one that does loses the mark", async () => {
    const call = await start();
    const stuck = { ...LINK, cookie: access(expired) };
    const trip = await call("/open?a=%20&b", { ...stuck, host: "inner", "x-forwarded-host": "app.test, inner" });
    expect(trip).toMatchObject({ outcome: 303, cache: "private, no-store", location: expect.stringContaining(t.url) });
    expect((await call(trip.back, stuck)).outcome).toBe("legacy");
    expect((await call(trip.back.replace("open", "user"), stuck)).outcome).toBe("AUTH_TOKEN_EXPIRED");
    expect((await call(trip.back, { ...LINK, cookie: both(expired) })).outcome).toBe("authenticated");
    expect((await call(trip.back, { ...LINK, cookie: access(ada) })).location).toBe(`${APP}/open?a=%20&b`);
    expect((await call("//other.test/?tessera_renewed=1.a&b", LINK)).location).toBe(`${APP}//other.test/?b`);
    expect((await call("/open?tessera_renewed=1.a", stuck)).back).toMatch(/open\?tessera_renewed=\d{13}\.[\w-]+$/);
  });

  test("a form comes back with a null origin only under its own proof, and for its own session", async () => {
    const call = await start();
    const leave = () => call("/user", { ...FORM, cookie: access(expired) }, "POST");
    const [trip, other] = [await leave(), await leave()];
    const renewed = await succeeds(t.refresh(expired, { rotate: false }));
    const comeBack = (login, [proof], site = "same-site") =>
      call(
        trip.back,
        { ...LINK, origin: "null", "sec-fetch-site": site, cookie: `${access(login)}; ${proof}` },
        "POST",
      );
    const name = trip.cookies[0].split("=")[0];
    expect(trip.outcome).toBe(307);
    expect(await comeBack(renewed, trip.cookies)).toMatchObject({ outcome: "authenticated", cookies: [`${name}=`] });
    expect((await comeBack(expired, trip.cookies)).outcome).toBe("AUTH_TOKEN_EXPIRED");
    const forged = [
      [renewed, []],
      [renewed, other.cookies],
      [renewed, [`${name}=1`]],
      [ada, trip.cookies],
      [renewed, trip.cookies, "cross-site"],
    ];
    for (const attempt of forged) expect((await comeBack(...attempt)).outcome).toBe("AUTH_CSRF_INVALID");
  });

  test("a proof that a sibling host planted, with a made-up access cookie to fit it, acts for nobody", async () => {
    const call = await start();
    const planted = `tessera_form_a=mine; ${madeUp({ csrf_hash: "mine", iat: 1, exp: 2 })}`;
    const from = { ...LINK, origin: "http://blog.app.test", "sec-fetch-site": "same-site" };
    for (const own of [access(ada), both(ada), both(expired)]) {
      const answer = await call("/user?tessera_renewed=1.a", { ...from, cookie: `${own}; ${planted}` }, "POST");
      expect(answer).toMatchObject({ outcome: "AUTH_TOKEN_INVALID", cookies: ["tessera_form_a="] });
    }
  });

  test("a cookie with nonsense for claims neither breaks a page nor keeps the real one from being renewed", async () => {
    const call = await start();
    const unprintable = { toString: 0, valueOf: 0 };
    const cookie = `${access(expired)}; ${madeUp({ iss: t.url, csrf_hash: unprintable })}`;
    expect((await call("/user", { ...LINK, cookie })).outcome).toBe(303);
    expect((await call("/user?tessera_renewed=1.a", { ...FORM, cookie }, "POST")).outcome).toBe(307);
  });

  test("a guard in front of Tessera's own routes does not send their visitors round again", async () => {
    const call = await start({ issuer: `${APP}/auth`, mode: "legacy" });
    const headers = { ...LINK, host: "app.test", cookie: access(expired) };
    expect((await call("/auth/page", headers)).location).toContain(`${APP}/auth/api/v1/auth/renew?`);
    for (const cookie of [access(expired), both(expired)]) {
      const answer = await call(`/auth/api/v1/auth/renew?redirectTo=${APP}`, { ...headers, cookie });
      expect(answer).toMatchObject({ outcome: "legacy", cookies: [] });
    }
  });

  test("nobody is sent to a Tessera that is down, and no write loses its author", async () => {
    const proxy = await startProxy(t.url);
    const call = await start({ baseUrl: proxy.url, issuer: t.url });
    await call("/user", { cookie: access(ada) });
    await expect.poll(() => proxy.paths).toContain("/.well-known/jwks.json");
    await call("/user", { cookie: access(ada) });
    proxy.fault = (response) => response.destroy();
    for (const cookie of [access(expired), both(expired)]) {
      expect(await call("/open", { ...LINK, cookie })).toMatchObject({ outcome: "legacy", cookies: [] });
      expect((await call("/user", { ...LINK, cookie })).outcome).toBe("AUTH_SERVICE_UNAVAILABLE");
      expect((await call("/open", { ...FORM, cookie }, "POST")).outcome).toBe("AUTH_SERVICE_UNAVAILABLE");
      expect((await call("/open", { cookie })).outcome).toBe("AUTH_TOKEN_EXPIRED");
    }
  });

  test("an origin that Tessera does not list, and a missing issuer, are named", async () => {
    const causes = [];
    const onOutage = (error) => causes.push((error.cause ?? error).message);
    const stuck = { ...LINK, cookie: access(expired) };
    const unlisted = await (await start({ onOutage }))("/open", { ...stuck, host: "other.test" });
    const inner = await (await start({ onOutage, baseUrl: (await startProxy(t.url)).url }))("/open", stuck);
    expect([unlisted.outcome, inner.outcome]).toEqual(["legacy", "legacy"]);
    expect(causes).toEqual([expect.stringMatching(/other\.test.*CORS_ORIGINS/), expect.stringContaining("issuer")]);
  });
});

test("Express and the core take no form and renew nothing unless they are told to", async () => {
  const call = await ADAPTERS.Express({ forms: undefined, renew: undefined });
  expect((await call("/user", { ...FORM, cookie: access(ada) }, "POST")).status).toBe(403);
  expect((await call("/open", { ...LINK, cookie: both(expired) })).status).toBe(401);
  const core = createGuardCore(options);
  const form = { method: "POST", headers: { ...FORM, host: "app.test", cookie: access(ada) } };
  expect([
    (await core.check(form)).status,
    (await createGuardCore({ ...options, forms: true }).check(form)).ok,
  ]).toEqual([403, true]);
  expect((await core.check({ method: "GET", headers: LINK })).authContext.sessionId).toBeNull();
  expect(() => createGuard({ ...options, forms: "false" })).toThrow("forms must be true or false");
});

describe("a framework's proxy and its pages", () => {
  const guard = createFetchGuard(options);
  const through = (headers, method = "GET", url = APP) =>
    guard.renew(new Request(url, { method, headers }), async (seen) => Response.json(await guard.checkPage(seen)));

  test("the page sees the renewed token, and never a new guest", async () => {
    expect((await (await through({ cookie: both(expired) })).json()).authContext.userId).toBe(expired.user.id);
    expect((await (await through({})).json()).authContext.sessionId).toBeNull();
    expect((await guard.checkAction(new Headers())).authContext.sessionId).toBeNull();
  });

  test("a token with seconds left is renewed before the page can find it expired", async () => {
    t.clock.advance(4 - t.settings.ACCESS_TOKEN_TTL_SECONDS);
    const login = await t.guest().finally(() => t.clock.advance(t.settings.ACCESS_TOKEN_TTL_SECONDS - 4));
    expect((await through({ cookie: both(login) })).headers.getSetCookie()).toHaveLength(1);
  });

  test("an action is checked as a write, with or without the proxy", async () => {
    expect((await guard.checkAction(new Headers({ cookie: access(ada) }))).status).toBe(403);
    expect((await guard.checkAction(new Headers({ ...FORM, cookie: access(expired) }))).status).toBe(401);
    expect((await through({ cookie: access(ada) }, "POST")).status).toBe(403);
    await expect(guard.checkPage(Promise.resolve(new Headers()))).rejects.toThrow("await headers()");
  });

  test("Tessera's own routes, passed on by the app, are left alone", async () => {
    const headers = { ...LINK, host: new URL(t.url).host, cookie: both(expired) };
    const answer = await through(headers, "GET", `${t.url}/api/v1/auth/renew`);
    expect([answer.status, answer.headers.getSetCookie()]).toEqual([200, []]);
  });

  test("an answer with immutable headers gets the cookie too", async () => {
    const request = new Request(APP, { headers: { cookie: both(expired) } });
    const answer = await guard.protect(request, {}, () => Response.redirect(`${APP}/next`, 303));
    expect([answer.headers.get("Location"), answer.headers.getSetCookie().length]).toEqual([`${APP}/next`, 1]);
  });
});
