import { createLocalJWKSet, decodeJwt, decodeProtectedHeader, jwtVerify } from "jose";
import { describe, expect, test } from "vitest";
import { maintainKeys, rotateKeys, withdrawKeys } from "../../../src/platform/crypto/signing-keys.ts";
import { startWithAdmin } from "../../support/admin.ts";
import { appsOf, DEVICE, MCP, NOTES, newPkce, RESOURCES, verdict } from "../../support/apps.ts";
import { newEmail, outcome, startTessera, succeeds } from "../../support/harness.ts";

const t = await startWithAdmin({ ...RESOURCES, DATABASE_POOL_SIZE: "5" });
const oauth = appsOf(t, t.admin);
const [wiki, other] = [await oauth.newApp(), await oauth.newApp()];
const newScript = (fields = {}) => oauth.newApp({ redirectUris: [], grantTypes: ["client_credentials"], ...fields });
const ownToken = (app, fields = {}) => oauth.post("/oauth/token", app, { grant_type: "client_credentials", ...fields });
const change = (app, body) => succeeds(t.admin.api.PATCH(`/api/v1/admin/apps/${app.id}`, { body }));
const five = (call) => Promise.all(Array.from({ length: 5 }, call));

test("tokens verify by the published keys, and none passes for a session's, nor a session's for one", async () => {
  const ada = await t.register({ email: newEmail(), nickname: "Ada" });
  const tokens = await oauth.signIn(wiki, ada, { scope: "openid email profile groups unknown", nonce: "n-1" });
  const keys = createLocalJWKSet(await oauth.call("/oauth/jwks"));
  const expected = { issuer: t.url, algorithms: ["RS256"] };
  const { payload } = await jwtVerify(tokens.id_token, keys, { ...expected, audience: wiki.clientId });
  const claims = { sub: ada.user.id, email: ada.user.email, email_verified: false, name: "Ada", groups: ["user"] };
  expect(payload).toMatchObject({ ...claims, nonce: "n-1", amr: ["pwd"] });
  expect(payload.sid).not.toBe(ada.session.sessionId);
  expect(await oauth.userInfo(tokens)).toMatchObject(claims);
  await jwtVerify(tokens.access_token, keys, { ...expected, typ: "at+jwt", audience: `${t.url}/oauth/userinfo` });
  expect(tokens.scope).toBe("openid email profile groups");

  for (const accessToken of [tokens.access_token, tokens.id_token]) {
    expect(await t.check({ tokens: { accessToken } })).toBe("AUTH_TOKEN_INVALID");
  }
  expect(await outcome(t.refresh({ tokens: { refreshToken: tokens.refresh_token } }))).toBe(
    "AUTH_REFRESH_TOKEN_INVALID",
  );
  for (const access_token of [tokens.id_token, tokens.refresh_token, ada.tokens.accessToken]) {
    expect(await verdict(oauth.userInfo({ access_token }))).toBe("invalid_token");
  }
  const sessionKeys = await oauth.call("/.well-known/jwks.json");
  expect(sessionKeys.text).not.toContain(decodeProtectedHeader(tokens.id_token).kid);
});

test("neither the database nor the log holds a secret, a code or a token", async () => {
  const app = await oauth.newApp({ grantTypes: ["authorization_code", "refresh_token", DEVICE] });
  const ada = await t.register();
  const { request } = (await oauth.begin(app, ada)).answer;
  const { code } = await oauth.authorize(app, ada);
  const { access_token, refresh_token } = await oauth.exchange(app, code);
  const { device_code, user_code } = await oauth.post("/oauth/device", app, {});
  const stored = (await t.dump()) + JSON.stringify(t.logs);
  for (const secret of [app.clientSecret, request, code, access_token, refresh_token, device_code, user_code]) {
    expect(stored).not.toContain(secret.slice(-30));
  }
});

describe("a code", () => {
  test("is redeemed by one of five at once, and its second use ends what the first gave", async () => {
    const { code } = await oauth.authorize(wiki, await t.register());
    const answers = await five(() => oauth.exchange(wiki, code));
    expect(answers.map(({ error }) => error).sort()).toEqual([...Array(4).fill("invalid_grant"), undefined]);
    const tokens = answers.find(({ status }) => status === 200);
    expect([await verdict(oauth.userInfo(tokens)), await verdict(oauth.refresh(wiki, tokens))]).toEqual([
      "invalid_token",
      "invalid_grant",
    ]);
  });

  test("is bound to its app, URI, challenge and minute, and a wrong try spends and ends nothing", async () => {
    const [ada, { verifier, challenge }] = [await t.register(), newPkce()];
    const { code } = await oauth.authorize(wiki, ada, challenge);
    const right = { code_verifier: verifier };
    const tryWrongly = () =>
      Promise.all(
        [
          oauth.exchange(other, code, right),
          oauth.exchange(wiki, code),
          oauth.exchange(wiki, code, { code_verifier: challenge.code_challenge }),
          oauth.exchange(wiki, code, { ...right, redirect_uri: "https://app.example/other" }),
          oauth.exchange(wiki, code, { ...right, redirect_uri: undefined }),
          oauth.refresh(wiki, { refresh_token: code.replace("tsc_", "tsa_") }),
        ].map(verdict),
      );
    expect(await tryWrongly()).toEqual(Array(6).fill("invalid_grant"));
    const tokens = await oauth.exchange(wiki, code, right);
    await tryWrongly();
    expect(await verdict(oauth.userInfo(tokens))).toBe(200);

    const plain = await oauth.authorize(wiki, ada);
    expect(await verdict(oauth.exchange(wiki, plain.code, right))).toBe("invalid_grant");
    t.clock.advance(60);
    expect((await oauth.exchange(wiki, plain.code)).error_description).toBe("It has expired.");
  });
});

