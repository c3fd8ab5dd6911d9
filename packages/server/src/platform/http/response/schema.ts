import { lookUp, type SourceDocument } from "@tessera-auth/contract/document";

export type Schema = boolean | Keywords;

export interface Keywords {
  $ref?: string;
  type?: string | string[];
  const?: unknown;
  enum?: unknown[];
  writeOnly?: boolean;
  required?: string[];
  properties?: Record<string, Schema>;
  patternProperties?: Record<string, Schema>;
  additionalProperties?: Schema;
  unevaluatedProperties?: Schema;
  prefixItems?: Schema[];
  items?: Schema;
  unevaluatedItems?: Schema;
  allOf?: Schema[];
  anyOf?: Schema[];
  oneOf?: Schema[];
  if?: Schema;
  then?: Schema;
  else?: Schema;
  dependentSchemas?: Record<string, Schema>;
}

/** The schemas, and those that `$ref` and `allOf` add to them, each once. */
export function partsOf(document: SourceDocument, schemas: Schema[]): Keywords[] {
  const parts = new Set(schemas);
  for (const part of parts) {
    if (typeof part === "boolean") continue;
    if (part.$ref) parts.add(lookUp(document, part.$ref));
    for (const member of part.allOf ?? []) parts.add(member);
  }
  return [...parts].filter((part) => typeof part !== "boolean");
}

export function schemasOfField(parts: Keywords[], name: string): Schema[] {
  const schemas = parts.flatMap(({ properties = {}, patternProperties = {}, additionalProperties }) => {
    const patterns = Object.keys(patternProperties).filter((pattern) => new RegExp(pattern, "u").test(name));
    const named = [fieldOf(properties, name), ...patterns.map((pattern) => patternProperties[pattern])];
    const own = named.filter((schema) => schema !== undefined) as Schema[];
    return own.length > 0 ? own : additionalProperties || [];
  });
  return schemas.length > 0 ? schemas : parts.flatMap((part) => part.unevaluatedProperties || []);
}

export function schemasOfItem(parts: Keywords[], index: number): Schema[] {
  const schemas = parts.flatMap(({ prefixItems, items }) => prefixItems?.[index] ?? items ?? []);
  return schemas.length > 0 ? schemas : parts.flatMap((part) => part.unevaluatedItems ?? []);
}

export function allowsTypeOf({ type }: Keywords, value: unknown): boolean {
  if (type === undefined) return true;
  const actual = value === null ? "null" : Array.isArray(value) ? "array" : typeof value;
  const types = typeof type === "string" ? [type] : type;
  return types.includes(actual) || (types.includes("integer") && Number.isInteger(value));
}

/** As JSON.stringify sees it: a date is text. */
export function asJson(value: unknown): unknown {
  return isObject(value) && typeof value.toJSON === "function" ? value.toJSON() : value;
}

/** What an object inherits, such as `constructor`, is no field of it. */
export function fieldOf(value: Record<string, unknown>, name: string): unknown {
  return Object.hasOwn(value, name) ? value[name] : undefined;
}

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null;
}
