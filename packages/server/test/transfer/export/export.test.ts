import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { exportUsers } from "../../../src/transfer/export/export-users.ts";
import { writeNewFile } from "../../../src/transfer/export/new-file.ts";
import { holding, newKey, newServiceKey } from "../../support/api-keys.ts";
import { newAuthenticator, submitAssertion } from "../../support/authenticator.ts";
import { mfaTokenOf, registerProved, totpAt, tryLogin, verify, withTotp } from "../../support/factors.ts";
import { AUTH_SECRET, newEmail, outcome, PASSWORD, succeeds } from "../../support/harness.ts";
import { FIREBASE, fixture, startImporting } from "../../support/import.ts";
import { emptyFolder, runTessera } from "../../support/process.ts";
import { startWithProviders } from "../../support/providers/flows.ts";
import { startGithub } from "../../support/providers/github.ts";

const VERSION_1 = readFileSync(fixture("tessera-v1.jsonl"), "utf8");
const github = await startGithub();
const start = (more = {}) => startImporting((settings) => startWithProviders([github], { ...settings, ...more }));

async function exportOf(t, name = "users.jsonl") {
  const path = join(emptyFolder(), name);
  await exportUsers(t.context, path);
  return path;
}
const withoutHeader = (text) => text.slice(text.indexOf("\n"));
const linesOf = async (t) => withoutHeader(readFileSync(await exportOf(t), "utf8"));

test("an export restores every account and every way of signing in, under another AUTH_SECRET", async () => {
  const old = await start();
  const ada = await withTotp(old, await registerProved(old, newEmail()));
  const [bob, person, byCode] = [await old.register(), github.newPerson(), await old.signInByCode()];
  const social = await old.signInWith(github, person);
  const site = { ...old };
  const device = newAuthenticator(site);
  await succeeds(device.addTo(bob, {}, "Laptop"));
  await old.grant(ada, "reports:read");
  await old.makeAdmin(bob);
  await old.sql("update roles set permissions = '{app:use}' where name = 'user'");
  await old.sql(
    "update roles set permissions = array(select unnest(permissions || '{app:use,reports:read}') order by 1) where name = 'admin'",
  );
  await old.importFile(fixture("firebase.json"), { firebase: FIREBASE });
  const added = { phone: "+14155550137", phone_verified_at: new Date("2024-03-05"), pending_phone: "+14155550138" };
  const { id } = bob.user;
  await old.sql(
    "update users set phone_verified = true, phone = $2, phone_verified_at = $3, pending_phone = $4 where id = $1",
    [id, ...Object.values(added)],
  );
  await old.sql("insert into email_undos values ('\\x0a0b', $1, 'before@example.com', now())", [id]);
  await old.sql("insert into tessera_identity_aliases select provider, 'alias-' || subject, id from identities");

  const fresh = await start({ AUTH_SECRET: "another-secret-that-is-long-enough-too" });
  const path = await exportOf(old, "users.jsonl.gz");
  const dry = await fresh.importFile(path, { dryRun: true });
  expect(await fresh.importFile(path)).toEqual({ ...dry, imported: 6, rejected: 0, passwordsLost: 0 });
  expect(await linesOf(fresh)).toBe(await linesOf(old));
  expect(await fresh.sql("select * from users where id = $1", [id])).toMatchObject([added]);
  for (const table of ["email_undos", "tessera_identity_aliases"]) {
    const rowsOf = (t) => t.sql(`select * from ${table} order by 1, 2`);
    expect(await rowsOf(fresh)).toEqual(await rowsOf(old));
  }
  expect(await fresh.importFile(path)).toMatchObject({ imported: 0, alreadyThere: 6, rejected: 0 });

  const second = async (factor) => succeeds(verify(fresh, await mfaTokenOf(tryLogin(fresh, ada)), factor));
  fresh.clock.advance(120);
  const { user } = await second({ code: totpAt(ada.secret, fresh.clock.now().getTime()) });
  expect(user.permissions).toEqual(["app:use", "reports:read"]);
  expect((await second({ recoveryCode: ada.recoveryCodes[0] })).user.id).toBe(ada.user.id);
  expect((await fresh.login(bob)).user.roles).toEqual(["admin", "user"]);
  Object.assign(site, fresh);
  expect((await succeeds(submitAssertion(fresh, await device.get()))).user.id).toBe(bob.user.id);
  expect((await fresh.signInWith(github, person)).user.id).toBe(social.user.id);
  expect((await fresh.signInByCode(byCode.user.email)).user.id).toBe(byCode.user.id);
  expect(await fresh.tryLogIn("+14155550124", "user1password")).toBe(200);
});

