import { createCheck } from "./check.ts";
import { connect } from "./connect.ts";
import { type Guard, toMiddleware } from "./express.ts";
import { checkOptions, type ExpressGuardOptions } from "./options.ts";

export type { AuthContext, AuthMode, CustomClaims, GuardOptions, PermissionName, SignIn } from "./core.ts";
export type { ExpressGuardOptions, Guard };

export function createGuard(options: ExpressGuardOptions): Guard {
  checkOptions(options);
  return toMiddleware(options, createCheck(options, connect(options)));
}
