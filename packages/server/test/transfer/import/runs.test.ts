import { execFileSync } from "node:child_process";
import { writeFile } from "node:fs/promises";
import { setTimeout as sleep } from "node:timers/promises";
import pg from "pg";
import { beforeEach, expect, test } from "vitest";
import { AUTH_SECRET, succeeds } from "../../support/harness.ts";
import { FIREBASE, fileWith, fixture, jsonLines, OLD_HASH, startImporting } from "../../support/import.ts";
import { runTessera, spawnTessera } from "../../support/process.ts";

const ID = "0b9f1c34-6a0e-4c57-8d12-5e7a9c3b1f00";
const t = await startImporting();
const env = { DATABASE_URL: t.settings.DATABASE_URL, AUTH_SECRET };
beforeEach(t.clear);

const people = (count) => Array.from({ length: count }, (_, n) => ({ email: `n${n}@example.com` }));
/** A dry run shows its table first, and a real one last. */
const inAnyOrder = (result) => ({ ...result, text: result.text.split("\n").sort() });
const userCount = async () => (await t.sql("select count(*)::int from users"))[0].count;

/** A sign-up that has not committed, so that an import of the same email waits. */
const beginSignUp = (email) =>
  begin("insert into users (id, email, created_at) values (gen_random_uuid(), $1, now())", [email]);

async function begin(statement, values = []) {
  const client = new pg.Client(env.DATABASE_URL);
  await client.connect();
  await client.query("begin");
  await client.query(statement, values);
  const blocked = "select from pg_stat_activity where datname = current_database() and wait_event_type = 'Lock'";
  return {
    async awaited() {
      while ((await t.sql(blocked)).length === 0) await sleep(20);
    },
    end: (how) => client.query(how).finally(() => client.end()),
  };
}

test("a dry run, a run and a rerun agree on who is new, who is there and who collides", async () => {
  const { user } = await t.register({ email: "taken@example.com" });
  const firsts = [
    { id: ID, email: "uuid@example.com" },
    { id: 7, email: "counter@example.com", username: "seven" },
    { email: "none@example.com", github_id: "1", phone: "+14155550123", phone_verified: true },
  ];
  const collisions = [
    { id: ID.toUpperCase(), email: "other@example.com" },
    { id: 7, email: "other@example.com" },
    { id: 8, email: "COUNTER@example.com" },
    { id: 9, username: "Seven" },
    { email: "none@example.com", name: "Someone else" },
    { email: "other@example.com", github_id: "1" },
    { email: "other@example.com", phone: "+14155550123", phone_verified: true },
    { email: "taken@example.com", password: OLD_HASH },
  ];
  // Once in the same batch as the first rows, and once in a later one.
  const file = fileWith(jsonLines([...firsts, ...collisions, ...people(2000), ...collisions]));
  const before = await t.dump();
  const dry = await t.importFile(file, { dryRun: true });
  expect(await t.dump()).toBe(before);
  expect(dry).toMatchObject({ imported: 2003, alreadyThere: 0, rejected: 16 });
  expect(dry.text).toContain("line 5: rejected: the id belongs to another user, on line 2.");
  expect(dry.text).toContain("line 11: rejected: the email taken@example.com belongs to another user.");
  expect(inAnyOrder(await t.importFile(file))).toEqual(inAnyOrder(dry));

  await t.sql("update users set email = 'moved@example.com' where id = $1", [ID]);
  const again = await t.importFile(file);
  expect(again).toMatchObject({ imported: 0, alreadyThere: 2003, rejected: 16 });
  expect(inAnyOrder(await t.importFile(file, { dryRun: true }))).toEqual(inAnyOrder(again));
  expect((await t.login({ user })).user.id).toBe(user.id);
});

test("two tables that both count from 1 hold different people, and so do two that share only a UUID", async () => {
  await t.importText(
    jsonLines([
      { id: 1, email: "a@example.com" },
      { id: ID, email: "b@example.com", created: "2020-01-01" },
    ]),
  );
  const second = jsonLines([
    { id: 1, email: "c@example.com" },
    { id: ID, email: "d@example.com", created: "2021-01-01" },
  ]);
  expect(await t.importText(second)).toMatchObject({ imported: 1, alreadyThere: 0, rejected: 1 });
});

test("a pipe is read like a file, although it can be read only once", async () => {
  const pipe = `${fileWith("")}.pipe`;
  execFileSync("mkfifo", [pipe]);
  const records = people(3).map((person) => ({ ...person, bio: "x".repeat(50_000) }));
  const [result] = await Promise.all([t.importFile(pipe), writeFile(pipe, jsonLines(records))]);
  expect(result).toMatchObject({ imported: 3, rejected: 0 });
});

test("a run sends nothing, and leaves one audit event", async () => {
  await t.importFile(fixture("table.csv"));
  expect(await t.sql("select type, details from audit_events")).toEqual([
    { type: "users.imported", details: { count: 2 } },
  ]);
  expect(await t.sql("select from tessera_jobs")).toEqual([]);
});

