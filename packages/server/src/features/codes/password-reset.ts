import type { InputOf } from "@tessera-auth/contract";
import { record } from "../../domain/audit/record.ts";
import { readRecipient } from "../../domain/codes/recipient.ts";
import { type SendRefusal, sendCode } from "../../domain/codes/send.ts";
import { spendCode, type WrongCode } from "../../domain/codes/spend.ts";
import { claimAccount } from "../../domain/credentials/claim.ts";
import { endOutstanding } from "../../domain/credentials/outstanding.ts";
import { hashNewPassword } from "../../domain/credentials/passwords/policy.ts";
import { checkPhoneMayReset, type PhoneInsufficient } from "../../domain/credentials/phones/trust.ts";
import { findHolder, lockHolder } from "../../domain/users/addresses.ts";
import { maySignUp } from "../../domain/users/allowed-domains.ts";
import { notify } from "../../domain/users/notify.ts";
import { updateUser } from "../../domain/users/queries.ts";
import { methodIsOn } from "../../platform/config/methods.ts";
import type { Context } from "../../platform/runtime/context.ts";
import { isProblem, type Problem, problem } from "../../platform/runtime/problem.ts";
import { transaction } from "../../platform/runtime/transaction.ts";

type Refusal = Problem<
  "VALIDATION_ERROR" | "PASSWORD_VALIDATION_ERROR" | "USER_DISABLED" | "EMAIL_NOT_VERIFIED" | "AUTH_METHOD_DISABLED"
>;

export async function requestPasswordReset(
  context: Context,
  body: InputOf<"requestPasswordReset">["body"],
): Promise<SendRefusal | undefined> {
  const to = readRecipient(body);
  if (isProblem(to)) return to;
  const user = await findHolder(context.db, to);
  const options = { firstName: user?.emailVerified ? user.firstName : null, decoy: !user };
  return sendCode(context, { purpose: "password-reset", to }, options);
}

export async function confirmPasswordReset(
  context: Context,
  { code, newPassword, ...addressed }: InputOf<"confirmPasswordReset">["body"],
): Promise<WrongCode | Refusal | PhoneInsufficient | undefined> {
  const to = readRecipient(addressed);
  if (isProblem(to)) return to;
  const passwordHash = await hashNewPassword(context, newPassword, "newPassword");
  if (isProblem(passwordHash)) return passwordHash;

  return transaction(context, async (context) => {
    const holder = await lockHolder(context.db, to);
    const wrong = await spendCode(context, { purpose: "password-reset", to }, code);
    if (wrong) return wrong;
    if (!holder) return problem("AUTH_VERIFICATION_CODE_INVALID");
    if (!holder.isActive) return problem("USER_DISABLED");
    const insufficient = to.channel === "sms" && checkPhoneMayReset(context.settings, holder);
    if (insufficient) return insufficient;
    const claims = to.channel === "email" && !holder.emailVerified;
    if (claims && holder.totpSecret) return needsSecondFactor(context, to.address);
    const user = claims ? await claimAccount(context, holder) : holder;

    await updateUser(context.db, user.id, { passwordHash });
    await record(context, { type: "password.changed", targetId: user.id, byTarget: true });
    await endOutstanding(context, user, "all");
    await notify(context, user, "password-changed");
  });
}

/** A reset has no step for a second factor, and the mailbox alone must not claim an account that has one. */
function needsSecondFactor({ settings }: Context, email: string): Problem<"EMAIL_NOT_VERIFIED"> {
  const advice = methodIsOn(settings, "email-code")
    ? { en: "Sign in with an emailed code first.", zh: "请先使用邮箱验证码登录。" }
    : methodIsOn(settings, "email-link")
      ? { en: "Sign in with an emailed link first.", zh: "请先使用邮件中的链接登录。" }
      : { en: "Please contact support.", zh: "请联系客服。" };
  return problem("EMAIL_NOT_VERIFIED", {
    params: { canSignUp: maySignUp(settings, email) },
    message: {
      en: `This account has two-step verification and never confirmed this email. ${advice.en}`,
      zh: `此账号已开启两步验证，但从未验证过该邮箱。${advice.zh}`,
    },
  });
}
