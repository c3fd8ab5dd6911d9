import { permissions } from "@tessera-auth/contract";
import pg from "pg";
import { expect, test } from "vitest";
import { startWithAdmin } from "../../support/admin.ts";
import { newKey, newServiceKey, OWN_KEYS, SERVICE_ACCOUNTS } from "../../support/api-keys.ts";
import { newEmail, outcome, PASSWORD, succeeds } from "../../support/harness.ts";

const t = await startWithAdmin({ DATABASE_POOL_SIZE: "3" });
await succeeds(t.admin.createRole("READER", ["USER_READ"]));
await succeeds(t.admin.createRole("CUSTOMER", ["ORDER_READ"]));
await succeeds(t.admin.createRole("EMPTY", []));
/** An admin's key that lists all of Tessera's own permissions, and none of the application's. */
const mighty = await newKey(t, t.admin, permissions);

const at = ({ user }, rest = "") => `/api/v1/admin/users/${user.id}${rest}`;
const invite = ({ api }, role) => api.POST("/api/v1/auth/invite", { body: { email: newEmail(), role } });
const preview = ({ inviteToken: token }) => t.api.POST("/api/v1/auth/invite/preview", { body: { token } });

test("a key manages users, and the audit log names it beside its owner", async () => {
  const user = await succeeds(
    mighty.api.POST("/api/v1/admin/users", { body: { username: "made", password: PASSWORD } }),
  );
  await succeeds(mighty.api.PUT(at({ user }, "/roles"), { body: { roles: ["EMPTY"] } }));
  await t.login({ user });
  await succeeds(mighty.api.POST("/api/v1/auth/logout-all", { body: { userId: user.id } }));
  await succeeds(mighty.api.DELETE(at({ user })));

  const query = { targetId: user.id, actorId: t.admin.user.id };
  const { items } = await succeeds(mighty.api.GET("/api/v1/admin/audit-events", { params: { query } }));
  expect(items.map(({ type, details }) => [type, details.actingKeyId])).toEqual(
    ["user.deleted", "session.revoked", "user.roles_changed", "user.created"].map((type) => [type, mighty.id]),
  );
});

test("a key changes nothing of its owner, however it names them", async () => {
  const ada = await t.register({ email: newEmail() });
  await t.grant(ada, ...permissions);
  const { api, id } = await newKey(t, ada, permissions);
  const shouted = { user: { id: ada.user.id.toUpperCase() } };
  const calls = [
    ...[{ password: "AnotherPass456" }, { emailVerified: true }, { phone: "+14155550123" }, { username: "other" }].map(
      (body) => api.PATCH(at(shouted), { body }),
    ),
    api.DELETE(at(ada)),
    api.DELETE(at(ada, `/api-keys/${id}`)),
    api.DELETE(at(ada, `/sessions/${ada.session.sessionId}`)),
    api.PUT(at(ada, "/roles"), { body: { roles: [] } }),
    api.POST("/api/v1/auth/logout-all"),
    api.POST("/api/v1/auth/logout-all", { body: { userId: ada.user.id } }),
    api.POST("/api/v1/admin/users", { body: { email: ada.user.email, emailVerified: true } }),
  ];
  for (const { error } of await Promise.all(calls)) {
    expect(error).toMatchObject({ code: "AUTH_FORBIDDEN", message: "An API key cannot change its own owner." });
  }
  const service = await newServiceKey(t, t.admin, ["TESSERA_SERVICE_ACCOUNTS"]);
  expect(await outcome(service.api.PATCH(service.path, { body: { name: "renamed" } }))).toBe("AUTH_FORBIDDEN");
  expect(await outcome(service.api.GET(service.path))).toBe(200);
});

test("a key gives nobody one of Tessera's own permissions, by any route", async () => {
  const [plain, dormant] = [await t.register(), await t.holderOf("USER_READ")];
  await succeeds(t.admin.updateUser(dormant, { isActive: false }));
  const [idle, paused] = [await newServiceKey(t, t.admin), await newServiceKey(t, t.admin, ["USER_READ"])];
  await succeeds(t.admin.api.PATCH(paused.path, { body: { isActive: false } }));
  const { api } = mighty;
  const calls = [
    api.PUT(at(plain, "/roles"), { body: { roles: ["READER"] } }),
    api.PATCH("/api/v1/admin/roles/user", { body: { permissions: ["USER_READ"] } }),
    api.PATCH(at(dormant), { body: { isActive: true } }),
    api.PATCH(at(plain), { body: { password: "AnotherPass456" } }),
    api.PATCH(at(plain), { body: { email: newEmail() } }),
    invite(mighty, "READER"),
    api.POST(SERVICE_ACCOUNTS, { body: { name: "accomplice", roles: ["READER"] } }),
    api.PATCH(idle.path, { body: { roles: ["READER"] } }),
    api.PATCH(paused.path, { body: { isActive: true } }),
  ];
  for (const { error } of await Promise.all(calls)) {
    expect(error).toMatchObject({
      code: "AUTH_REAUTH_REQUIRED",
      message: expect.stringContaining("An API key cannot"),
    });
  }
});

