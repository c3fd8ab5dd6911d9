import type { ErrorCode, OperationId, Policy } from "@tessera-auth/contract";
import { ContractError, readPolicies, type SourceDocument } from "@tessera-auth/contract/document";
import { StartupError } from "../config/startup-error.ts";

export interface Operation extends Policy<ErrorCode> {
  readonly id: OperationId;
  /** The media types in which its body may come. */
  readonly bodyTypes: readonly string[];
}

export interface Route {
  /** By HTTP method. */
  readonly operations: ReadonlyMap<string, Operation>;
  /** Still percent-encoded. */
  readonly parameters: Record<string, string>;
}

export type FindRoute = (path: string) => Route | undefined;

/** A fixed path is one lookup, however many operations there are, and wins over a template, as OpenAPI says. */
export function createRoutes(document: SourceDocument): FindRoute {
  const byPath = new Map<string, Map<string, Operation>>();
  for (const operation of readOperations(document)) {
    byPath.set(operation.path, (byPath.get(operation.path) ?? new Map()).set(operation.method, operation));
  }
  const fixed = new Map<string, Route>();
  const templates: { pattern: RegExp; operations: Route["operations"] }[] = [];
  for (const [path, operations] of byPath) {
    if (path.includes("{")) templates.push({ pattern: toPattern(path), operations });
    else fixed.set(path, { operations, parameters: {} });
  }
  return (path) => {
    const route = fixed.get(path);
    if (route) return route;
    for (const { pattern, operations } of templates) {
      const parameters = pattern.exec(path)?.groups;
      if (parameters) return { operations, parameters };
    }
  };
}

function readOperations(document: SourceDocument): Operation[] {
  try {
    return Object.entries(readPolicies(document)).map(([id, policy]) => {
      const content = document.paths[policy.path]?.[policy.method.toLowerCase()]?.requestBody?.content;
      return { id, ...policy, bodyTypes: Object.keys(content ?? {}) } as Operation;
    });
  } catch (error) {
    throw error instanceof ContractError ? new StartupError(`openapi.yaml: ${error.message}`) : error;
  }
}

function toPattern(path: string): RegExp {
  return new RegExp(`^${path.replaceAll(".", "\\.").replace(/\{(\w+)\}/g, "(?<$1>[^/]+)")}$`);
}
