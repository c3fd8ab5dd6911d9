import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { sql } from "kysely";
import { expect, test } from "vitest";
import { parseSettings } from "../../src/platform/config/settings.ts";
import { connect } from "../../src/platform/db/connect.ts";
import { diagnoseDatabase } from "../../src/platform/db/diagnose.ts";
import { PREPARED } from "../../src/platform/db/prepared.ts";
import { createEmptyDatabase, queryOnce } from "../support/database.ts";
import { AUTH_SECRET, cleanUp, outcome, race } from "../support/harness.ts";
import { emptyFolder, spawnServer } from "../support/process.ts";
import { startPgBouncer, startPostgres15 } from "./debian.ts";
import { LOAD_SETTINGS, startLoad } from "./load.ts";

const ROOT = fileURLToPath(new URL("../../../..", import.meta.url));
const TESTS = "packages/server/test";
/** These are about processes, settings and outages, and not about what a database does with the flows. */
const NOT_FLOWS =
  /^(docs|faults|interop|support|upgrade|platform\/config)\/|\b(embedded|reach|shared-database|serve|refusals|identifiers|http|jobs|outage|overload|generated-requests|mount|metrics|database|failover)\.test/;

const direct = await startPostgres15();

async function runFlows(TEST_DATABASE_URL) {
  const names = readdirSync(join(ROOT, TESTS), { recursive: true, encoding: "utf8" }).filter(
    (name) => name.endsWith(".test.ts") && !NOT_FLOWS.test(name),
  );
  const reportFile = join(emptyFolder(), "report.json");
  const args = ["run", "--reporter=json", `--outputFile=${reportFile}`, ...names.map((name) => join(TESTS, name))];
  const child = spawn(process.execPath, ["node_modules/vitest/vitest.mjs", ...args], {
    cwd: ROOT,
    env: { ...process.env, TEST_DATABASE_URL },
    stdio: ["ignore", "ignore", "inherit"],
  });
  cleanUp(() => child.kill());
  const [code] = await once(child, "exit");
  const { testResults, numPassedTests } = JSON.parse(readFileSync(reportFile, "utf8"));
  const failures = testResults.flatMap(({ name, message, assertionResults }) => [
    ...(message ? [`${name}: ${message}`] : []),
    ...assertionResults.flatMap(({ title, failureMessages }) => failureMessages.map((text) => `${title}: ${text}`)),
  ]);
  expect({ failures, code, files: testResults.length }).toEqual({ failures: [], code: 0, files: names.length });
  return `${numPassedTests} tests in ${names.length} files`;
}

/** How many named statements PostgreSQL keeps after several connections have run a frequent one. */
async function countPrepared(url) {
  const db = connect(url, { poolSize: 4 });
  cleanUp(() => db.destroy());
  await Promise.all(Array.from({ length: 40 }, (_, index) => sql`select ${index}::int ${PREPARED}`.execute(db)));
  return (await sql`select from pg_prepared_statements`.execute(db)).rows.length;
}

test("statements are prepared on a direct connection, and never behind a pooler", async () => {
  expect(await countPrepared(direct)).toBe(1);
  expect(await countPrepared(await startPgBouncer(direct, { poolSize: 1 }))).toBe(0);
});

test("instances start together behind PgBouncer, leave no lock, and share two connections", async ({ annotate }) => {
  const { url } = await createEmptyDatabase(await startPgBouncer(direct, { poolSize: 2 }));
  const env = { DATABASE_URL: url, AUTH_SECRET, ...LOAD_SETTINGS };
  const servers = await Promise.all([1, 2, 3].map(() => spawnServer(env)));
  expect(await queryOnce(direct, "select pid from pg_locks where locktype = 'advisory'")).toEqual([]);
  const load = startLoad(servers);
  await load.progress(1000);
  await annotate(await load.finish());
}, 60_000);

test("behind PgBouncer, Tessera finds its schema and corrects settings without leaving either on the pool", async () => {
  const { url, name } = await createEmptyDatabase(await startPgBouncer(direct, { poolSize: 2 }));
  await queryOnce(direct, `alter database ${name} set default_transaction_isolation = 'serializable'`);
  const env = { DATABASE_URL: url, DATABASE_SCHEMA: "elsewhere", AUTH_SECRET, ...LOAD_SETTINGS };
  const server = await spawnServer(env);
  const ada = await server.register();
  expect(await race(8, () => server.refresh(ada))).toEqual({ 200: 8 });
  expect(await outcome(ada.api.PATCH("/api/v1/users/me", { body: { nickname: "Ada" } }))).toBe(200);
  const left = "select current_schema(), current_setting('default_transaction_isolation') as isolation";
  for (const _ of [1, 2])
    expect(await queryOnce(url, left)).toEqual([{ current_schema: "public", isolation: "serializable" }]);
  const findings = await diagnoseDatabase(parseSettings(env), url);
  expect(findings.filter(({ status }) => status !== "ok")).toMatchObject([
    { remedy: expect.stringContaining('set search_path = "elsewhere"') },
  ]);
});

test("the flows pass on PostgreSQL 15", async ({ annotate }) => {
  expect(await queryOnce(direct, "show server_version")).toEqual([{ server_version: expect.stringMatching(/^15\./) }]);
  await annotate(await runFlows(direct));
});

test("the flows pass behind PgBouncer in transaction mode", async ({ annotate }) => {
  await annotate(await runFlows(await startPgBouncer(direct, { poolSize: 20 })));
});
