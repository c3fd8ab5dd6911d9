import { sql } from "kysely";
import { batched, batchedById } from "../../platform/db/batch.ts";
import { insertRows, jsonRows } from "../../platform/db/json-rows.ts";
import { precompiled } from "../../platform/db/precompiled.ts";
import { PREPARED } from "../../platform/db/prepared.ts";
import { SESSION_COLUMNS } from "../../platform/db/tables.ts";
import { permissionsOf, rolesOf } from "../roles/queries.ts";
import type { UserRow } from "../users/queries.ts";
import type { SessionRow } from "./queries.ts";

// What every signed-in client causes over and over. The requests that arrive together share each statement.

type CallerRow = Pick<
  SessionRow,
  "id" | "userId" | "createdAt" | "expiresAt" | "lastSeenAt" | "authenticatedAt" | "revokedAt" | "context" | "amr"
> &
  Pick<UserRow, "roles" | "permissions">;

const selectCallers = precompiled<{ ids: string[] }, CallerRow>(
  ({ ids }) => sql`
    select id, user_id, created_at, expires_at, last_seen_at, authenticated_at, revoked_at, context, amr,
      ${rolesOf("sessions.userId")} as roles, ${permissionsOf("sessions.userId")} as permissions
    from sessions where id = any(${ids})`,
);

export const findCallerRow = batchedById((db, ids) => selectCallers(db, { ids }));

export const findSession = batchedById((db, ids) =>
  db
    .selectFrom("sessions")
    .select(SESSION_COLUMNS)
    .where("id", "=", sql<string>`any(${ids})`)
    .modifyEnd(PREPARED)
    .execute(),
);

export const insertSession = batched(async (db, sessions: SessionRow[]) => {
  await sql`${insertRows("sessions", sessions)} ${PREPARED}`.execute(db);
  return sessions;
});

interface Sighting {
  id: string;
  now: Date;
  /** Another instance has written it since then. */
  unlessSince: Date;
}

/** Skips a row that is locked: a session check must never wait for a write, nor deadlock with one. */
export const markSeen = batched(async (db, sightings: Sighting[]) => {
  const { now, unlessSince } = sightings.at(-1) as Sighting;
  await sql`
    update sessions set last_seen_at = ${now} where id = any(array(
      select id from sessions where id = any(${sightings.map(({ id }) => id)}) and last_seen_at <= ${unlessSince}
      for no key update skip locked
    )) ${PREPARED}`.execute(db);
  return sightings.map(() => now);
});

interface Renewal {
  seen: SessionRow;
  renewed: SessionRow;
}

/**
 * False if the session was refreshed, bound or revoked since `seen` was read. Also false for a locked row when there
 * are several, since waiting for one while holding others could deadlock with a revocation.
 */
export const renewIfUnchanged = batched(async (db, renewals: Renewal[]) => {
  const firsts = [...new Map(renewals.toReversed().map((renewal) => [renewal.seen.id, renewal])).values()];
  const expected = firsts.map(({ seen: { id, userId, refreshGeneration, refreshUsed } }) => ({
    id,
    userId,
    refreshGeneration,
    refreshUsed,
  }));
  const next = firsts.map(
    ({ renewed: { id, refreshGeneration, refreshUsed, refreshSpent, expiresAt, lastSeenAt } }) => ({
      id,
      refreshGeneration,
      refreshUsed,
      refreshSpent,
      expiresAt,
      lastSeenAt,
    }),
  );
  const { rows } = await sql<{ id: string }>`
    with unchanged as (
      select sessions.id from ${jsonRows("sessions", expected)} seen join sessions using (id, refresh_generation, refresh_used)
      where sessions.user_id is not distinct from seen.user_id and sessions.revoked_at is null
      for no key update of sessions ${sql.raw(firsts.length > 1 ? "skip locked" : "")}
    )
    update sessions set (refresh_generation, refresh_used, refresh_spent, expires_at, last_seen_at) =
      (next.refresh_generation, next.refresh_used, next.refresh_spent, next.expires_at, next.last_seen_at)
    from ${jsonRows("sessions", next)} next join unchanged using (id)
    where sessions.id = next.id
    returning sessions.id ${PREPARED}`.execute(db);
  const won = new Set(rows.map(({ id }) => id));
  // Of several renewals of one session, only the first was tried.
  return renewals.map(({ seen }) => won.delete(seen.id));
});
