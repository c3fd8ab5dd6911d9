import { ContractError } from "../../packages/contract/src/read-policies.ts";
import type { SourceDocument, SourceOperation } from "../../packages/contract/src/source.ts";

const BODY_TYPES = ["application/json", "application/x-www-form-urlencoded"];

export function operationsOf(source: SourceDocument): SourceOperation[] {
  return Object.values(source.paths).flatMap((item) => Object.values(item));
}

/** What OpenAPI allows, but would go wrong here in a way that no later check sees. */
export function checkConventions(source: SourceDocument): void {
  for (const operation of operationsOf(source)) {
    const fault = findTagFault(operation) ?? findCookieFault(operation) ?? findBodyFault(operation);
    if (fault) throw new ContractError(`${operation.operationId} ${fault}.`);
  }
  for (const code of source.components.schemas.ErrorCode.oneOf) {
    const lacking = !code["x-status"] ? "x-status" : !code["x-message"]?.en && "x-message: { en: … }";
    if (lacking) throw new ContractError(`The error code ${code.const} needs its ${lacking}.`);
  }
}

function findTagFault({ tags = [] }: SourceOperation): string | undefined {
  const isUsable = tags.length === 1 && /^[A-Za-z][A-Za-z0-9 -]*$/.test(tags[0] ?? "");
  return isUsable
    ? undefined
    : "needs exactly one tag, of ASCII letters, digits and spaces: it names the handler's folder";
}

function findBodyFault({ requestBody }: SourceOperation): string | undefined {
  const content = Object.entries(requestBody?.content ?? {});
  const unread = content.find(([type]) => !BODY_TYPES.includes(type));
  if (unread) return `takes ${unread[0]}, but the server reads only ${BODY_TYPES.join(" and ")}`;
  const schemas = new Set(content.map(([, { schema }]) => JSON.stringify(schema)));
  return schemas.size > 1
    ? "must give each type of its body the same schema, since one handler gets them all"
    : undefined;
}

function findCookieFault(operation: SourceOperation): string | undefined {
  const scopesOf = (scheme: string): string[] | undefined =>
    operation.security?.find((entry) => entry[scheme])?.[scheme];
  const scopes = scopesOf("bearerAuth");
  const isBearerOnly = !!scopes && !scopesOf("cookieAuth");
  if (isBearerOnly === (operation["x-bearer-only"] ?? false)) return undefined;
  if (!isBearerOnly) return "has x-bearer-only, which needs bearerAuth without cookieAuth";
  return (
    "takes bearerAuth alone, so a browser on the default client, which sends cookies, would get 401. " +
    `Add { cookieAuth: [${scopes.join(", ")}] } to its security, or write x-bearer-only: true if you mean it`
  );
}
