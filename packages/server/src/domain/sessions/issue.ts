import type { Schemas } from "@tessera-auth/contract";
import { writeRefreshToken } from "../../platform/crypto/refresh-token.ts";
import type { Context } from "../../platform/runtime/context.ts";
import type { UserRow } from "../users/queries.ts";
import { toUser } from "../users/views.ts";
import type { SessionRow } from "./queries.ts";
import { standingOf } from "./strength.ts";
import { type CustomClaims, ownClaims } from "./token-claims.ts";
import { toAuthSession } from "./views.ts";

/** `custom` is from `askForClaims`, which a user's token must have gone through. */
export async function issueTokens(
  context: Context,
  session: SessionRow,
  user: UserRow | null,
  custom: CustomClaims | undefined,
): Promise<Schemas["AuthResult"]> {
  const { accessTokens, secrets, settings, clock, request, hooks } = context;
  if (user && hooks.claims && !custom) throw new Error("A token was about to be issued without the claims hook.");
  const now = clock.now();
  const standing = standingOf(settings, user ?? { roles: [], permissions: [] }, session.amr);
  const own = ownClaims(context, session, { user, roles: standing.roles, now });
  const { iat, exp } = own;
  const accessToken = await accessTokens.sign(custom ? { ...custom, ...own } : own);
  const holder = { sessionId: session.id, userId: session.userId };
  return {
    session: toAuthSession(session, standing, settings.AUTH_MODE, now),
    tokens: {
      accessToken,
      accessTokenExpiresAt: new Date(exp * 1000).toISOString(),
      expiresIn: exp - iat,
      tokenType: "Bearer",
      refreshToken: writeRefreshToken(secrets, { ...holder, generation: session.refreshGeneration }),
      refreshTokenExpiresAt: session.expiresAt.toISOString(),
    },
    user: user && toUser(user),
    isNewUser: false,
    requestId: request.id,
  };
}
