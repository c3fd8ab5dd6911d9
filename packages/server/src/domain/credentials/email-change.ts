import { normalizeEmail } from "../../platform/identifiers/email.ts";
import { limitSender } from "../../platform/limits/sends.ts";
import type { Context } from "../../platform/runtime/context.ts";
import type { Problem } from "../../platform/runtime/problem.ts";
import type { Challenge } from "../codes/challenge.ts";
import { mailbox } from "../codes/recipient.ts";
import { type SendRefusal, sendCode } from "../codes/send.ts";
import { checkEmailFree } from "../users/addresses.ts";
import { notify } from "../users/notify.ts";
import { type UserRow, updateUser } from "../users/queries.ts";
import { dropUndosAfter, issueUndoLink } from "./email-undo.ts";
import { EMAILED_CODE, endOutstanding } from "./outstanding.ts";

export type EmailRefusal = SendRefusal | Problem<"EMAIL_IN_USE">;

/** A new address only waits, until its code is confirmed. Call it under the user's lock. */
export async function proposeEmail(context: Context, user: UserRow, typed: string): Promise<EmailRefusal | undefined> {
  const email = normalizeEmail(typed);
  if (email === user.email) return void (await updateUser(context.db, user.id, { pendingEmail: null }));
  const refusal =
    (await checkEmailFree(context.db, email)) ??
    (await limitSender(context)) ??
    (await sendCode(context, emailChallengeFor(user, email)));
  if (refusal) return refusal;
  await updateUser(context.db, user.id, { pendingEmail: email });
  await notify(context, user, "email-change-requested");
}

export async function removeEmail(context: Context, user: UserRow, sessionId: string): Promise<void> {
  await updateUser(context.db, user.id, { email: null, emailVerified: false, pendingEmail: null });
  if (user.email) await retireEmail(context, user, sessionId);
}

export function emailChallengeFor(user: UserRow, email: string): Challenge {
  return { purpose: "verify-email", to: mailbox(email), subjectId: user.id };
}

/** After the owner's session has replaced or removed the email of `user`. `proved` is the new one, if a code showed it. */
export async function retireEmail(context: Context, user: UserRow, sessionId?: string, proved?: string): Promise<void> {
  if (user.email) await endOutstanding(context, user, EMAILED_CODE, { sessionId });
  const isChangedBack = proved && (await dropUndosAfter(context, user.id, proved));
  await notify(context, user, "email-changed", isChangedBack ? undefined : await issueUndoLink(context, user));
}