describe("a refresh token", () => {
  test("used five times at once leaves one line of tokens, and after 2 minutes a spent one ends the grant", async () => {
    const first = await oauth.signIn(wiki, await t.register());
    const answers = await five(() => oauth.refresh(wiki, first));
    expect(new Set(answers.map(({ refresh_token }) => refresh_token)).size).toBe(1);
    t.clock.advance(115);
    expect((await oauth.refresh(wiki, first)).refresh_token).toBe(answers[0].refresh_token);
    t.clock.advance(10);
    expect(await verdict(oauth.refresh(wiki, first))).toBe("invalid_grant");
    expect(await verdict(oauth.refresh(wiki, answers[0]))).toBe("invalid_grant");
    expect(await verdict(oauth.userInfo(answers[0]))).toBe("invalid_token");
  });

  test("needs its own app, with the secret", async () => {
    const tokens = await oauth.signIn(wiki, await t.register());
    const callers = [{ ...wiki, clientSecret: undefined }, { ...wiki, clientSecret: other.clientSecret }, other, wiki];
    const verdicts = [];
    for (const app of callers) verdicts.push(await verdict(oauth.refresh(app, tokens)));
    expect(verdicts).toEqual(["invalid_client", "invalid_client", "invalid_grant", 200]);
  });

  test("narrows scopes and resources for one token, and never adds any", async () => {
    const query = { scope: "openid notes:read tools address", resource: [NOTES, "HTTPS://MCP.example/mcp/"] };
    const tokens = await oauth.signIn(wiki, await t.register(), query);
    expect(decodeJwt(tokens.access_token)).toMatchObject({ aud: [NOTES, MCP], scope: "openid notes:read tools" });
    const narrow = await oauth.refresh(wiki, tokens, { resource: MCP, scope: "tools notes:read address" });
    expect([decodeJwt(narrow.access_token).aud, narrow.scope, narrow.id_token]).toEqual([MCP, "tools", undefined]);
    expect(await verdict(oauth.userInfo(narrow))).toBe("insufficient_scope");
    expect(await verdict(oauth.refresh(wiki, narrow, { scope: "notes:write" }))).toBe("invalid_scope");
    expect((await oauth.refresh(wiki, narrow)).scope).toBe("openid notes:read tools");

    const single = await oauth.signIn(wiki, await t.register(), { scope: "notes:read" });
    expect(decodeJwt(single.access_token).aud).toBe(NOTES);
    expect(await verdict(oauth.refresh(wiki, single, { resource: MCP }))).toBe("invalid_target");
  });

  test("and the check of a token follow the user's roles and the app's limits as they are now", async () => {
    const [app, ada] = [await oauth.newApp(), await t.register()];
    const tokens = await oauth.signIn(app, ada, { scope: "openid groups notes:read notes:write" });
    await t.makeAdmin(ada);
    await change(app, { allowedScopes: ["openid", "groups", "notes:read"] });
    expect(await oauth.tokenInfo(tokens)).toMatchObject({
      groups: ["admin", "user"],
      scope: "openid groups notes:read",
    });
    await change(app, { allowedResources: [MCP] });
    expect((await oauth.tokenInfo(tokens)).aud).not.toContain(NOTES);
    const renewed = await oauth.refresh(app, tokens);
    expect([renewed.scope, decodeJwt(renewed.id_token).groups]).toEqual(["openid groups", ["admin", "user"]]);
  });

  test("outlasts a session that goes unused, but not the longest life of its sign-in", async () => {
    const own = await startWithAdmin({ REFRESH_TOKEN_TTL_SECONDS: "1000", SESSION_MAX_AGE_SECONDS: "2000" });
    const calls = appsOf(own, own.admin);
    const [app, ada] = [await calls.newApp(), await own.register()];
    let tokens = await calls.signIn(app, ada, { scope: "offline_access" });
    for (const expected of [200, 200, "invalid_grant"]) {
      own.clock.advance(900);
      tokens = await calls.refresh(app, tokens);
      expect(await verdict(tokens)).toBe(expected);
    }
  });
});

