import { type ServerResponse, STATUS_CODES } from "node:http";
import { challengeOf, type Effects, errorMessages, errorStatuses, type Schemas } from "@tessera-auth/contract";
import type { RequestFacts } from "../../runtime/context.ts";
import type { Locale, Localized } from "../../runtime/locale.ts";
import type { Problem } from "../../runtime/problem.ts";
import { type Serialize, serializerOf } from "./serialize.ts";

export interface Reply {
  status: number;
  headers: Record<string, string>;
  setCookies?: string[];
  body?: string;
  /** What `body` was written from. */
  value?: unknown;
}

export interface Success extends Effects {
  status: number;
  body?: unknown;
  location?: string;
  /** Those that the document declares for this answer. */
  headers?: Record<string, string>;
}

const serializeProblem = serializerOf("Problem");

/** Without a serializer, the document declares no body, and none is sent. */
export function successReply(
  { status, body: value, location, headers: declared }: Success,
  serialize: Serialize | undefined,
  setCookies: string[] | undefined,
): Reply {
  const headers: Reply["headers"] = { ...declared };
  if (location) headers.Location = location;
  if (value === undefined || !serialize) return { status, headers, setCookies, value };
  headers["Content-Type"] = "application/json";
  return { status, headers, setCookies, body: serialize(value), value };
}

/** Its message, with the faults of each field. */
export function describeProblem({ code, details }: Problem, locale: Locale): string {
  const causes = details.errors?.map(({ field, message }) => `${field} ${message[locale]}`);
  const summary = (details.message ?? errorMessages[code])[locale];
  if (!causes?.length) return summary;
  const [colon, semicolon] = locale === "zh" ? ["：", "；"] : [": ", "; "];
  return summary.replace(/[.。]$/, (stop) => `${colon}${causes.join(semicolon)}${stop}`);
}

export function problemReply(refusal: Problem, { id, locale }: Pick<RequestFacts, "id" | "locale">): Reply {
  const { code, details } = refusal;
  const status = errorStatuses[code];
  const errors = details.errors?.map(({ field, message }) => ({ field, message: message[locale] }));
  const wording: Localized = details.message ?? errorMessages[code];
  const body: Schemas["Problem"] = {
    type: `urn:tessera:error:${code}`,
    title: STATUS_CODES[status] ?? code,
    status,
    code,
    message: describeProblem(refusal, locale),
    requestId: id,
    params: details.params,
    errors,
  };
  const headers: Reply["headers"] = {
    ...details.headers,
    "Content-Type": "application/problem+json",
    // A code that has no Chinese text is answered in English.
    "Content-Language": wording[locale] !== wording.en ? "zh-Hans" : "en",
  };
  const challenge = challengeOf(code, details.params);
  if (challenge) headers["WWW-Authenticate"] = challenge;
  if (details.params?.retryAfterSeconds) headers["Retry-After"] = String(details.params.retryAfterSeconds);
  return { status, headers, body: serializeProblem(body), value: body };
}

export function send(response: ServerResponse, { status, headers, setCookies, body }: Reply): void {
  if (setCookies) response.setHeader("Set-Cookie", setCookies);
  const length = body === undefined ? {} : { "Content-Length": Buffer.byteLength(body) };
  response.writeHead(status, {
    "Cache-Control": "no-store",
    "X-Content-Type-Options": "nosniff",
    ...headers,
    ...length,
  });
  response.end(body);
}
