import type { TokenHolder } from "@tessera-auth/contract";
import { lockSession, type SessionRow } from "../../domain/sessions/queries.ts";
import { punishReuse } from "../../domain/sessions/revoke.ts";
import { advance } from "../../domain/sessions/rotation.ts";
import type { Proof } from "../../domain/sessions/sign-in.ts";
import { isRecent } from "../../domain/sessions/strength.ts";
import { lockUser } from "../../domain/users/queries.ts";
import { type RefreshToken, readRefreshToken } from "../../platform/crypto/refresh-token.ts";
import type { Context } from "../../platform/runtime/context.ts";
import { type Problem, problem } from "../../platform/runtime/problem.ts";
import { committed } from "../../platform/runtime/transaction.ts";

/** One answer for every fault, and not `AUTH_TOKEN_EXPIRED`, which a client would take to mean the guest's own token. */
type Outcome = Proof | Problem<"AUTH_INVALID_CREDENTIALS">;

/** A signed-in session vouches for its user, with either of its tokens. */
export function proveBySession(context: Context, token: string): Promise<Outcome> {
  const refreshToken = readRefreshToken(context.secrets, token);
  return refreshToken ? proveByRefreshToken(context, refreshToken) : proveByAccessToken(context, token);
}

async function proveByAccessToken(context: Context, token: string): Promise<Outcome> {
  const { accessTokens, clock } = context;
  const holder = await accessTokens.read(token);
  const proof = holder && holder.expiresAtMs > clock.now().getTime() && (await lockParent(context, holder));
  if (!proof) return problem("AUTH_INVALID_CREDENTIALS");
  // Every backend sees access tokens. One must not be traded for a refresh token that outlasts it.
  return isRecent(proof.parent.authenticatedAt, clock) ? proof : { ...proof, endsAt: new Date(holder.expiresAtMs) };
}

/** Counts as a refresh with `rotate: false`, so a stolen token is found out here as it is there. */
async function proveByRefreshToken(context: Context, token: RefreshToken): Promise<Outcome> {
  const { db, clock, settings } = context;
  const proof = await lockParent(context, token);
  if (!proof) return problem("AUTH_INVALID_CREDENTIALS");
  const { parent } = proof;
  const graceMs = settings.REFRESH_GRACE_SECONDS * 1000;
  const chain = advance(parent, { generation: token.generation, rotate: false, nowMs: clock.now().getTime(), graceMs });
  if (chain === "stolen") await punishReuse(context, token);
  // A token whose successor was lost may still be refreshed, but only a refresh can hand over the next one.
  if (chain === "stolen" || chain.refreshGeneration !== parent.refreshGeneration) {
    return committed(problem("AUTH_INVALID_CREDENTIALS"));
  }
  await db.updateTable("sessions").set({ refreshUsed: chain.refreshUsed }).where("id", "=", parent.id).execute();
  return proof;
}

async function lockParent(
  { db, clock }: Context,
  { userId, sessionId }: TokenHolder,
): Promise<(Proof & { parent: SessionRow }) | undefined> {
  if (!userId) return undefined;
  await lockUser(db, userId);
  const parent = await lockSession(db, sessionId);
  return parent && !parent.revokedAt && parent.expiresAt > clock.now()
    ? { userId, method: "session", amr: parent.amr, parent }
    : undefined;
}
