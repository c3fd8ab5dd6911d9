import { methodIsOn } from "../../platform/config/methods.ts";
import type { Context } from "../../platform/runtime/context.ts";
import { blame, isProblem, type Problem, problem } from "../../platform/runtime/problem.ts";
import { handset, mailbox } from "../codes/recipient.ts";
import { spendCode, spendLink, type WrongCode } from "../codes/spend.ts";
import type { Proof } from "../sessions/sign-in.ts";
import { createUser } from "../users/create.ts";
import { lockUserByEmail, lockUserByPhone } from "../users/queries.ts";
import { proveByMailbox } from "./claim.ts";
import { checkPhoneMaySignIn, type PhoneInsufficient } from "./phones/trust.ts";

// Each finds, claims or creates the user of an address. Call it in the transaction that signs them in. It locks the user
// before the code, as every change of credentials does, which ends the codes that are out.

type NoSignup = Problem<"AUTH_SIGNUP_DISABLED" | "AUTH_REFUSED">;
type MailRefusal = NoSignup | Problem<"EMAIL_IN_USE">;

export type CodeRefusal = WrongCode | MailRefusal | Problem<"AUTH_METHOD_DISABLED">;
export type LinkRefusal = MailRefusal | Problem<"EMAIL_LINK_INVALID">;
export type PhoneCodeRefusal = WrongCode | NoSignup | PhoneInsufficient | Problem<"PHONE_IN_USE">;

export async function proveByCode(context: Context, email: string, code: string): Promise<Proof | CodeRefusal> {
  if (!methodIsOn(context.settings, "email-code")) return problem("AUTH_METHOD_DISABLED");
  const to = mailbox(email);
  return proveByMail(context, to.address, "email-code", () => spendCode(context, { purpose: "sign-in", to }, code));
}

export function proveByLink(context: Context, email: string, token: string): Promise<Proof | LinkRefusal> {
  const to = mailbox(email);
  return proveByMail(context, to.address, "email-link", () => spendLink(context, { purpose: "sign-in", to }, token));
}

async function proveByMail<Wrong extends Problem>(
  context: Context,
  email: string,
  method: "email-code" | "email-link",
  spend: () => Promise<Wrong | undefined>,
): Promise<Proof | Wrong | MailRefusal> {
  const holder = await lockUserByEmail(context.db, email);
  const wrong = await spend();
  if (wrong) return blame(wrong, holder?.id);

  if (holder) return { ...(await proveByMailbox(context, holder)), method, amr: ["email"] };
  if (!context.settings.SIGNUP_ENABLED) return problem("AUTH_SIGNUP_DISABLED");
  const created = await createUser(context, { email, emailVerified: true }, { method });
  return isProblem(created) ? created : { ...created, amr: ["email"], isNewUser: true };
}

export async function proveByPhone(context: Context, phone: string, code: string): Promise<Proof | PhoneCodeRefusal> {
  const to = handset(phone);
  const holder = await lockUserByPhone(context.db, to.address);
  const refusal =
    (await spendCode(context, { purpose: "sign-in", to }, code)) ??
    (holder && checkPhoneMaySignIn(holder.emailVerified, holder.passwordHash !== null));
  if (refusal) return blame(refusal, holder?.id);

  if (holder) return { userId: holder.id, method: "sms-code", amr: ["sms"] };
  if (!context.settings.SIGNUP_ENABLED) return problem("AUTH_SIGNUP_DISABLED");
  const created = await createUser(context, { phone: to.address, phoneVerified: true }, { method: "sms-code" });
  return isProblem(created) ? created : { ...created, amr: ["sms"], isNewUser: true };
}
