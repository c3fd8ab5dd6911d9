import type { Schemas } from "@tessera-auth/contract";
import { lookUp, document as ownDocument, type SourceDocument } from "@tessera-auth/contract/document";
import type { Operation } from "../routes.ts";
import type { Schema } from "./schema.ts";
import { compileWriter } from "./writer.ts";

/** Writes the fields that its schema declares, and no others, whatever the value holds. */
export type Serialize = (value: unknown) => string;

/** Undefined if the operation declares no body for that status. */
export type FindSerializer = (operation: Operation, status: number) => Serialize | undefined;

interface DeclaredResponse {
  $ref?: string;
  headers?: Record<string, { required?: boolean }>;
  content?: Record<string, { schema?: Schema }>;
}

/** Each is compiled at its first use, so that a server holds only those of the operations that it is asked for. */
export function createSerializers(document: SourceDocument): FindSerializer {
  const compiled = new Map<string, Serialize | undefined>();
  return (operation, status) => {
    const key = `${operation.id} ${status}`;
    if (!compiled.has(key)) {
      const schema = findResponse(document, operation, status)?.content?.["application/json"]?.schema;
      compiled.set(key, schema ? compileWriter(document, [schema]) : undefined);
    }
    return compiled.get(key);
  };
}

/** For what is not an operation's own answer: problems and webhooks. */
export function serializerOf<Name extends keyof Schemas>(name: Name): (value: Schemas[Name]) => string {
  let serialize: Serialize | undefined;
  return (value) => {
    serialize ??= compileWriter(ownDocument, [{ $ref: `#/components/schemas/${name}` }]);
    return serialize(value);
  };
}

export function findResponse(
  document: SourceDocument,
  { path, method }: Operation,
  status: number,
): DeclaredResponse | undefined {
  const declared = document.paths[path]?.[method.toLowerCase()]?.responses?.[status] as DeclaredResponse | undefined;
  return declared?.$ref ? { ...lookUp<DeclaredResponse>(document, declared.$ref), $ref: declared.$ref } : declared;
}
