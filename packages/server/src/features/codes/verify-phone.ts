import type { Schemas, UserCaller } from "@tessera-auth/contract";
import { phoneChallengeFor } from "../../domain/codes/challenge.ts";
import { sendCode } from "../../domain/codes/send.ts";
import { spendCode, type WrongCode } from "../../domain/codes/spend.ts";
import { type PhoneRefusal, retirePhone } from "../../domain/credentials/phones/change.ts";
import { asCaller, type SessionEnded } from "../../domain/sessions/lock-caller.ts";
import { checkPhoneFree } from "../../domain/users/addresses.ts";
import { recordChanges } from "../../domain/users/changes.ts";
import { notify } from "../../domain/users/notify.ts";
import { findUser, updateUserUnlessTaken } from "../../domain/users/queries.ts";
import { toUser } from "../../domain/users/views.ts";
import type { Context } from "../../platform/runtime/context.ts";
import { invalidField, type Problem, problem } from "../../platform/runtime/problem.ts";

export async function requestPhoneCode(context: Context, caller: UserCaller): Promise<PhoneRefusal | undefined> {
  const user = await findUser(context.db, caller.userId);
  const phone = user?.pendingPhone ?? user?.phone;
  if (!user || !phone) return invalidField("phone", { en: "is not set on this account", zh: "尚未设置" });
  const isOwn = user.phoneVerified && phone === user.phone;
  const taken = isOwn ? undefined : await checkPhoneFree(context.db, phone);
  return taken ?? sendCode(context, phoneChallengeFor(user, phone));
}

export function confirmPhone(
  context: Context,
  caller: UserCaller,
  code: string,
): Promise<Schemas["User"] | WrongCode | SessionEnded | Problem<"PHONE_IN_USE">> {
  return asCaller(context, caller, async (context, user) => {
    const phone = user.pendingPhone ?? user.phone;
    if (!phone) return problem("AUTH_VERIFICATION_CODE_INVALID");
    const wrong = await spendCode(context, phoneChallengeFor(user, phone), code);
    if (wrong) return wrong;

    const changes = { phone, phoneVerified: true, phoneVerifiedAt: context.clock.now(), pendingPhone: null };
    if (await updateUserUnlessTaken(context.db, user.id, changes)) return problem("PHONE_IN_USE");
    if (!user.phoneVerified) await notify(context, user, "phone-changed");
    else if (phone !== user.phone) await retirePhone(context, user, caller.sessionId);
    // Read again, since the old number's going ends a pending email too.
    const confirmed = (await findUser(context.db, user.id)) ?? user;
    await recordChanges(context, user, confirmed);
    return toUser(confirmed);
  });
}
