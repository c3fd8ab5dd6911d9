import type { InputOf, Schemas, UserCaller } from "@tessera-auth/contract";
import { type EmailRefusal, proposeEmail, removeEmail } from "../../domain/credentials/email-change.ts";
import { type PhoneRefusal, proposePhone, removePhone } from "../../domain/credentials/phones/change.ts";
import { checkCanStillSignIn } from "../../domain/credentials/sign-in-methods.ts";
import { asCaller, type SessionEnded } from "../../domain/sessions/lock-caller.ts";
import { recordChanges } from "../../domain/users/changes.ts";
import { findUser, updateUserUnlessTaken } from "../../domain/users/queries.ts";
import { toUser } from "../../domain/users/views.ts";
import type { Context } from "../../platform/runtime/context.ts";
import { type Problem, problem } from "../../platform/runtime/problem.ts";

type Refusal = EmailRefusal | PhoneRefusal | SessionEnded | Problem<"USERNAME_IN_USE" | "LAST_SIGN_IN_METHOD">;

export function updateProfile(
  context: Context,
  caller: UserCaller,
  { email, phone, ...profile }: InputOf<"updateMe">["body"],
): Promise<Schemas["User"] | Refusal> {
  return asCaller(context, caller, async (context, user) => {
    if (await updateUserUnlessTaken(context.db, user.id, profile)) return problem("USERNAME_IN_USE");
    // Removals come first, since each ends whatever is pending.
    if (email === null) await removeEmail(context, user, caller.sessionId);
    if (phone === null) await removePhone(context, user, caller.sessionId);
    const hasLostName = (email === null && user.email) || (phone === null && user.phoneVerified);
    const refusal =
      (hasLostName ? await checkCanStillSignIn(context, user.id) : undefined) ??
      (email ? await proposeEmail(context, user, email) : undefined) ??
      (phone ? await proposePhone(context, user, phone) : undefined);
    if (refusal) return refusal;

    const updated = await findUser(context.db, user.id);
    if (!updated) return problem("AUTH_SESSION_EXPIRED");
    await recordChanges(context, user, updated);
    return toUser(updated);
  });
}
