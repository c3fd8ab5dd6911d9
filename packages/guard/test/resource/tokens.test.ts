import { describe, expect, test } from "vitest";
import { newKey } from "../../../server/test/support/api-keys.ts";
import { appsOf, MCP, NOTES, RESOURCES } from "../../../server/test/support/apps.ts";
import { startTessera, succeeds } from "../../../server/test/support/harness.ts";
import { createFetchGuard } from "../../src/fetch.ts";
import { createGuard } from "../../src/index.ts";
import { startBackend, startProxy } from "../support.ts";
import { mountTessera, startApp } from "./support.ts";

const SCOPES = ["notes:read", "notes:write"];
const WELL_KNOWN = "/.well-known/oauth-protected-resource";
const METADATA = `resource_metadata="${NOTES}${WELL_KNOWN}"`;
const GRANTS = { grantTypes: ["authorization_code", "refresh_token", "client_credentials"] };

const t = await startTessera(RESOURCES);
const ada = await t.register();
await t.makeAdmin(ada);
const apps = appsOf(t, ada);
const wiki = await apps.newApp(GRANTS);
const reader = await apps.signIn(wiki, ada, { scope: "openid groups notes:read" });

const ownToken = async (oauth, app) =>
  (await oauth.post("/oauth/token", app, { grant_type: "client_credentials", resource: NOTES })).access_token;

function caller(send) {
  return async (path, token, init = {}) => {
    const response = await send(path, { headers: token ? { Authorization: `Bearer ${token}` } : {}, ...init });
    const { status, headers } = response;
    return { ...(await response.json().catch(() => {})), status, headers, challenge: headers.get("WWW-Authenticate") };
  };
}

async function serve(guard, resource = { url: NOTES, scopes: SCOPES }) {
  const notes = guard.resource(resource);
  const { app, url } = await startApp();
  const echo = (request, response) => response.json(request.authApp);
  app
    .use(notes.metadata)
    .all("/any", notes.authenticate, echo)
    .all("/user", notes.authenticate, notes.requireUser, echo)
    .all("/write", notes.requireScope("notes:write"), echo);
  return caller((path, init) => fetch(url + path, init));
}

const frameworks = {
  Express: (options, resource = undefined) => serve(createGuard({ onOutage() {}, ...options }), resource),
  async Fetch(options, resource = { url: NOTES, scopes: SCOPES }) {
    const notes = createFetchGuard({ onOutage() {}, ...options }).resource(resource);
    const rules = { "/any": {}, "/user": { user: true }, "/write": { scopes: ["notes:write"] } };
    return caller((path, init) => {
      const request = new Request(`http://inner.example${path}`, init);
      if (!rules[path]) return notes.metadata(request) ?? new Response(null, { status: 404 });
      return notes.protect(request, rules[path], (app) => Response.json(app));
    });
  },
};

