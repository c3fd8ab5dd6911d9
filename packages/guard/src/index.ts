import { createGuardCore, type GuardOptions } from "./core.ts";
import { type Guard, toMiddleware } from "./express.ts";

export type { AuthContext, AuthMode, GuardOptions, PermissionName, SignIn } from "./core.ts";
export type { Guard };

export function createGuard(options: GuardOptions): Guard {
  return toMiddleware(createGuardCore(options));
}
