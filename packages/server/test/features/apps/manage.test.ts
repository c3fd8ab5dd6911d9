import { expect, test } from "vitest";
import { startWithAdmin } from "../../support/admin.ts";
import { appsOf, CALLBACK, NOTES, RESOURCES, verdict } from "../../support/apps.ts";
import { outcome, succeeds } from "../../support/harness.ts";

const APPS = "/api/v1/admin/apps";
const t = await startWithAdmin(RESOURCES);
const oauth = appsOf(t, t.admin);
const { api } = t.admin;
const ada = await t.register();

const create = (fields) =>
  api.POST(APPS, { body: { name: "Wiki", type: "confidential", redirectUris: [CALLBACK], ...fields } });
const change = (app, body) => api.PATCH(`${APPS}/${app.id}`, { body });

test("an app's secret is shown once, and a public app has none", async () => {
  const { clientSecret, ...wiki } = await oauth.newApp();
  const phone = await oauth.newApp({ type: "public" });
  expect(wiki).toMatchObject({
    origin: "admin",
    skipConsent: false,
    grantTypes: ["authorization_code", "refresh_token"],
  });
  expect([typeof clientSecret, phone.clientSecret]).toEqual(["string", undefined]);
  expect(await succeeds(api.GET(`${APPS}/${wiki.id}`))).toEqual(wiki);
  const first = await succeeds(api.GET(APPS, { params: { query: { limit: 1 } } }));
  const second = await succeeds(api.GET(APPS, { params: { query: { limit: 1, cursor: first.nextCursor } } }));
  expect([...first.items, ...second.items]).toEqual([phone, wiki]);
  expect(await outcome(api.POST(`${APPS}/${phone.id}/secret`))).toBe("VALIDATION_ERROR");
});

test.for([
  ["name", { name: "  " }],
  ["redirectUris", { redirectUris: [] }],
  ["redirectUris", { redirectUris: ["/callback"] }],
  ["redirectUris", { redirectUris: [`${CALLBACK}#`] }],
  ["redirectUris", { redirectUris: ["https://app.example@evil.example/"] }],
  ["redirectUris", { redirectUris: ["javascript:alert(1)"] }],
  ["postLogoutRedirectUris", { postLogoutRedirectUris: ["data:text/html,a"] }],
  ["backchannelLogoutUri", { backchannelLogoutUri: "file:///etc/passwd" }],
  ["grantTypes", { grantTypes: ["password"] }],
  ["grantTypes", { grantTypes: ["client_credentials"] }],
  ["allowedResources", { allowedResources: ["https://unknown.example"] }],
  ["servedResources", { servedResources: ["https://unknown.example"] }],
])("a public app is neither made nor changed with a bad %s: %j", async ([field, fields]) => {
  const app = await oauth.newApp({ type: "public" });
  for (const { error } of [await create({ type: "public", ...fields }), await change(app, fields)]) {
    expect(error?.code).toBe("VALIDATION_ERROR");
    expect(JSON.stringify(error)).toContain(field);
  }
  expect(await succeeds(api.GET(`${APPS}/${app.id}`))).toEqual(app);
});

test("a change leaves the other fields, and null lifts a limit", async () => {
  const { clientSecret: _, ...app } = await oauth.newApp({ allowedScopes: ["openid"], allowedResources: [NOTES] });
  expect(await succeeds(change(app, {}))).toEqual(app);
  const changes = { name: "Handbook", allowedScopes: null };
  expect(await succeeds(change(app, changes))).toEqual({ ...app, ...changes });
});

test("a redirect URI or grant type that is taken away serves no request that was waiting", async () => {
  for (const changes of [{ redirectUris: [`${CALLBACK}2`] }, { grantTypes: ["client_credentials"] }]) {
    const app = await oauth.newApp();
    const { request } = (await oauth.begin(app, ada)).answer;
    await succeeds(change(app, changes));
    const answered = ada.api.POST("/api/v1/auth/app-request/answer", { body: { request, allow: true } });
    expect(await outcome(answered)).toBe("APP_REQUEST_INVALID");
  }
});

test("a new secret ends the old one and keeps the users signed in, and deleting the app ends everything", async () => {
  const old = await oauth.newApp();
  const tokens = await oauth.signIn(old, ada);
  const app = await succeeds(api.POST(`${APPS}/${old.id}/secret`));
  expect([await verdict(oauth.refresh(old, tokens)), await verdict(oauth.refresh(app, tokens))]).toEqual([
    "invalid_client",
    200,
  ]);

  await succeeds(api.DELETE(`${APPS}/${app.id}`));
  expect([await verdict(oauth.userInfo(tokens)), await verdict(oauth.begin(app, ada))]).toEqual([
    "invalid_token",
    "invalid_client",
  ]);
  const path = `${APPS}/${app.id}`;
  for (const call of [api.GET(path), change(app, {}), api.POST(`${path}/secret`), api.DELETE(path)]) {
    expect(await outcome(call)).toBe("NOT_FOUND");
  }
});

test("the audit log says who made, changed and deleted an app", async () => {
  const app = await oauth.newApp();
  await succeeds(change(app, { skipConsent: true }));
  await succeeds(api.POST(`${APPS}/${app.id}/secret`));
  await succeeds(api.DELETE(`${APPS}/${app.id}`));
  const actorId = t.admin.user.id;
  expect(await oauth.eventsOf(app)).toMatchObject([
    { type: "app.created", actorId },
    { type: "app.updated", actorId, details: { fields: ["skipConsent"] } },
    { type: "app.secret_replaced", actorId },
    { type: "app.deleted", actorId },
  ]);
});
