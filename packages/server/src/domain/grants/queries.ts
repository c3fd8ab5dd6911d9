import { type Insertable, type Selectable, sql, type Updateable } from "kysely";
import { batchedById } from "../../platform/db/batch.ts";
import type { Database } from "../../platform/db/connect.ts";
import type { Tables } from "../../platform/db/tables.ts";

export type GrantRow = Selectable<Tables["tesseraAppGrants"]>;

export const findGrant = batchedById((db, ids) =>
  db.selectFrom("tesseraAppGrants").selectAll().where("id", "=", sql<string>`any(${ids})`).execute(),
);

/** Those who show one code or refresh token take turns on this lock. */
export function lockGrant(db: Database, id: string): Promise<GrantRow | undefined> {
  return db.selectFrom("tesseraAppGrants").selectAll().where("id", "=", id).forNoKeyUpdate().executeTakeFirst();
}

export async function insertGrant(db: Database, grant: Insertable<Tables["tesseraAppGrants"]>): Promise<void> {
  await db.insertInto("tesseraAppGrants").values(grant).execute();
}

export async function updateGrant(
  db: Database,
  id: string,
  changes: Updateable<Tables["tesseraAppGrants"]>,
): Promise<void> {
  await db.updateTable("tesseraAppGrants").set(changes).where("id", "=", id).execute();
}
