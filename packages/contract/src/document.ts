import generated from "./generated/openapi.json" with { type: "json" };
import type { SourceDocument } from "./source.ts";

export { ContractError, readPolicies } from "./read-policies.ts";
export type { SourceDocument } from "./source.ts";

/** The OpenAPI document as JSON, with each operation's error codes spelled out by status. */
export const document = generated as unknown as SourceDocument & Record<string, unknown>;
export { lookUp } from "./look-up.ts";
export { methodNeedsOf } from "./method-needs.ts";
