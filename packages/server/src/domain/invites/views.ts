import type { Schemas } from "@tessera-auth/contract";
import type { InviteRow } from "./queries.ts";

export function toInvite(invite: InviteRow): Schemas["Invite"] {
  const { id, email, phone, role, createdAt, expiresAt } = invite;
  const invitedBy = (invite.invitedBy ?? invite.serviceAccountId) as string;
  return { id, email, phone, role, invitedBy, createdAt: createdAt.toISOString(), expiresAt: expiresAt.toISOString() };
}
