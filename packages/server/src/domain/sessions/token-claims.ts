import type { Schemas } from "@tessera-auth/contract";
import { csrfTokenOf, hashCsrfToken } from "../../platform/crypto/csrf.ts";
import { readClaims } from "../../platform/hooks/answers.ts";
import { callHook, HookError } from "../../platform/hooks/call.ts";
import type { Context } from "../../platform/runtime/context.ts";
import { ADMIN_ROLE } from "../roles/built-in.ts";
import type { UserRow } from "../users/queries.ts";
import { toUser } from "../users/views.ts";
import type { SessionRow } from "./queries.ts";
import { standingOf } from "./strength.ts";
import { toAuthSession } from "./views.ts";

export type CustomClaims = Record<string, unknown>;

/** In base64url, with header, signature and the longest cookie name, this stays within a browser's 4,096 bytes. */
const MAX_PAYLOAD_BYTES = 2800;

export function ownClaims(
  { secrets, settings, publicUrl }: Context,
  session: SessionRow,
  { user, roles, now }: { user: UserRow | null; roles: string[]; now: Date },
): Schemas["AccessTokenClaims"] {
  const iat = Math.floor(now.getTime() / 1000);
  return {
    iss: publicUrl,
    aud: "tessera",
    sub: user?.id,
    sid: session.id,
    iat,
    // A backend that verifies offline must not honour a token beyond its session.
    exp: Math.min(iat + settings.ACCESS_TOKEN_TTL_SECONDS, Math.ceil(session.expiresAt.getTime() / 1000)),
    auth_time: Math.floor(session.authenticatedAt.getTime() / 1000),
    type: "access",
    username: user?.username ?? null,
    roles,
    is_superuser: roles.includes(ADMIN_ROLE),
    oauth_provider: session.oauthProvider,
    amr: session.amr,
    csrf_hash: hashCsrfToken(csrfTokenOf(secrets, session.id)),
  };
}

/** What the `claims` hook adds. It may throw, so call it before anything is spent, and outside any transaction. */
export async function askForClaims(context: Context, session: SessionRow, user: UserRow): Promise<CustomClaims> {
  const { hooks, settings, clock } = context;
  if (!hooks.claims) return {};
  const now = clock.now();
  const standing = standingOf(settings, user, session.amr);
  // Roles that wait for a second factor must not reach the token by way of a claim that is made from them.
  const { roles, permissions } = standing;
  const subject = {
    user: toUser({ ...user, roles, permissions }),
    session: toAuthSession(session, standing, settings.AUTH_MODE, now),
  };
  const claims = readClaims(await callHook("claims", hooks.claims, subject));
  const bytes = Buffer.byteLength(JSON.stringify({ ...claims, ...ownClaims(context, session, { user, roles, now }) }));
  if (bytes > MAX_PAYLOAD_BYTES && Object.keys(claims).length > 0) {
    const fault = `made the token's payload ${bytes} bytes, with this user's roles. A cookie holds ${MAX_PAYLOAD_BYTES}.`;
    throw new HookError("claims", fault);
  }
  return claims;
}