describe.each([
  ["Express", "online"],
  ["Express", "offline"],
  ["Fetch", "online"],
  ["Fetch", "offline"],
])("a resource in %s, %s", (framework, verify) => {
  const start = (options = {}, resource = undefined) =>
    frameworks[framework]({ baseUrl: t.url, verify, ...options }, resource);

  test("tells a user's token from an app's own", async () => {
    const call = await start();
    expect(await call("/user", reader.access_token)).toMatchObject({
      token: reader.access_token,
      clientId: wiki.clientId,
      userId: ada.user.id,
      scopes: ["openid", "groups", "notes:read"],
      groups: expect.arrayContaining(["admin"]),
      expiresAt: expect.closeTo(Date.now() / 1000 + 1800, -3),
      resource: `${NOTES}/`,
      extra: { userId: ada.user.id },
    });
    const own = await ownToken(apps, wiki);
    expect(await call("/write", own)).toMatchObject({ status: 200, clientId: wiki.clientId, userId: null, groups: [] });
    expect(await call("/user", own)).toMatchObject({ status: 403, code: "AUTH_FORBIDDEN", challenge: null });
  });

  test("challenges a caller who has no token, or lacks a scope", async () => {
    const call = await start();
    expect(await call("/any")).toMatchObject({ status: 401, challenge: `Bearer ${METADATA}` });
    const refused = await call("/write");
    expect(refused.challenge).toBe(`Bearer scope="notes:write", ${METADATA}`);
    expect(refused.headers.get("Access-Control-Expose-Headers")).toBe("WWW-Authenticate");
    expect(await call("/write", reader.access_token)).toMatchObject({
      status: 403,
      challenge: `Bearer error="insufficient_scope", scope="notes:read notes:write", ${METADATA}`,
    });
  });

  test("takes no token but an app's access token for this very resource", async () => {
    const call = await start();
    const other = await apps.signIn(wiki, ada, { scope: "tools", resource: MCP });
    t.clock.advance(-3600);
    const expired = await ownToken(apps, wiki).finally(() => t.clock.advance(3600));
    const tokens = {
      session: ada.tokens.accessToken,
      id: reader.id_token,
      refresh: reader.refresh_token,
      key: (await newKey(t, ada)).key,
      otherResource: other.access_token,
      noResource: (await apps.signIn(wiki, ada)).access_token,
      expired,
      otherSignature: reader.access_token.replace(/[^.]+$/, other.access_token.split(".")[2]),
      unsigned: reader.access_token.replace(/^[^.]+/, Buffer.from('{"alg":"none"}').toString("base64url")),
      junk: "a.e30.a",
    };
    const refusal = { status: 401, challenge: `Bearer error="invalid_token", ${METADATA}` };
    for (const [kind, token] of Object.entries(tokens)) {
      expect(token, kind).toBeTruthy();
      expect(await call("/any", token), kind).toMatchObject(refusal);
    }
    const headers = { Cookie: `tessera_access=${reader.access_token}` };
    expect(await call("/any", undefined, { headers })).toMatchObject({ status: 401 });
  });

  test("knows its audience in any spelling, but not by a part of it", async () => {
    const statusAt = async (url) =>
      (await (await start({}, { url, scopes: SCOPES }))("/any", reader.access_token)).status;
    const urls = ["HTTPS://Notes.example/", `${NOTES}/v2`, `${NOTES}:8443`];
    expect(await Promise.all(urls.map(statusAt))).toEqual([200, 401, 401]);
  });

  test("sees a revocation at once, unless it is offline", async () => {
    const call = await start();
    const token = await ownToken(apps, wiki);
    expect((await call("/any", token)).status).toBe(200);
    await apps.post("/oauth/revoke", wiki, { token });
    expect((await call("/any", token)).status).toBe(verify === "online" ? 401 : 200);
  });
});

test.each(Object.keys(frameworks))(
  "%s serves the metadata to any origin, at the path of its resource",
  async (name) => {
    const options = { baseUrl: t.url, issuer: "https://example.com/auth/" };
    const call = await frameworks[name](options, { url: MCP, scopes: SCOPES });
    const { headers, ...metadata } = await call(`${WELL_KNOWN}/mcp`);
    expect(metadata).toMatchObject({
      resource: MCP,
      authorization_servers: ["https://example.com/auth"],
      scopes_supported: SCOPES,
    });
    expect(headers.get("Access-Control-Allow-Origin")).toBe("*");
    expect((await call("/any")).challenge).toBe(`Bearer resource_metadata="https://mcp.example${WELL_KNOWN}/mcp"`);
    const preflight = await call(`${WELL_KNOWN}/mcp`, undefined, { method: "OPTIONS" });
    expect([preflight.status, preflight.headers.get("Access-Control-Allow-Headers")]).toEqual([204, "*"]);
    const statuses = ["/mcp/", "/mcp?x=1", "", "/mcp2"].map(async (path) => (await call(WELL_KNOWN + path)).status);
    expect(await Promise.all(statuses)).toEqual([200, 200, 404, 404]);
    expect(await (await frameworks[name](options))(WELL_KNOWN)).toMatchObject({ resource: NOTES });
  },
);

