import type { Schemas } from "@tessera-auth/contract";
import { findSession, renewIfUnchanged } from "../../domain/sessions/batched-queries.ts";
import { issueTokens } from "../../domain/sessions/issue.ts";
import { punishReuse } from "../../domain/sessions/revoke.ts";
import { advance, type Rotate } from "../../domain/sessions/rotation.ts";
import { askForClaims, type CustomClaims } from "../../domain/sessions/token-claims.ts";
import { findUser } from "../../domain/users/queries.ts";
import { type RefreshToken, readRefreshToken } from "../../platform/crypto/refresh-token.ts";
import { addSeconds, earliest } from "../../platform/runtime/clock.ts";
import type { Context } from "../../platform/runtime/context.ts";
import { type Problem, problem } from "../../platform/runtime/problem.ts";

type Outcome =
  Schemas["AuthResult"] | Problem<"AUTH_REFRESH_TOKEN_INVALID" | "AUTH_REFRESH_EXPIRED" | "AUTH_SESSION_EXPIRED">;

/** What the `claims` hook answered, and how long that took. */
interface Asked {
  claims: CustomClaims;
  waitedMs: number;
}

export async function refresh(context: Context, text: string, rotate: Rotate): Promise<Outcome> {
  const token = readRefreshToken(context.secrets, text);
  return token ? spend(context, token, rotate) : problem("AUTH_REFRESH_TOKEN_INVALID");
}

async function spend(context: Context, token: RefreshToken, rotate: Rotate, asked?: Asked): Promise<Outcome> {
  const { db, clock, settings, hooks } = context;
  const [session, user] = await Promise.all([
    findSession(db, token.sessionId),
    token.userId ? findUser(db, token.userId) : null,
  ]);
  const now = clock.now();
  if (!session || session.revokedAt || user === undefined) return problem("AUTH_SESSION_EXPIRED");
  if (session.userId !== token.userId) return problem("AUTH_REFRESH_TOKEN_INVALID", { reason: "the guest was bound" });
  if (session.expiresAt <= now) return problem("AUTH_REFRESH_EXPIRED");

  // A token that arrived within its grace must not turn into a stolen one while a slow hook is asked.
  const graceMs = settings.REFRESH_GRACE_SECONDS && settings.REFRESH_GRACE_SECONDS * 1000 + (asked?.waitedMs ?? 0);
  const chain = advance(session, { generation: token.generation, rotate, nowMs: now.getTime(), graceMs });
  if (chain === "stolen") {
    await punishReuse(context, token);
    return problem("AUTH_REFRESH_TOKEN_INVALID");
  }

  if (user && hooks.claims && !asked) {
    // Nothing is spent until the hook has answered. The session may end meanwhile, so it is then read again.
    const claims = await askForClaims(context, session, user);
    return spend(context, token, rotate, { claims, waitedMs: clock.now().getTime() - now.getTime() });
  }

  if (chain === session) return issueTokens(context, session, user, asked?.claims);

  const expiresAt = earliest(addSeconds(now, settings.REFRESH_TOKEN_TTL_SECONDS), session.endsAt);
  const renewed = { ...session, ...chain, expiresAt, lastSeenAt: now };
  // No lock is held. Whoever loses a race reads again, and finds its token spent a moment ago.
  const won = await renewIfUnchanged(db, { seen: session, renewed });
  return won ? issueTokens(context, renewed, user, asked?.claims) : spend(context, token, rotate, asked);
}
