import type { Recipient } from "../../platform/messaging/message.ts";
import type { Context } from "../../platform/runtime/context.ts";
import { endApiKeys } from "../api-keys/end.ts";
import { keyOf, phoneChallengeFor } from "../codes/challenge.ts";
import { clearCodes } from "../codes/queries.ts";
import { forgetConsents } from "../grants/end.ts";
import { grantedBy } from "../invites/granted.ts";
import { listInvitesBy } from "../invites/queries.ts";
import { withdrawInvite } from "../invites/withdraw.ts";
import { isPrivileged } from "../roles/authority.ts";
import type { Shown } from "../sessions/queries.ts";
import { revokeSessions } from "../sessions/revoke.ts";
import { dropTickets } from "../tickets/tickets.ts";
import { type UserRow, updateUser } from "../users/queries.ts";

/** The sessions that a change ends: all of them, or those that have shown the credential which is going. */
export type Reach = "all" | Shown;

export const EMAILED_CODE: Shown = { methods: ["email"] };
export const TEXTED_CODE: Shown = { methods: ["sms"] };
export const AUTHENTICATOR: Shown = { methods: ["otp", "recovery"] };
export const RECOVERY_CODES: Shown = { methods: ["recovery"] };

interface Spared {
  /** The session that makes the change, with the invites that it sent. */
  sessionId?: string;
  pendingEmail?: boolean;
  apiKeyIds?: readonly string[];
}

/**
 * Every removal or replacement of a credential ends here, under the user's lock. Whoever held it may have been an
 * intruder, so their sessions end, and so does anything begun that could let them back in. `user` is the row from
 * before the change.
 */
export async function endOutstanding(
  context: Context,
  user: UserRow,
  reach: Reach,
  spared: Spared = {},
): Promise<void> {
  const shown = reach === "all" ? undefined : reach;
  await revokeSessions(context, { userId: user.id, shown, exceptSessionId: spared.sessionId });
  if (reach === "all") await forgetConsents(context, user.id);
  // Also those that the spared session made, since an intruder may have sat at the owner's own browser.
  await endApiKeys(context, { userId: user.id }, { shown, exceptIds: spared.apiKeyIds });
  await dropTickets(context, user.id);
  await updateUser(context.db, user.id, {
    totpPendingSecret: null,
    pendingEmail: spared.pendingEmail ? undefined : null,
    pendingPhone: null,
  });
  if (user.email) await voidCodes(context, { channel: "email", address: user.email });
  // An unproved number may be another account's, whose codes are not this user's to end.
  if (user.phone && user.phoneVerified) await voidCodes(context, { channel: "sms", address: user.phone });
  if (user.phone) await clearCodes(context.db, [keyOf(context.secrets, phoneChallengeFor(user, user.phone))]);
  for (const invite of await listInvitesBy(context.db, user.id)) {
    const isSpared = spared.sessionId !== undefined && invite.sessionId === spared.sessionId;
    if (!isSpared && isPrivileged(await grantedBy(context.db, invite.role))) await withdrawInvite(context, invite);
  }
}

async function voidCodes({ db, secrets }: Context, to: Recipient): Promise<void> {
  const keys = (["sign-in", "password-reset"] as const).map((purpose) => keyOf(secrets, { purpose, to }));
  await clearCodes(db, keys);
}
