import type { Policy } from "./policy.ts";
import type { SourceDocument, SourceOperation } from "./source.ts";

const METHODS: readonly Policy["method"][] = ["GET", "POST", "PUT", "PATCH", "DELETE"];

/** A misspelt `x-recent-sign-in` would quietly open an operation, so only these may appear. */
const EXTENSIONS: Record<string, (value: unknown) => boolean> = {
  "x-permissions-for-others": Array.isArray,
  "x-bearer-only": (value) => typeof value === "boolean",
  "x-guests": (value) => typeof value === "boolean",
  "x-allow-expired": (value) => typeof value === "boolean",
  "x-recent-sign-in": (value) => typeof value === "boolean" || Array.isArray(value),
  "x-recent-factor": (value) => typeof value === "boolean" || Array.isArray(value),
  "x-grants-permissions": (value) => typeof value === "boolean",
  "x-sign-in-methods": (value) =>
    (Array.isArray(value) ? [value] : Object.values(value ?? {})).every(Array.isArray) && typeof value === "object",
  "x-protocol": (value) => value === "oauth",
  "x-rate-limit": (value) => typeof value === "string",
  "x-error-codes": Array.isArray,
  "x-eov-allow-unknown-query-parameters": (value) => typeof value === "boolean",
};

const RESTRICTIONS = [
  "x-permissions-for-others",
  "x-recent-sign-in",
  "x-recent-factor",
  "x-grants-permissions",
] as const;

const APP_SCHEMES = ["appAuth", "appTokenAuth"];

export class ContractError extends Error {}

/** Reads every operation's policy, by operationId. Throws a ContractError for one that is missing or contradictory. */
export function readPolicies(document: SourceDocument): Record<string, Policy> {
  const policies: Record<string, Policy> = {};
  for (const [path, item] of Object.entries(document.paths)) {
    for (const [key, operation] of Object.entries(item)) {
      const method = METHODS.find((candidate) => candidate.toLowerCase() === key);
      if (!method) throw new ContractError(`${path} has "${key}", but a path holds only ${METHODS.join(", ")}.`);
      const { operationId } = operation;
      if (!operationId) throw new ContractError(`${method} ${path} has no operationId.`);
      if (Object.hasOwn(policies, operationId))
        throw new ContractError(`The operationId ${operationId} is used twice.`);
      const fault = findOmission(operation) ?? findUnknownName(document, operation) ?? findContradiction(operation);
      if (fault) throw new ContractError(`${operationId} (${method} ${path}) ${fault}.`);
      policies[operationId] = readPolicy(document, method, path, operation);
    }
  }
  return policies;
}

function readPolicy(
  document: SourceDocument,
  method: Policy["method"],
  path: string,
  operation: SourceOperation,
): Policy {
  const { schemes, permissions, credential } = readSecurity(operation);
  const policy: Omit<Policy, "errorCodes"> = {
    method,
    path,
    credential,
    schemes,
    permissions,
    permissionsForOthers: operation["x-permissions-for-others"] ?? [],
    guests: operation["x-guests"] ?? false,
    allowExpired: operation["x-allow-expired"] ?? false,
    recentSignIn: operation["x-recent-sign-in"] ?? false,
    recentFactor: operation["x-recent-factor"] ?? false,
    grantsPermissions: operation["x-grants-permissions"] ?? false,
    ...(operation["x-sign-in-methods"] && { signInMethods: operation["x-sign-in-methods"] }),
    ...(operation["x-protocol"] && { protocol: operation["x-protocol"] }),
    rateLimit: operation["x-rate-limit"] ?? "none",
    body: !operation.requestBody ? "none" : operation.requestBody.required ? "required" : "optional",
  };
  const traits = traitsOf(policy);
  const errorCodes = document.components.schemas.ErrorCode.oneOf
    .filter((code) => operation["x-error-codes"]?.includes(code.const) || traits[code["x-implied-by"] ?? ""])
    .map((code) => code.const);
  return { ...policy, errorCodes };
}

function readSecurity({ security = [] }: SourceOperation): Pick<Policy, "schemes" | "permissions" | "credential"> {
  const schemes = security.flatMap(Object.keys);
  const permissions = [...new Set(security.flatMap((requirement) => Object.values(requirement).flat()))];
  const isOptional = security.some((requirement) => Object.keys(requirement).length === 0);
  return { schemes, permissions, credential: schemes.length === 0 ? "none" : isOptional ? "optional" : "required" };
}

