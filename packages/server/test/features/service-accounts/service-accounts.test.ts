import { expect, test } from "vitest";
import { startWithAdmin } from "../../support/admin.ts";
import { holding, newServiceKey, SERVICE_ACCOUNTS } from "../../support/api-keys.ts";
import { AUTH_SECRET, newEmail, outcome, PASSWORD, race, startTessera, succeeds } from "../../support/harness.ts";
import { runTessera } from "../../support/process.ts";

const t = await startWithAdmin({ DATABASE_POOL_SIZE: "4" });
const create = ({ api }, body) => api.POST(SERVICE_ACCOUNTS, { body });
const listUsers = ({ api }) => outcome(api.GET("/api/v1/admin/users"));
const events = async (query) =>
  (await succeeds(t.admin.api.GET("/api/v1/admin/audit-events", { params: { query } }))).items;

test("a service account and its key outlive their maker", async () => {
  const maker = await t.newAdmin();
  const key = await newServiceKey(t, maker, ["USER_READ"]);
  await succeeds(t.admin.deleteUser(maker));
  expect(await listUsers(key)).toBe(200);
  expect((await succeeds(key.read())).apiKey).toMatchObject({ userId: null, serviceAccountId: key.account.id });
  const { items } = await succeeds(t.admin.api.GET(`${key.path}/api-keys`));
  expect(items).toMatchObject([{ id: key.id, createdBy: maker.user.id, lastUsedAt: expect.any(String) }]);
});

test("each change to a service account counts at its key's next request, and is in the audit log", async () => {
  const key = await newServiceKey(t, t.admin, ["USER_READ"]);
  const after = async (body) => (await succeeds(t.admin.api.PATCH(key.path, { body }))) && listUsers(key);
  expect(await after({ isActive: false })).toBe("AUTH_TOKEN_INVALID");
  expect(await after({ isActive: true })).toBe(200);
  expect(await after({ roles: [] })).toBe("AUTH_FORBIDDEN");
  expect(await after({ roles: [key.role], description: "Reads people." })).toBe(200);
  expect(await after({ roles: [key.role] })).toBe(200);
  await succeeds(t.admin.deleteRole(key.role));
  expect(await succeeds(t.admin.api.GET(key.path))).toMatchObject({ roles: [], description: "Reads people." });
  expect(await listUsers(key)).toBe("AUTH_FORBIDDEN");
  await succeeds(t.admin.api.DELETE(key.path));
  expect(await key.check()).toBe("AUTH_TOKEN_INVALID");
  expect(await outcome(t.admin.api.GET(key.path))).toBe("NOT_FOUND");

  const logged = await events({ targetId: key.account.id });
  expect(logged.map(({ type, details }) => `${type} ${details.fields ?? ""}`.trim()).sort()).toEqual([
    "api_key.created",
    "api_key.deleted",
    "service_account.created",
    "service_account.deleted",
    "service_account.updated description,roles",
    "service_account.updated isActive",
    "service_account.updated isActive",
    "service_account.updated roles",
  ]);
});

test("a key is deleted only through its own account", async () => {
  const [key, other] = [await newServiceKey(t, t.admin), await newServiceKey(t, t.admin)];
  expect(await outcome(t.admin.api.DELETE(`${other.path}/api-keys/${key.id}`))).toBe("NOT_FOUND");
  await succeeds(t.admin.api.DELETE(`${key.path}/api-keys/${key.id}`));
  expect([await key.check(), await other.check()]).toEqual(["AUTH_TOKEN_INVALID", 200]);
});

test("what a service account does is logged under its id and its key's", async () => {
  const key = await newServiceKey(t, t.admin, ["USER_WRITE"]);
  await succeeds(key.api.POST("/api/v1/admin/users", { body: { email: newEmail() } }));
  expect(await events({ actorId: key.account.id })).toMatchObject([
    { type: "user.created", details: { actingKeyId: key.id, actorIsServiceAccount: true } },
  ]);
});

test("a name is taken once, in any letter case", async () => {
  const names = ["Billing", "billing", " BILLING "];
  expect(await race(3, (index) => create(t.admin, { name: names[index] }))).toEqual({
    201: 1,
    SERVICE_ACCOUNT_NAME_IN_USE: 2,
  });
  const { path, account } = await newServiceKey(t, t.admin);
  expect(await outcome(t.admin.api.PATCH(path, { body: { name: "bIlling" } }))).toBe("SERVICE_ACCOUNT_NAME_IN_USE");
  expect(await outcome(t.admin.api.PATCH(path, { body: { name: account.name.toUpperCase() } }))).toBe(200);
  const { items } = await succeeds(t.admin.api.GET(SERVICE_ACCOUNTS, { params: { query: { limit: 1 } } }));
  expect(items).toMatchObject([{ id: account.id, name: account.name.toUpperCase() }]);
});

