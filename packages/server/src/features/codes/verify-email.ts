import type { Schemas, UserCaller } from "@tessera-auth/contract";
import { type SendRefusal, sendCode } from "../../domain/codes/send.ts";
import { spendCode, type WrongCode } from "../../domain/codes/spend.ts";
import { emailChallengeFor, retireEmail } from "../../domain/credentials/email-change.ts";
import { asCaller, type SessionEnded } from "../../domain/sessions/lock-caller.ts";
import { takeUnprovedEmail } from "../../domain/users/addresses.ts";
import { recordChanges } from "../../domain/users/changes.ts";
import { findUser, updateUserUnlessTaken } from "../../domain/users/queries.ts";
import { toUser } from "../../domain/users/views.ts";
import type { Context } from "../../platform/runtime/context.ts";
import { invalidField, type Problem, problem } from "../../platform/runtime/problem.ts";

export async function requestEmailCode(context: Context, caller: UserCaller): Promise<SendRefusal | undefined> {
  const user = await findUser(context.db, caller.userId);
  const email = user?.pendingEmail ?? user?.email;
  if (!user || !email) return invalidField("email", { en: "is not set on this account", zh: "尚未设置" });
  return sendCode(context, emailChallengeFor(user, email));
}

export function confirmEmail(
  context: Context,
  caller: UserCaller,
  code: string,
): Promise<Schemas["User"] | WrongCode | SessionEnded | Problem<"EMAIL_IN_USE">> {
  return asCaller(context, caller, async (context, user) => {
    const email = user.pendingEmail ?? user.email;
    if (!email) return problem("AUTH_VERIFICATION_CODE_INVALID");
    const wrong = await spendCode(context, emailChallengeFor(user, email), code);
    if (wrong) return wrong;

    const changes = { email, emailVerified: true, pendingEmail: null };
    await takeUnprovedEmail(context, email, user.id);
    if (await updateUserUnlessTaken(context.db, user.id, changes)) return problem("EMAIL_IN_USE");
    // The old address's going ends a pending phone too.
    const confirmed = { ...user, ...changes, ...(user.email && email !== user.email && { pendingPhone: null }) };
    await recordChanges(context, user, confirmed);
    if (email !== user.email) await retireEmail(context, user, caller.sessionId, email);
    return toUser(confirmed);
  });
}