test("while Tessera is down a resource answers 503, whatever answers in its place", async () => {
  const proxy = await startProxy(t.url);
  const call = await frameworks.Express({ baseUrl: proxy.url, mode: "hybrid", timeoutMs: 1000 });
  expect((await call("/user", reader.access_token)).status).toBe(200);
  expect(proxy.paths.filter((path) => path === "/oauth/tokeninfo")).toHaveLength(1);
  const faults = [
    (response) => response.destroy(),
    (response) => response.writeHead(401).end("<h1>Sign in to the proxy</h1>"),
    (response) => response.end('{"active":true}'),
    (response) => response.writeHead(503).end('{"error":"temporarily_unavailable"}'),
  ];
  for (proxy.fault of faults) {
    expect(await call("/any", reader.access_token)).toMatchObject({ status: 503, challenge: null });
  }
});

test("an offline resource keeps its keys through an outage, has none without, and checks the issuer", async () => {
  const proxy = await startProxy(t.url);
  const statusUnder = async (issuer) => {
    const call = await frameworks.Express({ baseUrl: proxy.url, issuer, verify: "offline" });
    return async () => (await call("/any", reader.access_token)).status;
  };
  const [right, wrong] = [await statusUnder(t.url), await statusUnder("https://other.example")];
  expect([await right(), await wrong()]).toEqual([200, 401]);
  proxy.fault = (response) => response.destroy();
  expect([await right(), await (await statusUnder(t.url))()]).toEqual([200, 503]);
});

test("the guard of sessions lets no app's token in: online, offline or degraded", async () => {
  const proxy = await startProxy(t.url);
  const options = { baseUrl: proxy.url, mode: "hybrid", apiKeys: true };
  const [online, offline] = [await startBackend(options), await startBackend({ ...options, verify: "offline" })];
  const tokens = [ada.tokens.accessToken, reader.access_token, reader.id_token];
  const outcomes = (backend) =>
    Promise.all(tokens.map((token) => backend.outcome("/user", { Authorization: `Bearer ${token}` })));
  const refused = ["authenticated", "AUTH_TOKEN_INVALID", "AUTH_TOKEN_INVALID"];
  expect(await Promise.all([outcomes(online), outcomes(offline)])).toEqual([refused, refused]);
  proxy.fault = (response) => response.destroy();
  expect(await outcomes(online)).toEqual(["degraded", "AUTH_SERVICE_UNAVAILABLE", "AUTH_SERVICE_UNAVAILABLE"]);
});

test("a mounted Tessera guards a resource without the network", async () => {
  const [site, asked] = [await startApp(), []];
  site.app.use((request, _, next) => asked.push(request.url) && next());
  const mounted = await mountTessera(site, RESOURCES);
  const { admin } = mounted;
  const oauth = appsOf(mounted, admin);
  const app = await oauth.newApp();
  const { access_token, id_token } = await oauth.signIn(app, admin, { scope: "openid notes:read" });
  const call = await serve(mounted.guard);
  asked.length = 0;
  expect(await call("/user", access_token)).toMatchObject({ userId: admin.user.id });
  for (const token of [id_token, admin.tokens.accessToken]) expect((await call("/any", token)).status).toBe(401);
  expect(asked).toEqual([]);

  await succeeds(admin.api.DELETE("/api/v1/users/me/apps/{appId}", { params: { path: { appId: app.id } } }));
  expect((await call("/any", access_token)).status).toBe(401);
  await mounted.close();
  expect((await call("/any", access_token)).status).toBe(503);
});

test("a resource that is set up wrongly says so at the start", () => {
  const guard = createGuard({ baseUrl: t.url, onOutage() {} });
  expect(() => guard.resource({ url: "/mcp" })).toThrow("resource url must be an http or https URL");
  expect(() => guard.resource({ url: MCP, scopes: "tools" })).toThrow("resource scopes must be a list");
  expect(() => guard.resource({ url: MCP, scopes: ["a b"] })).toThrow("resource scopes must be a list");
  const resource = guard.resource({ url: MCP, scopes: ["tools"] });
  expect(() => resource.requireScope()).toThrow("at least one scope");
  expect(() => resource.requireScope("tool")).toThrow('which are ["tools"], not ["tool"]');
});