test("nobody gains through a service account what they lack themselves", async () => {
  const keeper = await t.holderOf("TESSERA_SERVICE_ACCOUNTS");
  const [strong, weak] = [await newServiceKey(t, t.admin, ["USER_READ"]), await newServiceKey(t, keeper)];
  const body = { name: "Mine", permissions: ["USER_READ"] };
  const calls = [
    create(keeper, { name: "ladder", roles: [strong.role] }),
    create(keeper, { name: "ladder", roles: ["admin"] }),
    keeper.api.PATCH(weak.path, { body: { roles: [strong.role] } }),
    keeper.api.POST(`${strong.path}/api-keys`, { body }),
    keeper.api.DELETE(`${strong.path}/api-keys/${strong.id}`),
    keeper.api.DELETE(strong.path),
  ];
  expect(await Promise.all(calls.map(outcome))).toEqual(calls.map(() => "AUTH_FORBIDDEN"));
  // Or the key would gain it silently, on the day that someone else gave the account that role.
  expect(await outcome(keeper.api.POST(`${weak.path}/api-keys`, { body }))).toBe("VALIDATION_ERROR");
  expect(await outcome(create(keeper, { name: "ladder", roles: ["MISSING"] }))).toBe("VALIDATION_ERROR");
});

test("a service account is no user: not listed, announced, given a way in, or counted as an admin", async () => {
  const own = await startWithAdmin();
  const announcing = await startTessera({
    DATABASE_URL: own.settings.DATABASE_URL,
    WEBHOOK_URL: `${own.url}/hook`,
    WEBHOOK_SECRET: `whsec_${Buffer.alloc(32, 1).toString("base64")}`,
    PUBLIC_URL: own.url,
  });
  const admin = announcing.signedIn(own.admin);
  const account = await succeeds(create(admin, { name: "robot", roles: ["admin"] }));
  await succeeds(
    admin.api.POST(`${SERVICE_ACCOUNTS}/${account.id}/api-keys`, { body: { name: "K", permissions: [] } }),
  );
  expect(await own.sql("select from tessera_jobs where task = 'send-webhook'")).toEqual([]);

  // Every release finds people in this table alone.
  expect(await own.sql("select id from users")).toEqual([{ id: own.admin.user.id }]);
  expect(await outcome(own.admin.updateUser({ user: account }, { password: PASSWORD }))).toBe("NOT_FOUND");
  expect(await outcome(own.admin.setRoles(own.admin, []))).toBe("LAST_ADMIN");
});

const run = (...args) =>
  runTessera(["api-key", "create", ...args], { env: { DATABASE_URL: t.settings.DATABASE_URL, AUTH_SECRET } });

test("the command prints a user's key and nothing else, and the key ends with their password", async () => {
  const ada = await t.newAdmin();
  const result = await run("--username", ada.user.username, "--permission", "USER_READ", "--expires-at", "2999-01-31");
  expect(result).toMatchObject({ code: 0, stdout: expect.stringMatching(/^tsk_\w+\n$/) });
  const key = holding(t, { key: result.stdout.trim() });
  expect(result.stderr).not.toContain(key.key);
  expect(await listUsers(key)).toBe(200);
  expect((await succeeds(ada.api.GET("/api/v1/users/me/api-keys"))).items).toMatchObject([
    { createdBy: null, expiresAt: "2999-01-31T00:00:00.000Z" },
  ]);
  await succeeds(t.admin.updateUser(ada, { password: "AnotherPass456" }));
  expect(await listUsers(key)).toBe("AUTH_TOKEN_INVALID");
});

test("the command says what is wrong, prints no key, and leaves nothing behind", async () => {
  const { account } = await newServiceKey(t, t.admin);
  const cases = [
    [[], "exactly one of"],
    [["--service-account", "typo"], "To make it, add --role"],
    [["--service-account", account.name, "--role", "admin"], "exists without the role admin"],
    [["--service-account", "half-made", "--role", "user", "--permission", "USER_READ"], "names USER_READ"],
  ];
  const results = await Promise.all(cases.map(([args]) => run(...args)));
  expect(results).toMatchObject(
    cases.map(([, text]) => ({ code: 1, stdout: "", stderr: expect.stringContaining(text) })),
  );
  expect(await t.sql("select from tessera_service_accounts where name = 'half-made'")).toEqual([]);
});

test("recovering an admin names the service accounts that they gave a key, which goes on working", async () => {
  const ada = await t.newAdmin();
  const key = await newServiceKey(t, ada);
  const options = { env: { DATABASE_URL: t.settings.DATABASE_URL, AUTH_SECRET }, input: "AnotherPass456" };
  const { stdout } = await runTessera(["user", "recover", "--id", ada.user.id, "--password-stdin"], options);
  expect(stdout).toContain(`Check them: ${key.account.name}.`);
  expect(await key.check()).toBe(200);
});
