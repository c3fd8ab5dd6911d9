import { readSignUpVerdict } from "../../platform/hooks/answers.ts";
import { callHook, HookError } from "../../platform/hooks/call.ts";
import type { SignUp, SignUpVerdict } from "../../platform/hooks/types.ts";
import type { Context } from "../../platform/runtime/context.ts";
import { outsideTransaction } from "../../platform/runtime/transaction.ts";
import { type Refused, refusedBy } from "../hooks/refusal.ts";
import { toHookRequest } from "../hooks/request.ts";
import { isPrivileged } from "../roles/authority.ts";
import { holdRole } from "../roles/queries.ts";

/** What the `beforeSignUp` hook adds to a new user. Its roles cannot be deleted until the transaction ends. */
export async function askBeforeSignUp(
  context: Context,
  signUp: Omit<SignUp, "request">,
): Promise<Omit<SignUpVerdict, "refuse"> | Refused> {
  const hook = context.hooks.beforeSignUp;
  if (!hook) return {};
  const {
    refuse,
    metadata,
    roles = [],
  } = await outsideTransaction(context, JSON.stringify(signUp), async () =>
    readSignUpVerdict(await callHook("beforeSignUp", hook, { ...signUp, request: toHookRequest(context.request) })),
  );
  if (refuse) return refusedBy("beforeSignUp", refuse);

  const hasUnprovedEmail = signUp.email !== null && !signUp.emailVerified && signUp.method !== "admin";
  for (const name of roles) {
    const role = await holdRole(context.db, name);
    const returned = `returned the role ${JSON.stringify(name)}`;
    if (!role) throw new HookError("beforeSignUp", `${returned}, which does not exist.`);
    // A hook that goes by `email` alone would make an admin of whoever types the right address.
    if (hasUnprovedEmail && isPrivileged(role)) {
      const fault = "which holds Tessera's own permissions, for an email that is not verified. Check emailVerified.";
      throw new HookError("beforeSignUp", `${returned}, ${fault}`);
    }
  }
  return { metadata, roles };
}
