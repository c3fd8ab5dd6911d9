import { isBuiltInPermission } from "@tessera-auth/contract";
import { type Problem, problem } from "../../platform/runtime/problem.ts";
import { ADMIN_ROLE } from "./built-in.ts";

export interface Authority {
  roles: readonly string[];
  permissions: readonly string[];
}

/**
 * Nobody grants, or takes over, more than they hold. Only an admin covers `admin`, which also holds the permissions
 * that nobody has defined yet.
 */
export function checkCovers(actor: Authority, target: Authority): Problem<"AUTH_FORBIDDEN"> | undefined {
  if (actor.roles.includes(ADMIN_ROLE)) return undefined;
  const missingPermissions = target.permissions.filter((permission) => !actor.permissions.includes(permission));
  const covers = missingPermissions.length === 0 && !target.roles.includes(ADMIN_ROLE);
  return covers ? undefined : problem("AUTH_FORBIDDEN", { params: { missingPermissions } });
}

/** What someone with these roles would hold. */
export function authorityOf(...roles: { name: string; permissions: readonly string[] }[]): Authority {
  return {
    roles: roles.map((role) => role.name),
    permissions: [...new Set(roles.flatMap((role) => role.permissions))],
  };
}

export function isPrivileged({ permissions }: Pick<Authority, "permissions">): boolean {
  return permissions.some(isBuiltInPermission);
}
