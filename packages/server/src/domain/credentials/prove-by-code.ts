import type { Context } from "../../platform/runtime/context.ts";
import { blame, isProblem, type Problem, problem } from "../../platform/runtime/problem.ts";
import { mailbox } from "../codes/recipient.ts";
import { spendCode, type WrongCode } from "../codes/spend.ts";
import type { Proof } from "../sessions/sign-in.ts";
import { createUser } from "../users/create.ts";
import { lockUserByEmail } from "../users/queries.ts";
import { proveByMailbox } from "./claim.ts";

export type CodeRefusal = WrongCode | Problem<"AUTH_SIGNUP_DISABLED" | "AUTH_REFUSED" | "EMAIL_IN_USE">;

/** Finds, claims or creates the user of that address. Call it in the transaction that signs them in. */
export async function proveByCode(context: Context, email: string, code: string): Promise<Proof | CodeRefusal> {
  const to = mailbox(email);
  // The user before the code, as in every change of credentials, which ends the codes that are out.
  const holder = await lockUserByEmail(context.db, to.address);
  const wrong = await spendCode(context, { purpose: "sign-in", to }, code);
  if (wrong) return blame(wrong, holder?.id);

  if (holder) return { ...(await proveByMailbox(context, holder)), method: "email-code", amr: ["email"] };
  if (!context.settings.SIGNUP_ENABLED) return problem("AUTH_SIGNUP_DISABLED");
  const created = await createUser(context, { email: to.address, emailVerified: true }, { method: "email-code" });
  return isProblem(created) ? created : { ...created, amr: ["email"], isNewUser: true };
}
