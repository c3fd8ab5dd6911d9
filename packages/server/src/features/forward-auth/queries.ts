import { sql } from "kysely";
import { rolesOf } from "../../domain/roles/queries.ts";
import type { SessionRow } from "../../domain/sessions/queries.ts";
import type { UserRow } from "../../domain/users/queries.ts";
import { batchedById } from "../../platform/db/batch.ts";
import { precompiled } from "../../platform/db/precompiled.ts";

export type VisitorRow = Pick<SessionRow, "id" | "expiresAt" | "lastSeenAt" | "amr"> &
  Pick<UserRow, "roles"> & { userId: string; email: string; name: string };

// Apps take an email for an identity, and anyone can put a stranger's on their account without proving it.
const selectVisitors = precompiled<{ ids: string[] }, VisitorRow>(
  ({ ids }) => sql`
    select sessions.id, user_id, expires_at, last_seen_at, amr, ${rolesOf("sessions.userId")} as roles,
      coalesce(case when email_verified then email end, '') as email,
      coalesce(nullif(nickname, ''), nullif(trim(concat_ws(' ', first_name, last_name)), ''), username, '') as name
    from sessions join users on users.id = user_id
    where sessions.id = any(${ids}) and revoked_at is null and is_active`,
);

/** A user's session that has not been revoked. The checks that arrive together share one statement. */
export const findVisitorRow = batchedById((db, ids) => selectVisitors(db, { ids }));
