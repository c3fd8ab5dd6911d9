import { parse } from "yaml";
import type { Policy } from "../../packages/contract/src/policy.ts";
import { ContractError, readPolicies } from "../../packages/contract/src/read-policies.ts";
import type { SourceDocument } from "../../packages/contract/src/source.ts";
import { asList, asNode, entriesOf, linkReferences, type Node } from "./node.ts";

export const METHODS = ["get", "post", "put", "patch", "delete"];
export const POLICY_KEYS = [
  "security",
  "x-permissions-for-others",
  "x-bearer-only",
  "x-guests",
  "x-allow-expired",
  "x-recent-sign-in",
  "x-recent-factor",
  "x-grants-permissions",
  "x-sign-in-methods",
  "x-protocol",
  "x-rate-limit",
  "x-error-codes",
];

export interface Operation {
  id: string;
  /** Such as "POST /api/v1/auth/login". */
  route: string;
  node: Node;
  /** A webhook has none. */
  policy?: Policy;
}

/** One version of the document. */
export interface Contract {
  /** Without the entries of `ErrorCode`, which have rules of their own. */
  document: Node;
  errorCodes: Map<string, Node>;
  operations: Operation[];
}

export const NO_CONTRACT: Contract = { document: {}, errorCodes: new Map(), operations: [] };

export function parseContract(yaml: string): Contract {
  return contractOf(parse(yaml, { logLevel: "error" }));
}

export function contractOf(source: unknown): Contract {
  // The trip through JSON undoes YAML's aliases, and refuses one that contains itself.
  const document = asNode(JSON.parse(JSON.stringify(source ?? null)));
  if (typeof document.openapi !== "string") throw new ContractError("It is not an OpenAPI document.");
  linkReferences(document);

  const catalogue = asNode(asNode(asNode(document.components).schemas).ErrorCode);
  const codes = asList(catalogue.oneOf).map(asNode);
  delete catalogue.oneOf;

  const policies = readPolicies(policyViewOf(document, codes));
  const operations = [
    ...operationsIn(document.paths, "").map((operation) => ({ ...operation, policy: policies[operation.id] })),
    ...operationsIn(document.webhooks, "webhook "),
  ];
  return { document, operations, errorCodes: new Map(codes.map((entry) => [String(entry.const), entry])) };
}

function methodsOf(item: unknown): [method: string, operation: unknown][] {
  return [...entriesOf(item)].filter(([method]) => METHODS.includes(method));
}

function operationsIn(items: unknown, prefix: string): Operation[] {
  return [...entriesOf(items)].flatMap(([path, item]) =>
    methodsOf(item).map(([method, operation]) => ({
      id: String(asNode(operation).operationId ?? path),
      route: `${method.toUpperCase()} ${prefix}${path}`,
      node: asNode(operation),
    })),
  );
}

/** The server refuses a key that it doesn't know. An older document may well have one, and must still be compared. */
function policyViewOf(document: Node, codes: Node[]): SourceDocument {
  const isKnown = ([key]: [string, unknown]): boolean => !key.startsWith("x-") || POLICY_KEYS.includes(key);
  const paths = [...entriesOf(document.paths)].map(([path, item]) => [
    path,
    Object.fromEntries(
      methodsOf(item).map(([method, node]) => [method, Object.fromEntries([...entriesOf(node)].filter(isKnown))]),
    ),
  ]);
  return {
    paths: Object.fromEntries(paths),
    "x-permissions": asNode(document["x-permissions"]),
    "x-rate-limits": asNode(document["x-rate-limits"]),
    components: {
      securitySchemes: asNode(asNode(document.components).securitySchemes),
      schemas: { ...asNode(asNode(document.components).schemas), ErrorCode: { oneOf: codes } },
    },
  } as unknown as SourceDocument;
}
