import { addSeconds, secondsBetween } from "../../platform/runtime/clock.ts";
import type { Services } from "../../platform/runtime/context.ts";
import { findCallerRow, markSeen } from "./batched-queries.ts";
import { standingOf } from "./strength.ts";
import { toAuthSession } from "./views.ts";

const LAST_SEEN_PRECISION_SECONDS = 60;

/** Nothing about a session is remembered between requests, which is what makes revocation immediate on every instance. */
export function createFindCaller(
  services: Pick<Services, "db" | "clock" | "settings" | "log">,
): Services["findCaller"] {
  const { db, clock, settings } = services;
  return async ({ sessionId, userId }) => {
    const row = await findCallerRow(db, sessionId);
    const now = clock.now();
    if (!row || row.userId !== userId || row.revokedAt || row.expiresAt <= now) return undefined;
    row.lastSeenAt = await noteSeen(services, row, now);
    const standing = standingOf(settings, row, row.amr);
    const session = toAuthSession(row, standing, settings.AUTH_MODE, now);
    const { roles, permissions } = standing;
    return { sessionId, userId, session, roles, permissions, authenticatedAt: row.authenticatedAt };
  };
}

/** Gives the session's `lastSeenAt`, which is written only when it has grown stale. */
export function noteSeen(
  { db, log }: Pick<Services, "db" | "log">,
  { id, lastSeenAt }: { id: string; lastSeenAt: Date },
  now: Date,
): Date | Promise<Date> {
  if (secondsBetween(lastSeenAt, now) < LAST_SEEN_PRECISION_SECONDS) return lastSeenAt;
  return markSeen(db, { id, now, unlessSince: addSeconds(now, -LAST_SEEN_PRECISION_SECONDS) }).catch((err: unknown) => {
    log.warn({ err }, "could not record when a session was last seen");
    return now;
  });
}
