import { decodeJwt, decodeProtectedHeader } from "jose";
import { describe, expect, test } from "vitest";
import { startWithAdmin } from "../../support/admin.ts";
import {
  answer,
  appsOf,
  basicOf,
  CALLBACK,
  formOf,
  MCP,
  NOTES,
  newPkce,
  RESOURCES,
  verdict,
} from "../../support/apps.ts";
import { newEmail, succeeds } from "../../support/harness.ts";

// What real apps have stumbled over at other providers.

const ISSUER = "http://localhost/auth";
const t = await startWithAdmin({ ...RESOURCES, APPS_OPEN_REGISTRATION: "true", PUBLIC_URL: `${ISSUER}/` });
const oauth = appsOf(t, t.admin);
const wiki = await oauth.newApp({ grantTypes: ["authorization_code", "refresh_token", "client_credentials"] });
const ada = await t.register({ email: newEmail(), nickname: "艾达" });
const metadata = await oauth.call("/.well-known/openid-configuration");

const ownToken = (fields, headers) =>
  oauth.post("/oauth/token", null, { grant_type: "client_credentials", ...fields }, headers);
const basic = (text) => ({ Authorization: `Basic ${btoa(text)}` });

test("an ID token is signed with RS256, which is all that many apps know", async () => {
  expect(decodeProtectedHeader((await oauth.signIn(wiki, ada)).id_token).alg).toBe("RS256");
});

test("the granted claims are in the ID token as well as at userinfo", async () => {
  const tokens = await oauth.signIn(wiki, ada, { scope: "openid profile email" });
  const info = JSON.parse((await oauth.userInfo(tokens)).text);
  expect(info).toMatchObject({ email: ada.user.email, email_verified: false, name: "艾达" });
  expect(decodeJwt(tokens.id_token)).toMatchObject(info);
});

test("groups are a list even of one or none, and an unknown scope is dropped", async () => {
  const bob = await t.register();
  const tokens = await oauth.signIn(wiki, bob, { scope: "openid  groups federated:id groups" });
  expect([tokens.scope, decodeJwt(tokens.id_token).groups]).toEqual(["openid groups", ["user"]]);
  await succeeds(t.admin.setRoles(bob, []));
  expect((await oauth.userInfo(tokens)).groups).toEqual([]);
});

test("a request needs no scope, state or redirect URI, and an empty parameter counts as none", async () => {
  const empty = [
    "state",
    "nonce",
    "prompt",
    "max_age",
    "resource",
    "code_challenge",
    "request",
    "redirect_uri",
    "scope",
  ];
  for (const value of [undefined, ""]) {
    const { code, ...rest } = await oauth.authorize(wiki, ada, Object.fromEntries(empty.map((name) => [name, value])));
    expect(rest).toEqual({ iss: ISSUER });
    const tokens = await oauth.exchange(wiki, code, { redirect_uri: value, code_verifier: value, resource: value });
    expect([tokens.status, tokens.id_token]).toEqual([200, undefined]);
  }
});

describe("an app's secret", () => {
  test("reads the same in Basic whether it is form-encoded or not", async () => {
    const escaped = (text) => text.replace(/[-_]/g, (letter) => `%${letter.charCodeAt(0).toString(16)}`);
    expect(wiki.clientSecret).toMatch(/^[\w-]{40,}$/);
    expect(await verdict(ownToken({}, basicOf(wiki)))).toBe(200);
    expect(await verdict(ownToken({}, basic(`${escaped(wiki.clientId)}:${escaped(wiki.clientSecret)}`)))).toBe(200);
    expect(await verdict(ownToken({ client_id: wiki.clientId }, basicOf(wiki)))).toBe(200);
  });

  test("that is wrong, missing or malformed gets 401 and a challenge", async () => {
    const { clientId, clientSecret } = wiki;
    for (const text of [
      `${clientId}:`,
      clientId,
      `${clientId}:%`,
      `${clientId}:${clientSecret}x`,
      `\0:${clientSecret}`,
    ]) {
      const { status, error, headers } = await ownToken({}, basic(text));
      expect([status, error, headers.get("WWW-Authenticate")]).toEqual([
        401,
        "invalid_client",
        expect.stringMatching(/^Basic/),
      ]);
    }
  });
});

test("PKCE is demanded of a public app and not of a confidential one, and only S256 will do", async () => {
  const [phone, { verifier, challenge }] = [await oauth.newApp({ type: "public" }), newPkce()];
  const { code } = await oauth.authorize(wiki, ada, { scope: "openid offline_access" });
  expect(await verdict(oauth.exchange(wiki, code))).toBe(200);
  expect((await oauth.authorize(phone, ada)).error).toBe("invalid_request");
  expect(metadata.code_challenge_methods_supported).toEqual(["S256"]);
  for (const query of [
    { code_challenge: verifier, code_challenge_method: "plain" },
    { code_challenge: verifier },
    { ...challenge, code_challenge: "short" },
  ]) {
    for (const app of [wiki, phone]) expect((await oauth.authorize(app, ada, query)).error).toBe("invalid_request");
  }
});

