import type { InputOf, Schemas } from "@tessera-auth/contract";
import { readRecipient } from "../../domain/codes/recipient.ts";
import { type SendRefusal, sendCode } from "../../domain/codes/send.ts";
import { spendCode, type WrongCode } from "../../domain/codes/spend.ts";
import { hashFirstPassword } from "../../domain/credentials/passwords/policy.ts";
import { withGuest } from "../../domain/sessions/guest.ts";
import { signInNewUser } from "../../domain/sessions/sign-in.ts";
import { type AddressInUse, checkAddressFree, provedAddress } from "../../domain/users/addresses.ts";
import { checkDomainAllowed } from "../../domain/users/allowed-domains.ts";
import { createUser } from "../../domain/users/create.ts";
import { type MethodName, methodIsOn } from "../../platform/config/methods.ts";
import { normalizePhone } from "../../platform/identifiers/phone.ts";
import type { Recipient } from "../../platform/messaging/message.ts";
import type { Context } from "../../platform/runtime/context.ts";
import { isProblem, type Problem, problem } from "../../platform/runtime/problem.ts";

type Refusal =
  AddressInUse | Problem<"AUTH_SIGNUP_DISABLED" | "AUTH_METHOD_DISABLED" | "AUTH_REFUSED" | "VALIDATION_ERROR">;

/** Without one of these, nobody could come back to an account that has only such an address. */
const WAYS_BACK: Record<Recipient["channel"], MethodName[]> = {
  email: ["password", "email-code", "email-link"],
  sms: ["password", "sms-code"],
};

export async function requestSignupCode(
  context: Context,
  body: InputOf<"requestSignupCode">["body"],
): Promise<Refusal | SendRefusal | undefined> {
  const to = readNewcomer(context, body);
  if (isProblem(to)) return to;
  const outsider = checkDomainAllowed(context.settings, to.channel === "email" ? to.address : null);
  return outsider ?? (await checkAddressFree(context.db, to)) ?? sendCode(context, { purpose: "signup", to });
}

export async function confirmSignup(
  context: Context,
  { code, password, firstName, lastName, ...addressed }: InputOf<"confirmSignup">["body"],
): Promise<Schemas["AuthResult"] | Refusal | WrongCode | Problem<"PASSWORD_VALIDATION_ERROR">> {
  const to = readNewcomer(context, addressed);
  if (isProblem(to)) return to;
  const passwordHash = await hashFirstPassword(context, password);
  if (isProblem(passwordHash)) return passwordHash;

  return withGuest(context, async (context) => {
    const wrong = await spendCode(context, { purpose: "signup", to }, code);
    if (wrong) return wrong;
    const phone = addressed.phone && normalizePhone(addressed.phone);
    const fields = { phone, ...provedAddress(to), passwordHash, firstName, lastName };
    const created = await createUser(context, fields, { method: `${to.channel}-code` });
    return isProblem(created) ? created : signInNewUser(context, created, passwordHash ? "pwd" : to.channel);
  });
}

function readNewcomer({ settings }: Context, body: InputOf<"requestSignupCode">["body"]): Recipient | Refusal {
  if (!settings.SIGNUP_ENABLED) return problem("AUTH_SIGNUP_DISABLED");
  const to = readRecipient(body);
  return isProblem(to) || methodIsOn(settings, ...WAYS_BACK[to.channel]) ? to : problem("AUTH_METHOD_DISABLED");
}
