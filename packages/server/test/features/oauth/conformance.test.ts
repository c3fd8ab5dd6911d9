import { createLocalJWKSet, decodeJwt, jwtVerify, UnsecuredJWT } from "jose";
import { expect, test } from "vitest";
import { startWithAdmin } from "../../support/admin.ts";
import { answer, appsOf, basicOf, CALLBACK, cookiesOf, formOf, newPkce, verdict } from "../../support/apps.ts";
import { newEmail, outcome } from "../../support/harness.ts";
import { ALL_METHODS, withPhone } from "../../support/phones.ts";

// The 38 checks of the OpenID Foundation's Basic OP plan, under their names. This is not its suite, and certifies nothing.

const t = await startWithAdmin({ ...ALL_METHODS, APPS_OPEN_REGISTRATION: "true" });
const oauth = appsOf(t, t.admin);
const [wiki, other] = [await oauth.newApp(), await oauth.newApp()];
const ada = await withPhone(t, await t.register({ email: newEmail(), nickname: "Ada" }));
const metadata = await oauth.call("/.well-known/openid-configuration");
const keys = createLocalJWKSet(await (await fetch(metadata.jwks_uri)).json());

const SENT = { state: "state &=+/é", nonce: "nonce-1" };
const CLAIMS = {
  profile: { name: "Ada", nickname: "Ada", preferred_username: ada.user.username },
  email: { email: ada.user.email, email_verified: false },
  address: {},
  phone: { phone_number: ada.user.phone, phone_number_verified: true },
};

const bearer = ({ access_token }) => ({ Authorization: `Bearer ${access_token}` });
const exchangeByBasic = (app, code, fields) =>
  oauth.post(
    "/oauth/token",
    null,
    { grant_type: "authorization_code", code, redirect_uri: CALLBACK, ...fields },
    basicOf(app),
  );

/** What the plan checks of every flow, from the callback on. */
async function finish(callback, sent, { app = wiki, exchange = exchangeByBasic, fields = {} } = {}) {
  expect(callback).toEqual({ code: expect.any(String), state: sent.state, iss: metadata.issuer });
  const tokens = await exchange(app, callback.code, fields);
  expect(tokens).toMatchObject({ status: 200, token_type: "Bearer", expires_in: expect.any(Number) });
  expect(tokens.headers.get("Cache-Control")).toBe("no-store");
  expect(Object.values(JSON.parse(tokens.text))).not.toContain(null);
  const { payload, protectedHeader } = await jwtVerify(tokens.id_token, keys, {
    issuer: metadata.issuer,
    audience: app.clientId,
    requiredClaims: ["sub", "exp", "iat", "auth_time", "sid"],
    currentDate: t.clock.now(),
  });
  expect([payload.sub, payload.nonce]).toEqual([ada.user.id, sent.nonce]);
  const info = await oauth.userInfo(tokens);
  expect(info).toMatchObject({ status: 200, sub: payload.sub });
  return { ...tokens, code: callback.code, claims: payload, header: protectedHeader, info: JSON.parse(info.text) };
}

async function flow(query = {}, options = {}) {
  const sent = { ...SENT, ...query };
  return finish(await oauth.authorize(options.app ?? wiki, ada, sent), sent, options);
}

/** A flow that no page may interrupt. */
async function silentFlow(query) {
  return finish((await oauth.begin(wiki, ada, { ...SENT, ...query })).answer, SENT);
}

async function expectSentBack(person, query, error) {
  const { to, answer } = await oauth.begin(wiki, person, { ...SENT, ...query });
  expect(to.origin + to.pathname).toBe(CALLBACK);
  expect(answer).toEqual({ error, error_description: expect.any(String), state: SENT.state, iss: metadata.issuer });
}

async function expectErrorPage(query) {
  const { status, headers, to } = await oauth.begin(wiki, ada, query, { Accept: "text/html" });
  expect([status, headers.get("Content-Type"), to]).toEqual([400, expect.stringContaining("text/html"), null]);
}

