import type { Caller, UserCaller } from "@tessera-auth/contract";
import { readRefreshToken } from "../../platform/crypto/refresh-token.ts";
import type { Context } from "../../platform/runtime/context.ts";
import { findSession } from "./batched-queries.ts";
import { advance } from "./rotation.ts";
import { isRecent } from "./strength.ts";

export interface SessionCookies {
  refreshToken?: string;
  accessToken?: string;
}

/**
 * The signed-in user of a browser that is about to be given something which outlasts an access token. That takes the
 * refresh cookie, or a recent sign-in, since every backend of the application sees access tokens. A guest is nobody.
 */
export async function findBrowserCaller(context: Context, cookies: SessionCookies): Promise<UserCaller | undefined> {
  const caller = (await byRefreshToken(context, cookies)) ?? (await byAccessToken(context, cookies));
  return caller?.userId ? (caller as UserCaller) : undefined;
}

/** Nothing is spent, and a token that looks stolen is left for its next refresh to punish. */
async function byRefreshToken(context: Context, { refreshToken = "" }: SessionCookies): Promise<Caller | undefined> {
  const { db, secrets, clock, settings } = context;
  const token = readRefreshToken(secrets, refreshToken);
  const session = token && (await findSession(db, token.sessionId));
  if (!token || !session) return undefined;
  const times = { nowMs: clock.now().getTime(), graceMs: settings.REFRESH_GRACE_SECONDS * 1000 };
  const isStolen = advance(session, { generation: token.generation, rotate: "never", ...times }) === "stolen";
  return isStolen ? undefined : context.findCaller(token);
}

async function byAccessToken(context: Context, { accessToken }: SessionCookies): Promise<Caller | undefined> {
  const token = accessToken ? await context.accessTokens.read(accessToken) : undefined;
  const caller = token && token.expiresAtMs > context.clock.now().getTime() && (await context.findCaller(token));
  return caller && isRecent(caller.authenticatedAt, context.clock) ? caller : undefined;
}
