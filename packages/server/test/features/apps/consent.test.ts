import { decodeJwt } from "jose";
import { describe, expect, test } from "vitest";
import { startWithAdmin } from "../../support/admin.ts";
import { answer, appsOf, CALLBACK, MCP, NOTES, newPkce, RESOURCES, requestAt, verdict } from "../../support/apps.ts";
import { withTotp } from "../../support/factors.ts";
import { newEmail, outcome, race, startTessera, succeeds } from "../../support/harness.ts";

const t = await startWithAdmin({ ...RESOURCES, DATABASE_POOL_SIZE: "5", MFA_REQUIRED_ROLES: "staff" });
const oauth = appsOf(t, t.admin);
const [wiki, own] = [await oauth.newApp(), await oauth.newApp({ skipConsent: true })];

const requestOf = async (app, person, query = {}) => requestAt((await oauth.begin(app, person, query)).to);
const preview = ({ api }, request) => api.POST("/api/v1/auth/app-request/preview", { body: { request } });
const withdraw = ({ api }, app) => api.DELETE(`/api/v1/users/me/apps/${app.id}`);
const allowedBy = async ({ api }) => (await succeeds(api.GET("/api/v1/users/me/apps"))).items;
/** "code", or why there is none without a page. */
async function silently(app, person, query = {}) {
  const { code, error } = (await oauth.begin(app, person, { prompt: "none", ...query })).answer;
  return code ? "code" : error;
}

test("someone whom the app did not expect is shown the page, where they can switch accounts", async () => {
  const [app, ada, eve] = [await oauth.newApp({ skipConsent: true }), await t.register(), await t.register()];
  const { id_token } = await oauth.signIn(app, ada);
  const { request } = (await oauth.begin(app, eve, { id_token_hint: id_token })).answer;
  const isAsked = async ({ api }) =>
    (await succeeds(api.POST("/api/v1/auth/app-request/preview", { body: { request } }))).needsConsent;
  expect([await isAsked(eve), await isAsked(ada)]).toEqual([true, false]);
});

test("under strict cookies, prompt=none in another site's frame is answered and not left hanging", async () => {
  const strict = await startTessera({ DATABASE_URL: t.settings.DATABASE_URL, COOKIE_SAME_SITE: "strict" });
  const app = await oauth.newApp();
  const ask = (destination) =>
    appsOf(strict).begin(
      app,
      undefined,
      { prompt: "none" },
      { "Sec-Fetch-Site": "cross-site", "Sec-Fetch-Dest": destination },
    );
  expect((await ask("iframe")).answer.error).toBe("login_required");
  expect((await ask("document")).to.pathname).toBe("/oauth/consent");
});

test("the page is told who asks, where it leads, what it gets and whether that outlasts a sign-out", async () => {
  const ada = await t.register();
  const request = await requestOf(wiki, undefined, { scope: "email notes:read unknown", resource: NOTES });
  expect(await succeeds(preview(ada, request))).toEqual({
    name: "Wiki",
    clientId: wiki.clientId,
    origin: "admin",
    redirectUri: CALLBACK,
    scopes: ["email", "notes:read"],
    resources: [NOTES],
    outlastsSignOut: true,
    needsConsent: true,
  });
  expect(await succeeds(preview(ada, await requestOf(own)))).toMatchObject({
    outlastsSignOut: false,
    needsConsent: false,
  });
});

test("consent is remembered for that user and app, and asked again for anything more", async () => {
  const ada = await t.register();
  await oauth.authorize(wiki, ada, { scope: "openid email" });
  expect(await silently(wiki, await t.login(ada))).toBe("code");
  expect(await silently(wiki, await t.register())).toBe("consent_required");
  expect(await silently(await oauth.newApp(), ada)).toBe("consent_required");
  for (const more of [{ scope: "openid profile" }, { scope: "openid offline_access" }, { resource: MCP }]) {
    expect(await silently(wiki, ada, more)).toBe("consent_required");
  }
  expect(await requestOf(wiki, ada, { prompt: "consent" })).toBeDefined();

  await oauth.authorize(wiki, ada, { scope: "openid profile" });
  expect(await silently(wiki, ada, { scope: "openid profile email" })).toBe("code");
  expect((await allowedBy(ada))[0].scopes.sort()).toEqual(["email", "openid", "profile"]);
});

