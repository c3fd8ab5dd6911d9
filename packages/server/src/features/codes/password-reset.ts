import type { InputOf } from "@tessera-auth/contract";
import { record } from "../../domain/audit/record.ts";
import { mailbox } from "../../domain/codes/recipient.ts";
import { type SendRefusal, sendCode } from "../../domain/codes/send.ts";
import { spendCode, type WrongCode } from "../../domain/codes/spend.ts";
import { claimAccount } from "../../domain/credentials/claim.ts";
import { endOutstanding } from "../../domain/credentials/outstanding.ts";
import { hashNewPassword } from "../../domain/credentials/passwords/policy.ts";
import { maySignUp } from "../../domain/users/allowed-domains.ts";
import { notify } from "../../domain/users/notify.ts";
import { findUserByLogin, lockUserByEmail, updateUser } from "../../domain/users/queries.ts";
import type { Context } from "../../platform/runtime/context.ts";
import { isProblem, type Problem, problem } from "../../platform/runtime/problem.ts";
import { transaction } from "../../platform/runtime/transaction.ts";

export async function requestPasswordReset(context: Context, email: string): Promise<SendRefusal | undefined> {
  const to = mailbox(email);
  const user = await findUserByLogin(context.db, { kind: "email", value: to.address });
  const options = { firstName: user?.emailVerified ? user.firstName : null, decoy: !user };
  return sendCode(context, { purpose: "password-reset", to }, options);
}

export async function confirmPasswordReset(
  context: Context,
  { email, code, newPassword }: InputOf<"confirmPasswordReset">["body"],
): Promise<WrongCode | Problem<"PASSWORD_VALIDATION_ERROR" | "USER_DISABLED" | "EMAIL_NOT_VERIFIED"> | undefined> {
  const to = mailbox(email);
  const passwordHash = await hashNewPassword(context, newPassword, "newPassword");
  if (isProblem(passwordHash)) return passwordHash;

  return transaction(context, async (context) => {
    const holder = await lockUserByEmail(context.db, to.address);
    const wrong = await spendCode(context, { purpose: "password-reset", to }, code);
    if (wrong) return wrong;
    if (!holder) return problem("AUTH_VERIFICATION_CODE_INVALID");
    if (!holder.isActive) return problem("USER_DISABLED");
    if (!holder.emailVerified && holder.totpSecret) return needsSecondFactor(context, to.address);
    const user = holder.emailVerified ? holder : await claimAccount(context, holder);

    await updateUser(context.db, user.id, { passwordHash });
    await record(context, { type: "password.changed", targetId: user.id, byTarget: true });
    await endOutstanding(context, user, "all");
    await notify(context, user, "password-changed");
  });
}

/** A reset has no step for a second factor, and the mailbox alone must not claim an account that has one. */
function needsSecondFactor({ settings }: Context, email: string): Problem<"EMAIL_NOT_VERIFIED"> {
  return problem("EMAIL_NOT_VERIFIED", {
    params: { canSignUp: maySignUp(settings, email) },
    message: {
      en: "This account has two-step verification and never confirmed this email. Sign in with an emailed code first.",
      zh: "此账号已开启两步验证，但从未验证过该邮箱。请先使用邮箱验证码登录。",
    },
  });
}
