import { once } from "node:events";
import { createServer } from "node:http";
import { text } from "node:stream/consumers";
import { createLocalJWKSet, decodeJwt, jwtVerify } from "jose";
import { describe, expect, test } from "vitest";
import { cleanUp as removeOldRows } from "../../../src/domain/retention/clean-up.ts";
import { startWithAdmin } from "../../support/admin.ts";
import { appsOf, CALLBACK, cookiesOf, formOf, verdict } from "../../support/apps.ts";
import { cleanUp, succeeds } from "../../support/harness.ts";

const GOODBYE = "https://app.example/goodbye?from=tessera";
const t = await startWithAdmin();
const oauth = appsOf(t, t.admin);
const wiki = await oauth.newApp({ postLogoutRedirectUris: [GOODBYE] });

const signOut = ({ api }) => succeeds(api.POST("/api/v1/auth/logout"));
const works = async (tokens) => (await verdict(oauth.tokenInfo(tokens))) === 200;

test("signing out ends an app's sign-in and leaves a standing connection, which revoking the session ends", async () => {
  const ada = await t.register();
  const [elsewhere, { code }] = [await t.login(ada), await oauth.authorize(wiki, ada)];
  const grants = [];
  for (const scope of ["openid", "openid offline_access", "email"])
    grants.push(await oauth.signIn(wiki, ada, { scope }));
  grants.push(await oauth.signIn(wiki, elsewhere));
  await signOut(ada);
  expect(await Promise.all(grants.map(works))).toEqual([false, true, true, true]);
  expect(await verdict(oauth.exchange(wiki, code))).toBe("invalid_grant");

  const standing = await oauth.signIn(wiki, elsewhere, { scope: "offline_access" });
  await succeeds((await t.login(ada)).api.DELETE(`/api/v1/users/me/sessions/${elsewhere.session.sessionId}`));
  expect([await works(standing), await works(grants[1])]).toEqual([false, true]);
});

describe("a logout from an app", () => {
  const logOut = (person, query) => oauth.visit("/oauth/logout", person, query);

  test("with this session's ID token, even an expired one, signs out at once and goes back", async () => {
    const ada = await t.register();
    const tokens = await oauth.signIn(wiki, ada, { scope: "openid offline_access" });
    t.clock.advance(1801);
    const { to, headers } = await logOut(ada, {
      id_token_hint: tokens.id_token,
      post_logout_redirect_uri: GOODBYE,
      state: "a&b",
    });
    expect(to.href).toBe(`${GOODBYE}&state=a%26b`);
    expect(headers.getSetCookie()).toEqual(Array(2).fill(expect.stringContaining("Max-Age=0")));
    expect([(await t.refresh(ada)).error.code, await verdict(oauth.refresh(wiki, tokens))]).toEqual([
      "AUTH_SESSION_EXPIRED",
      "invalid_grant",
    ]);
    t.clock.advance(-1801);
  });

  test("without it asks first, and then goes back", async () => {
    const [ada, eve] = [await t.register(), await t.register()];
    const [own, others] = [await oauth.signIn(wiki, ada), await oauth.signIn(wiki, eve)];
    const unsigned = `${own.id_token.split(".").slice(0, 2).join(".")}.`;
    for (const proof of [
      { client_id: wiki.clientId },
      { id_token_hint: others.id_token },
      { id_token_hint: unsigned },
    ]) {
      const { to, answer } = await logOut(ada, { ...proof, post_logout_redirect_uri: GOODBYE });
      expect([to.pathname, await t.check(ada)]).toEqual(["/oauth/sign-out", 200]);
      expect((await fetch(answer.redirectTo, { redirect: "manual" })).headers.get("Location")).toBe(GOODBYE);
    }
  });

  test("goes only to a URI that is registered for it, and may come as a form", async () => {
    for (const query of [
      { client_id: wiki.clientId, post_logout_redirect_uri: CALLBACK },
      { post_logout_redirect_uri: GOODBYE },
    ]) {
      expect(await logOut(undefined, query)).toMatchObject({ status: 400, to: null });
    }
    const body = formOf({ client_id: wiki.clientId, state: "é" });
    const posted = await oauth.call("/oauth/logout", { method: "POST", body, headers: cookiesOf(t.admin) });
    expect([posted.status, posted.headers.get("Location")]).toEqual([303, `${t.url}/oauth/logout?${body}`]);
  });
});

test("an app that listens is told once of each way in which its sign-in ends", async () => {
  const received = [];
  const listener = createServer(async (request, response) => {
    received.push(new URLSearchParams(await text(request)).get("logout_token"));
    response.end();
  }).listen(0, "127.0.0.1");
  await once(listener, "listening");
  cleanUp(() => void listener.close().closeAllConnections());
  const app = await oauth.newApp({ backchannelLogoutUri: `http://127.0.0.1:${listener.address().port}/logout` });
  const keys = createLocalJWKSet(await oauth.call("/oauth/jwks"));

  const ends = [
    (person) => signOut(person).then(() => signOut(person)),
    (person, { id_token }) => oauth.visit("/oauth/logout", person, { id_token_hint: id_token }),
    (person) => succeeds(person.api.DELETE(`/api/v1/users/me/apps/${app.id}`)),
    (person) => succeeds(t.admin.updateUser(person, { isActive: false })),
    (person) => succeeds(t.admin.deleteUser(person)),
  ];
  for (const end of ends) {
    const person = await t.register();
    await oauth.signIn(app, person);
    const tokens = await oauth.signIn(app, person, { scope: "openid offline_access", nonce: "n" });
    await end(person, tokens);
    await t.inbox.drain();
    expect(received).toHaveLength(1);
    const token = received.pop();
    const { payload } = await jwtVerify(token, keys, { typ: "logout+jwt", issuer: t.url, audience: app.clientId });
    const events = { "http://schemas.openid.net/event/backchannel-logout": {} };
    expect(payload).toMatchObject({
      sub: person.user.id,
      sid: decodeJwt(tokens.id_token).sid,
      events,
      jti: expect.any(String),
    });
    expect(payload).not.toHaveProperty("nonce");
    expect(await verdict(oauth.tokenInfo({ access_token: token }))).toBe("invalid_token");
  }
});

test("the clean-up keeps an ended session while a grant outlasts it, so that a later reset still reaches the grant", async () => {
  const ada = await t.register();
  const standing = await oauth.signIn(wiki, ada, { scope: "offline_access" });
  await oauth.authorize(wiki, ada, { scope: "offline_access" });
  await signOut(ada);
  t.clock.advance(8 * 86_400);
  await removeOldRows(t.services, new AbortController().signal);
  expect(await t.sql("select from tessera_app_grants where user_id = $1", [ada.user.id])).toHaveLength(1);
  const renewed = await oauth.refresh(wiki, standing);
  expect(await works(renewed)).toBe(true);
  await succeeds((await t.login(ada)).api.POST("/api/v1/auth/logout-all"));
  expect(await works(renewed)).toBe(false);
});
