import type { IncomingHttpHeaders } from "node:http";
import type { Services } from "../../runtime/context.ts";
import { comesFromAllowedOrigin } from "./origins.ts";

const WINDOW_MS = 60_000;
const MAX_LINES_IN_WINDOW = 10;
const MAX_ORIGIN_LENGTH = 256;

const windows = new WeakMap<Services, { endsAtMs: number; origins: Set<string> }>();

/** A browser tells its page nothing about a refusal, so the log is where the cause can be found. Anyone can send one. */
export function logUnlistedOrigin(services: Services, headers: IncomingHttpHeaders): void {
  if (!headers.origin || comesFromAllowedOrigin(services, headers)) return;
  // A form that another site posts, as Apple does, needs no CORS.
  if (headers["sec-fetch-mode"] === "navigate") return;
  const nowMs = services.clock.now().getTime();
  let window = windows.get(services);
  if (!window || nowMs >= window.endsAtMs) {
    window = { endsAtMs: nowMs + WINDOW_MS, origins: new Set() };
    windows.set(services, window);
  }
  const origin = headers.origin.slice(0, MAX_ORIGIN_LENGTH).replace(/[^ -~]/g, "?");
  if (window.origins.has(origin) || window.origins.size >= MAX_LINES_IN_WINDOW) return;
  window.origins.add(origin);
  services.log.warn({ origin }, "a request came from an origin that is not in CORS_ORIGINS");
}
