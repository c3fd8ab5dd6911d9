import type { Schemas } from "@tessera-auth/contract";
import type { InviteRow } from "./queries.ts";

export function toInvite(invite: InviteRow): Schemas["Invite"] {
  const { id, email, phone, role, serviceAccountId, createdAt, expiresAt } = invite;
  const invitedBy = (invite.invitedBy ?? serviceAccountId) as string;
  const times = { createdAt: createdAt.toISOString(), expiresAt: expiresAt.toISOString() };
  return { id, email, phone, role, invitedBy, ...(serviceAccountId && { serviceAccountId }), ...times };
}
