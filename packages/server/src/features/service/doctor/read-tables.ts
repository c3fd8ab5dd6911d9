import type { Settings } from "../../../platform/config/settings.ts";
import { connect, type Database } from "../../../platform/db/connect.ts";
import { inspectDatabase } from "../../../platform/db/setup/inspect.ts";
import { reachDatabase } from "../../../platform/db/setup/reach.ts";

/** Undefined if the database has no tables of Tessera's yet. Nothing is migrated. */
export async function readTables<Result>(
  { DATABASE_SCHEMA }: Settings,
  url: string,
  read: (db: Database) => Promise<Result>,
): Promise<Result | undefined> {
  const { schema, hasTables } = await reachDatabase(url, 0, (client) => inspectDatabase(client, url, DATABASE_SCHEMA));
  if (!hasTables) return undefined;
  const db = connect(url, { schema, poolSize: 1 });
  try {
    return await read(db);
  } finally {
    await db.destroy();
  }
}
