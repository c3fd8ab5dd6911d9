import type { Schemas } from "@tessera-auth/contract";
import Bowser from "bowser";
import { secondsBetween } from "../../platform/runtime/clock.ts";
import type { SessionRow } from "./queries.ts";
import type { Standing } from "./strength.ts";

const IDLE_AFTER_SECONDS = 30 * 60;

type Lifetime = Pick<SessionRow, "id" | "createdAt" | "expiresAt" | "lastSeenAt" | "revokedAt">;
type Summary = Pick<Schemas["AuthSession"], "sessionId" | "status" | "issuedAt" | "expiresAt" | "lastSeenAt">;

export function toAuthSession(
  session: Lifetime & Pick<SessionRow, "userId" | "context" | "amr" | "authenticatedAt">,
  { permissions: scopes, mfaRequired }: Standing,
  authMode: Schemas["AuthMode"],
  now: Date,
): Schemas["AuthSession"] {
  const { userId, amr, context } = session;
  const authenticatedAt = session.authenticatedAt.toISOString();
  return { ...summarize(session, now), userId, authMode, scopes, amr, authenticatedAt, mfaRequired, context };
}

export function toDeviceSession(
  session: SessionRow,
  currentSessionId: string | undefined,
  now: Date,
): Schemas["DeviceSession"] {
  const { ipAddress, userAgent, context } = session;
  const parsed = userAgent ? Bowser.parse(userAgent) : undefined;
  const device = { browser: parsed?.browser.name || null, os: parsed?.os.name || null };
  return {
    ...summarize(session, now),
    isCurrent: session.id === currentSessionId,
    ipAddress,
    userAgent,
    device,
    context,
  };
}

function summarize(session: Lifetime, now: Date): Summary {
  return {
    sessionId: session.id,
    status: statusOf(session, now),
    issuedAt: session.createdAt.toISOString(),
    expiresAt: session.expiresAt.toISOString(),
    lastSeenAt: session.lastSeenAt.toISOString(),
  };
}

function statusOf({ revokedAt, expiresAt, lastSeenAt }: Lifetime, now: Date): Schemas["SessionStatus"] {
  if (revokedAt) return "REVOKED";
  if (expiresAt <= now) return "EXPIRED";
  return secondsBetween(lastSeenAt, now) >= IDLE_AFTER_SECONDS ? "IDLE" : "ACTIVE";
}
