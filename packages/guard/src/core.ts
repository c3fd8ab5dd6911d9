import { createCheck, type GuardCore } from "./check.ts";
import { connect } from "./connect.ts";
import { checkOptions, type GuardOptions } from "./options.ts";

export type { Admission, AuthContext, GuardCore, PermissionName, Rule } from "./check.ts";
export type { CustomClaims } from "./claims.ts";
export type { AuthMode, GuardOptions } from "./options.ts";
export type { Refusal } from "./refusal.ts";
export type { GuardRequest } from "./request.ts";
export type { SignIn } from "./strength.ts";

export function createGuardCore(options: GuardOptions): GuardCore {
  checkOptions(options);
  const { check } = createCheck(options, connect(options));
  return { check: (request, rule) => check(request, rule) };
}
