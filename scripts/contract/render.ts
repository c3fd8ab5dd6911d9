import openapiTS, { astToString, type SchemaObject } from "openapi-typescript";
import ts from "typescript";
import { readPolicies } from "../../packages/contract/src/read-policies.ts";
import type { SourceDocument } from "../../packages/contract/src/source.ts";
import { attachedHeaderNames, attachHeaders } from "./attach-headers.ts";
import { checkConventions, operationsOf } from "./conventions.ts";
import { hoistDefaults, markDefaults } from "./defaults.ts";
import { expandErrors } from "./expand.ts";

const BANNER = "// Generated from openapi/openapi.yaml by `npm run generate`. Do not edit.\n\n";

/** The generated files of the contract package, by name. */
export async function renderContract(source: SourceDocument): Promise<Record<string, string>> {
  const json = JSON.stringify(hoistDefaults(attachHeaders(expandErrors(source))), null, 2);
  checkConventions(source);
  // With defaultNonNullable, a caller would have to send every field that has a default.
  const types = await openapiTS(json, { defaultNonNullable: false, silent: true, transform: typeByPrefix });
  return {
    "openapi.json": `${json}\n`,
    "schema.ts": BANNER + astToString(types),
    "policies.ts": BANNER + renderConstants(source),
    "handler-facts.ts": BANNER + renderHandlerFacts(source),
  };
}

/** A pattern that begins with a word and a hyphen keeps them in its type. As `string`, it would swallow an enum beside it. */
function typeByPrefix(schema: SchemaObject): ts.TypeNode | undefined {
  const prefix = "pattern" in schema && /^\^([a-z]+-)\[[^|]*$/.exec(String(schema.pattern))?.[1];
  if (!prefix || schema.type !== "string") return undefined;
  const { factory } = ts;
  const rest = factory.createKeywordTypeNode(ts.SyntaxKind.StringKeyword);
  return factory.createTemplateLiteralType(factory.createTemplateHead(prefix), [
    factory.createTemplateLiteralTypeSpan(rest, factory.createTemplateTail("")),
  ]);
}

function renderConstants(source: SourceDocument): string {
  const codes = source.components.schemas.ErrorCode.oneOf;
  const constants = {
    permissions: Object.keys(source["x-permissions"]),
    permissionDescriptions: source["x-permissions"],
    errorStatuses: Object.fromEntries(codes.map((code) => [code.const, code["x-status"]])),
    errorMessages: Object.fromEntries(
      codes.map(({ const: code, "x-message": text }) => [code, { en: text?.en, zh: text?.zh ?? text?.en }]),
    ),
    oauthErrors: Object.fromEntries(
      codes.flatMap(({ const: code, "x-oauth-error": error }) => (error ? [[code, error]] : [])),
    ),
    cookieNames: Object.fromEntries(
      Object.entries(source.components.securitySchemes).flatMap(([id, { name }]) => (name ? [[id, name]] : [])),
    ),
    rateLimits: source["x-rate-limits"],
    policies: readPolicies(source),
  };
  return Object.entries(constants)
    .map(([name, value]) => `export const ${name} = ${JSON.stringify(value, null, 2)} as const;\n`)
    .join("\n");
}

function renderHandlerFacts(source: SourceDocument): string {
  const operations = operationsOf(source);
  const tags = tagsOf(source).map((tag) => {
    const ids = operations.filter(({ tags }) => tags?.includes(tag)).map(({ operationId }) => `"${operationId}"`);
    return `  "${tag}": ${ids.join(" | ")};\n`;
  });
  const defaults = operations.flatMap((operation) => {
    const marks = markDefaults(source, operation);
    return marks ? `  ${operation.operationId}: ${JSON.stringify(marks)};\n` : [];
  });
  const attached = attachedHeaderNames(source).map((name) => `"${name}"`);
  return [
    `export interface OperationsByTag {\n${tags.join("")}}\n`,
    `export interface Defaults {\n${defaults.join("")}}\n`,
    `export type AttachedHeader = ${attached.join(" | ") || "never"};\n`,
  ].join("\n");
}

/** Those that have operations, which the tag of the webhooks has not. */
export function tagsOf(source: SourceDocument): string[] {
  return [...new Set(operationsOf(source).flatMap(({ tags = [] }) => tags))].sort();
}
