import { randomUUID } from "node:crypto";
import { type Selectable, sql, type Updateable } from "kysely";
import { hashAppSecret, newAppSecret } from "../../platform/crypto/app-secrets.ts";
import { batched, batchedById } from "../../platform/db/batch.ts";
import type { Database } from "../../platform/db/connect.ts";
import { type Page, type PageQuery, readPage } from "../../platform/db/paging.ts";
import type { Tables } from "../../platform/db/tables.ts";
import type { Services } from "../../platform/runtime/context.ts";

export type AppRow = Selectable<Tables["tesseraApps"]>;
export type NewApp = Pick<AppRow, "name" | "type" | "origin" | "redirectUris" | "grantTypes"> & Partial<AppRow>;

export const findApp = batchedById((db, ids) =>
  db.selectFrom("tesseraApps").selectAll().where("id", "=", sql<string>`any(${ids})`).execute(),
);

export const findAppByClientId = batched(async (db, clientIds: string[]): Promise<(AppRow | undefined)[]> => {
  const named = sql<string>`any(${[...new Set(clientIds)]})`;
  const rows = await db.selectFrom("tesseraApps").selectAll().where("clientId", "=", named).execute();
  return clientIds.map((clientId) => rows.find((row) => row.clientId === clientId));
});

/** With `"share"`, it cannot be deleted until the transaction ends. */
export function lockApp(db: Database, id: string, mode: "share" | "update"): Promise<AppRow | undefined> {
  const query = db.selectFrom("tesseraApps").selectAll().where("id", "=", id);
  return (mode === "share" ? query.forKeyShare() : query.forNoKeyUpdate()).executeTakeFirst();
}

export function listApps(db: Database, query: PageQuery): Promise<Page<AppRow>> {
  return readPage(db.selectFrom("tesseraApps").selectAll(), "tesseraApps", query);
}

/** The secret, and the columns that stand for it. */
export function issueSecret({ secrets }: Services): {
  secret: string;
  columns: Pick<AppRow, "secretHash" | "secretId">;
} {
  const secret = newAppSecret();
  return { secret, columns: { secretHash: hashAppSecret(secrets, secret), secretId: randomUUID() } };
}

/** An app that has this client id already, as one with a metadata document may, takes on the given fields. */
export async function saveApp(services: Services, fields: NewApp): Promise<{ app: AppRow; secret?: string }> {
  const [id, createdAt] = [randomUUID(), services.clock.now()];
  const issued = fields.type === "confidential" ? issueSecret(services) : undefined;
  const defaults = { skipConsent: false, postLogoutRedirectUris: [], servedResources: [] };
  const unusedSince = fields.origin === "admin" ? null : createdAt;
  const app = await services.db
    .insertInto("tesseraApps")
    .values({ id, clientId: id, createdAt, unusedSince, ...defaults, ...issued?.columns, ...fields })
    .onConflict((conflict) => conflict.column("clientId").doUpdateSet(fields))
    .returningAll()
    .executeTakeFirstOrThrow();
  return { app, secret: issued?.secret };
}

export async function updateApp(db: Database, id: string, changes: Updateable<Tables["tesseraApps"]>): Promise<void> {
  if (Object.keys(changes).length > 0) await db.updateTable("tesseraApps").set(changes).where("id", "=", id).execute();
}

export async function deleteApp(db: Database, id: string): Promise<boolean> {
  return (await db.deleteFrom("tesseraApps").where("id", "=", id).executeTakeFirstOrThrow()).numDeletedRows > 0n;
}
