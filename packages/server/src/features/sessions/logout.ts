import type { TokenHolder } from "@tessera-auth/contract";
import { endApiKeys } from "../../domain/api-keys/end.ts";
import { revokeSession, revokeUserSessions } from "../../domain/sessions/revoke.ts";
import { readRefreshToken } from "../../platform/crypto/refresh-token.ts";
import { readCookieHolders } from "../../platform/http/access/choose-cookie.ts";
import type { Context } from "../../platform/runtime/context.ts";
import { type Problem, problem } from "../../platform/runtime/problem.ts";
import { transaction } from "../../platform/runtime/transaction.ts";

/** The keys end too, since a stolen session may have made one. */
export function logOutEverywhere(context: Context, userId: string): Promise<void> {
  return transaction(context, async (context) => {
    await revokeUserSessions(context, userId);
    await endApiKeys(context, { userId });
  });
}

/** A stale tab can hold tokens of two sessions. Both end, or a logout that succeeded would leave one alive. */
export async function logOut(
  context: Context,
  bearer: TokenHolder | null,
  refreshToken: string | undefined,
): Promise<{ revoked: boolean; sessionId: string } | Problem<"AUTH_REFRESH_TOKEN_INVALID" | "AUTH_UNAUTHORIZED">> {
  // A cookie of another domain cannot be cleared from here, and would take over once the others are gone.
  const inCookies = context.request.byCookie ? await readCookieHolders(context) : [];
  const named = [bearer, readRefreshToken(context.secrets, refreshToken ?? ""), ...inCookies].filter(
    (each) => each != null,
  );
  const holders = [...new Map(named.map((holder) => [`${holder.sessionId} ${holder.userId}`, holder])).values()];
  if (!holders[0]) return problem(refreshToken ? "AUTH_REFRESH_TOKEN_INVALID" : "AUTH_UNAUTHORIZED");
  let result = { revoked: false, sessionId: holders[0].sessionId };
  for (const holder of holders) {
    context.request.actorId = holder.userId;
    if (await revokeSession(context, holder, { isSignOut: true }))
      result = { revoked: true, sessionId: holder.sessionId };
  }
  return result;
}
