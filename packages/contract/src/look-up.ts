import type { SourceDocument } from "./source.ts";

/** What a `$ref` within the document points to (RFC 6901). */
export function lookUp<Target>(document: SourceDocument, $ref: string): Target {
  const keys = $ref.split("/").map((key) => decodeURIComponent(key).replaceAll("~1", "/").replaceAll("~0", "~"));
  const target = keys
    .slice(1)
    .reduce<unknown>((parent, key) => (parent as Record<string, unknown> | undefined)?.[key], document);
  if (target === undefined) throw new Error(`The reference ${$ref} points to nothing.`);
  return target as Target;
}