test.for(["localhost", "127.0.0.1", "[::1]"])("an app on %s may listen on any port", async (host) => {
  const app = await oauth.register({ redirect_uris: [`http://${host}/callback`], token_endpoint_auth_method: "none" });
  const at = (rest) => ({ ...app, redirectUris: [`http://${host}${rest}`] });
  expect((await oauth.signIn(at(":49152/callback"), ada)).status).toBe(200);
  expect(await oauth.begin(at(":49152/other"), ada)).toMatchObject({ status: 400, to: null });
});

test("an app may have a scheme of its own, with PKCE, without calling itself native", async () => {
  const app = await oauth.register({ redirect_uris: ["cursor://anysphere.cursor-mcp/oauth/callback"] });
  expect((await oauth.signIn(app, ada)).status).toBe(200);
  expect((await oauth.authorize(app, ada)).error).toBe("invalid_request");
});

test("a scheme that a browser would execute or read locally is refused", async () => {
  const uris = [
    "javascript:alert(1)",
    " JavaScript://a/%0aalert(1)",
    "java\tscript:a",
    "data:text/html,a",
    "file:///a",
  ];
  for (const uri of [
    ...uris,
    "vbscript:a",
    "blob:https://a.example/1",
    "about:blank",
    "view-source:https://a.example",
  ]) {
    expect((await oauth.register({ redirect_uris: [uri] })).error, uri).toBe("invalid_redirect_uri");
    expect((await oauth.register({ post_logout_redirect_uris: [uri] })).status, uri).toBe(400);
  }
});

test("a refresh token goes by the app's grant types, and needs neither offline_access nor prompt=consent", async () => {
  for (const scope of ["tools", "openid offline_access"]) {
    expect(await verdict(oauth.refresh(wiki, await oauth.signIn(wiki, ada, { scope })))).toBe(200);
  }
  const once = await oauth.newApp({ grantTypes: ["authorization_code"] });
  expect(await oauth.signIn(once, ada, { scope: "openid offline_access" })).not.toHaveProperty("refresh_token");
});

test("a burst of refreshes that lasts over a minute keeps the grant", async () => {
  const first = await oauth.signIn(wiki, ada);
  const answers = [];
  for (const seconds of [0, 33, 43]) {
    t.clock.advance(seconds);
    answers.push(await oauth.refresh(wiki, first));
  }
  for (const tokens of answers) expect(await verdict(oauth.userInfo(tokens))).toBe(200);
  expect(await verdict(oauth.refresh(wiki, answers[0]))).toBe(200);
});

test("the issuer is one string without a trailing slash, in metadata, redirects and tokens", async () => {
  const tokens = await oauth.signIn(wiki, ada);
  const issuers = [
    metadata.issuer,
    (await oauth.call("/.well-known/oauth-authorization-server")).issuer,
    (await oauth.authorize(wiki, ada)).iss,
    (await oauth.authorize(wiki, undefined, { prompt: "none" })).iss,
    decodeJwt(tokens.id_token).iss,
    decodeJwt(tokens.access_token).iss,
    (await oauth.tokenInfo(tokens)).iss,
  ];
  expect(new Set(issuers)).toEqual(new Set([ISSUER]));
  expect(metadata).toMatchObject({
    token_endpoint: `${ISSUER}/oauth/token`,
    authorization_response_iss_parameter_supported: true,
  });
});

test("consent is answered with a URL for the page's script, since a form's redirect would be blocked", async () => {
  const { request } = (await oauth.begin(wiki, ada, { prompt: "consent" })).answer;
  const { response, data } = await answer(ada, request);
  expect([response.status, data.redirectTo]).toEqual([200, expect.stringContaining(`${CALLBACK}?`)]);
});

test("any site may post to authorize, and is sent on to a GET that carries the cookies", async () => {
  const fields = { client_id: wiki.clientId, resource: [NOTES, MCP], state: "a&b" };
  const crossSite = { Origin: "https://app.example", "Sec-Fetch-Site": "cross-site" };
  const { status, headers } = await oauth.post("/oauth/authorize", null, fields, crossSite);
  expect([status, headers.get("Location")]).toEqual([303, `${ISSUER}/oauth/authorize?${formOf(fields)}`]);
});

