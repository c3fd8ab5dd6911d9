import type { AdminCaller } from "@tessera-auth/contract";
import { grantedBy } from "../../domain/invites/granted.ts";
import { findInvite } from "../../domain/invites/queries.ts";
import { withdrawInvite } from "../../domain/invites/withdraw.ts";
import { checkCovers } from "../../domain/roles/authority.ts";
import type { Context } from "../../platform/runtime/context.ts";
import { type Problem, problem } from "../../platform/runtime/problem.ts";
import { transaction } from "../../platform/runtime/transaction.ts";

export function revokeInvite(
  context: Context,
  caller: AdminCaller,
  id: string,
): Promise<Problem<"NOT_FOUND" | "AUTH_FORBIDDEN"> | undefined> {
  return transaction(context, async (context) => {
    const { db } = context;
    const invite = await findInvite(db, id);
    const denial = invite && checkCovers(caller, await grantedBy(db, invite.role));
    if (denial) return denial;
    if (!invite || !(await withdrawInvite(context, invite))) return problem("NOT_FOUND");
  });
}
