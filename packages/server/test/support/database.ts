import { randomUUID } from "node:crypto";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import pg from "pg";
import { startEmbeddedPostgres } from "../../src/platform/db/embedded/index.ts";
import { migrate } from "../../src/platform/db/setup/migrate.ts";

/** Nothing here outlives the run. The tests of durability start servers of their own. */
const SERVER_SETTINGS = {
  max_connections: "300",
  fsync: "off",
  autovacuum: "off",
  full_page_writes: "off",
  jit: "off",
  io_method: "sync",
};

/** Copying a migrated database is quicker than migrating each. */
async function createTemplate(postgresUrl) {
  const { url, name } = await createEmptyDatabase(postgresUrl);
  await migrate(url, "tessera");
  return name;
}

/** One PostgreSQL for the whole run. TEST_DATABASE_URL names another, whose user may create databases. Tests name
 * no schema, so that user is called `tessera` or has that search path. */
export default async function setUp(project) {
  if (process.env.TEST_DATABASE_URL) return project.provide("postgresUrl", process.env.TEST_DATABASE_URL);
  const folder = mkdtempSync(join(tmpdir(), "tessera-test-"));
  const postgres = await startEmbeddedPostgres(folder, { serverSettings: SERVER_SETTINGS });
  project.provide("postgresUrl", postgres.url);
  project.provide("template", await createTemplate(postgres.url));
  return async () => {
    await postgres.stop();
    rmSync(folder, { recursive: true });
  };
}

export async function queryOnce(url, text, values = []) {
  const client = new pg.Client(url);
  await client.connect();
  try {
    return (await client.query(text, values)).rows;
  } finally {
    await client.end();
  }
}

/** For queries that come in bursts, since a new connection costs ten times what most of them do. */
export function openQueries(url) {
  const pool = new pg.Pool({ connectionString: url, idleTimeoutMillis: 500 }).on("error", () => {});
  return { query: async (text, values = []) => (await pool.query(text, values)).rows, close: () => pool.end() };
}

export async function createEmptyDatabase(postgresUrl, template = "template1") {
  const name = `test_${randomUUID().replaceAll("-", "")}`;
  // Quicker than the default strategy, where fsync is off.
  await queryOnce(postgresUrl, `create database ${name} template ${template} strategy file_copy`);
  const url = Object.assign(new URL(postgresUrl), { pathname: `/${name}` }).href;
  return { url, name, drop: () => queryOnce(postgresUrl, `drop database ${name} with (force)`) };
}

/** Keeps a user's row locked until `release`. `awaited` resolves once somebody is waiting for a lock. */
export async function holdUser(url, { user }) {
  const client = new pg.Client(url).on("error", () => {});
  await client.connect();
  await client.query("begin");
  await client.query("select from users where id = $1 for update", [user.id]);
  const blocked = "select from pg_stat_activity where datname = current_database() and wait_event_type = 'Lock'";
  return {
    async awaited() {
      while ((await queryOnce(url, blocked)).length === 0) await sleep(20);
    },
    release: () => client.end(),
  };
}
