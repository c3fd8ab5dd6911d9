export { API_KEY_PREFIX, apiKeyIdOf, apiKeyPrefixOf } from "./api-key.ts";
export { isBuiltInPermission } from "./built-in-permission.ts";
export { challengeOf } from "./challenge.ts";
export { isReservedClaim } from "./claims.ts";
export {
  cookieNames,
  errorMessages,
  errorStatuses,
  oauthErrors,
  permissionDescriptions,
  permissions,
  policies,
  rateLimits,
} from "./generated/policies.ts";
export type { components, operations, paths, webhooks } from "./generated/schema.ts";
export type {
  AdminCaller,
  AppCaller,
  AppTokenCaller,
  Caller,
  Effects,
  ErrorCode,
  ErrorCodeOf,
  Handlers,
  InputOf,
  KeyCaller,
  OperationId,
  Permission,
  ResultOf,
  Schemas,
  Tag,
  TagHandlers,
  TokenHolder,
  UserCaller,
} from "./handlers.ts";
export type { Policy, RateLimit } from "./policy.ts";
export { canonicalResource } from "./resource.ts";
