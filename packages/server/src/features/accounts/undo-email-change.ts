import { record } from "../../domain/audit/record.ts";
import { dropEmailUndos, findEmailUndo } from "../../domain/credentials/email-undo.ts";
import { sweepAccount } from "../../domain/credentials/remove.ts";
import { takeUnprovedEmail } from "../../domain/users/addresses.ts";
import { notify } from "../../domain/users/notify.ts";
import { lockUser, updateUserUnlessTaken } from "../../domain/users/queries.ts";
import type { Context } from "../../platform/runtime/context.ts";
import { type Problem, problem } from "../../platform/runtime/problem.ts";
import { transaction } from "../../platform/runtime/transaction.ts";

export function undoEmailChange(
  context: Context,
  token: string,
): Promise<{ email: string } | Problem<"UNDO_LINK_INVALID" | "EMAIL_IN_USE">> {
  return transaction(context, async (context) => {
    const { db } = context;
    const userId = (await findEmailUndo(context, token))?.userId;
    const user = userId && (await lockUser(db, userId));
    // Read again under the lock, which whoever spends or drops the link holds.
    const undo = user && (await findEmailUndo(context, token));
    if (!user || !undo) return problem("UNDO_LINK_INVALID");

    const { email, createdAt } = undo;
    await takeUnprovedEmail(context, email, user.id);
    if (await updateUserUnlessTaken(db, user.id, { email, emailVerified: true })) return problem("EMAIL_IN_USE");
    // Later links went to the intruder's addresses. Earlier ones stay, or an intruder's own undo would end the owner's.
    await dropEmailUndos(db, user.id, createdAt);
    await record(context, { type: "email.change_undone", targetId: user.id, byTarget: true });
    // The authenticator app stays, since a mailbox is never enough to remove one.
    await sweepAccount(context, user, {
      isKept: (credential) => credential.createdAt < createdAt,
      password: false,
      totp: true,
      // Without its password the account would open to a text message, and the number may be the intruder's.
      phone: false,
      pendingEmail: false,
      invites: true,
    });
    // It may be the old mailbox that an intruder reads, and then the owner is at the address that has just gone.
    if (user.email && user.email !== email) await notify(context, user, "email-changed");
    await notify(context, { ...user, email, emailVerified: true, firstName: null }, "email-change-undone");
    return { email };
  });
}
