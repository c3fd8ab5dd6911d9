import type { InputOf, Schemas } from "@tessera-auth/contract";
import { readRecipient } from "../../domain/codes/recipient.ts";
import { type SendRefusal, sendCode } from "../../domain/codes/send.ts";
import { spendCode, type WrongCode } from "../../domain/codes/spend.ts";
import { hashNewPassword } from "../../domain/credentials/passwords/policy.ts";
import { withGuest } from "../../domain/sessions/guest.ts";
import { signInNewUser } from "../../domain/sessions/sign-in.ts";
import { type AddressInUse, checkAddressFree, provedAddress } from "../../domain/users/addresses.ts";
import { checkDomainAllowed } from "../../domain/users/allowed-domains.ts";
import { createUser } from "../../domain/users/create.ts";
import type { Context } from "../../platform/runtime/context.ts";
import { isProblem, type Problem, problem } from "../../platform/runtime/problem.ts";

type Refusal = AddressInUse | Problem<"AUTH_SIGNUP_DISABLED" | "AUTH_REFUSED" | "VALIDATION_ERROR">;

export async function requestSignupCode(
  context: Context,
  body: InputOf<"requestSignupCode">["body"],
): Promise<Refusal | SendRefusal | undefined> {
  if (!context.settings.SIGNUP_ENABLED) return problem("AUTH_SIGNUP_DISABLED");
  const to = readRecipient(body);
  if (isProblem(to)) return to;
  const outsider = checkDomainAllowed(context.settings, to.channel === "email" ? to.address : null);
  return outsider ?? (await checkAddressFree(context.db, to)) ?? sendCode(context, { purpose: "signup", to });
}

export async function confirmSignup(
  context: Context,
  { code, password, firstName, lastName, ...addressed }: InputOf<"confirmSignup">["body"],
): Promise<Schemas["AuthResult"] | Refusal | WrongCode | Problem<"PASSWORD_VALIDATION_ERROR">> {
  if (!context.settings.SIGNUP_ENABLED) return problem("AUTH_SIGNUP_DISABLED");
  const to = readRecipient(addressed);
  if (isProblem(to)) return to;
  const passwordHash = await hashNewPassword(context, password, "password");
  if (isProblem(passwordHash)) return passwordHash;

  return withGuest(context, async (context) => {
    const wrong = await spendCode(context, { purpose: "signup", to }, code);
    if (wrong) return wrong;
    const fields = { ...provedAddress(to), passwordHash, firstName, lastName };
    const created = await createUser(context, fields, { method: `${to.channel}-code` });
    return isProblem(created) ? created : signInNewUser(context, created);
  });
}
