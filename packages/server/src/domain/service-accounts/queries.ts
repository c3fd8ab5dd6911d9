import { type Selectable, type SelectQueryBuilder, sql } from "kysely";
import type { Database } from "../../platform/db/connect.ts";
import { type Page, type PageQuery, readPage } from "../../platform/db/paging.ts";
import type { Tables } from "../../platform/db/tables.ts";

type Stored = Selectable<Tables["tesseraServiceAccounts"]>;
export type ServiceAccountRow = Stored & { roles: string[]; permissions: string[] };

function selectAccounts(db: Database): SelectQueryBuilder<Tables, "tesseraServiceAccounts", ServiceAccountRow> {
  const held = sql`select role from tessera_service_account_roles where service_account_id = tessera_service_accounts.id`;
  return db
    .selectFrom("tesseraServiceAccounts")
    .selectAll()
    .select([
      sql<string[]>`array(${held} order by 1)`.as("roles"),
      sql<string[]>`array(select distinct unnest(permissions) from roles where roles.name in (${held}) order by 1)`.as(
        "permissions",
      ),
    ]);
}

export function listServiceAccounts(db: Database, page: PageQuery): Promise<Page<ServiceAccountRow>> {
  return readPage(selectAccounts(db), "tesseraServiceAccounts", page);
}

/** Every change to a service account or its keys holds `lockRoles`, so under that lock the answer stays true. */
export function findServiceAccount(db: Database, id: string): Promise<ServiceAccountRow | undefined> {
  return selectAccounts(db).where("id", "=", id).executeTakeFirst();
}

export function findServiceAccountByName(db: Database, name: string): Promise<ServiceAccountRow | undefined> {
  return selectAccounts(db).where(sql`lower(name)`, "=", sql`lower(${name})`).executeTakeFirst();
}

/** Adds it, or replaces the one with its id. Its permissions follow from its roles. */
export async function saveServiceAccount(db: Database, account: Omit<ServiceAccountRow, "permissions">): Promise<void> {
  const { id, name, description, isActive, createdAt, roles } = account;
  await db
    .insertInto("tesseraServiceAccounts")
    .values({ id, name, description, isActive, createdAt })
    .onConflict((conflict) => conflict.column("id").doUpdateSet({ name, description, isActive }))
    .execute();
  await db.deleteFrom("tesseraServiceAccountRoles").where("serviceAccountId", "=", id).execute();
  if (roles.length === 0) return;
  await db
    .insertInto("tesseraServiceAccountRoles")
    .values(roles.map((role) => ({ serviceAccountId: id, role })))
    .execute();
}

export async function deleteServiceAccount(db: Database, id: string): Promise<void> {
  await db.deleteFrom("tesseraServiceAccounts").where("id", "=", id).execute();
}
