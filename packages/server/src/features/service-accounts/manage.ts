import type { AdminCaller, InputOf, OperationId } from "@tessera-auth/contract";
import { type Actor, type Denial, lockActor, type NotRecent } from "../../domain/actors/lock-actor.ts";
import { endApiKeys } from "../../domain/api-keys/end.ts";
import { record } from "../../domain/audit/record.ts";
import { authorityOf, checkCovers } from "../../domain/roles/authority.ts";
import { resolveRoles } from "../../domain/roles/resolve.ts";
import { createServiceAccount, type NameInUse } from "../../domain/service-accounts/create.ts";
import {
  deleteServiceAccount,
  findServiceAccount,
  findServiceAccountByName,
  type ServiceAccountRow,
  saveServiceAccount,
} from "../../domain/service-accounts/queries.ts";
import { checkMayGrant } from "../../domain/sessions/strength.ts";
import type { Context } from "../../platform/runtime/context.ts";
import { isProblem, type Problem, problem } from "../../platform/runtime/problem.ts";
import { transaction } from "../../platform/runtime/transaction.ts";

type Refusal = Denial | NotRecent | NameInUse | Problem<"VALIDATION_ERROR">;
type Missing = Problem<"NOT_FOUND">;

/** Runs a change to a service account, which must hold nothing that the caller lacks. */
export function changeServiceAccount<Outcome>(
  context: Context,
  caller: AdminCaller,
  operationId: OperationId,
  id: string,
  change: (context: Context, account: ServiceAccountRow, actor: Actor) => Promise<Outcome>,
): Promise<Outcome | Denial | Missing> {
  return transaction(context, async (context) => {
    const actor = await lockActor(context, caller, operationId);
    if (isProblem(actor)) return actor;
    const account = await findServiceAccount(context.db, id);
    if (!account) return problem("NOT_FOUND");
    return checkCovers(actor, account) ?? (await change(context, account, actor));
  });
}

export function addServiceAccount(
  context: Context,
  caller: AdminCaller,
  body: InputOf<"createServiceAccount">["body"],
): Promise<ServiceAccountRow | Refusal> {
  return transaction(context, async (context) => {
    const actor = await lockActor(context, caller, "createServiceAccount");
    if (isProblem(actor)) return actor;
    const roles = await resolveRoles(context, body.roles ?? [], "roles");
    if (isProblem(roles)) return roles;
    const granted = authorityOf(...roles);
    const denial = checkCovers(actor, granted) ?? (await checkMayGrant(context, caller, granted));
    return denial ?? (await createServiceAccount(context, body, roles));
  });
}

export function editServiceAccount(
  context: Context,
  caller: AdminCaller,
  id: string,
  changes: InputOf<"updateServiceAccount">["body"],
): Promise<ServiceAccountRow | Refusal | Missing> {
  return changeServiceAccount(context, caller, "updateServiceAccount", id, async (context, before, actor) => {
    const roles = await resolveRoles(context, changes.roles ?? before.roles, "roles");
    if (isProblem(roles)) return roles;
    const held = authorityOf(...roles);
    // Enabling it hands all of its permissions back to whoever has one of its keys.
    const enables = changes.isActive && !before.isActive;
    const gained = authorityOf(...roles.filter(({ name }) => enables || !before.roles.includes(name)));
    const denial = checkCovers(actor, held) ?? (await checkMayGrant(context, caller, gained));
    if (denial) return denial;

    const name = changes.name?.trim() ?? before.name;
    const namesake = await findServiceAccountByName(context.db, name);
    if (namesake && namesake.id !== before.id) return problem("SERVICE_ACCOUNT_NAME_IN_USE");
    const after = {
      ...before,
      ...changes,
      name,
      roles: held.roles.toSorted(),
      permissions: held.permissions.toSorted(),
    };
    await saveServiceAccount(context.db, after);
    await recordEdit(context, before, after);
    return after;
  });
}

async function recordEdit(context: Context, before: ServiceAccountRow, after: ServiceAccountRow): Promise<void> {
  const fields = (["name", "description", "isActive", "roles"] as const).filter(
    (field) => JSON.stringify(before[field]) !== JSON.stringify(after[field]),
  );
  if (fields.length === 0) return;
  const roles = fields.includes("roles") && { before: before.roles, after: after.roles };
  await record(context, {
    type: "service_account.updated",
    targetId: before.id,
    details: { serviceAccountId: before.id, fields, ...roles },
  });
}

export function removeServiceAccount(
  context: Context,
  caller: AdminCaller,
  id: string,
): Promise<Denial | Missing | undefined> {
  return changeServiceAccount(context, caller, "deleteServiceAccount", id, async (context, { id, roles }) => {
    await endApiKeys(context, { serviceAccountId: id });
    await deleteServiceAccount(context.db, id);
    await record(context, {
      type: "service_account.deleted",
      targetId: id,
      details: { serviceAccountId: id, before: roles },
    });
    return undefined;
  });
}
