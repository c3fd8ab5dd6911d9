import { type Selectable, sql } from "kysely";
import type { Database } from "../../../platform/db/connect.ts";
import { type Page, type PageQuery, readPage } from "../../../platform/db/paging.ts";
import type { Tables } from "../../../platform/db/tables.ts";

export type IdentityRow = Selectable<Tables["identities"]>;

/** All that an identity can be found by. */
interface Ids {
  provider: string;
  subject: string;
  aliases?: string[];
  importedAs?: string[];
}

/** Locks the names, since there may be no row yet: of two first sign-ins that race, the second finds the first's user. */
export async function lockIdentity(
  db: Database,
  { provider, subject, aliases = [], importedAs = [] }: Ids,
): Promise<IdentityRow | undefined> {
  const ids = [subject, ...aliases, ...importedAs];
  for (const id of ids.toSorted()) {
    await sql`select pg_advisory_xact_lock(hashtextextended(${`${provider}:${id}`}, 0))`.execute(db);
  }
  const own = db.selectFrom("identities").selectAll("identities").where("identities.provider", "=", provider);
  const rows = await own.where("subject", "in", ids).execute();
  const [best] = ids.flatMap((id) => rows.filter((row) => row.subject === id));
  if (best || aliases.length === 0) return best;
  return own
    .innerJoin("tesseraIdentityAliases as other", "other.identityId", "identities.id")
    .where("other.provider", "=", provider)
    .where("other.alias", "in", aliases)
    .executeTakeFirst();
}

/** An alias that another identity has stays with that one. */
export async function insertAliases(db: Database, identityId: string, { provider, aliases = [] }: Ids): Promise<void> {
  if (aliases.length === 0) return;
  await db
    .insertInto("tesseraIdentityAliases")
    .values(aliases.map((alias) => ({ provider, alias, identityId })))
    .onConflict((conflict) => conflict.doNothing())
    .execute();
}

export async function insertIdentity(db: Database, identity: IdentityRow): Promise<void> {
  await db.insertInto("identities").values(identity).execute();
}

export async function updateIdentity(
  db: Database,
  id: string,
  seen: Pick<IdentityRow, "subject" | "username" | "email">,
): Promise<void> {
  await db.updateTable("identities").set(seen).where("id", "=", id).execute();
}

export function listIdentities(db: Database, userId: string, page: PageQuery): Promise<Page<IdentityRow>> {
  return readPage(db.selectFrom("identities").selectAll().where("userId", "=", userId), "identities", page);
}

export function findIdentities(db: Database, userId: string): Promise<IdentityRow[]> {
  return db.selectFrom("identities").selectAll().where("userId", "=", userId).orderBy("createdAt").execute();
}

/** All of the user's, or the one with that id. */
export function deleteIdentities(db: Database, userId: string, id?: string): Promise<IdentityRow[]> {
  const own = db.deleteFrom("identities").where("userId", "=", userId);
  return (id ? own.where("id", "=", id) : own).returningAll().execute();
}
