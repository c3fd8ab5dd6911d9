import { sql } from "kysely";
import { enqueue } from "../../platform/jobs/enqueue.ts";
import type { Services } from "../../platform/runtime/context.ts";
import { causeOf, type Traced } from "../../platform/tracing/job-span.ts";

/** Ids alone. The token is signed at each attempt, since it lasts only minutes. */
export interface LogoutNotice extends Traced {
  appId: string;
  userId: string;
  sessionId: string;
}

/** The last attempt comes about 20 minutes after the first. */
export const logoutJob = { name: "send-app-logout", maxAttempts: 8 };

interface GrantFilter {
  userId: string;
  appId?: string;
  sessionIds?: string[];
  /** Someone merely signed out, which leaves the grants that were made to outlast that. Their apps are still told. */
  isSignOut?: boolean;
}

/** Ends the tokens that apps hold for a user, and tells those that listen. Call it under the user's lock. */
export async function endGrants(services: Services, filter: GrantFilter): Promise<void> {
  const { db, clock } = services;
  const { userId, appId, sessionIds, isSignOut } = filter;
  let query = db
    .selectFrom("tesseraAppGrants as grants")
    .innerJoin("tesseraApps as apps", "apps.id", "grants.appId")
    .select(["grants.id", "appId", "sessionId", "scopes", "outlastsSignOut", "isRedeemed", "backchannelLogoutUri"])
    .where("userId", "=", userId)
    .where("revokedAt", "is", null);
  if (appId) query = query.where("appId", "=", appId);
  if (sessionIds) query = query.where("sessionId", "=", sql<string>`any(${sessionIds})`);
  const grants = await query.execute();

  const ids = grants.filter(({ outlastsSignOut }) => !(isSignOut && outlastsSignOut)).map(({ id }) => id);
  if (ids.length > 0) {
    const ending = db.updateTable("tesseraAppGrants").set({ revokedAt: clock.now() });
    await ending.where("id", "=", sql<string>`any(${ids})`).execute();
  }
  const listening = grants.filter(
    (each) => each.backchannelLogoutUri && each.isRedeemed && each.scopes.includes("openid"),
  );
  for (const grant of new Map(listening.map((each) => [`${each.appId} ${each.sessionId}`, each])).values()) {
    const notice: LogoutNotice = { appId: grant.appId, userId, sessionId: grant.sessionId, ...causeOf(services) };
    await enqueue(services, logoutJob, notice);
  }
}

/**
 * An intruder may have allowed an app of their own, which one visit by the owner would then let back in unasked. An app
 * that still holds tokens stays, so that the user can see and withdraw it. Call it under the user's lock.
 */
export async function forgetConsents({ db }: Services, userId: string): Promise<void> {
  await sql`
    delete from tessera_app_consents consent where user_id = ${userId} and not exists (
      select from tessera_app_grants where user_id = ${userId} and app_id = consent.app_id and revoked_at is null
    )`.execute(db);
}
