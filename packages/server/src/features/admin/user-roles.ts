import type { AdminCaller } from "@tessera-auth/contract";
import { type Denial, lockActorAndUser, type NotRecent } from "../../domain/actors/lock-actor.ts";
import { record } from "../../domain/audit/record.ts";
import { authorityOf, checkCovers } from "../../domain/roles/authority.ts";
import { ADMIN_ROLE } from "../../domain/roles/built-in.ts";
import { isLastAdmin, replaceRoles } from "../../domain/roles/queries.ts";
import { resolveRoles } from "../../domain/roles/resolve.ts";
import { checkMayGrant } from "../../domain/sessions/strength.ts";
import type { UserRow } from "../../domain/users/queries.ts";
import type { Context } from "../../platform/runtime/context.ts";
import { isProblem, type Problem, problem } from "../../platform/runtime/problem.ts";
import { transaction } from "../../platform/runtime/transaction.ts";
import { readUser } from "./queries.ts";

export function setUserRoles(
  context: Context,
  caller: AdminCaller,
  userId: string,
  names: string[],
): Promise<UserRow | Denial | NotRecent | Problem<"NOT_FOUND" | "VALIDATION_ERROR" | "LAST_ADMIN">> {
  return transaction(context, async (context) => {
    const { db } = context;
    const locked = await lockActorAndUser(context, caller, "setUserRoles", userId);
    if (isProblem(locked)) return locked;
    const { actor, user } = locked;
    const roles = await resolveRoles(context, names, "roles");
    if (isProblem(roles)) return roles;
    const gained = authorityOf(...roles.filter(({ name }) => !user.roles.includes(name)));
    const denial = checkCovers(actor, authorityOf(...roles)) ?? (await checkMayGrant(context, caller, gained));
    if (denial) return denial;
    if (!names.includes(ADMIN_ROLE) && (await isLastAdmin(db, user.id))) return problem("LAST_ADMIN");
    await replaceRoles(db, user.id, names);
    await record(context, {
      type: "user.roles_changed",
      targetId: user.id,
      details: { before: user.roles, after: names.toSorted() },
    });
    return readUser(db, user.id);
  });
}