test("an app that registers with a secret gets one, and is trusted no more for it", async () => {
  const grant_types = ["authorization_code", "client_credentials"];
  const app = await oauth.register({
    token_endpoint_auth_method: "client_secret_post",
    grant_types,
    skipConsent: true,
  });
  expect(app).toMatchObject({ status: 201, client_secret_expires_at: 0, grant_types: ["authorization_code"] });
  expect((await oauth.begin(app, ada, { prompt: "none" })).answer.error).toBe("consent_required");
  expect((await oauth.signIn(app, ada)).status).toBe(200);
  expect(await verdict(ownToken({}, basicOf(app)))).toBe("unauthorized_client");
});

test("userinfo takes a POST too, and challenges a call without a token", async () => {
  const { access_token } = await oauth.signIn(wiki, ada);
  expect((await oauth.post("/oauth/userinfo", null, { access_token })).sub).toBe(ada.user.id);
  const { status, headers } = await oauth.post("/oauth/userinfo", null, {});
  expect([status, headers.get("WWW-Authenticate")]).toEqual([401, expect.stringMatching(/^Bearer/)]);
});

test("a resource is bound at consent, and the token request can only narrow it", async () => {
  const exchange = async (approved, resource) =>
    oauth.exchange(wiki, (await oauth.authorize(wiki, ada, { resource: approved })).code, { resource });
  expect(decodeJwt((await exchange([NOTES, MCP], MCP)).access_token).aud).toBe(MCP);
  expect(await verdict(exchange(NOTES, MCP))).toBe("invalid_target");
  expect(await verdict(exchange(undefined, MCP))).toBe("invalid_target");
  expect((await oauth.authorize(wiki, ada, { resource: "tessera" })).error).toBe("invalid_target");
});

test("a hint that names another user gives no code for this one", async () => {
  const id_token_hint = (await oauth.signIn(wiki, await t.register())).id_token;
  await oauth.signIn(wiki, ada);
  expect((await oauth.begin(wiki, ada, { id_token_hint, prompt: "none" })).answer.error).toBe("login_required");
  const { request } = (await oauth.begin(wiki, ada, { id_token_hint })).answer;
  expect((await succeeds(answer(ada, request))).redirectTo).toContain("?error=login_required&");
});

test("any origin may call the protocol without cookies, and none may read Tessera's own API for it", async () => {
  const Origin = "https://spa.example";
  const asking = {
    Origin,
    "Access-Control-Request-Method": "POST",
    "Access-Control-Request-Headers": "authorization,mcp-protocol-version",
  };
  const corsOf = ({ headers }) => ["Origin", "Credentials"].map((name) => headers.get(`Access-Control-Allow-${name}`));
  for (const path of ["/.well-known/oauth-authorization-server", "/oauth/jwks", "/oauth/userinfo"]) {
    expect(corsOf(await oauth.call(path, { headers: { Origin } })), path).toEqual(["*", null]);
  }
  for (const path of ["/oauth/token", "/oauth/register", "/oauth/revoke", "/oauth/userinfo"]) {
    const preflight = await oauth.call(path, { method: "OPTIONS", headers: asking });
    expect([preflight.status, ...corsOf(preflight)], path).toEqual([204, "*", null]);
    expect(preflight.headers.get("Access-Control-Allow-Headers")).toBe("*, Authorization");
    expect(corsOf(await oauth.post(path, null, {}, { Origin })), path).toEqual(["*", null]);
  }
  const own = await oauth.call("/api/v1/auth/app-request/answer", { method: "OPTIONS", headers: asking });
  expect(corsOf(own)[0]).toBeNull();
});

test("a bad app or URI gets a page in the visitor's language, on which its text stays text", async () => {
  const markup = "<script>alert(1)</script>";
  const browser = { Accept: "text/html,application/xhtml+xml", "Accept-Language": "zh" };
  for (const [query, words] of [
    [{ client_id: markup }, "尚未注册"],
    [{ redirect_uri: `https://evil.example/${markup}`, state: markup }, "未注册的地址"],
    [{ redirect_uri: [CALLBACK, markup] }, "<html"],
  ]) {
    const { status, to, text, headers } = await oauth.begin(wiki, ada, query, browser);
    expect([status, to, text.includes(markup)]).toEqual([400, null, false]);
    expect(text).toContain(words);
    expect(headers.get("Content-Security-Policy")).toContain("default-src 'none'");
  }
});

test("an error's description keeps to the characters that OAuth allows", async () => {
  const descriptions = [
    (await oauth.authorize(wiki, ada, { resource: 'https://é.example/"\\\n' })).error_description,
    (await ownToken({ resource: 'https://é.example/"\\\n' }, basicOf(wiki))).error_description,
    (await ownToken({ grant_type: ["a", "b"] }, basicOf(wiki))).error_description,
  ];
  for (const text of descriptions) expect(text).toMatch(/^[ !#-[\]-~]+$/);
});
