import fc from "fast-check";
import { expect, test } from "vitest";
import { cleanUp } from "../../../src/domain/retention/clean-up.ts";
import { startWithAdmin } from "../../support/admin.ts";
import { holding, newKey, OWN_KEYS } from "../../support/api-keys.ts";
import { withTotp } from "../../support/factors.ts";
import { newEmail, outcome, PASSWORD, race, startTessera, succeeds } from "../../support/harness.ts";

const t = await startWithAdmin({ DATABASE_POOL_SIZE: "4", ACCESS_TOKEN_TTL_SECONDS: "3600" });
const beside = (settings) => startTessera({ DATABASE_URL: t.settings.DATABASE_URL, ...settings }, { clock: t.clock });
const create = ({ api }, fields = {}) => api.POST(OWN_KEYS, { body: { name: "Script", permissions: [], ...fields } });
const list = async ({ api }) => (await succeeds(api.GET(OWN_KEYS))).items;
const listUsers = ({ api }) => api.GET("/api/v1/admin/users", { params: { query: { limit: 1 } } });
const inSeconds = (seconds) => new Date(t.clock.now().getTime() + seconds * 1000).toISOString();

test("a key is shown once, and neither the database, the log nor the data download holds it", async () => {
  const ada = await t.holderOf("USER_READ");
  const made = await newKey(t, ada, ["USER_READ"], { name: " 夜间 <b>report</b> " });
  expect(made.key).toMatch(/^tsk_[0-9a-f]{80}$/);
  expect(await outcome(listUsers(made))).toBe(200);

  const listed = await list(ada);
  expect(listed).toMatchObject([
    { id: made.id, name: "夜间 <b>report</b>", prefix: made.key.slice(0, 12), createdBy: ada.user.id, expiresAt: null },
  ]);
  const download = await succeeds(ada.api.GET("/api/v1/users/me/export"));
  expect(download.apiKeys).toEqual(listed);
  expect((await t.dump()) + JSON.stringify([t.logs, download])).not.toContain(made.key.slice(-48));
  expect(t.logs).toContainEqual(expect.objectContaining({ operationId: "listUsers", apiKeyId: made.id }));
});

test("the owner is told of a new key", async () => {
  const email = newEmail();
  await newKey(t, await t.signInByCode(email));
  expect((await t.inbox.next(email, /API key/)).subject).toBe("A new Tessera API key");
});

test("no change to a key's text leaves it working", async () => {
  const { key } = await newKey(t, await t.register());
  const altered = fc
    .tuple(fc.nat(key.length), fc.nat(2), fc.constantFrom(..."0aF_ .é", ""))
    .map(([at, cut, text]) => key.slice(0, at) + text + key.slice(at + cut))
    .filter((text) => text !== key);
  const checks = [key, ...fc.sample(altered, { numRuns: 99, seed: 18 })].map((key) => ({ key }));
  const { results } = await succeeds(t.api.POST("/api/v1/auth/api-key/check", { body: { checks } }));
  expect(results.map(({ code }) => code)).toEqual([undefined, ...Array(99).fill("AUTH_TOKEN_INVALID")]);
});

test("a key holds what it lists, as far as its owner still does, at the next request on any instance", async () => {
  const ada = await t.holderOf("USER_READ", "AUDIT_READ");
  const key = holding(await beside(), await newKey(t, ada, ["USER_READ"]));
  const { error } = await key.api.GET("/api/v1/admin/audit-events");
  expect(error).toMatchObject({ code: "AUTH_FORBIDDEN", params: { missingPermissions: ["AUDIT_READ"] } });

  const { roles } = await succeeds(ada.api.GET("/api/v1/users/me"));
  await succeeds(t.admin.setRoles(ada, []));
  expect(await outcome(listUsers(key))).toBe("AUTH_FORBIDDEN");
  await succeeds(t.admin.setRoles(ada, roles));
  expect((await succeeds(key.read())).apiKey).toEqual({
    id: key.id,
    userId: ada.user.id,
    serviceAccountId: null,
    permissions: ["USER_READ"],
  });

  // As a release that knows no keys disables a user.
  await t.sql("update users set is_active = false where id = $1", [ada.user.id]);
  expect((await listUsers(key)).error).toMatchObject({ status: 401, message: "The API key's owner is disabled." });
});

test("a key outlasts the session that made it, and ends when its owner or an admin deletes it", async () => {
  const [ada, bob] = [await t.register(), await t.register()];
  const [first, second] = [await newKey(t, ada), await newKey(t, ada)];
  await succeeds(ada.api.POST("/api/v1/auth/logout"));
  expect(await outcome(bob.api.DELETE(`${OWN_KEYS}/${first.id}`))).toBe("NOT_FOUND");
  expect(await first.check()).toBe(200);

  const again = await t.login(ada);
  expect(await race(4, () => again.api.DELETE(`${OWN_KEYS}/${first.id}`))).toEqual({ 204: 1, NOT_FOUND: 3 });
  expect([await first.check(), await second.check()]).toEqual(["AUTH_TOKEN_INVALID", 200]);

  const keysOf = ({ user }) => `/api/v1/admin/users/${user.id}/api-keys`;
  expect((await succeeds(t.admin.api.GET(keysOf(ada)))).items).toMatchObject([{ id: second.id }]);
  expect(await outcome(t.admin.api.DELETE(`${keysOf(bob)}/${second.id}`))).toBe("NOT_FOUND");
  await succeeds(t.admin.api.DELETE(`${keysOf(ada)}/${second.id}`));
  expect(await second.check()).toBe("AUTH_TOKEN_INVALID");
});

