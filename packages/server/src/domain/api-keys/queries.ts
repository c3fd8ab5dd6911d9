import { type Expression, type Selectable, type SqlBool, sql } from "kysely";
import { batched, batchedById } from "../../platform/db/batch.ts";
import type { Database } from "../../platform/db/connect.ts";
import { type Page, type PageQuery, readPage } from "../../platform/db/paging.ts";
import { precompiled } from "../../platform/db/precompiled.ts";
import { PREPARED } from "../../platform/db/prepared.ts";
import type { Tables } from "../../platform/db/tables.ts";
import { hasShown, type Shown } from "../sessions/queries.ts";

export type ApiKeyRow = Selectable<Tables["tesseraApiKeys"]>;
export type KeyOwner =
  { userId: string; serviceAccountId?: undefined } | { serviceAccountId: string; userId?: undefined };

export interface KeyFilter {
  id?: string;
  /** Those whose making session had shown this credential. */
  shown?: Shown;
  exceptIds?: readonly string[];
}

/** A statement takes 65,535 values at most. */
const ROWS_PER_INSERT = 1000;

function isOwnedBy({ userId, serviceAccountId }: KeyOwner): Expression<SqlBool> {
  return userId ? sql`user_id = ${userId}` : sql`service_account_id = ${serviceAccountId}`;
}

/** A key whose id is taken, as only an import can find, stays with the owner that it has. */
export async function insertApiKeys(db: Database, keys: ApiKeyRow[]): Promise<void> {
  for (let start = 0; start < keys.length; start += ROWS_PER_INSERT) {
    await db
      .insertInto("tesseraApiKeys")
      .values(keys.slice(start, start + ROWS_PER_INSERT))
      .onConflict((conflict) => conflict.doNothing())
      .execute();
  }
}

export function listApiKeys(db: Database, owner: KeyOwner, page: PageQuery): Promise<Page<ApiKeyRow>> {
  return readPage(db.selectFrom("tesseraApiKeys").selectAll().where(isOwnedBy(owner)), "tesseraApiKeys", page);
}

export async function countApiKeys(db: Database, owner: KeyOwner): Promise<number> {
  const keys = db.selectFrom("tesseraApiKeys").select(sql<number>`count(*)::int`.as("count"));
  return (await keys.where(isOwnedBy(owner)).executeTakeFirstOrThrow()).count;
}

/** The names of the service accounts that have a key which this user made. */
export async function listAccountsKeyedBy(db: Database, userId: string): Promise<string[]> {
  const keyed = db.selectFrom("tesseraApiKeys").select("serviceAccountId").where("createdBy", "=", userId);
  const accounts = db.selectFrom("tesseraServiceAccounts").select("name").where("id", "in", keyed);
  return (await accounts.orderBy("name").execute()).map(({ name }) => name);
}

export async function deleteApiKeys(db: Database, owner: KeyOwner, filter: KeyFilter): Promise<string[]> {
  const { id, shown, exceptIds = [] } = filter;
  let keys = db.deleteFrom("tesseraApiKeys").where(isOwnedBy(owner));
  if (id) keys = keys.where("id", "=", id);
  if (shown) keys = keys.where(hasShown(shown));
  if (exceptIds.length > 0) keys = keys.where("id", "not in", exceptIds);
  return (await keys.returning("id").execute()).map((key) => key.id);
}

/** The key cannot be deleted until this transaction ends. */
export async function holdApiKey(db: Database, id: string): Promise<void> {
  await db.selectFrom("tesseraApiKeys").select("id").where("id", "=", id).forKeyShare().execute();
}

export interface KeyStanding
  extends Pick<
    ApiKeyRow,
    "id" | "keyHash" | "userId" | "serviceAccountId" | "permissions" | "expiresAt" | "lastUsedAt"
  > {
  /** Null if no session of its owner made it. */
  hadMfa: boolean | null;
  isOwnerActive: boolean;
  userRoles: string[];
  ownerPermissions: string[];
}

const selectStandings = precompiled<{ ids: string[] }, KeyStanding>(
  ({ ids }) => sql`
    select id, key_hash, user_id, service_account_id, permissions, expires_at, last_used_at, 'mfa' = any(amr) as had_mfa,
      coalesce(
        (select is_active from users where id = keys.user_id),
        (select is_active from tessera_service_accounts where id = keys.service_account_id)
      ) as is_owner_active,
      array(select role from user_roles where user_id = keys.user_id) as user_roles,
      array(
        select unnest(roles.permissions) from roles where roles.name = any(array(
          select role from user_roles where user_id = keys.user_id
          union all select role from tessera_service_account_roles where service_account_id = keys.service_account_id
        ))
      ) as owner_permissions
    from tessera_api_keys keys where id = any(${ids})`,
);

/** The requests that arrive together share one statement. */
export const findKeyStanding = batchedById((db, ids) => selectStandings(db, { ids: [...new Set(ids)] }));

interface Use {
  id: string;
  now: Date;
  /** Another request or instance has written it since then. */
  unlessSince: Date;
}

/** Skips a row that is locked: a check must never wait for a write, nor deadlock with one. */
export const markUsed = batched(async (db, uses: Use[]) => {
  const { now, unlessSince } = uses.at(-1) as Use;
  await sql`
    update tessera_api_keys set last_used_at = ${now} where id = any(array(
      select id from tessera_api_keys
      where id = any(${uses.map(({ id }) => id)}) and (last_used_at is null or last_used_at <= ${unlessSince})
      for no key update skip locked
    )) ${PREPARED}`.execute(db);
  return uses.map(() => undefined);
});
