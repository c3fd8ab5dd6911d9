import type { Policy } from "@tessera-auth/contract";
import { exampleOf } from "./examples.ts";
import { type OpenApi, type Operation, resolve } from "./openapi.ts";

/** One call of an operation, with the document's examples as its values. */
export interface Call {
  baseUrl: string;
  policy: Policy;
  params: Record<"path" | "query" | "header", Record<string, unknown>>;
  body?: { type: string; value: unknown };
  answersWithBody: boolean;
}

const JSON_TYPE = "application/json";
const OTHER_CREDENTIALS: Record<string, string> = {
  apiKeyAuth: "Bearer tsk_…",
  appAuth: "Basic …",
  appTokenAuth: "Bearer eyJ…",
};

export function callOf(document: OpenApi, operation: Operation, policy: Policy, baseUrl: string): Call {
  const shown = (operation.parameters ?? [])
    .map((parameter) => resolve(document, parameter))
    .filter((parameter) => parameter.required || parameter.example !== undefined);
  const valuesIn = (place: string): Record<string, unknown> =>
    Object.fromEntries(
      shown.filter((each) => each.in === place).map((each) => [each.name, exampleOf(document, each, each.name)]),
    );
  const [content] = Object.entries(resolve(document, operation.requestBody ?? {}).content ?? {});
  return {
    baseUrl,
    policy,
    params: { path: valuesIn("path"), query: valuesIn("query"), header: valuesIn("header") },
    body: content && { type: content[0], value: exampleOf(document, content[1]) },
    answersWithBody: Object.entries(operation.responses).some(
      ([status, answer]) => status.startsWith("2") && resolve(document, answer).content,
    ),
  };
}

export function curlSnippet({ baseUrl, policy, params, body }: Call): string {
  const path = policy.path.replace(/\{(\w+)\}/g, (_, name) => encodeURIComponent(String(params.path[name])));
  const query = toForm(params.query);
  const method = policy.method === "GET" ? "" : `-X ${policy.method} `;
  const lines = [`curl ${method}${quote(baseUrl + path + (query && `?${query}`))}`];
  if (policy.schemes.includes("bearerAuth")) lines.push('-H "Authorization: Bearer $ACCESS_TOKEN"');
  else if (policy.schemes.includes("apiKeyAuth")) lines.push('-H "Authorization: Bearer $API_KEY"');
  else if (policy.schemes.includes("appAuth")) lines.push('-u "$CLIENT_ID:$CLIENT_SECRET"');
  else if (policy.schemes.includes("appTokenAuth")) lines.push('-H "Authorization: Bearer $APP_ACCESS_TOKEN"');
  else if (policy.credential !== "none" && !body) lines.push("--cookie cookies.txt");
  for (const [name, value] of Object.entries(params.header)) lines.push(`-H ${quote(`${name}: ${value}`)}`);
  if (body) {
    const text = body.type === JSON_TYPE ? JSON.stringify(body.value, null, 2) : toForm(body.value as object);
    lines.push(`-H ${quote(`Content-Type: ${body.type}`)}`, `-d ${quote(text.replaceAll("\n", "\n  "))}`);
  }
  return lines.join(" \\\n  ");
}

export function clientSnippet({ baseUrl, policy, params, body, answersWithBody }: Call): string {
  const used = Object.entries(params).filter(([, values]) => Object.keys(values).length > 0);
  const options = {
    ...(used.length > 0 && { params: Object.fromEntries(used) }),
    ...(body && { body: body.value }),
    ...(body && body.type !== JSON_TYPE && { headers: { "Content-Type": body.type } }),
  };
  const rest = Object.keys(options).length > 0 ? `, ${toLiteral(options)}` : "";
  // The default storage is cookies, which such an operation ignores.
  const needsToken = policy.schemes.includes("bearerAuth") && !policy.schemes.includes("cookieAuth");
  const Authorization = policy.schemes.length === 1 ? OTHER_CREDENTIALS[policy.schemes[0] as string] : undefined;
  const isSessionless = Boolean(Authorization ?? policy.protocol);
  return [
    `import { ${isSessionless ? "createApi" : "createAuth"} } from "@tessera-auth/client";`,
    "",
    isSessionless
      ? `const api = createApi(${toLiteral({ baseUrl, ...(Authorization && { headers: { Authorization } }) })});`
      : `const auth = createAuth(${toLiteral({ baseUrl, ...(needsToken && { storage: "memory" }) })});`,
    "",
    `const { ${answersWithBody ? "data, " : ""}error } = await ${isSessionless ? "api" : "auth.api"}.${policy.method}("${policy.path}"${rest});`,
    `if (error) console.error(${policy.protocol ? "error.error, error.error_description" : "error.code, error.message"});`,
    ...(answersWithBody ? ["else console.log(data);"] : []),
  ].join("\n");
}

function toForm(values: object): string {
  const pairs = Object.entries(values).flatMap(([name, value]) => [value].flat().map((each) => [name, String(each)]));
  return new URLSearchParams(pairs).toString();
}

function quote(text: string): string {
  return `'${text.replaceAll("'", "'\\''")}'`;
}

function toLiteral(value: unknown): string {
  return JSON.stringify(value, null, 2).replace(/^(\s*)"([A-Za-z_]\w*)":/gm, "$1$2:");
}
