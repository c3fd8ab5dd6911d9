import { normalizePhone } from "../../../platform/identifiers/phone.ts";
import { limitSender } from "../../../platform/limits/sends.ts";
import type { Context } from "../../../platform/runtime/context.ts";
import type { Problem } from "../../../platform/runtime/problem.ts";
import { phoneChallengeFor } from "../../codes/challenge.ts";
import { type SendRefusal, sendCode } from "../../codes/send.ts";
import { checkPhoneFree } from "../../users/addresses.ts";
import { notify } from "../../users/notify.ts";
import { type UserRow, updateUser } from "../../users/queries.ts";
import { endOutstanding, TEXTED_CODE } from "../outstanding.ts";

export type PhoneRefusal = SendRefusal | Problem<"PHONE_IN_USE">;

// Each runs under the user's lock.

/** A new number only waits, until its code is confirmed. */
export async function proposePhone(context: Context, user: UserRow, typed: string): Promise<PhoneRefusal | undefined> {
  const phone = normalizePhone(typed);
  if (phone === user.phone) return void (await updateUser(context.db, user.id, { pendingPhone: null }));
  const refusal =
    (await checkPhoneFree(context.db, phone)) ??
    (await limitSender(context)) ??
    (await sendCode(context, phoneChallengeFor(user, phone)));
  if (!refusal) await updateUser(context.db, user.id, { pendingPhone: phone });
  return refusal;
}

export async function removePhone(context: Context, user: UserRow, sessionId: string): Promise<void> {
  await updateUser(context.db, user.id, { phone: null, phoneVerified: false, pendingPhone: null });
  await retirePhone(context, user, sessionId);
}

/** After the phone of `user` was replaced or removed. The old number gets no undo link, since it may have a new owner. */
export async function retirePhone(context: Context, user: UserRow, sessionId?: string): Promise<void> {
  if (!user.phoneVerified) return;
  await endOutstanding(context, user, TEXTED_CODE, { sessionId });
  await notify(context, user, "phone-changed");
}