async function expectNewSignIn(query) {
  const first = await flow();
  t.clock.advance(2);
  const { request } = (await oauth.begin(wiki, ada, { ...SENT, ...query })).answer;
  expect(await outcome(answer(ada, request))).toBe("AUTH_REAUTH_REQUIRED");
  const { data } = await answer(await t.login(ada), request);
  const second = await finish(Object.fromEntries(new URL(data.redirectTo).searchParams), SENT);
  expect(second.claims.auth_time).toBeGreaterThan(first.claims.auth_time);
}

const requestObject = (claims) => new UnsecuredJWT({ client_id: wiki.clientId, ...claims }).encode();

test("oidcc-server: the code flow works, with a long code and no claims that nobody asked for", async () => {
  const [first, second] = [await flow(), await flow()];
  expect(first.code.length).toBeGreaterThanOrEqual(32);
  expect([...first.code].filter((letter, index) => letter !== second.code[index]).length).toBeGreaterThan(22);
  expect(first.info).toEqual({ sub: ada.user.id });
  const ofTheProtocol = "iss sub aud exp iat auth_time sid nonce amr acr azp at_hash jti".split(" ");
  expect(ofTheProtocol).toEqual(expect.arrayContaining(Object.keys(first.claims)));
});

test("oidcc-server-client-secret-post: the secret may be in the body", () => flow({}, { exchange: oauth.exchange }));

test("oidcc-response-type-missing: a missing or other response type is sent back as an error", async () => {
  await expectSentBack(ada, { response_type: undefined }, "invalid_request");
  for (const response_type of ["token", "id_token", "code id_token", "none"]) {
    await expectSentBack(ada, { response_type }, "unsupported_response_type");
  }
});

test("oidcc-idtoken-signature: a registered app's ID token is RS256, with a key id", async () => {
  const { header } = await flow({}, { app: await oauth.register() });
  expect(header).toMatchObject({ alg: "RS256", kid: expect.any(String) });
});

test("oidcc-idtoken-unsigned: an unsigned ID token is neither offered nor given", async () => {
  expect(metadata.id_token_signing_alg_values_supported).toEqual(["RS256"]);
  const app = await oauth.register({ id_token_signed_response_alg: "none" });
  expect((await flow({}, { app })).header.alg).toBe("RS256");
});

test.for([
  ["oidcc-userinfo-get", (tokens) => ({ headers: bearer(tokens) })],
  ["oidcc-userinfo-post-header", (tokens) => ({ method: "POST", headers: bearer(tokens) })],
  ["oidcc-userinfo-post-body", ({ access_token }) => ({ method: "POST", body: formOf({ access_token }) })],
])("%s: userinfo answers such a call", async ([, initOf]) => {
  const response = await fetch(metadata.userinfo_endpoint, initOf(await flow()));
  expect(response.headers.get("Content-Type")).toContain("application/json");
  expect(await response.json()).toEqual({ sub: ada.user.id });
});

test("oidcc-ensure-request-without-nonce-succeeds-for-code-flow: the nonce is optional", () =>
  flow({ nonce: undefined }));

test.for(Object.keys(CLAIMS))("oidcc-scope-%s: userinfo has that scope's claims, and no others", async (scope) => {
  expect((await flow({ scope: `openid ${scope}` })).info).toEqual({ sub: ada.user.id, ...CLAIMS[scope] });
});

test("oidcc-scope-all: userinfo has the claims of every scope", async () => {
  const { info } = await flow({ scope: "openid profile email address phone" });
  expect(info).toEqual(Object.assign({ sub: ada.user.id }, ...Object.values(CLAIMS)));
});

test("oidcc-alternate-happy-flow: the order of scopes and parameters does not matter", async () => {
  await flow({ scope: "openid email" });
  const query = {
    ...SENT,
    scope: "email openid",
    response_type: "code",
    redirect_uri: CALLBACK,
    client_id: wiki.clientId,
  };
  const { info } = await finish((await oauth.visit("/oauth/authorize", ada, query)).answer, SENT);
  expect(info).toMatchObject(CLAIMS.email);
});

