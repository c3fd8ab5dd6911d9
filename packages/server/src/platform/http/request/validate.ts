import type { IncomingHttpHeaders } from "node:http";
import { parse as parseQuery } from "node:querystring";
import type { SourceDocument } from "@tessera-auth/contract/document";
// The validator without its middleware, which would match every route again, one by one. The version is pinned for this.
import { RequestValidator } from "express-openapi-validator/dist/middlewares/openapi.request.validator.js";
import { invalidField, isProblem, type Problem, problem } from "../../runtime/problem.ts";
import type { Keywords } from "../response/schema.ts";
import type { Operation } from "../routes.ts";
import { toFieldErrors, type Violation } from "./field-errors.ts";
import { fieldMessages } from "./field-messages.ts";
import { type Form, typeFields } from "./form.ts";
import { formats } from "./formats.ts";
import { dropNulls } from "./nulls.ts";
import { createPlainHeaders, readPlainHeaders } from "./plain-headers.ts";
import { findUnstorable } from "./storable.ts";

interface RawInput {
  parameters: Record<string, string>;
  queryString: string;
  headers: IncomingHttpHeaders;
  body: unknown;
  isForm?: boolean;
}

export interface Input {
  path: Record<string, unknown>;
  query: Record<string, unknown>;
  /** The declared ones, under the names that the document gives them. */
  headers: Record<string, unknown>;
  body: Record<string, unknown> | undefined;
}

interface OperationObject {
  parameters?: ({ $ref: string } | { name: string; in: string })[];
  requestBody?: { content: Record<string, { schema: Keywords }> };
}

export type ValidateRequest = (operation: Operation, raw: RawInput) => Input | Problem;

export function createRequestValidation(document: SourceDocument): ValidateRequest {
  // A copy, since the validator edits its document.
  const copy = structuredClone(document);
  dropAttachedHeaders(copy);
  const validator = new RequestValidator(
    forCompiling(copy) as never,
    {
      allErrors: true,
      useDefaults: true,
      strict: false,
      strictNumbers: true,
      validateSchema: false,
      ajvFormats: { mode: "full" },
      formats,
    } as never,
  );

  const plainHeadersOf = createPlainHeaders(copy);

  return (operation, raw) => {
    const schema = copy.paths[operation.path]?.[operation.method.toLowerCase()] as OperationObject;
    // The session check is such an operation, and the validator would take a tenth of its time to find nothing.
    if (!schema.parameters && !schema.requestBody && !raw.queryString && !operation.path.includes("{")) {
      return { path: {}, query: {}, headers: {}, body: undefined };
    }
    const plainHeaders = plainHeadersOf(operation);
    if (plainHeaders)
      return { path: {}, query: {}, headers: readPlainHeaders(plainHeaders, raw.headers), body: undefined };
    const pathParams = decodeParameters(raw.parameters);
    if (isProblem(pathParams)) return pathParams;
    const queryString = operation.protocol ? declaredPartOf(raw.queryString, schema) : raw.queryString;
    const query = { ...parseQuery(queryString) };
    const body = raw.isForm ? typeFields(document, bodySchemaOf(document, operation), raw.body as Form) : raw.body;
    const unstorable = findUnstorable(body) ?? findUnstorable(query) ?? findUnstorable(pathParams);
    if (unstorable) return problem("VALIDATION_ERROR", { errors: [unstorable] });
    dropNulls(document, [bodySchemaOf(document, operation)], body);

    const [bodyType = "application/json"] = Object.keys(schema.requestBody?.content ?? {});
    const request = {
      method: operation.method,
      originalUrl: `/?${queryString}`,
      openapi: { expressRoute: operation.path, schema, pathParams },
      params: pathParams,
      query,
      // Each distinct Content-Type would compile a validator that is never freed.
      headers: { ...raw.headers, "content-type": bodyType } as IncomingHttpHeaders,
      body: body as Input["body"],
    };
    try {
      validator.validate(request as never, undefined as never, () => {});
    } catch (error) {
      const { status, errors } = error as { status?: number; errors: Violation[] };
      if (status !== 400) throw error;
      return problem("VALIDATION_ERROR", {
        errors: toFieldErrors(errors, alternativesOf(bodySchemaOf(document, operation))),
      });
    }
    // Ajv turns the text "Infinity" into a number, and then skips that number's bounds.
    const infinite = findUnstorable(request.query);
    if (infinite) return problem("VALIDATION_ERROR", { errors: [infinite] });
    const headers = Object.fromEntries(
      headerNames(copy, schema).map((name) => [name, request.headers[name.toLowerCase()]]),
    );
    return { path: request.params, query: request.query, headers, body: request.body };
  };
}

/**
 * The validator embeds its document in the schemas of each operation, and Ajv walks all of that to compile them. With
 * only what an input can refer to, an operation's first request takes a few milliseconds instead of thirty.
 */
function forCompiling(document: SourceDocument): object {
  const { responses: _responses, headers: _headers, ...components } = document.components as Record<string, unknown>;
  const refersToPaths = JSON.stringify(document).includes('"#/paths/');
  return refersToPaths ? document : { ...document, paths: {}, components };
}

/** Each is read where it is needed, and an odd value is ignored there. Validating them would only cost time. */
function dropAttachedHeaders({ paths, components }: SourceDocument): void {
  for (const operation of Object.values(paths).flatMap((item) => Object.values(item))) {
    operation.parameters = operation.parameters?.filter(
      ({ $ref = "" }) => !components.parameters[$ref.replace(/.*\//, "")]?.["x-applies-to"],
    );
    if (!operation.parameters?.length) delete operation.parameters;
  }
}

/** OAuth ignores what is unknown or empty (RFC 6749 section 3.1), and its clients leave `:` and `/` unescaped. */
function declaredPartOf(queryString: string, { parameters = [] }: OperationObject): string {
  const names = parameters.flatMap((parameter) =>
    "in" in parameter && parameter.in === "query" ? parameter.name : [],
  );
  const kept = [...new URLSearchParams(queryString)].filter(([name, value]) => value && names.includes(name));
  const encode = (text: string): string =>
    encodeURIComponent(text).replace(/[!'()*]/g, (sign) => `%${sign.charCodeAt(0).toString(16)}`);
  return kept.map(([name, value]) => `${name}=${encode(value)}`).join("&");
}

function decodeParameters(encoded: Record<string, string>): Record<string, string> | Problem {
  const decoded: Record<string, string> = {};
  for (const [name, value] of Object.entries(encoded)) {
    try {
      decoded[name] = decodeURIComponent(value);
    } catch {
      return invalidField(name, fieldMessages.notEncoded);
    }
  }
  return decoded;
}

function headerNames({ components }: SourceDocument, { parameters = [] }: OperationObject): string[] {
  return parameters
    .map((parameter) => ("$ref" in parameter ? components.parameters[parameter.$ref.replace(/.*\//, "")] : parameter))
    .flatMap((parameter) => (parameter?.in === "header" ? [parameter.name] : []));
}

function bodySchemaOf({ paths }: SourceDocument, { path, method }: Operation): Keywords {
  const operation = paths[path]?.[method.toLowerCase()] as OperationObject;
  // Generating makes sure that all types of one body have the same.
  return Object.values(operation.requestBody?.content ?? {})[0]?.schema ?? {};
}

function alternativesOf({ oneOf = [] }: Keywords): string[] {
  return oneOf.flatMap((branch) => (branch as Keywords).required ?? []);
}
