import type { Context } from "../../platform/runtime/context.ts";
import { type Problem, problem } from "../../platform/runtime/problem.ts";
import { transaction } from "../../platform/runtime/transaction.ts";
import { forgetUser } from "../audit/queries.ts";
import { record } from "../audit/record.ts";
import { endGrants } from "../grants/end.ts";
import { isLastAdmin } from "../roles/queries.ts";
import { deleteInvitesTo, deleteUser } from "./queries.ts";

/** Everything else of the user's goes with their row, by foreign key. */
export function removeUser(context: Context, userId: string): Promise<Problem<"LAST_ADMIN"> | undefined> {
  return transaction(context, async (context) => {
    const { db } = context;
    if (await isLastAdmin(db, userId)) return problem("LAST_ADMIN");
    await deleteInvitesTo(db, userId);
    await endGrants(context, { userId });
    if (!(await deleteUser(db, userId))) return undefined;
    await record(context, { type: "user.deleted", targetId: userId });
    await forgetUser(db, userId);
  });
}
