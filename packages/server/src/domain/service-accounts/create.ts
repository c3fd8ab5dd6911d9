import { randomUUID } from "node:crypto";
import type { Context } from "../../platform/runtime/context.ts";
import { type Problem, problem } from "../../platform/runtime/problem.ts";
import { record } from "../audit/record.ts";
import { authorityOf } from "../roles/authority.ts";
import type { RoleRow } from "../roles/queries.ts";
import { findServiceAccountByName, type ServiceAccountRow, saveServiceAccount } from "./queries.ts";

export type NameInUse = Problem<"SERVICE_ACCOUNT_NAME_IN_USE">;

/** Call it under `lockRoles`. */
export async function createServiceAccount(
  context: Context,
  { name, description = null }: { name: string; description?: string | null },
  roles: RoleRow[],
): Promise<ServiceAccountRow | NameInUse> {
  const { db, clock } = context;
  if (await findServiceAccountByName(db, name.trim())) return problem("SERVICE_ACCOUNT_NAME_IN_USE");
  const held = authorityOf(...roles);
  const account = {
    id: randomUUID(),
    name: name.trim(),
    description,
    isActive: true,
    createdAt: clock.now(),
    roles: held.roles.toSorted(),
    permissions: held.permissions.toSorted(),
  };
  await saveServiceAccount(db, account);
  await record(context, {
    type: "service_account.created",
    targetId: account.id,
    details: { serviceAccountId: account.id, after: account.roles },
  });
  return account;
}
