import { lookUp } from "../../packages/contract/src/look-up.ts";
import type { SourceDocument, SourceOperation } from "../../packages/contract/src/source.ts";

interface Schema {
  $ref?: string;
  default?: unknown;
  allOf?: Schema[];
  properties?: Record<string, Schema>;
  items?: Schema;
}

interface Parameter {
  $ref?: string;
  name: string;
  in: string;
  schema?: Schema;
}

interface Inputs {
  parameters?: Parameter[];
  requestBody?: { content?: Record<string, { schema?: Schema }> };
}

/** The shape of a value, with `true` for each field that has a default and `[marks]` for an array's items. */
type Marks = true | [Marks] | { [field: string]: Marks };

/** Where validation fills an operation's input in. Like Ajv, it looks into no `oneOf` or `anyOf`. */
export function markDefaults(document: SourceDocument, operation: SourceOperation): Marks | undefined {
  const { parameters = [], requestBody } = operation as Inputs;
  const resolved = parameters.map((parameter) => follow(document, parameter));
  const partOf = (place: string): Schema => ({
    properties: Object.fromEntries(
      resolved.filter((each) => each.in === place).map((each) => [each.name, each.schema ?? {}]),
    ),
  });
  const body = Object.values(requestBody?.content ?? {})[0]?.schema ?? {};
  return marksOf(document, { properties: { query: partOf("query"), headers: partOf("header"), body } }, []);
}

/** Ajv ignores a default that lies behind a `$ref`, so each is repeated beside the references to it. */
export function hoistDefaults(document: SourceDocument): SourceDocument {
  return JSON.parse(JSON.stringify(document), (_, value: Schema | null) => {
    const inherited = value?.$ref?.startsWith("#/components/schemas/") ? follow(document, value).default : undefined;
    return inherited === undefined ? value : { ...value, default: inherited };
  });
}

function marksOf(document: SourceDocument, given: Schema, ancestors: string[]): Marks | undefined {
  if (given.$ref && ancestors.includes(given.$ref)) return undefined;
  const schema = follow(document, given);
  const descend = (child: Schema): Marks | undefined =>
    marksOf(document, child, given.$ref ? [...ancestors, given.$ref] : ancestors);
  if (schema.items) {
    const marks = descend(schema.items);
    return marks && [marks];
  }
  const fields = Object.entries(schema.properties ?? {}).flatMap(([name, field]) => {
    const marks = follow(document, field).default === undefined ? descend(field) : true;
    return marks ? [[name, marks]] : [];
  });
  const all = [...fields, ...(schema.allOf ?? []).flatMap((part) => Object.entries(descend(part) ?? {}))];
  return all.length > 0 ? Object.fromEntries(all) : undefined;
}

/** What is written beside a `$ref` wins over what it points to. */
function follow<Node extends { $ref?: string }>(document: SourceDocument, node: Node): Node {
  const { $ref, ...own } = node;
  return $ref ? { ...follow(document, lookUp<Node>(document, $ref)), ...own } : node;
}
