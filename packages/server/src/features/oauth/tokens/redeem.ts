import type { AppCaller } from "@tessera-auth/contract";
import { isSameResource, readScopes, stillAllowed, type UnknownResource } from "../../../domain/apps/access.ts";
import { record } from "../../../domain/audit/record.ts";
import { type GrantRow, lockGrant, updateGrant } from "../../../domain/grants/queries.ts";
import { findUser } from "../../../domain/users/queries.ts";
import { addSeconds, earliest } from "../../../platform/runtime/clock.ts";
import type { Context } from "../../../platform/runtime/context.ts";
import { type Problem, problem } from "../../../platform/runtime/problem.ts";
import { committed } from "../../../platform/runtime/transaction.ts";
import type { Redeemed } from "./issue.ts";

// The steps that a code, a device code and a refresh token share. Each runs in the exchange's transaction.

export type BadGrant = Problem<"APP_GRANT_INVALID">;
export type Refusal = BadGrant | UnknownResource;

export function badGrant(text: string): BadGrant {
  return problem("APP_GRANT_INVALID", { message: { en: text, zh: text }, reason: text });
}

export async function lockOwnGrant(
  context: Context,
  app: AppCaller,
  id: string | undefined,
): Promise<GrantRow | BadGrant> {
  const grant = id ? await lockGrant(context.db, id) : undefined;
  if (grant?.appId !== app.id) return badGrant("It is unknown, or was issued to another app.");
  return grant.revokedAt ? badGrant("It has been revoked.") : grant;
}

/** Two parties hold what only one should, and nobody can tell which is the app. */
export async function punishReuse(context: Context, { id, appId, userId }: GrantRow): Promise<BadGrant> {
  await updateGrant(context.db, id, { revokedAt: context.clock.now() });
  await record(context, { type: "app.token_reused", targetId: userId, details: { appId } });
  return committed(badGrant("It was already used, so its tokens are revoked."));
}

/** Spends what was shown. The request may narrow what the user approved, and never adds to it. */
export async function redeem(
  context: Context,
  app: AppCaller,
  grant: GrantRow,
  request: { scope?: string; resource?: string[] },
): Promise<Redeemed | Refusal> {
  const { db, clock, settings } = context;
  const now = clock.now();
  if (earliest(grant.expiresAt, grant.endsAt) <= now) return badGrant("It has expired.");
  const user = await findUser(db, grant.userId);
  if (!user?.isActive) return badGrant("It has been revoked.");

  const approved = stillAllowed(settings, app, grant);
  const resources = request.resource ?? approved.resources;
  if (!resources.every((text) => approved.resources.some((url) => isSameResource(url, text)))) {
    return problem("APP_RESOURCE_INVALID");
  }
  const asked = request.scope ? readScopes(request.scope) : approved.scopes;
  const scopes = approved.scopes.filter((scope) => asked.includes(scope));

  const { refreshGeneration, refreshSpent } = grant;
  const expiresAt = earliest(addSeconds(now, settings.REFRESH_TOKEN_TTL_SECONDS), grant.endsAt);
  await updateGrant(db, grant.id, {
    isRedeemed: true,
    expiresAt,
    refreshGeneration,
    refreshSpent: JSON.stringify(refreshSpent),
  });
  return { grant, user, access: stillAllowed(settings, app, { scopes, resources }) };
}
