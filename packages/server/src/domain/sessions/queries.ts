import { type RawBuilder, type Selectable, sql } from "kysely";
import type { Database } from "../../platform/db/connect.ts";
import { type Page, type PageQuery, readPage } from "../../platform/db/paging.ts";
import type { Tables } from "../../platform/db/tables.ts";

export type SessionRow = Selectable<Tables["sessions"]>;

export function lockSession(db: Database, id: string): Promise<SessionRow | undefined> {
  return db.selectFrom("sessions").selectAll().where("id", "=", id).forNoKeyUpdate().executeTakeFirst();
}

export async function markAuthenticated(db: Database, id: string, now: Date): Promise<void> {
  await db.updateTable("sessions").set({ authenticatedAt: now }).where("id", "=", id).execute();
}

/** The session remembers the factor, so that it ends when that factor is removed. */
export async function markFactorShown(
  db: Database,
  id: string,
  now: Date,
  { method, credentialId }: { method: string; credentialId?: string },
): Promise<void> {
  await sql`
    update sessions set
      factor_shown_at = ${now},
      amr = array_remove(amr, 'mfa') || array(select ${method}::text except select unnest(amr)) || array['mfa'],
      credential_ids = case
        when credential_ids is null or ${credentialId ?? null}::uuid is null then credential_ids
        else array_remove(credential_ids, ${credentialId ?? null}::uuid) || ${credentialId ?? null}::uuid
      end
    where id = ${id}`.execute(db);
}

/** Where an account's earlier holder sat is not for whoever claims it to know. The audit log keeps it for admins. */
export async function forgetDevices(db: Database, userId: string): Promise<void> {
  await db.updateTable("sessions").set({ ipAddress: null, userAgent: null }).where("userId", "=", userId).execute();
}

export function listSessions(
  db: Database,
  userId: string,
  now: Date,
  query: PageQuery & { includeEnded?: boolean },
): Promise<Page<SessionRow>> {
  const all = db.selectFrom("sessions").selectAll().where("userId", "=", userId);
  const live = all.where("revokedAt", "is", null).where("expiresAt", ">", now);
  return readPage(query.includeEnded ? all : live, "sessions", query);
}

/** A credential, as sessions remember it. */
export interface Shown {
  /** Any of these `amr` values. */
  methods: string[];
  /** Which passkey or identity. A session that does not remember which is matched by its method and `provider`. */
  credentialId?: string;
  provider?: string;
}

export interface SessionFilter {
  /** Null matches a guest's session. */
  userId: string | null;
  sessionId?: string;
  shown?: Shown;
  exceptSessionId?: string;
}

/**
 * Revokes the matching sessions and all that were bound from them, at any depth, and also by way of one that has ended.
 * `ended` are those that were live until now, and `reached` adds those that had ended before.
 */
export async function markRevoked(
  db: Database,
  filter: SessionFilter,
  now: Date,
): Promise<{ ended: string[]; reached: string[] }> {
  const { userId, sessionId, shown, exceptSessionId = null } = filter;
  const conditions = [
    userId === null ? sql`user_id is null` : sql`user_id = ${userId}`,
    ...(sessionId ? [sql`id = ${sessionId}`] : []),
    ...(shown ? [hasShown(shown)] : []),
  ];
  const { rows } = await sql<{ ended: string[]; reached: string[] }>`
    with recursive doomed (id) as (
      select id from sessions where ${sql.join(conditions, sql` and `)}
      union
      select child.id from sessions child join doomed on child.parent_id = doomed.id where child.user_id = ${userId}
    ),
    reached as (select id from doomed where id is distinct from ${exceptSessionId}),
    ended as (
      update sessions set revoked_at = ${now}
      where id = any(array(select id from reached)) and ${conditions[0]} and revoked_at is null and expires_at > ${now}
      returning id
    )
    select array(select id::text from ended) as ended, array(select id::text from reached) as reached`.execute(db);
  return rows[0] as { ended: string[]; reached: string[] };
}

/** For a row of `sessions`, or of any table that copies its `amr`, `credential_ids` and `oauth_provider`. */
export function hasShown({ methods, credentialId, provider }: Shown): RawBuilder<boolean> {
  const byMethod = sql<boolean>`amr && ${methods}::text[]`;
  if (!credentialId) return byMethod;
  const byProvider = provider ? sql`oauth_provider = ${provider}` : sql`true`;
  return sql`coalesce(${credentialId} = any(credential_ids), ${byMethod} and ${byProvider})`;
}
