import { STATUS_CODES } from "node:http";
import { ContractError, readPolicies } from "../../packages/contract/src/read-policies.ts";
import type { SourceDocument, SourceErrorCode } from "../../packages/contract/src/source.ts";

const REQUEST_ID = "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9";

interface Shape {
  type: string;
  schema: string;
  /** The one that holds the code. */
  field: string;
  nameOf(code: SourceErrorCode): string;
  exampleOf(code: SourceErrorCode): object;
}

const SHAPES: Record<"problem" | "oauth", Shape> = {
  problem: {
    type: "application/problem+json",
    schema: "Problem",
    field: "code",
    nameOf: (code) => code.const,
    exampleOf: problemExample,
  },
  oauth: {
    type: "application/json",
    schema: "OAuthError",
    field: "error",
    nameOf: oauthNameOf,
    exampleOf: (code) => ({ error: oauthNameOf(code), error_description: code["x-message"]?.en }),
  },
};

/**
 * Replaces each operation's `default` response with one per error status, its `code` narrowed to what can occur there.
 * Any OpenAPI tool then sees the exact errors, while the hand-written document names each code only once.
 */
export function expandErrors(source: SourceDocument): SourceDocument {
  const document = structuredClone(source);
  const catalogue = document.components.schemas.ErrorCode.oneOf;
  for (const { path, method, errorCodes, protocol } of Object.values(readPolicies(source))) {
    const responses = document.paths[path]?.[method.toLowerCase()]?.responses ?? {};
    delete responses.default;
    const possible = catalogue.filter((code) => errorCodes.includes(code.const));
    for (const status of new Set(possible.map((code) => code["x-status"]))) {
      const codes = possible.filter((code) => code["x-status"] === status);
      // One of the operation's own codes says more about it than one that every operation has.
      const shown = codes.find((code) => !code["x-implied-by"]) ?? (codes[0] as SourceErrorCode);
      const { type, schema, field, nameOf, exampleOf } = SHAPES[protocol ?? "problem"];
      const narrowed = {
        type: "object",
        required: [field],
        properties: { [field]: { type: "string", enum: [...new Set(codes.map(nameOf))] } },
      };
      responses[status] = {
        // An operation writes out an error's status only to declare its headers.
        ...(responses[status] as object | undefined),
        description: codes.map((code) => `- \`${nameOf(code)}\`: ${code.description}`).join("\n"),
        content: {
          [type]: {
            schema: { allOf: [{ $ref: `#/components/schemas/${schema}` }, narrowed] },
            example: exampleOf(shown),
          },
        },
      };
    }
  }
  return document;
}

function problemExample({ const: code, "x-status": status, "x-message": message }: SourceErrorCode): object {
  const title = STATUS_CODES[status];
  return { type: `urn:tessera:error:${code}`, title, status, code, message: message?.en, requestId: REQUEST_ID };
}

function oauthNameOf(code: SourceErrorCode): string {
  const name = code["x-oauth-error"];
  if (!name) throw new ContractError(`An OAuth operation can fail with ${code.const}, which needs its x-oauth-error.`);
  return name;
}