describe("client credentials", () => {
  test("give a token for the app itself, with its resource's scopes and none of a user's", async () => {
    const script = await newScript({ allowedScopes: ["notes:read", "openid"] });
    const tokens = await ownToken(script, { resource: NOTES });
    expect(tokens).toMatchObject({ status: 200, token_type: "Bearer", scope: "notes:read" });
    expect([tokens.refresh_token, tokens.id_token]).toEqual([undefined, undefined]);
    expect(await oauth.tokenInfo(tokens)).toMatchObject({ sub: script.clientId, aud: [NOTES] });
    expect((await ownToken(script, { scope: "openid notes:read notes:write" })).scope).toBe("notes:read");
    expect(await verdict(oauth.userInfo(tokens))).toBe("insufficient_scope");
    for (const resource of ["tessera", "https://elsewhere.example", `${NOTES}/more`]) {
      expect(await verdict(ownToken(script, { resource }))).toBe("invalid_target");
    }
    expect(await verdict(ownToken(wiki))).toBe("unauthorized_client");
    expect(await verdict(ownToken(script, { grant_type: "password" }))).toBe("unsupported_grant_type");
  });

  test("end when the token is revoked, the secret replaced, the grant type taken away or the app deleted", async () => {
    const ends = [
      (app, token) => oauth.post("/oauth/revoke", app, { token }),
      (app) => succeeds(t.admin.api.POST(`/api/v1/admin/apps/${app.id}/secret`)),
      (app) => change(app, { grantTypes: [DEVICE] }),
      (app) => succeeds(t.admin.api.DELETE(`/api/v1/admin/apps/${app.id}`)),
    ];
    for (const end of ends) {
      const app = await newScript();
      const tokens = await ownToken(app);
      await oauth.post("/oauth/revoke", other, { token: tokens.access_token });
      expect(await verdict(oauth.tokenInfo(tokens))).toBe(200);
      await end(app, tokens.access_token);
      expect(await verdict(oauth.tokenInfo(tokens))).toBe("invalid_token");
    }
  });
});

test("an app revokes and introspects its own tokens, and a resource those that are for it", async () => {
  const [server, phone] = [await newScript({ servedResources: [NOTES] }), await oauth.newApp({ type: "public" })];
  const tokens = await oauth.signIn(wiki, await t.register(), { scope: "notes:read" });
  const look = async (app, token) => (await oauth.post("/oauth/introspect", app, { token })).text;
  const DEAD = '{"active":false}';
  for (const app of [wiki, server]) {
    expect(JSON.parse(await look(app, tokens.access_token))).toMatchObject({ active: true, client_id: wiki.clientId });
  }
  expect(JSON.parse(await look(wiki, tokens.refresh_token)).active).toBe(true);
  expect([await look(other, tokens.access_token), await look(server, tokens.refresh_token)]).toEqual([DEAD, DEAD]);
  expect(await look(phone, tokens.access_token)).toContain("invalid_client");

  const revoke = (app, token) => verdict(oauth.post("/oauth/revoke", app, { token }));
  expect([await revoke(other, tokens.refresh_token), await revoke(wiki, "unknown")]).toEqual([200, 200]);
  expect(await look(wiki, tokens.access_token)).not.toBe(DEAD);
  await revoke(wiki, tokens.refresh_token);
  expect([await look(wiki, tokens.access_token), await look(wiki, tokens.refresh_token)]).toEqual([DEAD, DEAD]);
});

test("the keys are made when first needed, and rotate and are withdrawn with the sessions' keys", async () => {
  const own = await startWithAdmin();
  const second = await startTessera({ DATABASE_URL: own.settings.DATABASE_URL }, { clock: own.clock });
  const [calls, elsewhere] = [appsOf(own, own.admin), appsOf(second)];
  await rotateKeys(own.services);
  expect(await own.sql("select from tessera_app_keys")).toEqual([]);

  const app = await calls.newApp({ grantTypes: ["client_credentials"] });
  const issue = () => calls.post("/oauth/token", app, { grant_type: "client_credentials" });
  const keyOf = ({ access_token }) => decodeProtectedHeader(access_token).kid;
  const [first] = await Promise.all([issue(), elsewhere.call("/oauth/jwks")]);
  own.clock.advance(own.settings.SIGNING_KEY_ROTATION_SECONDS);
  await maintainKeys(own.services);
  await own.services.appKeys.reload();
  const published = (await calls.call("/oauth/jwks")).keys.map(({ kid }) => kid);
  expect([published.length, keyOf(await issue())]).toEqual([2, keyOf(first)]);
  own.clock.advance(own.settings.SIGNING_KEY_LEAD_SECONDS + 1);
  const later = await issue();
  expect([keyOf(later), await verdict(elsewhere.tokenInfo(later))]).toEqual([published[0], 200]);

  await withdrawKeys(own.services);
  await expect.poll(() => verdict(elsewhere.tokenInfo(later)), { timeout: 10_000 }).toBe("invalid_token");
});
