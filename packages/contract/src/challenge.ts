import { errorMessages, errorStatuses } from "./generated/policies.ts";
import type { ErrorCode, Schemas } from "./handlers.ts";

const TOKEN_FAULTS: ErrorCode[] = ["AUTH_TOKEN_INVALID", "AUTH_TOKEN_EXPIRED", "AUTH_SESSION_EXPIRED"];
/** The characters that RFC 6750 allows in a scope. An app can name a permission with others. */
const SCOPE = /^[!#-[\]-~]+$/;

/** A problem's `WWW-Authenticate`, if it has one (RFC 6750 section 3). Whoever sent no token is told of no error. */
export function challengeOf(code: ErrorCode, params?: Schemas["ProblemParams"]): string | undefined {
  if (TOKEN_FAULTS.includes(code)) return `Bearer error="invalid_token", error_description="${errorMessages[code].en}"`;
  if (errorStatuses[code] === 401) return "Bearer";
  const missing = code === "AUTH_FORBIDDEN" && params?.missingPermissions;
  if (!missing) return undefined;
  const scope = missing.every((permission) => SCOPE.test(permission)) ? `, scope="${missing.join(" ")}"` : "";
  return `Bearer error="insufficient_scope"${scope}`;
}
