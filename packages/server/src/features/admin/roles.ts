import type { AdminCaller, InputOf } from "@tessera-auth/contract";
import { type Denial, lockActor, type NotRecent } from "../../domain/actors/lock-actor.ts";
import { record } from "../../domain/audit/record.ts";
import { authorityOf, checkCovers } from "../../domain/roles/authority.ts";
import { ADMIN_ROLE, isBuiltIn } from "../../domain/roles/built-in.ts";
import {
  countRoles,
  deleteRole,
  findRoles,
  insertRole,
  lockRoles,
  type RoleRow,
  refreshAdminRole,
  seizeRole,
  updateRole,
} from "../../domain/roles/queries.ts";
import { checkMayGrant } from "../../domain/sessions/strength.ts";
import type { Context } from "../../platform/runtime/context.ts";
import { invalidField, isProblem, type Problem, problem } from "../../platform/runtime/problem.ts";
import { transaction } from "../../platform/runtime/transaction.ts";

const MAX_ROLES = 500;

type Refusal = Denial | Problem<"VALIDATION_ERROR">;

export function addRole(
  context: Context,
  caller: AdminCaller,
  { name, description = null, permissions = [] }: InputOf<"createRole">["body"],
): Promise<RoleRow | Refusal | Problem<"ROLE_NAME_IN_USE">> {
  return transaction(context, async (context) => {
    const { db } = context;
    const actor = await lockActor(context, caller, "createRole");
    if (isProblem(actor)) return actor;
    const denial = checkCovers(actor, { roles: [], permissions });
    if (denial) return denial;
    const role = await insertRole(db, { name, description, permissions: permissions.toSorted() });
    if (!role) return problem("ROLE_NAME_IN_USE");
    if ((await countRoles(db)) > MAX_ROLES) {
      return invalidField("body", {
        en: `would make more than ${MAX_ROLES} roles`,
        zh: `角色不能超过 ${MAX_ROLES} 个`,
      });
    }
    await refreshAdminRole(db);
    await record(context, { type: "role.created", details: { role: name, after: role.permissions } });
    return role;
  });
}

export function changeRole(
  context: Context,
  caller: AdminCaller,
  name: string,
  changes: InputOf<"updateRole">["body"],
): Promise<RoleRow | Refusal | NotRecent | Problem<"NOT_FOUND">> {
  return transaction(context, async (context) => {
    const { db } = context;
    const actor = await lockActor(context, caller, "updateRole");
    if (isProblem(actor)) return actor;
    const [before] = await findRoles(db, [name]);
    if (!before) return problem("NOT_FOUND");
    const after = { ...before, ...changes, permissions: changes.permissions?.toSorted() ?? before.permissions };
    const denial = checkCovers(actor, authorityOf(before, after));
    if (denial) return denial;
    if (name === ADMIN_ROLE && changes.permissions) {
      return invalidField("permissions", {
        en: "cannot be set: admin holds them all",
        zh: "不能设置：admin 拥有全部权限",
      });
    }
    const added = after.permissions.filter((permission) => !before.permissions.includes(permission));
    const stale = await checkMayGrant(context, caller, { roles: [], permissions: added });
    if (stale) return stale;

    await updateRole(db, after);
    if (changes.permissions) await refreshAdminRole(db, before.permissions);
    await record(context, {
      type: "role.updated",
      details: { role: name, before: before.permissions, after: after.permissions },
    });
    return after;
  });
}

export async function removeRole(
  context: Context,
  caller: AdminCaller,
  name: string,
): Promise<Refusal | Problem<"NOT_FOUND"> | undefined> {
  if (isBuiltIn(name)) return invalidField("role", { en: "is built in, and stays", zh: "是内置角色，不能删除" });

  return transaction(context, async (context) => {
    const { db } = context;
    await lockRoles(db);
    const role = await seizeRole(db, name);
    const actor = await lockActor(context, caller, "deleteRole");
    if (isProblem(actor)) return actor;
    if (!role) return problem("NOT_FOUND");
    const denial = checkCovers(actor, authorityOf(role));
    if (denial) return denial;
    await deleteRole(db, name);
    await refreshAdminRole(db, role.permissions);
    await record(context, { type: "role.deleted", details: { role: name, before: role.permissions } });
  });
}