test("API keys and service accounts work after a move, and a second import brings no deleted key back", async () => {
  const old = await start();
  const ada = await old.register();
  await old.makeAdmin(ada);
  const own = await newKey(old, ada, ["USER_READ"], { expiresAt: "2999-01-01T00:00:00Z" });
  const service = await newServiceKey(old, ada, ["USER_READ"]);
  const path = await exportOf(old);
  const text = readFileSync(path, "utf8");
  for (const { key } of [own, service]) expect(text).not.toContain(key.slice(-48));

  const fresh = await start({ AUTH_SECRET: "another-secret-that-is-long-enough-too" });
  const dryRun = async (text) => (await fresh.importText(text, { dryRun: true })).text;
  expect(await dryRun(text)).toContain(`${service.account.name}: imported, with the roles ${service.role}.`);
  expect(await dryRun(text.replace(/.*"service-account".*\n/, ""))).toContain("has 0 service accounts");
  expect(await dryRun(text.replace(/"keyHash":"../, '"keyHash":"'))).toContain("keyHash must NOT have fewer");
  expect(await dryRun(text.replace(/.*"role","name":"service_.*\n/, ""))).toContain("no --role maps the role service_");
  expect(await fresh.sql("select from tessera_service_accounts")).toEqual([]);

  expect(await fresh.importFile(path)).toMatchObject({ imported: 1, rejected: 0 });
  expect(await linesOf(fresh)).toBe(withoutHeader(text));
  const outcomes = () =>
    Promise.all([own, service].map((key) => outcome(holding(fresh, key).api.GET("/api/v1/admin/users"))));
  expect(await outcomes()).toEqual([200, 200]);
  await fresh.sql("delete from tessera_api_keys");
  expect(await fresh.importFile(path)).toMatchObject({ alreadyThere: 1, rejected: 0 });
  expect(await outcomes()).toEqual(["AUTH_TOKEN_INVALID", "AUTH_TOKEN_INVALID"]);
  await fresh.sql(
    "delete from tessera_service_accounts; insert into tessera_service_accounts values (gen_random_uuid(), 'taken', null, true, now())",
  );
  const renamed = text.replace(
    `"name":"${service.account.name}","description":null,"isActive"`,
    '"name":"Taken","description":null,"isActive"',
  );
  expect(await dryRun(renamed)).toContain("its name belongs to another service account");
});

test("every table that belongs to an account is in the export, or is known to stay behind", async () => {
  const t = await start();
  const tables = await t.sql(
    "select distinct conrelid::regclass::text as name from pg_constraint where confrelid in ('users'::regclass, 'identities'::regclass)",
  );
  const exported = [
    "email_undos",
    "identities",
    "passkeys",
    "tessera_api_keys",
    "tessera_identity_aliases",
    "user_roles",
  ];
  const behind = [
    "invites",
    "sessions",
    "tessera_app_consents",
    "tessera_app_grants",
    "tessera_device_requests",
    "tickets",
  ];
  expect(tables.map(({ name }) => name).sort()).toEqual([...exported, ...behind].sort());
});

test("an export of version 1 opens, with everything in it", async () => {
  const t = await start();
  expect(await t.importText(VERSION_1)).toMatchObject({ imported: 3, rejected: 0, passwordsLost: 0 });
  const mfaToken = await mfaTokenOf(t.logIn("ada", PASSWORD));
  const { user } = await succeeds(verify(t, mfaToken, { recoveryCode: "012345-6789ab-cdefgh-jkmnpq" }));
  expect(user).toMatchObject({ roles: ["support", "user"], permissions: ["tickets:read"], metadata: { team: "蓝" } });
  const code = totpAt("GEZDGNBVGY3TQOJQGEZDGNBVGY3TQOJQ", t.clock.now().getTime());
  expect(await outcome(verify(t, await mfaTokenOf(t.logIn("ada", PASSWORD)), { code }))).toBe(200);
  expect(await t.outcomeWith(github, github.newPerson({ id: 4242 }))).toBe("AUTH_MFA_REQUIRED");
  expect(await t.sql("select name, sign_count from passkeys")).toEqual([{ name: "Laptop", sign_count: "3" }]);
  expect(await t.tryLogIn("fire@example.com", "user1password")).toBe(200);
  expect(await t.row("fire@example.com")).toMatchObject({ phone_verified: true, phone_verified_at: null });
  expect(await t.tryLogIn("long@example.com", "x".repeat(80))).toBe("USER_DISABLED");
});

test("an export that is cut short, has lost a line, or was damaged is noticed, and a newer one is refused", async () => {
  const t = await start();
  const dryRun = (text) => t.importText(text, { dryRun: true });
  const cut = await dryRun(VERSION_1.replace(/.*\n$/, ""));
  expect(cut).toMatchObject({ imported: 3, rejected: 1, text: expect.stringContaining("cut short") });
  expect((await dryRun(VERSION_1.replace(/.*fire@.*\n/, ""))).text).toContain(
    "has 2 users and 3 roles, but was written with 3",
  );
  const damaged = await dryRun(VERSION_1.replace('"isActive":false', '"isActive":"no"'));
  expect(damaged).toMatchObject({
    imported: 2,
    rejected: 1,
    text: expect.stringContaining("isActive must be boolean"),
  });
  const later = await dryRun(VERSION_1.replace('"isActive":false', '$&,"pets":[{}]'));
  expect(later).toMatchObject({ rejected: 0, text: expect.stringContaining('Left out "pets"') });
  await expect(dryRun(VERSION_1.replace('"version":1', '"version":3'))).rejects.toThrow("Upgrade Tessera");
  await expect(dryRun(withoutHeader(VERSION_1))).rejects.toThrow("does not begin as an export");
});

test("a role of the same name with other permissions is neither overwritten nor granted", async () => {
  const t = await start();
  await t.sql("insert into roles values ('support', null, '{users:write}')");
  expect(await t.importText(VERSION_1)).toMatchObject({
    imported: 3,
    rejected: 1,
    text: expect.stringContaining("--role support="),
  });
  expect(await t.sql("select permissions from roles where name = 'support'")).toEqual([
    { permissions: ["users:write"] },
  ]);
  expect(await t.sql("select from user_roles where role = 'support'")).toEqual([]);
});

test("the command writes a file that only its owner can read, and never over another", async () => {
  const t = await start();
  await t.register();
  const options = { env: { DATABASE_URL: t.settings.DATABASE_URL, AUTH_SECRET }, cwd: emptyFolder() };
  expect((await runTessera(["export", "all.jsonl"], options)).stdout).toMatch(/^Exported 1 user to/);
  const path = join(options.cwd, "all.jsonl");
  const written = readFileSync(path, "utf8");
  expect(statSync(path).mode & 0o777).toBe(0o600);
  expect(await runTessera(["export", "all.jsonl"], options)).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("exists already"),
  });
  expect([readdirSync(options.cwd), readFileSync(path, "utf8")]).toEqual([["all.jsonl"], written]);
  expect(await t.sql("select details from audit_events where type = 'users.exported'")).toEqual([
    { details: { count: 1 } },
  ]);
});

test("an unfinished export is never under its name, and a failed one leaves nothing", async () => {
  const folder = emptyFolder();
  async function* failing() {
    yield "a line\n";
    expect(readdirSync(folder)).toEqual([expect.stringMatching(/\.partial$/)]);
    throw new Error("Lost the database");
  }
  await expect(writeNewFile(join(folder, "all.jsonl"), failing())).rejects.toThrow("Lost the database");
  expect(readdirSync(folder)).toEqual([]);
});
