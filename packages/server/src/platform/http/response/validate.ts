import type { SourceDocument } from "@tessera-auth/contract/document";
import { Ajv2020 } from "ajv/dist/2020.js";
import addFormats from "ajv-formats";
import { formats } from "../request/formats.ts";
import type { Operation } from "../routes.ts";
import type { Reply } from "./reply.ts";
import { isObject } from "./schema.ts";
import { findResponse } from "./serialize.ts";

/** Says how a reply departs from the document, if it does. */
export type ValidateResponse = (operation: Operation, reply: Reply) => string | undefined;

/** Unlike express-openapi-validator's check, this one also sees empty answers, 5xx answers and undeclared fields. */
export function createResponseValidation(document: SourceDocument): ValidateResponse {
  const ajv = new Ajv2020({ strict: false, validateSchema: false });
  addFormats.default(ajv);
  for (const [name, { validate }] of Object.entries(formats)) ajv.addFormat(name, validate);
  ajv.addSchema(document, "document");

  return (operation, { status, body, value, headers }) => {
    const declared = findResponse(document, operation, status);
    if (!declared) return `the status ${status} is not declared`;
    const absent = Object.entries(declared.headers ?? {}).find(
      ([name, { required }]) => required && !(name in headers),
    );
    if (absent) return `the ${status} answer has no ${absent[0]} header`;
    if (value === undefined) return declared.content && `the ${status} answer has no body`;
    const { path, method } = operation;
    const pointer = declared.$ref ?? `#/paths/${toPointerPart(path)}/${method.toLowerCase()}/responses/${status}`;
    const validate = ajv.getSchema(`document${pointer}/content/${toPointerPart(headers["Content-Type"] ?? "")}/schema`);
    if (!validate || body === undefined) return `the ${status} answer declares no such body`;

    const given = JSON.parse(JSON.stringify(value));
    const undeclared = findDropped(given, JSON.parse(body), "body");
    if (undeclared.length > 0) return `the document does not declare ${undeclared.join(", ")}`;
    return validate(given) ? undefined : ajv.errorsText(validate.errors, { dataVar: "body" });
  };
}

/** The fields that the serializer left out. Those of a list's items are named once. */
function findDropped(given: unknown, written: unknown, path: string): string[] {
  if (!isObject(given) || !isObject(written)) return [];
  const dropped = Object.entries(given).flatMap(([key, child]) => {
    const place = Array.isArray(given) ? `${path}[]` : `${path}.${key}`;
    return Object.hasOwn(written, key) ? findDropped(child, written[key], place) : place;
  });
  return [...new Set(dropped)];
}

function toPointerPart(text: string): string {
  return encodeURIComponent(text.replaceAll("/", "~1"));
}
