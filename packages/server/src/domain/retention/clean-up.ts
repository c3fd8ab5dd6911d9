import { sql } from "kysely";
import { deleteInBatches } from "../../platform/db/delete-in-batches.ts";
import { addSeconds } from "../../platform/runtime/clock.ts";
import type { Services } from "../../platform/runtime/context.ts";
import { UNDO_SECONDS } from "../credentials/email-undo.ts";

const DAY_SECONDS = 86_400;

/** Tickets, invites, keys and sessions stay for a while after their end, so that whoever comes late is told that they expired. */
export async function cleanUp({ db, clock, settings }: Services, stopping: AbortSignal): Promise<void> {
  const now = clock.now();
  const daysAgo = (days: number): Date => addSeconds(now, -days * DAY_SECONDS);
  await deleteInBatches(db, "counters", sql`expires_at <= ${now}`, stopping);
  await deleteInBatches(db, "codes", sql`expires_at <= ${now}`, stopping);
  await deleteInBatches(db, "tickets", sql`expires_at <= ${daysAgo(1)}`, stopping);
  // However short the retention, a day's events wait until its sign-ins have been summed up.
  const summedUntil = sql`(select max(day) + interval '24 hours' from sign_in_counts)`;
  const isOld = sql<boolean>`created_at <= ${daysAgo(settings.AUDIT_RETENTION_DAYS)} and created_at < ${summedUntil}`;
  await deleteInBatches(db, "auditEvents", isOld, stopping);
  await deleteInBatches(db, "invites", sql`expires_at <= ${daysAgo(30)}`, stopping);
  await deleteInBatches(db, "tesseraApiKeys", sql`expires_at <= ${daysAgo(30)}`, stopping);
  await deleteInBatches(db, "emailUndos", sql`created_at <= ${addSeconds(now, -UNDO_SECONDS)}`, stopping);
  await deleteInBatches(db, "tesseraDeviceRequests", sql`expires_at <= ${daysAgo(1)}`, stopping);
  const grantEnd = sql`least(revoked_at, case when is_redeemed then ends_at else expires_at end)`;
  await deleteInBatches(db, "tesseraAppGrants", sql`${grantEnd} <= ${daysAgo(1)}`, stopping);
  await deleteInBatches(db, "tesseraApps", sql`unused_since <= ${daysAgo(7)}`, stopping);
  // An app's grant may outlast its session, which says what the sign-in showed and so which changes end the grant.
  const hasGrant = sql`exists (select from tessera_app_grants where session_id = sessions.id)`;
  // A session stays while another was bound from it, since revoking its own parent must still reach that one.
  const hasChild = sql`exists (select from sessions child where child.user_id = sessions.user_id and child.parent_id = sessions.id)`;
  await deleteInBatches(
    db,
    "sessions",
    sql`least(revoked_at, expires_at) <= ${daysAgo(7)} and not ${hasChild} and not ${hasGrant}`,
    stopping,
  );
}
