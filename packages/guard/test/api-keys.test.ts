import { expect, test } from "vitest";
import { startWithAdmin } from "../../server/test/support/admin.ts";
import { newKey, newServiceKey, OWN_KEYS } from "../../server/test/support/api-keys.ts";
import { withTotp } from "../../server/test/support/factors.ts";
import { succeeds } from "../../server/test/support/harness.ts";
import { createGuardCore } from "../src/core.ts";
import { createFetchGuard } from "../src/fetch.ts";
import { bearer, startBackend, startProxy } from "./support.ts";

const t = await startWithAdmin();
const STAFF = ["REPORT_READ", "USER_READ"];
const ada = await withTotp(t, await t.holderOf(...STAFF));
const [key, narrow] = [await newKey(t, ada, STAFF), await newKey(t, ada, ["USER_READ"])];
const service = await newServiceKey(t, t.admin, STAFF);
const backend = await startBackend({ baseUrl: t.url, apiKeys: true });
const forged = { Authorization: `Bearer ${key.key.slice(0, -48)}${"0".repeat(48)}` };

const keyCalls = ({ paths }) => paths.filter((path) => path.includes("api-key"));

async function behindProxy(options = {}) {
  const proxy = await startProxy(t.url);
  const given = { baseUrl: proxy.url, issuer: t.url, mode: "hybrid", apiKeys: true, onOutage() {}, ...options };
  const core = createGuardCore(given);
  const check = ({ Authorization: authorization }) => core.check({ method: "GET", headers: { authorization } });
  return { proxy, given, check };
}

test("a guard refuses keys unless it is told to admit them", async () => {
  const plain = await startBackend({ baseUrl: t.url });
  for (const path of ["/open", "/user", "/staff"])
    expect(await plain.outcome(path, key.headers)).toBe("AUTH_TOKEN_INVALID");
  expect(() => createGuardCore({ baseUrl: t.url, apiKeys: "false" })).toThrow("apiKeys must be true or false");
});

test("a user's key passes as that user, with no session and only its own permissions", async () => {
  expect((await backend.call("/staff", key.headers, "POST")).body).toMatchObject({
    authContext: { sessionId: null, userId: ada.user.id, apiKeyId: key.id, authStatus: "authenticated" },
    authPermissions: STAFF,
  });
  expect((await backend.call("/staff", narrow.headers)).body.params).toEqual({ missingPermissions: ["REPORT_READ"] });
  expect((await backend.call("/user", bearer(ada))).body.authContext).not.toHaveProperty("apiKeyId");
  expect(await backend.outcome("/user", { Cookie: `tessera_access=${key.key}` })).toBe("AUTH_TOKEN_INVALID");
});

test("a key is never a second factor or a recent sign-in, although the session that made it is both", async () => {
  expect(await backend.outcome("/strong", bearer(ada))).toBe("authenticated");
  expect(await backend.outcome("/mfa", key.headers)).toBe("AUTH_FORBIDDEN");
  expect(await backend.outcome("/today", key.headers)).toBe("AUTH_REAUTH_REQUIRED");
  expect(await backend.outcome("/strong", key.headers)).toBe("AUTH_REAUTH_REQUIRED");
});

test("a service account's key passes by its permissions, and never as a user", async () => {
  const { authContext } = (await backend.call("/staff", service.headers)).body;
  expect(authContext).toMatchObject({
    userId: null,
    serviceAccountId: service.account.id,
    authStatus: "authenticated",
  });
  for (const path of ["/user", "/stacked", "/mfa"])
    expect(await backend.outcome(path, service.headers)).toBe("AUTH_FORBIDDEN");
});

test("a deleted key is refused at the next request, offline too, and is never made a guest", async () => {
  const lenient = await startBackend({
    baseUrl: t.url,
    apiKeys: true,
    verify: "offline",
    onInvalidSession: "new-guest",
  });
  const doomed = await newKey(t, ada);
  expect(await lenient.outcome("/open", doomed.headers)).toBe("authenticated");
  await succeeds(ada.api.DELETE(`${OWN_KEYS}/${doomed.id}`));
  for (const headers of [doomed.headers, forged, { Authorization: "Bearer tsk_" }]) {
    expect(await lenient.outcome("/open", headers)).toBe("AUTH_TOKEN_INVALID");
  }
});

test("keys that arrive together share one call, and each gets its own answer", async () => {
  const { proxy, check } = await behindProxy();
  const verdicts = await Promise.all([key.headers, forged, service.headers].map(check));
  expect(verdicts.map((each) => each.authContext?.apiKeyId ?? each.status)).toEqual([key.id, 401, service.id]);
  expect(keyCalls(proxy)).toEqual(["/api/v1/auth/api-key/check"]);

  Object.assign(proxy, {
    faultyPath: "/api/v1/auth/api-key/check",
    fault: (response) => response.writeHead(403).end(),
  });
  expect(await Promise.all([key.headers, service.headers].map(check))).toMatchObject([{ ok: true }, { ok: true }]);
});

test("stacked middleware asks about a key once", async () => {
  const { proxy, given } = await behindProxy();
  expect(await (await startBackend(given)).outcome("/stacked", key.headers)).toBe("authenticated");
  expect(keyCalls(proxy)).toEqual(["/api/v1/auth/api-key/current"]);
});

const somebodyElse = {
  apiKey: { id: service.id, userId: null, serviceAccountId: service.account.id, permissions: [] },
};

test.for([
  ["is down", (response) => response.destroy()],
  ["is too old to know keys", (response) => response.writeHead(404).end('{"code":"NOT_FOUND"}')],
  [
    "answers about another key",
    (response) => response.end(JSON.stringify({ ...somebodyElse, results: [somebodyElse, somebodyElse] })),
  ],
])("no key passes while Tessera %s, not even one that just did", async ([, fault]) => {
  const { proxy, check } = await behindProxy({ verify: "offline" });
  expect(await check(key.headers)).toMatchObject({ ok: true });
  proxy.fault = fault;
  expect(await check(key.headers)).toMatchObject({ status: 503 });
  expect(await Promise.all([key.headers, narrow.headers].map(check))).toMatchObject([{ status: 503 }, { status: 503 }]);
});

test("the Fetch guard admits keys in the same way", async () => {
  const call = (options, { headers }, rule) =>
    createFetchGuard({ baseUrl: t.url, ...options }).protect(
      new Request("http://app.example/reports", { method: "POST", headers }),
      rule,
      ({ authContext }) => Response.json(authContext),
    );
  const rule = { permissions: ["REPORT_READ"] };
  expect(await (await call({ apiKeys: true }, service, rule)).json()).toMatchObject({ apiKeyId: service.id });
  expect((await call({ apiKeys: true }, service, { permissions: [] })).status).toBe(403);
  expect((await call({ apiKeys: true }, narrow, rule)).status).toBe(403);
  expect((await call({}, service, rule)).status).toBe(401);
});
