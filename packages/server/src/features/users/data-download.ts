import type { Schemas, UserCaller } from "@tessera-auth/contract";
import { listApiKeys } from "../../domain/api-keys/queries.ts";
import { toApiKey } from "../../domain/api-keys/views.ts";
import { listAllowedApps } from "../../domain/apps/consents.ts";
import { listPasskeys } from "../../domain/credentials/passkeys/queries.ts";
import { toPasskey } from "../../domain/credentials/passkeys/views.ts";
import { listIdentities } from "../../domain/credentials/providers/queries.ts";
import { toIdentity } from "../../domain/credentials/providers/views.ts";
import type { SessionEnded } from "../../domain/sessions/lock-caller.ts";
import { listSessions } from "../../domain/sessions/queries.ts";
import { toDeviceSession } from "../../domain/sessions/views.ts";
import { listOwnEvents } from "../../domain/users/own-events.ts";
import { findUser } from "../../domain/users/queries.ts";
import { toSecurity, toUser } from "../../domain/users/views.ts";
import type { Context } from "../../platform/runtime/context.ts";
import { problem } from "../../platform/runtime/problem.ts";

const EVERYTHING = { limit: 10_000 };

export async function exportUserData(
  { db, clock }: Context,
  caller: UserCaller,
): Promise<Schemas["UserExport"] | SessionEnded> {
  const user = await findUser(db, caller.userId);
  if (!user) return problem("AUTH_SESSION_EXPIRED");
  const now = clock.now();
  const sessions = await listSessions(db, user.id, now, { ...EVERYTHING, includeEnded: true });
  return {
    exportedAt: now.toISOString(),
    user: toUser(user),
    security: toSecurity(user),
    identities: (await listIdentities(db, user.id, EVERYTHING)).items.map(toIdentity),
    passkeys: (await listPasskeys(db, user.id, EVERYTHING)).items.map(toPasskey),
    apiKeys: (await listApiKeys(db, { userId: user.id }, EVERYTHING)).items.map(toApiKey),
    sessions: sessions.items.map((session) => toDeviceSession(session, caller.sessionId, now)),
    apps: (await listAllowedApps(db, user.id, EVERYTHING)).items,
    auditEvents: (await listOwnEvents(db, user, EVERYTHING)).items,
  };
}
