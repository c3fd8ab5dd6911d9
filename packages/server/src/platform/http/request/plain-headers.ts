import type { IncomingHttpHeaders } from "node:http";
import { lookUp, type SourceDocument } from "@tessera-auth/contract/document";
import type { Operation } from "../routes.ts";

interface PlainHeader {
  name: string;
  /** As Node spells it. */
  key: string;
  maxLength: number;
}

interface Parameter {
  name: string;
  in: string;
  required?: boolean;
  schema?: { $ref?: string };
}

/**
 * For an operation that ignores its query and takes nothing but optional headers of any text. A proxy's check is one: it
 * is too frequent to pay for the validator, and must not fail on the visitor's query, which Caddy appends.
 */
export function createPlainHeaders(document: SourceDocument): (operation: Operation) => PlainHeader[] | undefined {
  const resolve = <Node>(node: { $ref?: string }): Node =>
    node.$ref ? lookUp<Node>(document, node.$ref) : (node as Node);

  function describe({ name, in: place, required, schema = {} }: Parameter): PlainHeader | undefined {
    const { type, maxLength, description: _, ...rules } = resolve<Record<string, unknown>>(schema);
    const isPlain = place === "header" && !required && type === "string" && Object.keys(rules).length === 0;
    return isPlain ? { name, key: name.toLowerCase(), maxLength: Number(maxLength) } : undefined;
  }

  const byOperation = new Map<string | undefined, PlainHeader[]>();
  for (const operation of Object.values(document.paths).flatMap((item) => Object.values(item))) {
    if (operation.requestBody || !operation["x-eov-allow-unknown-query-parameters"]) continue;
    const headers = operation.parameters?.map((parameter) => describe(resolve<Parameter>(parameter)));
    if (headers?.every((header) => header !== undefined)) byOperation.set(operation.operationId, headers);
  }
  return ({ id }) => byOperation.get(id);
}

/** One that is too long is read as absent, so that the refusal is the handler's own. */
export function readPlainHeaders(declared: PlainHeader[], sent: IncomingHttpHeaders): Record<string, unknown> {
  const headers: Record<string, unknown> = {};
  for (const { name, key, maxLength } of declared) {
    const value = sent[key];
    if (value !== undefined && value.length <= maxLength) headers[name] = value;
  }
  return headers;
}
