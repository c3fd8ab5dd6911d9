import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { startLoad } from "../faults/load.ts";
import { queryOnce } from "../support/database.ts";
import { AUTH_SECRET, emptyDatabaseUrl } from "../support/harness.ts";
import { errorsOf, logOf, startDeployment } from "./deployment.ts";
import { fillByApi, startFilled } from "./fill.ts";
import { checkNewGuardAgainst, checkReleasedPrograms, checkServiceAccountUnseen } from "./released-programs.ts";
import { expectAnonLockedOut, supabaseDatabase, tablesOpenToAnon } from "./supabase.ts";

const POOL_SIZE = 4;
/** A stale statement fails once on each connection, together with the requests of the load's 8 clients that share it. */
const MAX_UNAVAILABLE = POOL_SIZE * 8;

test("the released instance serves through the upgrade and beside this release, and nothing is lost", async ({
  annotate,
}) => {
  const database = await supabaseDatabase();
  const started = await startDeployment({ DATABASE_URL: database.url, AUTH_SECRET, DATABASE_POOL_SIZE: POOL_SIZE });
  const { old, deployment, checkData } = await startFilled(started);
  await deployment.released.run(["export", "released.jsonl"]);
  expect(await tablesOpenToAnon(database)).toContain("users");

  await checkNewGuardAgainst(old);

  const servers = [old];
  const load = startLoad(servers);
  await load.progress(200);
  const next = await deployment.current.serve();
  await load.progress(200);
  servers.push(next);
  await load.progress(200);
  servers.shift();
  const report = await load.finish();
  const unavailable = logOf(old).filter(({ status }) => status === 503);
  await annotate(`${unavailable.length} answers of 503. ${report}`);
  expect(unavailable.length).toBeLessThanOrEqual(MAX_UNAVAILABLE);

  await (await fillByApi(old, deployment))(next);
  await (await fillByApi(next, deployment))(old);
  await checkServiceAccountUnseen(old, next, deployment.adminEmail);
  expect(await old.stop()).toMatchObject({ code: 0 });

  await checkData(next);
  await checkReleasedPrograms(next, deployment.adminEmail);
  await expectAnonLockedOut(database);
  await expectEachUserAnnouncedOnce(deployment, database.url);
  await expectExportOpens(deployment);
  expect([...errorsOf(old), ...errorsOf(next)]).toEqual([]);
  expect(logOf(old).filter(({ status }) => status >= 500 && status !== 503)).toEqual([]);
  expect(logOf(next).filter(({ status }) => status >= 500)).toEqual([]);
});

/** While both served, both took jobs from the released queue. */
async function expectEachUserAnnouncedOnce({ webhooks }, url) {
  const queued = "select from graphile_worker.jobs union all select from tessera_jobs";
  await expect.poll(() => queryOnce(url, queued), { timeout: 60_000 }).toEqual([]);
  // An import announces nobody.
  const users = await queryOnce(url, "select target_id from audit_events where type = 'user.created'");
  const announced = webhooks.accepted.filter(({ type }) => type === "user.created").map(({ data }) => data.userId);
  expect(announced.length).toBeGreaterThan(0);
  expect(announced.sort()).toEqual(users.map(({ target_id }) => target_id).sort());
}

async function expectExportOpens({ current, cwd }) {
  const elsewhere = { DATABASE_URL: await emptyDatabaseUrl(), AUTH_SECRET: `another-${AUTH_SECRET}` };
  await current.run(["import", "released.jsonl"], elsewhere);
  await current.run(["export", "again.jsonl"], elsewhere);
  const usersIn = (file) =>
    readFileSync(join(cwd, file), "utf8")
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line))
      .filter(({ type }) => type === "user");
  expect(usersIn("released.jsonl").length).toBeGreaterThan(10);
  expect(usersIn("again.jsonl")).toMatchObject(usersIn("released.jsonl"));
}
