import { sql } from "kysely";
import type { Database } from "../../../platform/db/connect.ts";
import { ImportError } from "../errors.ts";

/**
 * What a run must remember about the whole file lives in temporary tables, so that memory does not grow with it. They
 * last as long as one transaction, which also works behind a pooler, and which a kill takes away with it.
 */
export function withScratch<Result>(
  db: Database,
  isDryRun: boolean,
  work: (scratch: Database) => Promise<Result>,
): Promise<Result> {
  return db.transaction().execute(async (scratch) => {
    if (!isDryRun) {
      const { rows } = await sql`select where pg_try_advisory_xact_lock(hashtextextended('tessera import', 0))`.execute(
        scratch,
      );
      if (rows.length === 0) throw new ImportError("Another import is running on this database. Wait for it to end.");
    }
    await preferIndexes(scratch);
    await sql`
      select set_config(name, '0', true) from pg_settings where name in ('idle_in_transaction_session_timeout', 'transaction_timeout');
      create temporary table import_claims (key text collate "C" primary key, line integer not null) on commit drop
    `.execute(scratch);
    return work(scratch);
  });
}

/** A table that is being filled has no statistics yet, and the planner would read all of it for each batch. */
export async function preferIndexes(db: Database): Promise<void> {
  await sql`set local enable_seqscan = off; set local jit = off; set local max_parallel_workers_per_gather = 0`.execute(
    db,
  );
}

/** The lines of the file that have claimed any of these keys. */
export async function findClaims(scratch: Database, keys: string[]): Promise<Map<string, number>> {
  const { rows } = await sql<{ key: string; line: number }>`
    select key, line from import_claims where key = any(${keys})`.execute(scratch);
  return new Map(rows.map(({ key, line }) => [key, line]));
}

export async function addClaims(scratch: Database, claims: Map<string, number>): Promise<void> {
  await sql`
    insert into import_claims select * from unnest(${[...claims.keys()]}::text[], ${[...claims.values()]}::integer[])
    on conflict do nothing`.execute(scratch);
}