test("consent to a sign-in that ends with the session is no consent to access that outlasts it", async () => {
  const ada = await t.register();
  await oauth.authorize(wiki, ada, { scope: "openid email" });
  expect(await silently(wiki, ada, { scope: "email" })).toBe("consent_required");
  await oauth.authorize(wiki, ada, { scope: "email" });
  expect(await silently(wiki, ada, { scope: "email" })).toBe("code");
});

test("a public app that any program on the device could pose as is asked about every time", async () => {
  const ada = await t.register();
  const found = [];
  for (const uri of ["http://127.0.0.1/callback", "editor://callback", CALLBACK]) {
    const app = await oauth.newApp({ type: "public", redirectUris: [uri] });
    await oauth.signIn(app, ada);
    found.push(await silently(app, ada, newPkce().challenge));
  }
  expect(found).toEqual(["consent_required", "consent_required", "code"]);
});

test("an app that skips consent gets its code at once, and is listed all the same", async () => {
  const ada = await t.register();
  expect(await silently(own, ada)).toBe("code");
  expect(await allowedBy(ada)).toMatchObject([{ id: own.id, scopes: ["openid"] }]);
});

test("a denial goes back to the app, spends the request and is not remembered", async () => {
  const ada = await t.register();
  const request = await requestOf(wiki, ada, { state: "s", response_mode: "fragment" });
  const { hash } = new URL((await succeeds(answer(ada, request, false))).redirectTo);
  expect(Object.fromEntries(new URLSearchParams(hash.slice(1)))).toMatchObject({
    error: "access_denied",
    state: "s",
    iss: t.url,
  });
  expect([await outcome(answer(ada, request)), await allowedBy(ada)]).toEqual(["APP_REQUEST_INVALID", []]);
});

test("a request is answered by one of five at once, and never again", async () => {
  const ada = await t.register();
  const request = await requestOf(wiki, ada);
  expect(await race(5, () => answer(ada, request))).toEqual({ 200: 1, APP_REQUEST_INVALID: 4 });
  expect(await outcome(preview(ada, request))).toBe("APP_REQUEST_INVALID");
});

test("consents that are given at once all count", async () => {
  const [ada, scopes] = [await t.register(), ["email", "groups", "phone", "profile"]];
  await Promise.all(scopes.map((scope) => oauth.authorize(wiki, ada, { scope: `openid ${scope}` })));
  expect((await allowedBy(ada))[0].scopes.sort()).toEqual([...scopes, "openid"].sort());
});

test("withdrawing ends that app's tokens and codes for that user alone, and it must ask again", async () => {
  const [ada, bob] = [await t.register(), await t.register()];
  const held = [await oauth.signIn(wiki, ada), await oauth.signIn(own, ada), await oauth.signIn(wiki, bob)];
  const { code } = await oauth.authorize(wiki, ada);
  expect([await outcome(withdraw(ada, wiki)), await outcome(withdraw(ada, wiki))]).toEqual([204, "NOT_FOUND"]);
  expect(await silently(wiki, ada)).toBe("consent_required");
  await oauth.authorize(wiki, ada);
  expect(await Promise.all(held.map((tokens) => verdict(oauth.userInfo(tokens))))).toEqual(["invalid_token", 200, 200]);
  expect(await verdict(oauth.exchange(wiki, code))).toBe("invalid_grant");
});

test("a sign-in that races with a withdrawal leaves no tokens that the user cannot see", async () => {
  const ada = await t.register();
  for (let round = 0; round < 8; round++) {
    await oauth.authorize(wiki, ada);
    const begin = () => oauth.begin(wiki, ada);
    const [first, , last] = await Promise.all([begin(), succeeds(withdraw(ada, wiki)), begin()]);
    expect(await allowedBy(ada)).toEqual([]);
    for (const { code = "none" } of [first.answer, last.answer]) {
      expect(await verdict(oauth.exchange(wiki, code))).toBe("invalid_grant");
    }
  }
});

