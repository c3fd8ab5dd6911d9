import type { MethodRule, RateLimit } from "./policy.ts";

/** The parts of `openapi.yaml` that policy is read from. Anything that an author can forget is optional. */
export interface SourceDocument {
  paths: Record<string, Record<string, SourceOperation>>;
  "x-permissions": Record<string, string>;
  "x-rate-limits": Record<string, RateLimit>;
  components: {
    securitySchemes: Record<string, { name?: string }>;
    parameters: Record<string, { name: string; in: string } & SourceHeader>;
    /** Those of answers, each under its name on the wire. */
    headers?: Record<string, SourceHeader>;
    responses: Record<string, { content?: unknown }>;
    schemas: {
      ErrorCode: { oneOf: SourceErrorCode[] };
      Username: { pattern: string; minLength: number; maxLength: number };
      BuiltInProviderId: { enum: string[] };
      NamedProviderId: { pattern: string; maxLength: number };
      SignInMethodName?: { enum: string[] };
      Label: { pattern: string; maxLength: number; "x-message": { en: string } };
      ServiceAccountDescription: { maxLength: number };
      Metadata: { maxProperties: number };
      Permissions: { items: Record<string, unknown> };
    } & Record<"Name" | "NullableName" | "Bio" | "AvatarUrl" | "RoleName" | "RoleDescription", { maxLength: number }>;
  };
}

export interface SourceOperation {
  operationId?: string;
  tags?: string[];
  security?: Record<string, string[]>[];
  parameters?: { $ref?: string; name?: string; in?: string }[];
  requestBody?: { required?: boolean; content?: Record<string, { schema?: unknown }> };
  responses?: Record<string, unknown>;
  "x-permissions-for-others"?: string[];
  "x-bearer-only"?: boolean;
  "x-guests"?: boolean;
  "x-allow-expired"?: boolean;
  "x-recent-sign-in"?: boolean | string[];
  "x-recent-factor"?: boolean | string[];
  "x-grants-permissions"?: boolean;
  "x-sign-in-methods"?: MethodRule;
  "x-protocol"?: "oauth";
  "x-rate-limit"?: string;
  "x-error-codes"?: string[];
  "x-eov-allow-unknown-query-parameters"?: boolean;
}

export interface SourceHeader {
  /** Where the generator attaches it: everywhere, or wherever one of these error codes can occur. */
  "x-applies-to"?: "all" | string[];
}

export interface SourceErrorCode {
  const: string;
  description: string;
  "x-status": number;
  "x-oauth-error"?: string;
  "x-message"?: { en?: string; zh?: string };
  "x-implied-by"?: string;
}
