import type { SourceDocument } from "@tessera-auth/contract/document";
import { isObject, type Keywords, partsOf, type Schema, schemasOfField, schemasOfItem } from "../response/schema.ts";
import { withBranches } from "./nulls.ts";

export const FORM_TYPE = "application/x-www-form-urlencoded";

/** A field that came more than once is a list, which validation refuses unless the document asks for one. */
export type Form = Record<string, string | string[]>;

const NUMBER = /^-?\d+(\.\d+)?$/;

/**
 * A field without a value is absent, as in RFC 6749 section 3.1. Not `URLSearchParams`, which turns bytes that are not
 * UTF-8 into U+FFFD, so that different secrets would become one. This throws a URIError.
 */
export function parseForm(text: string): Form {
  const fields = new Map<string, string[]>();
  for (const pair of text.split("&")) {
    const mark = pair.indexOf("=");
    if (mark < 0 || mark === pair.length - 1) continue;
    const name = decode(pair.slice(0, mark));
    const values = fields.get(name) ?? [];
    values.push(decode(pair.slice(mark + 1)));
    fields.set(name, values);
  }
  return Object.fromEntries([...fields].map(([name, all]) => [name, all.length > 1 ? all : String(all[0])]));
}

function decode(text: string): string {
  // A % that begins no escape stands for itself, as it does for browsers and for Express.
  return decodeURIComponent(text.replaceAll("+", " ").replace(/%(?![\da-f]{2})/gi, "%25"));
}

/** The form that another parser made this value of. Where that one read `a[b]` as an object, it is a name again. */
export function writeForm(parsed: unknown): string {
  const pairsOf = (name: string, value: unknown): string[] => {
    if (Array.isArray(value)) return value.flatMap((item) => pairsOf(name, item));
    if (!isObject(value)) return [`${escapeSigns(name)}=${escapeSigns(String(value ?? ""))}`];
    return Object.entries(value).flatMap(([key, child]) => pairsOf(`${name}[${key}]`, child));
  };
  return Object.entries(parsed ?? {})
    .flatMap(([name, value]) => pairsOf(name, value))
    .join("&");
}

/** No more than must be, so that a U+FFFD which the other parser left can still be seen. */
function escapeSigns(text: string): string {
  return text.replace(/[%&=+]/g, encodeURIComponent);
}

/** Gives each field the type that its schema asks for. A value that does not have it stays text, to be refused. */
export function typeFields(document: SourceDocument, schema: Schema, form: Form): Record<string, unknown> {
  const allOf = (schemas: Schema[]): Keywords[] => partsOf(document, withBranches(document, schemas));
  const body = allOf([schema]);
  return Object.fromEntries(
    Object.entries(form).map(([name, given]) => {
      const field = allOf(schemasOfField(body, name));
      if (!allows(field, "array")) return [name, Array.isArray(given) ? given : toType(field, given)];
      return [name, [given].flat().map((item, index) => toType(allOf(schemasOfItem(field, index)), item))];
    }),
  );
}

function toType(parts: Keywords[], text: string): string | number | boolean {
  if (allows(parts, "string")) return text;
  if ((allows(parts, "integer") || allows(parts, "number")) && NUMBER.test(text)) return Number(text);
  return allows(parts, "boolean") && (text === "true" || text === "false") ? text === "true" : text;
}

function allows(parts: Keywords[], type: string): boolean {
  return parts.some((part) => [part.type].flat().includes(type));
}
