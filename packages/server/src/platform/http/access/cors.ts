import type { IncomingMessage, ServerResponse } from "node:http";
import { type Policy, policies } from "@tessera-auth/contract";
import { document } from "@tessera-auth/contract/document";
import type { Services } from "../../runtime/context.ts";
import { logUnlistedOrigin } from "./unlisted-origins.ts";

const { parameters, headers: answerHeaders = {} } = document.components;
const ownParameters = Object.values(document.paths)
  .flatMap((item) => Object.values(item))
  .flatMap((operation) => operation.parameters ?? []);
const declaredHeaders = [...Object.values(parameters), ...ownParameters].flatMap((parameter) =>
  parameter.in === "header" ? (parameter.name ?? []) : [],
);

// These are only ever written to the log or to a span.
const TRACING_HEADERS = ["X-Session-Id", "traceparent", "tracestate", "baggage"];
// OpenAPI describes the first two by other means than a parameter.
const ALLOWED_HEADERS = new Set(["Authorization", "Content-Type", ...TRACING_HEADERS, ...declaredHeaders]);
const EXPOSED_HEADERS = Object.keys(answerHeaders).sort().join(", ");

const PREFLIGHT = {
  "Access-Control-Allow-Methods": [...new Set(Object.values(policies).map((policy) => policy.method))].join(", "),
  "Access-Control-Allow-Headers": [...ALLOWED_HEADERS].join(", "),
  "Access-Control-Max-Age": "7200",
};

const OPEN_PATHS = new Set(Object.values<Policy>(policies).flatMap(({ protocol, path }) => (protocol ? path : [])));

// A wildcard does not cover `Authorization`.
const OPEN = {
  "Access-Control-Allow-Origin": "*",
  "Access-Control-Allow-Methods": "GET, POST",
  "Access-Control-Allow-Headers": "*, Authorization",
  "Access-Control-Expose-Headers": `${EXPOSED_HEADERS}, WWW-Authenticate`,
  "Access-Control-Max-Age": "7200",
};

/** Set before anything can fail: without these, a page sees a 401 or a 429 as a network error. */
export function allowOrigin(services: Services, request: IncomingMessage, response: ServerResponse): void {
  const { CORS_ORIGINS } = services.settings;
  const { origin } = request.headers;
  // An app in a browser may be on any origin. With a wildcard, the browser lets it read no answer to a cookie.
  if (origin && OPEN_PATHS.has(request.url?.split("?")[0] ?? "")) {
    for (const [name, value] of Object.entries(OPEN)) response.setHeader(name, value);
    return;
  }
  if (CORS_ORIGINS) response.setHeader("Vary", "Origin");
  if (!origin || !CORS_ORIGINS?.includes(origin)) {
    // A proxy's check carries the origin of a page that is calling its own host, and not Tessera.
    if (!request.url?.startsWith("/forward-auth/")) logUnlistedOrigin(services, request.headers);
    return;
  }
  response.setHeader("Access-Control-Allow-Origin", origin);
  response.setHeader("Access-Control-Allow-Credentials", "true");
  response.setHeader("Access-Control-Expose-Headers", EXPOSED_HEADERS);
  if (isPreflight(request)) for (const [name, value] of Object.entries(PREFLIGHT)) response.setHeader(name, value);
}

export function isPreflight({ method, headers }: IncomingMessage): boolean {
  return method === "OPTIONS" && "access-control-request-method" in headers;
}
