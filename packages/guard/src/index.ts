import { connect } from "./connect.ts";
import { type Guard, toMiddleware } from "./express.ts";
import { checkOptions, type ExpressGuardOptions } from "./options.ts";

export type { AuthContext, AuthMode, CustomClaims, GuardOptions, PermissionName, SignIn } from "./core.ts";
export type { AppAccess } from "./resource/check.ts";
export type { ResourceGuard } from "./resource/express.ts";
export type { ResourceOptions } from "./resource/options.ts";
export type { ExpressGuardOptions, Guard };

export function createGuard(options: ExpressGuardOptions): Guard {
  checkOptions(options);
  return toMiddleware(options, connect(options));
}