test("what a stranger allowed in an account does not let their app in once the owner has claimed it", async () => {
  const email = newEmail();
  await oauth.signIn(wiki, await t.register({ email }), { scope: "openid offline_access" });
  const owner = await t.signInByCode(email);
  expect([await silently(wiki, owner), await allowedBy(owner)]).toEqual(["consent_required", []]);
});

test("a guest is not signed in to an app", async () => {
  const guest = await t.guest();
  expect(await silently(own, guest)).toBe("login_required");
  expect(await outcome(answer(guest, await requestOf(own, guest)))).toBe("AUTH_FORBIDDEN");
});

test("a role that demands a second factor reaches no app before one was shown", async () => {
  const ada = await t.register();
  const earlier = await oauth.signIn(own, ada, { scope: "openid groups" });
  await succeeds(t.admin.createRole("staff", []));
  await succeeds(t.admin.setRoles(ada, ["staff"]));
  expect((await oauth.userInfo(earlier)).groups).toEqual([]);
  expect(decodeJwt((await oauth.refresh(own, earlier)).id_token).groups).toEqual([]);
  expect(await silently(own, ada)).toBe("interaction_required");
  expect(await outcome(answer(ada, await requestOf(own, ada)))).toBe("AUTH_FORBIDDEN");
  await withTotp(t, ada);
  const proved = await oauth.signIn(own, ada, { scope: "openid groups" });
  expect(decodeJwt(proved.id_token)).toMatchObject({ groups: ["staff"], amr: expect.arrayContaining(["mfa"]) });
});

test("what a user allowed, denied and withdrew is in the audit log, and what stands is in their download", async () => {
  const [app, ada] = [await oauth.newApp(), await t.register()];
  await succeeds(answer(ada, await requestOf(app, ada), false));
  const { code } = await oauth.authorize(app, ada, { scope: "openid email" });
  for (const _ of ["first", "second"]) await oauth.exchange(app, code);
  const download = await succeeds(ada.api.GET("/api/v1/users/me/export"));
  expect(download.apps).toMatchObject([{ id: app.id, name: "Wiki", scopes: ["openid", "email"] }]);
  await succeeds(withdraw(ada, app));
  const targetId = ada.user.id;
  expect(await oauth.eventsOf(app)).toMatchObject([
    { type: "app.created" },
    { type: "app.denied", targetId },
    { type: "app.allowed", targetId, details: { scopes: ["openid", "email"] } },
    { type: "app.token_reused", targetId },
    { type: "app.withdrawn", targetId },
  ]);
});

describe("as time passes", () => {
  test("an access token whose sign-in is not recent earns nothing without its own refresh cookie", async () => {
    const ada = await t.register();
    const [spent, eve] = [await t.login(ada), await t.register()];
    const renewed = await succeeds(t.refresh(await succeeds(t.refresh(spent))));
    t.clock.advance(601);
    for (const [{ tokens }, refreshToken] of [
      [ada, ""],
      [ada, eve.tokens.refreshToken],
      [renewed, spent.tokens.refreshToken],
    ]) {
      const thief = t.signedIn({ tokens: { accessToken: tokens.accessToken, refreshToken } });
      expect(await outcome(answer(thief, await requestOf(wiki)))).toBe("AUTH_REAUTH_REQUIRED");
    }
    expect(await silently(own, { tokens: { ...ada.tokens, refreshToken: "" } })).toBe("login_required");
    expect([await silently(own, ada), await outcome(answer(ada, await requestOf(wiki)))]).toEqual(["code", 200]);
  });

  test("a request lasts an hour, and a browser whose access token has expired is still signed in", async () => {
    const [ada, request] = [await t.register(), await requestOf(wiki)];
    t.clock.advance(3601);
    expect(await silently(own, ada)).toBe("code");
    expect(await outcome(answer(await t.login(ada), request))).toBe("APP_REQUEST_INVALID");
  });
});