/** The values that `x-implied-by` can name. */
function traitsOf(policy: Omit<Policy, "errorCodes">): Record<string, boolean> {
  const needsSession = policy.credential !== "none" && !policy.allowExpired && !policy.protocol;
  return {
    always: true,
    body: policy.body !== "none",
    session: needsSession,
    restriction: needsSession && !policy.guests,
    "recent-sign-in": !!(policy.recentSignIn || policy.recentFactor || policy.grantsPermissions),
    "cookie-write": policy.method !== "GET" && policy.schemes.some((scheme) => /cookie/i.test(scheme)),
    "sign-in-method": policy.signInMethods !== undefined,
    app: policy.schemes.includes("appAuth"),
    "app-token": policy.schemes.includes("appTokenAuth"),
    "rate-limit": policy.rateLimit !== "none",
  };
}

function findOmission(operation: SourceOperation): string | undefined {
  if (!Array.isArray(operation.security))
    return 'does not state its security; write "security: []" if anyone may call it';
  if (!operation["x-rate-limit"]) return "does not state its x-rate-limit";
  if (!operation["x-error-codes"]) return "does not state its x-error-codes";
  for (const [key, value] of Object.entries(operation)) {
    if (!key.startsWith("x-")) continue;
    const accepts = EXTENSIONS[key];
    if (!accepts) return `has the unknown field ${key}`;
    if (!accepts(value)) return `has a value of the wrong type for ${key}`;
  }
}

function findUnknownName(document: SourceDocument, operation: SourceOperation): string | undefined {
  const { schemes, permissions } = readSecurity(operation);
  const { securitySchemes, schemas } = document.components;
  const uses: [kind: string, used: readonly (string | undefined)[], known: string[]][] = [
    ["security scheme", schemes, Object.keys(securitySchemes)],
    ["permission", permissions, Object.keys(document["x-permissions"])],
    ["permission", operation["x-permissions-for-others"] ?? [], Object.keys(document["x-permissions"])],
    [
      "sign-in method",
      Object.values(operation["x-sign-in-methods"] ?? {}).flat(),
      schemas.SignInMethodName?.enum ?? [],
    ],
    ["rate-limit class", [operation["x-rate-limit"]], ["none", ...Object.keys(document["x-rate-limits"])]],
    ["error code", operation["x-error-codes"] ?? [], schemas.ErrorCode.oneOf.map((code) => code.const)],
  ];
  for (const [kind, used, known] of uses) {
    const unknown = used.find((name) => !known.includes(name ?? ""));
    if (unknown !== undefined) return `names the unknown ${kind} ${unknown}`;
  }
}

function findContradiction(operation: SourceOperation): string | undefined {
  const { credential, permissions, schemes } = readSecurity(operation);
  if (schemes.some((scheme) => APP_SCHEMES.includes(scheme) !== (operation["x-protocol"] === "oauth"))) {
    return `must have x-protocol: oauth to take ${APP_SCHEMES.join(" or ")}, and can then take nothing else`;
  }
  const scopeLists = (operation.security ?? []).flatMap((requirement) => Object.values(requirement));
  if (scopeLists.some((scopes) => new Set(scopes).size !== permissions.length)) {
    return "must ask for the same permissions under each security scheme";
  }
  if (operation.security?.some((requirement) => Object.keys(requirement).length > 1)) {
    return "must list its security schemes as alternatives, one to an entry";
  }
  const restricts = permissions.length > 0 || RESTRICTIONS.some((field) => operation[field]);
  if (restricts && (credential !== "required" || operation["x-guests"] || operation["x-allow-expired"])) {
    return "asks for a permission or a recent sign-in, yet admits callers who are not signed-in users";
  }
  if (schemes.includes("apiKeyAuth") && (operation["x-recent-sign-in"] === true || operation["x-allow-expired"])) {
    return "names apiKeyAuth, yet needs a session: a key is never a recent sign-in, and has none to end";
  }
  if (credential === "none" && (operation["x-guests"] || operation["x-allow-expired"])) {
    return "is public, so x-guests and x-allow-expired do not apply";
  }
  if (operation["x-allow-expired"] && (credential !== "optional" || !operation["x-guests"])) {
    return "has x-allow-expired, which needs x-guests and an optional credential";
  }
}
