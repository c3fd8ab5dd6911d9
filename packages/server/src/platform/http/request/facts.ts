import { randomUUID } from "node:crypto";
import type { IncomingMessage } from "node:http";
import type { Span } from "@opentelemetry/api";
import Negotiator from "negotiator";
import type { Settings } from "../../config/settings.ts";
import type { RequestFacts } from "../../runtime/context.ts";
import { LOCALES, type Locale } from "../../runtime/locale.ts";
import { parseTraceparent } from "../../tracing/traceparent.ts";
import { readClientAddress } from "./client-address.ts";

const SAFE_ID = /^[!-~]{1,128}$/;
export const MAX_HEADER_LENGTH = 512;

export function readRequestFacts(request: IncomingMessage, settings: Settings, span?: Span): RequestFacts {
  return {
    id: readIdHeader(request, "x-request-id") ?? randomUUID(),
    trace: span?.spanContext() ?? parseTraceparent(request.headers.traceparent),
    address: readClientAddress(request, settings),
    userAgent: request.headers["user-agent"]?.slice(0, MAX_HEADER_LENGTH) ?? null,
    headers: request.headers,
    cookies: request.headers.cookie,
    locale: chooseLocale(request.headers["accept-language"]),
  };
}

/** An id that would not be safe in a header or a log line is dropped, and the request goes on. */
export function readIdHeader(request: IncomingMessage, header: string): string | undefined {
  const value = request.headers[header];
  return typeof value === "string" && SAFE_ID.test(value) ? value : undefined;
}

function chooseLocale(header: string | undefined): Locale {
  if (!header || !/zh/i.test(header)) return "en";
  const negotiator = new Negotiator({ headers: { "accept-language": header.slice(0, MAX_HEADER_LENGTH) } });
  return (negotiator.language([...LOCALES]) as Locale | undefined) ?? "en";
}