test("what does not fit its field is kept in metadata, but no secret is", async () => {
  const [name, odd] = ["名".repeat(70), "a\0\ud800"];
  const secrets = { resetToken: "s1", settings: { theme: "dark", apiKey: "s2" }, old: OLD_HASH, extra: '{"pin":"s3"}' };
  const record = {
    username: "ada",
    email: "ada(at)example.com",
    phone: "555",
    first_name: name,
    avatar: "javascript:1",
  };
  const content = jsonLines([{ ...record, ...secrets, odd, created: "soon", notes: "x", password: OLD_HASH }]);
  const { text } = await t.importText(content, { skippedColumns: ["notes"] });
  const { user } = await succeeds(t.logIn("ada"));
  expect(user).toMatchObject({ email: null, phone: null, firstName: "名".repeat(64), avatarUrl: null });
  const { username: _, ...misfits } = record;
  expect(user.metadata).toEqual({
    ...misfits,
    created: "soon",
    odd: "a\uFFFD\uFFFD",
    settings: { theme: "dark" },
    extra: {},
  });
  for (const path of ["resetToken", "settings.apiKey", "old", "extra.pin"])
    expect(text).toContain(`Left out "${path}"`);
});

test("metadata keeps within the document's limit, and the rest is reported", async () => {
  const columns = Object.fromEntries(Array.from({ length: 101 }, (_, n) => [`c${n}`, n]));
  const { text } = await t.importText(jsonLines([{ email: "a@example.com", ...columns }]));
  expect(Object.keys((await t.row("a@example.com")).metadata)).toHaveLength(100);
  expect(text).toContain('"c100" is left out');
});

test("a user's text cannot steer the terminal", async () => {
  const { text } = await t.importText(
    jsonLines([{ email: "a@example.com", "\x1b[2J\nImported: 9\u202e": 1, "\x9bx": 1 }]),
  );
  expect(text).toContain('"\\u{1b}[2J\\u{a}Imported: 9\\u{202e}"');
  expect(text.replaceAll("\n", "")).not.toMatch(/\p{C}/u);
});

test("a sign-up that wins a race for an email costs only that row, and a second import has to wait", async () => {
  const signUp = await beginSignUp("n1@example.com");
  const running = t.importText(jsonLines(people(3)));
  await signUp.awaited();
  await expect(t.importText(jsonLines(people(3)))).rejects.toThrow("Another import is running");
  await signUp.end("commit");
  expect(await running).toMatchObject({ imported: 2, rejected: 1 });
});

test("a first sign-in that races with --fill-missing keeps the file's password off its account", async () => {
  await t.importText(jsonLines(people(1)));
  const signIn = await begin("update users set last_login_at = now()");
  const running = t.importText(jsonLines([{ ...people(1)[0], password: OLD_HASH }]), { fillMissing: true });
  await signIn.awaited();
  await signIn.end("commit");
  expect((await running).text).toContain("has been used or changed here");
  expect((await t.row("n0@example.com")).password_hash).toBeNull();
});

test("after a kill, the same command completes the job with no duplicates", async () => {
  const file = fileWith(jsonLines(people(2500).map((person, n) => (n % 2 ? { id: `old-${n}`, ...person } : person))));
  const signUp = await beginSignUp("n2400@example.com");
  const first = spawnTessera(["import", file], { env });
  await signUp.awaited();
  await first.waitFor(/2000 rows so far/, "stderr");
  await first.stop("SIGKILL");
  await signUp.end("rollback");
  expect(await runTessera(["import", file], { env })).toMatchObject({
    code: 0,
    stdout: expect.stringContaining("Imported: 500\nAlready there: 2000\nRejected: 0\n"),
  });
  expect(await userCount()).toBe(2500);
});

test("the command takes its flags, and fails when a row was rejected", async () => {
  const flags = ["--firebase-signer-key", FIREBASE.signerKey, "--role", "Admin=admin", "--map", "bio=displayName"];
  flags.push(
    "--map-value",
    "disabled:true=active",
    "--provider",
    "google=oidc-work",
    "--fill-missing",
    "--assume-verified",
  );
  expect((await runTessera(["import", fixture("firebase.json"), ...flags], { env })).code).toBe(0);
  expect((await succeeds(t.logIn("fire@example.com", "user1password"))).user).toMatchObject({
    roles: ["admin", "user"],
    bio: "Núñez, Ana",
  });
  expect((await t.row("redacted@example.com")).is_active).toBe(true);
  const dry = await runTessera(["import", fixture("supabase.csv"), "--dry-run"], { env });
  expect(dry).toMatchObject({ code: 1, stdout: expect.stringMatching(/^Format: supabase\n.*Rejected: 2.*dry run/s) });
  expect(await userCount()).toBe(2);
});

test.for([
  [["missing.csv"], "Cannot read missing.csv: there is no such file."],
  [["users.csv", "--role", "a=boss"], "There is no role boss."],
  [["users.csv", "--format", "okta"], "--format must be one of"],
])("%j is refused in one line", async ([args, message]) => {
  const { code, stderr } = await runTessera(["import", ...args], { env });
  expect([code, stderr.split("\n").filter((line) => !/^$|so far/.test(line))]).toEqual([
    1,
    [expect.stringContaining(message)],
  ]);
});
