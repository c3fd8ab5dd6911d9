import { STATUS_CODES } from "node:http";
import { readPolicies } from "../../packages/contract/src/read-policies.ts";
import type { SourceDocument, SourceErrorCode } from "../../packages/contract/src/source.ts";

const REQUEST_ID = "c4a7e1d0-2b6f-4f38-9d15-8a0e6b3c72f9";

/**
 * Replaces each operation's `default` response with one per error status, its `code` narrowed to what can occur there.
 * Any OpenAPI tool then sees the exact errors, while the hand-written document names each code only once.
 */
export function expandErrors(source: SourceDocument): SourceDocument {
  const document = structuredClone(source);
  const catalogue = document.components.schemas.ErrorCode.oneOf;
  for (const { path, method, errorCodes } of Object.values(readPolicies(source))) {
    const responses = document.paths[path]?.[method.toLowerCase()]?.responses ?? {};
    delete responses.default;
    const possible = catalogue.filter((code) => errorCodes.includes(code.const));
    for (const status of new Set(possible.map((code) => code["x-status"]))) {
      const codes = possible.filter((code) => code["x-status"] === status);
      const narrowed = {
        type: "object",
        required: ["code"],
        properties: { code: { type: "string", enum: codes.map((code) => code.const) } },
      };
      // One of the operation's own codes says more about it than one that every operation has.
      const shown = codes.find((code) => !code["x-implied-by"]) ?? (codes[0] as SourceErrorCode);
      responses[status] = {
        // An operation writes out an error's status only to declare its headers.
        ...(responses[status] as object | undefined),
        description: codes.map((code) => `- \`${code.const}\`: ${code.description}`).join("\n"),
        content: {
          "application/problem+json": {
            schema: { allOf: [{ $ref: "#/components/schemas/Problem" }, narrowed] },
            example: exampleOf(shown),
          },
        },
      };
    }
  }
  return document;
}

function exampleOf({ const: code, "x-status": status, "x-message": message }: SourceErrorCode): object {
  const title = STATUS_CODES[status];
  return { type: `urn:tessera:error:${code}`, title, status, code, message: message?.en, requestId: REQUEST_ID };
}
