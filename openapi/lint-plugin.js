const FORM = "application/x-www-form-urlencoded";
const PAGE_SIZE = /^(limit|pageSize|perPage)$/;

/** A schema and all that `$ref` and `allOf` add to it. */
function partsOf(schema, resolve, seen = new Set()) {
  if (typeof schema !== "object" || schema === null || seen.has(schema)) return [];
  seen.add(schema);
  const inherited = [schema.$ref && resolve({ $ref: schema.$ref }).node, ...(schema.allOf ?? [])];
  return [schema, ...inherited.flatMap((part) => partsOf(part, resolve, seen))];
}

function hasChildren(schema) {
  return ["properties", "items", "additionalProperties", "oneOf", "anyOf"].some((key) => key in schema);
}

/** What a request could make as large as it likes, each as a sentence. `outer` holds the rules around a branch. */
function findUnbounded(schema, name, resolve, ancestors = [], outer = []) {
  const own = partsOf(schema, resolve);
  if (schema === false || own.some((part) => ancestors.includes(part))) return [];
  const parts = [...outer, ...own];
  const states = (...keys) => parts.some((part) => keys.some((key) => part[key] !== undefined));
  const is = (type) => parts.some((part) => [part.type].flat().includes(type));
  const descend = (child, childName, around) =>
    findUnbounded(child, childName, resolve, [...ancestors, ...own.filter(hasChildren)], around);
  if (states("enum", "const")) return [];

  const faults = own.flatMap((part) => [
    ...Object.entries(part.properties ?? {}).flatMap(([key, child]) =>
      // A branch may mention a field that the schema around it has already bounded.
      descend(
        child,
        `${name}.${key}`,
        parts.flatMap((other) => (other === part ? [] : partsOf(other.properties?.[key], resolve))),
      ),
    ),
    ...(part.items ? descend(part.items, `${name}[]`) : []),
    ...(typeof part.additionalProperties === "object" ? descend(part.additionalProperties, `${name}.*`) : []),
  ]);
  const branches = own.flatMap((part) => [...(part.oneOf ?? []), ...(part.anyOf ?? [])]);
  if (branches.length > 0) return [...faults, ...branches.flatMap((branch) => descend(branch, name, parts))];

  const refusesUnknown = parts.some((part) => part.additionalProperties === false);
  const isPageSize = PAGE_SIZE.test(name.split(".").at(-1)) && (is("integer") || is("number"));
  const needs = [
    !states("type") && "a type",
    is("string") && !states("maxLength") && "a maxLength",
    is("array") && !states("maxItems") && "a maxItems",
    is("array") && !states("items") && "a schema for its items",
    is("object") && !refusesUnknown && !states("maxProperties") && "additionalProperties: false, or a maxProperties",
    isPageSize && !states("maximum", "exclusiveMaximum") && "a maximum",
  ];
  return [...faults, ...needs.filter(Boolean).map((need) => `${name} needs ${need}.`)];
}

function isClosed(schema, resolve) {
  return partsOf(schema, resolve).some(
    (part) =>
      part.additionalProperties === false ||
      [part.type].flat().some((type) => type === "string" || type === "array") ||
      (part.oneOf ?? part.anyOf)?.every((branch) => isClosed(branch, resolve)),
  );
}

function findBodyFaults({ requestBody, "x-protocol": protocol }, _parameters, resolve) {
  const body = requestBody && resolve(requestBody).node;
  if (!body) return [];
  return [
    typeof body.required !== "boolean" && "The request body must say whether it is required.",
    ...Object.entries(body.content ?? {}).flatMap(([type, { schema, example, examples = {} }]) => [
      example === undefined && Object.keys(examples).length === 0 && "The request body needs an example.",
      // A form comes from another party's program, and OAuth requires that its unknown fields be ignored.
      type !== FORM && !protocol && !isClosed(schema, resolve) && "The request body needs additionalProperties: false.",
    ]),
  ].filter(Boolean);
}

function findBoundFaults({ requestBody }, parameters, resolve) {
  const formsOf = (holder) => Object.values(holder?.content ?? {});
  const inputs = [
    ...formsOf(requestBody && resolve(requestBody).node).map(({ schema }) => [schema, "body"]),
    ...parameters.flatMap((entry) => {
      const parameter = resolve(entry).node;
      return parameter ? [[parameter.schema ?? formsOf(parameter)[0]?.schema, parameter.name]] : [];
    }),
  ];
  return inputs.flatMap(([schema, name]) => findUnbounded(schema, name, resolve));
}

/** Only under `paths`: the request of a webhook is one that we send. */
function requestRule(findFaults) {
  return () => ({
    Paths: {
      PathItem: {
        Operation(operation, { report, resolve }, { PathItem }) {
          const parameters = [...(PathItem.parameters ?? []), ...(operation.parameters ?? [])];
          for (const fault of new Set(findFaults(operation, parameters, resolve))) {
            report({ message: `${operation.operationId}: ${fault}`, location: { reportOnKey: true } });
          }
        },
      },
    },
  });
}

function findOpenFault(schema) {
  if (typeof schema["x-open"] !== "boolean") return "x-open is true or false.";
  if (!schema["x-open"]) return undefined;
  if (!(schema.enum ?? schema.oneOf ?? schema.anyOf)) return "x-open belongs beside an enum, a oneOf or an anyOf.";
  if (!/\bdefault\s+branch\b/i.test(schema.description ?? "")) {
    return 'The description of an open enum or union must tell clients to keep a "default branch".';
  }
}

function openEnumRule() {
  return {
    Schema(schema, { report }) {
      const message = schema["x-open"] !== undefined && findOpenFault(schema);
      if (message) report({ message, location: { reportOnKey: true } });
    },
  };
}

export default function tesseraPlugin() {
  return {
    id: "tessera",
    rules: {
      oas3: {
        "request-body": requestRule(findBodyFaults),
        "request-bounds": requestRule(findBoundFaults),
        "open-enum": openEnumRule,
      },
    },
  };
}
