import { readSignInVerdict } from "../../platform/hooks/answers.ts";
import { callHook } from "../../platform/hooks/call.ts";
import type { SignIn } from "../../platform/hooks/types.ts";
import type { Context } from "../../platform/runtime/context.ts";
import { blame } from "../../platform/runtime/problem.ts";
import { outsideTransaction } from "../../platform/runtime/transaction.ts";
import { type Refused, refusedBy } from "../hooks/refusal.ts";
import { toHookRequest } from "../hooks/request.ts";
import type { UserRow } from "../users/queries.ts";
import { toUser } from "../users/views.ts";
import type { SessionRow } from "./queries.ts";
import { askForClaims, type CustomClaims } from "./token-claims.ts";

export function hasSignInHooks({ hooks }: Context): boolean {
  return hooks.beforeSignIn !== undefined || hooks.claims !== undefined;
}

/** Asks `beforeSignIn` and then `claims`, together, so that the transaction is interrupted once. */
export function askSignInHooks(
  context: Context,
  session: SessionRow,
  user: UserRow,
  { method, isNewUser }: Pick<SignIn, "method" | "isNewUser">,
): Promise<CustomClaims | Refused> {
  return outsideTransaction(context, `sign-in:${user.id}:${session.id}`, async () => {
    const hook = context.hooks.beforeSignIn;
    const { amr, oauthProvider: provider } = session;
    const input = { user: toUser(user), method, provider, amr, isNewUser, request: toHookRequest(context.request) };
    const { refuse } = readSignInVerdict(hook && (await callHook("beforeSignIn", hook, input)));
    // A new user goes with the refusal, so the audit log has nobody to name.
    if (refuse) return blame(refusedBy("beforeSignIn", refuse), isNewUser ? undefined : user.id);
    return askForClaims(context, session, user);
  });
}
