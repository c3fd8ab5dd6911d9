import { randomUUID } from "node:crypto";
import type { Schemas } from "@tessera-auth/contract";
import type { Context } from "../../platform/runtime/context.ts";
import { announce } from "./announce.ts";
import { type AuditRow, insertEvents } from "./queries.ts";

export interface Event {
  type: Schemas["AuditEventType"];
  targetId?: string | null;
  /** The request came without a session, and has proved itself to be the target. */
  byTarget?: boolean;
  details?: Schemas["AuditDetails"];
}

/** Writes the audit log and queues the webhooks. Call it in the transaction of the change, so that all or none happen. */
export async function record(context: Context, ...events: Event[]): Promise<void> {
  if (events.length === 0) return;
  await insertEvents(
    context.db,
    events.map((event) => describeEvent(context, event)),
  );
  for (const { type, targetId: userId = null, details } of events) {
    if (type === "user.created" || type === "user.deleted") await announce(context, { type, userId });
    else if (type === "session.revoked") await announce(context, { type, userId, sessionId: details?.sessionId });
    else if (/^(user|email)\./.test(type)) await announce(context, { type: "user.updated", userId });
  }
}

export function describeEvent(
  { clock, request }: Context,
  { type, targetId = null, byTarget, details = {} }: Event,
): AuditRow {
  const { apiKey } = request;
  const acting = apiKey && {
    actingKeyId: apiKey.apiKeyId,
    ...(apiKey.serviceAccountId && { actorIsServiceAccount: true }),
  };
  return {
    id: randomUUID(),
    createdAt: clock.now(),
    type,
    actorId: byTarget ? targetId : (request.actorId ?? null),
    targetId,
    ipAddress: request.address,
    requestId: request.id,
    details: acting ? { ...details, ...acting } : details,
  };
}
