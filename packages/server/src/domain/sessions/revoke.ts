import type { TokenHolder } from "@tessera-auth/contract";
import { isSameId } from "../../platform/identifiers/uuid.ts";
import type { Context } from "../../platform/runtime/context.ts";
import { transaction } from "../../platform/runtime/transaction.ts";
import { record } from "../audit/record.ts";
import { endGrants } from "../grants/end.ts";
import { dropTickets } from "../tickets/tickets.ts";
import { lockUser } from "../users/queries.ts";
import { markRevoked, type SessionFilter } from "./queries.ts";

interface Occasion {
  /** Its holder signs out, and so distrusts nothing. An app that was allowed to outlast that keeps its tokens. */
  isSignOut?: boolean;
}

/** Also ends the sessions that were bound with its token. False if it had already ended, or is not that holder's. */
export function revokeSession(
  context: Context,
  { sessionId, userId }: TokenHolder,
  options: Occasion = {},
): Promise<boolean> {
  return transaction(context, async (context) => {
    if (userId) await lockUser(context.db, userId);
    const revoked = await revokeSessions(context, { userId, sessionId }, options);
    return revoked.some((id) => isSameId(id, sessionId));
  });
}

/** Also ends the sign-ins that wait for a second factor. */
export function revokeUserSessions(context: Context, userId: string): Promise<void> {
  return transaction(context, async (context) => {
    // A bind that is under way either finishes first, and its session is ended too, or finds its token revoked.
    await lockUser(context.db, userId);
    await dropTickets(context, userId);
    await revokeSessions(context, { userId });
  });
}

/** Also ends what apps were granted through them. Call it under the user's lock. */
export async function revokeSessions(
  context: Context,
  filter: SessionFilter,
  { isSignOut }: Occasion = {},
): Promise<string[]> {
  const { ended: ids, reached } = await markRevoked(context.db, filter, context.clock.now());
  // An id from a URL may be in upper case, and a webhook's receiver compares text.
  const targetId = filter.userId?.toLowerCase();
  await record(
    context,
    ...ids.map((sessionId) => ({ type: "session.revoked", targetId, details: { sessionId } }) as const),
  );
  // A sign-out that is sent again must not tell the apps again.
  if (targetId && (ids.length > 0 || !isSignOut))
    await endGrants(context, { userId: targetId, sessionIds: reached, isSignOut });
  return ids;
}

/** Ends the session of a refresh token that was stolen. Its transaction must commit although the request fails. */
export async function punishReuse(context: Context, { sessionId, userId }: TokenHolder): Promise<void> {
  await transaction(context, async (context) => {
    const ended = await revokeSession(context, { sessionId, userId });
    if (ended) await record(context, { type: "session.token_reused", targetId: userId, details: { sessionId } });
  });
  context.log.warn({ sessionId, userId }, "a spent refresh token was reused");
}
