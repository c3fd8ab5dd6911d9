import { methodIsOn } from "../../../platform/config/methods.ts";
import type { Settings } from "../../../platform/config/table.ts";
import { type Problem, problem } from "../../../platform/runtime/problem.ts";
import type { UserRow } from "../../users/queries.ts";

// Carriers give a lapsed number to a new customer within months, and Tessera cannot see that happen. So a text message
// opens only an account that has nothing better.

export type PhoneInsufficient = Problem<"AUTH_PHONE_INSUFFICIENT">;

export function checkPhoneMaySignIn(emailVerified: boolean, hasPassword: boolean): PhoneInsufficient | undefined {
  return emailVerified && hasPassword ? problem("AUTH_PHONE_INSUFFICIENT") : undefined;
}

export function checkPhoneMayReset(
  settings: Settings,
  { emailVerified, phoneVerifiedAt }: Pick<UserRow, "emailVerified" | "phoneVerifiedAt">,
): PhoneInsufficient | Problem<"AUTH_METHOD_DISABLED"> | undefined {
  if (emailVerified) {
    const message = { en: "Reset this account's password by email.", zh: "请通过邮箱重置此账号的密码。" };
    return problem("AUTH_PHONE_INSUFFICIENT", { message });
  }
  // Such a number was stored when it could open nothing, and may be years old. The operator decides whether it counts.
  if (phoneVerifiedAt || methodIsOn(settings, "sms-code")) return undefined;
  return problem("AUTH_METHOD_DISABLED", {
    message: {
      en: "This account's password cannot be reset by text message. Please contact support.",
      zh: "此账号无法通过短信重置密码，请联系客服。",
    },
    reason: "a phone from an import or an earlier release resets a password only with sms-code in SIGN_IN_METHODS",
  });
}