test.for([
  ["oidcc-display-page", { display: "page" }],
  ["oidcc-display-popup", { display: "popup" }],
  ["oidcc-login-hint", { login_hint: "buffy@example.com" }],
  ["oidcc-ui-locales", { ui_locales: "se" }],
  ["oidcc-claims-locales", { claims_locales: "se" }],
  ["oidcc-ensure-request-with-unknown-parameter-succeeds", { extra: "foobar" }],
  ["oidcc-ensure-request-with-acr-values-succeeds", { acr_values: "1 2" }],
  ["oidcc-claims-essential", { claims: '{"userinfo":{"name":{"essential":true}}}' }],
])("%s: the parameter causes no error", ([, query]) => flow(query));

test("oidcc-prompt-login: the user must sign in again, and auth_time moves on", () =>
  expectNewSignIn({ prompt: "login" }));

test("oidcc-max-age-1: an older sign-in must be repeated", () => expectNewSignIn({ max_age: "1" }));

test("oidcc-prompt-none-not-logged-in: an error comes back, and no page", () =>
  expectSentBack(undefined, { prompt: "none" }, "login_required"));

test.for([
  ["oidcc-prompt-none-logged-in", () => ({ prompt: "none" })],
  ["oidcc-id-token-hint", ({ id_token }) => ({ prompt: "none", id_token_hint: id_token })],
  ["oidcc-max-age-10000", () => ({ max_age: "10000" })],
])("%s: the same sign-in serves again, without a page", async ([, queryAfter]) => {
  const first = await flow();
  t.clock.advance(2);
  expect((await silentFlow(queryAfter(first))).claims.auth_time).toBe(first.claims.auth_time);
});

test.for([
  ["oidcc-codereuse", 0],
  ["oidcc-codereuse-30seconds", 30],
])("%s: a code's second use fails, and ends the first access token", async ([, seconds]) => {
  const tokens = await flow();
  t.clock.advance(seconds);
  expect(await exchangeByBasic(wiki, tokens.code)).toMatchObject({ status: 400, error: "invalid_grant" });
  expect(await verdict(oauth.userInfo(tokens))).toBe("invalid_token");
});

test("oidcc-ensure-registered-redirect-uri: an unknown URI gets an error page", () =>
  expectErrorPage({ redirect_uri: `${CALLBACK}/more` }));

test("oidcc-ensure-post-request-succeeds: the request may be a form", async () => {
  await flow();
  const query = { ...SENT, redirect_uri: CALLBACK, response_type: "code", scope: "openid" };
  const posted = await oauth.post("/oauth/authorize", { clientId: wiki.clientId }, query);
  const { headers } = await fetch(posted.headers.get("Location"), { redirect: "manual", headers: cookiesOf(ada) });
  await finish(Object.fromEntries(new URL(headers.get("Location")).searchParams), SENT);
});

test("oidcc-request-uri-unsigned-supported-correctly-or-rejected-as-unsupported: it is rejected", async () => {
  expect(metadata.request_uri_parameter_supported).toBe(false);
  await expectSentBack(ada, { request_uri: "https://app.example/request" }, "request_uri_not_supported");
});

test("oidcc-unsigned-request-object-supported-correctly-or-rejected-as-unsupported: it is rejected", () =>
  expectSentBack(ada, { request: requestObject(SENT) }, "request_not_supported"));

test("oidcc-ensure-request-object-with-redirect-uri: an unknown URI beside the object gets an error page", () =>
  expectErrorPage({ redirect_uri: `${CALLBACK}_invalid`, request: requestObject({ redirect_uri: CALLBACK }) }));

test("oidcc-refresh-token: a refresh gives tokens of the same sign-in, and only to its own app", async () => {
  const first = await flow({ scope: "openid offline_access", prompt: "consent" });
  t.clock.advance(2);
  expect(await verdict(oauth.refresh(other, first))).toBe("invalid_grant");
  const second = await oauth.refresh(wiki, first);
  const { iss, sub, aud, auth_time, iat } = first.claims;
  expect(decodeJwt(second.id_token)).toMatchObject({ iss, sub, aud, auth_time });
  expect(decodeJwt(second.id_token).iat).toBeGreaterThan(iat);
  expect(second.access_token).not.toBe(first.access_token);
  expect(await verdict(oauth.userInfo(second))).toBe(200);
});

test("oidcc-ensure-request-with-valid-pkce-succeeds: PKCE is accepted", async () => {
  const { verifier, challenge } = newPkce();
  await flow(challenge, { fields: { code_verifier: verifier } });
});
