import { sql } from "kysely";
import type { Database } from "../../platform/db/connect.ts";
import { insertJsonRows, toJsonRows } from "../../platform/db/json-rows.ts";
import { precompiled } from "../../platform/db/precompiled.ts";
import { AUDIT_COLUMNS, SESSION_COLUMNS, USER_COLUMNS } from "../../platform/db/tables.ts";
import type { AuditRow } from "../audit/queries.ts";
import { permissionsOf, rolesOf } from "../roles/queries.ts";
import type { UserRow } from "../users/queries.ts";
import type { SessionRow } from "./queries.ts";

/**
 * Opens the session, or takes over the guest's with that id, and records the event. Undefined, with nothing written, if
 * the user is disabled, needs a second factor, or no longer has the hash that the password was checked against. It is
 * one statement because every round trip takes the processor from password hashes.
 *
 * Whatever disables a user or changes their credentials locks the same row, so it either stops this sign-in or sees its
 * session and ends it.
 */
export async function admit(
  db: Database,
  session: SessionRow,
  event: AuditRow,
  passwordHash: string | null = null,
): Promise<UserRow | undefined> {
  const [user] = await runAdmission(db, {
    userId: session.userId,
    at: session.authenticatedAt,
    hasMfa: session.amr.includes("mfa"),
    passwordHash,
    session: toJsonRows([session]),
    event: toJsonRows([event]),
  });
  return user;
}

interface Admission {
  userId: string | null;
  at: Date;
  hasMfa: boolean;
  passwordHash: string | null;
  session: string;
  event: string;
}

const runAdmission = precompiled<Admission, UserRow>(
  ({ userId, at, hasMfa, passwordHash, session, event }) => sql`
    with admitted as (
      update users set last_login_at = greatest(last_login_at, ${at})
      where id = ${userId} and is_active
        and (totp_secret is null or ${hasMfa})
        and (${passwordHash}::text is null or password_hash = ${passwordHash})
      returning ${sql.join(USER_COLUMNS.map(sql.ref))}
    ), opened as (
      ${insertJsonRows("sessions", SESSION_COLUMNS, session)} where exists (select from admitted)
      on conflict (id) do update set
        user_id = excluded.user_id, parent_id = excluded.parent_id, oauth_provider = excluded.oauth_provider,
        expires_at = excluded.expires_at, ends_at = excluded.ends_at, authenticated_at = excluded.authenticated_at,
        last_seen_at = excluded.last_seen_at, ip_address = excluded.ip_address, user_agent = excluded.user_agent,
        amr = excluded.amr, factor_shown_at = excluded.factor_shown_at, credential_ids = excluded.credential_ids,
        refresh_generation = 0, refresh_used = false, refresh_spent = '[]'
    ), recorded as (
      ${insertJsonRows("auditEvents", AUDIT_COLUMNS, event)} where exists (select from admitted)
    )
    select *, ${rolesOf("admitted.id")} as roles, ${permissionsOf("admitted.id")} as permissions
    from admitted`,
);