test("a key cannot list what its owner lacks, nor, for an admin, a name that no role has", async () => {
  const { error } = await create(await t.holderOf("USER_READ"), { permissions: ["USER_READ", "USER_WRITE"] });
  expect(error).toMatchObject({ code: "AUTH_FORBIDDEN", params: { missingPermissions: ["USER_WRITE"] } });
  const typo = await create(t.admin, { permissions: ["USER_RAED"] });
  expect(typo.error.errors).toMatchObject([{ field: "permissions", message: expect.stringContaining("USER_RAED") }]);
});

test.for([
  ["name", ""],
  ["name", "  "],
  ["name", "\u3000"],
  ["name", "two\nlines"],
  ["expiresAt", "2020-01-01T00:00:00Z"],
  ["expiresAt", "tomorrow"],
  ["expiresAt", "9999-12-31T23:59:59-12:00"],
])("a key's %s cannot be %j", async ([field, value]) => {
  expect((await create(t.admin, { [field]: value })).error.errors[0]).toMatchObject({ field });
});

test("an owner has 100 keys at most, however many are asked for at once", async () => {
  const ada = await t.register();
  await t.sql(
    `insert into tessera_api_keys (id, key_hash, user_id, name, permissions, created_at)
     select gen_random_uuid(), '', $1, 'Old', '{}', now() from generate_series(1, 98)`,
    [ada.user.id],
  );
  expect(await race(5, () => create(ada))).toEqual({ 201: 2, VALIDATION_ERROR: 3 });
});

test("no key that is being made survives signing out everywhere", async () => {
  const ada = await t.register();
  const calls = Array.from({ length: 9 }, (_, index) =>
    index === 4 ? ada.api.POST("/api/v1/auth/logout-all") : create(ada),
  );
  expect(await outcome(calls[4])).toBe(204);
  await Promise.all(calls);
  expect(await list(await t.login(ada))).toEqual([]);
});

test("a key may make more calls than a session, uses up nobody else's, and is limited too", async () => {
  const limited = await beside({ RATE_LIMIT_ENABLED: "true" });
  const [busy, other] = [await newKey(t, t.admin, ["USER_READ"]), await newKey(t, t.admin, ["USER_READ"])];
  expect(await race(12, () => listUsers(holding(limited, busy)))).toEqual({ 200: 12 });
  expect(await t.sql("update counters set count = 5999 where count = 12 returning 1")).toHaveLength(1);
  expect(await outcome(listUsers(holding(limited, busy)))).toBe(200);
  expect(await outcome(listUsers(holding(limited, busy)))).toBe("AUTH_RATE_LIMITED");
  expect(await outcome(listUsers(holding(limited, other)))).toBe(200);
  expect(await outcome(listUsers(limited.signedIn(t.admin)))).toBe(200);
  expect(await holding(limited, busy).check()).toBe(200);
});

test("under MFA_REQUIRED_ROLES, a key holds nothing unless its session had shown a second factor", async () => {
  const strict = await beside({ MFA_REQUIRED_ROLES: "admin" });
  const ada = await t.newAdmin();
  const weak = holding(strict, await newKey(t, ada, ["USER_READ"]));
  expect((await listUsers(weak)).error).toMatchObject({ code: "AUTH_FORBIDDEN", params: { mfaRequired: true } });
  expect(await outcome(create(strict.signedIn(ada), { permissions: ["USER_READ"] }))).toBe("AUTH_FORBIDDEN");

  await withTotp(t, ada);
  expect(await outcome(listUsers(await newKey(strict, strict.signedIn(ada), ["USER_READ"])))).toBe(200);
});

test("making a key needs a recent sign-in, with the second factor if there is one", async () => {
  const ada = await withTotp(t, await t.register());
  t.clock.advance(601);
  expect(await outcome(create(ada))).toBe("AUTH_REAUTH_REQUIRED");
  await succeeds(ada.api.POST("/api/v1/auth/reauthenticate", { body: { password: PASSWORD } }));
  expect((await create(ada)).error.params.methods).toContain("totp");
});

test("last use is written at most once a minute, and never for a wrong secret", async () => {
  const ada = await t.register();
  const key = await newKey(t, ada);
  const wrong = holding(t, { key: `${key.key.slice(0, -48)}${"0".repeat(48)}` });
  expect(await wrong.check()).toBe("AUTH_TOKEN_INVALID");
  expect((await list(ada))[0].lastUsedAt).toBeNull();

  const version = () => t.sql("select xmin::text, last_used_at from tessera_api_keys where id = $1", [key.id]);
  await key.check();
  const first = await version();
  t.clock.advance(45);
  await race(5, key.read);
  expect(await version()).toEqual(first);
  t.clock.advance(15);
  await key.check();
  expect(new Date((await list(ada))[0].lastUsedAt) - first[0].last_used_at).toBeGreaterThanOrEqual(60_000);
});

test("an expired key says so, and is forgotten 30 days later", async () => {
  const key = await newKey(t, await t.register(), [], { expiresAt: inSeconds(60) });
  expect(await key.check()).toBe(200);
  const messageAfter = async (seconds) => {
    t.clock.advance(seconds);
    await cleanUp(t.services, new AbortController().signal);
    return (await key.read()).error.message;
  };
  expect(await messageAfter(60)).toBe("The API key has expired.");
  expect(await messageAfter(30 * 86_400)).toBe("The API key is not valid, or was deleted.");
});