test("an admin's key is no admin: it covers only the permissions that it lists", async () => {
  const [plain, customer, otherAdmin] = [await t.register(), await t.holderOf("ORDER_READ"), await t.newAdmin()];
  const sent = await succeeds(invite(t.admin, "CUSTOMER"));
  const { api } = mighty;
  const calls = [
    api.PUT(at(plain, "/roles"), { body: { roles: ["CUSTOMER"] } }),
    api.PUT(at(plain, "/roles"), { body: { roles: ["admin"] } }),
    api.DELETE(at(customer)),
    api.PATCH(at(otherAdmin), { body: { isActive: false } }),
    api.POST("/api/v1/admin/roles", { body: { name: "NEW", permissions: ["NEVER_NAMED"] } }),
    api.DELETE("/api/v1/admin/roles/CUSTOMER"),
    api.DELETE(`/api/v1/admin/invites/${sent.id}`),
    invite(mighty, "CUSTOMER"),
    api.POST(SERVICE_ACCOUNTS, { body: { name: "shop", roles: ["CUSTOMER"] } }),
  ];
  expect(await Promise.all(calls.map(outcome))).toEqual(calls.map(() => "AUTH_FORBIDDEN"));
  const offered = (await succeeds(api.GET("/api/v1/admin/invites/roles"))).items.map(({ name }) => name);
  expect(offered).toContain("EMPTY");
  expect(offered.filter((name) => ["admin", "CUSTOMER"].includes(name))).toEqual([]);

  const wider = await newKey(t, t.admin, ["ROLE_WRITE", "ORDER_READ"]);
  expect(await outcome(wider.api.PUT(at(plain, "/roles"), { body: { roles: ["CUSTOMER"] } }))).toBe(200);
});

test("without USER_READ, a key sees no more of its owner than of anyone", async () => {
  const ada = await t.signInByCode();
  expect(await succeeds((await newKey(t, ada)).api.GET(`/api/v1/users/${ada.user.id}`))).not.toHaveProperty("email");
  expect(await succeeds(mighty.api.GET(`/api/v1/users/${ada.user.id}`))).toHaveProperty("email");
});

test("a key's invite gives no more than the key holds when it is accepted, and ends with the key", async () => {
  await succeeds(t.admin.createRole("GROWING", []));
  const key = await newKey(t, t.admin, ["INVITE_CREATE"]);
  const [growing, plain] = [await succeeds(invite(key, "GROWING")), await succeeds(invite(key, "user"))];
  await succeeds(t.admin.updateRole("GROWING", { permissions: ["ORDER_READ"] }));
  expect([await outcome(preview(growing)), await outcome(preview(plain))]).toEqual(["INVITE_INVALID", 200]);
  await succeeds(t.admin.api.DELETE(`${OWN_KEYS}/${key.id}`));
  expect(await outcome(preview(plain))).toBe("INVITE_INVALID");
});

test("a service account's invite brings someone in", async () => {
  const service = await newServiceKey(t, t.admin, ["INVITE_CREATE", "ORDER_READ"]);
  const sent = await succeeds(invite(service, "CUSTOMER"));
  const { email, invitedBy, serviceAccountId } = await succeeds(preview(sent));
  expect([invitedBy, serviceAccountId]).toEqual([service.account.id, service.account.id]);
  await succeeds(t.api.POST("/api/v1/auth/invite/request-code", { body: { token: sent.inviteToken } }));
  const body = { token: sent.inviteToken, code: await t.inbox.code(email), password: PASSWORD };
  expect((await succeeds(t.api.POST("/api/v1/auth/invite/confirm", { body }))).user.roles).toContain("CUSTOMER");
});

test("a change that waits for its turn is refused if its key ends meanwhile", async () => {
  const [key, victim] = [await newKey(t, t.admin, ["USER_WRITE"]), await t.register()];
  const other = new pg.Client(t.settings.DATABASE_URL);
  await other.connect();
  await other.query("begin; select from tessera.roles where name = 'admin' for no key update");
  const waiting = outcome(key.api.DELETE(at(victim)));
  const blocked = "select from pg_stat_activity where datname = current_database() and wait_event_type = 'Lock'";
  await expect.poll(() => t.sql(blocked)).toHaveLength(1);
  await succeeds(t.admin.api.DELETE(`${OWN_KEYS}/${key.id}`));
  await other.end();
  expect(await waiting).toBe("AUTH_TOKEN_INVALID");
  expect(await t.check(victim)).toBe(200);
});

test("a key cannot be traded for a session, in a body or a cookie", async () => {
  const guest = await t.guest();
  const body = { provider: "internal", providerToken: mighty.key };
  expect((await guest.api.POST("/api/v1/auth/session/bind-user", { body })).response.status).toBe(401);
  expect(await outcome(t.refresh({ tokens: { refreshToken: mighty.key } }))).toBe("AUTH_REFRESH_TOKEN_INVALID");
  expect(await outcome(mighty.api.POST("/api/v1/auth/logout"))).toBe("AUTH_UNAUTHORIZED");
  const headers = { Cookie: `tessera_access=${mighty.key}` };
  expect(await outcome(t.api.GET("/api/v1/admin/users", { headers }))).toBe("AUTH_TOKEN_INVALID");
});
