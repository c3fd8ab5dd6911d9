import type { SourceDocument } from "@tessera-auth/contract/document";
import { allowsTypeOf, isObject, partsOf, type Schema, schemasOfField, schemasOfItem } from "../response/schema.ts";

/**
 * Removes each field that is null although its schema has no use for null, since many languages write an absent field
 * that way. A field that the document does not declare stays, to be refused or kept as free-form data.
 */
export function dropNulls(document: SourceDocument, schemas: Schema[], value: unknown): void {
  if (!isObject(value)) return;
  for (const [key, child] of Object.entries(value)) {
    if (typeof child !== "object") continue;
    const parts = partsOf(document, withBranches(document, schemas));
    const own = Array.isArray(value) ? schemasOfItem(parts, Number(key)) : schemasOfField(parts, key);
    if (own.length === 0) continue;
    if (child !== null) dropNulls(document, own, child);
    else if (!Array.isArray(value) && !own.some((schema) => allowsNull(document, schema))) delete value[key];
  }
}

/** Which branch a value takes can depend on its nulls, so the fields of all of them count. */
export function withBranches(document: SourceDocument, schemas: Schema[]): Schema[] {
  const branches = partsOf(document, schemas).flatMap(({ oneOf = [], anyOf = [] }) => [...oneOf, ...anyOf]);
  return branches.length > 0 ? [...schemas, ...withBranches(document, branches)] : schemas;
}

function allowsNull(document: SourceDocument, schema: Schema): boolean {
  return partsOf(document, [schema]).every(
    (part) =>
      allowsTypeOf(part, null) &&
      (part.const ?? null) === null &&
      (part.enum?.includes(null) ?? true) &&
      [part.oneOf, part.anyOf].every((branches) => branches?.some((branch) => allowsNull(document, branch)) ?? true),
  );
}
