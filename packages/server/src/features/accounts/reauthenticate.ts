import type { InputOf, UserCaller } from "@tessera-auth/contract";
import { record } from "../../domain/audit/record.ts";
import { spendCode, type WrongCode } from "../../domain/codes/spend.ts";
import { spendAssertion } from "../../domain/credentials/passkeys/assertion.ts";
import { checkPhoneMaySignIn, type PhoneInsufficient } from "../../domain/credentials/phones/trust.ts";
import { spendSecondFactor } from "../../domain/credentials/second-factors/check.ts";
import { asCaller, type SessionEnded } from "../../domain/sessions/lock-caller.ts";
import { markAuthenticated, markFactorShown } from "../../domain/sessions/queries.ts";
import type { UserRow } from "../../domain/users/queries.ts";
import { methodIsOn } from "../../platform/config/methods.ts";
import type { Channel } from "../../platform/messaging/message.ts";
import type { Context } from "../../platform/runtime/context.ts";
import { isProblem, type Problem, problem } from "../../platform/runtime/problem.ts";
import { checkOwnPassword, type WrongPassword } from "./password.ts";

type Body = InputOf<"reauthenticate">["body"];
type Refusal = WrongCode | SessionEnded | PhoneInsufficient | Problem<"PASSKEY_INVALID" | "AUTH_METHOD_DISABLED">;

const FIRST_FACTORS = ["pwd", "email", "sms"];

export async function reauthenticate(
  context: Context,
  caller: UserCaller,
  body: Body,
): Promise<WrongPassword | Refusal | undefined> {
  const checked = body.password ? await checkOwnPassword(context, caller, body.password) : undefined;
  if (isProblem(checked)) return checked;

  return asCaller(context, caller, async (context, user) => {
    if (checked && checked.passwordHash !== user.passwordHash) return problem("AUTH_CURRENT_PASSWORD_INVALID");
    const proof = checked ? { method: "pwd" } : await spendProof(context, user, body);
    if (isProblem(proof)) return proof;
    const { db, clock } = context;
    const { sessionId } = caller;
    await markAuthenticated(db, sessionId, clock.now());
    if (!FIRST_FACTORS.includes(proof.method)) await markFactorShown(db, sessionId, clock.now(), proof);
    await record(context, {
      type: "session.reauthenticated",
      targetId: user.id,
      details: { sessionId, amr: [proof.method] },
    });
  });
}

async function spendProof(
  context: Context,
  user: UserRow,
  { code, channel, recoveryCode, passkey }: Body,
): Promise<{ method: string; credentialId?: string } | Refusal> {
  if (passkey) {
    const credentialId = await spendAssertion(context, user.id, passkey);
    return credentialId ? { method: "passkey", credentialId } : problem("PASSKEY_INVALID");
  }
  if (user.totpSecret) {
    const method = await spendSecondFactor(context, user, { code, recoveryCode });
    return isProblem(method) ? method : { method };
  }
  if (!code) return problem("AUTH_VERIFICATION_CODE_INVALID");
  const method = channel ?? (user.phoneVerified && !user.emailVerified ? "sms" : "email");
  return (await spendSentCode(context, user, method, code)) ?? { method };
}

async function spendSentCode(
  context: Context,
  user: UserRow,
  channel: Channel,
  code: string,
): Promise<Refusal | undefined> {
  const [address, isProved] = channel === "email" ? [user.email, user.emailVerified] : [user.phone, user.phoneVerified];
  if (!address || !isProved) return problem("AUTH_VERIFICATION_CODE_INVALID");
  if (!methodIsOn(context.settings, `${channel}-code`)) return problem("AUTH_METHOD_DISABLED");
  const insufficient = channel === "sms" && checkPhoneMaySignIn(user.emailVerified, user.passwordHash !== null);
  return insufficient || spendCode(context, { purpose: "sign-in", to: { channel, address } }, code);
}
