import { base64url } from "jose";
import type { Claims } from "./credential.ts";
import { type GuardOptions, isHttps } from "./options.ts";
import { type GuardRequest, readHeader } from "./request.ts";

/** Whether a write by cookie comes from one of the app's own pages. */
export async function passesCsrf(options: GuardOptions, request: GuardRequest, claims: Claims): Promise<boolean> {
  const origin = readHeader(request, "origin");
  if (!origin || origin === "null") return false;
  const isListed = options.allowedOrigins?.includes(origin) === true;
  const isOwn = origin === `${isHttps(options) ? "https" : "http"}://${readHeader(request, "host") ?? ""}`;
  // No page can set this header. It holds behind a proxy that rewrites Host, so X-Forwarded-Host need not be trusted.
  const site = readHeader(request, "sec-fetch-site");
  const passesAsForm = options.forms === true && (isListed || (site ? site === "same-origin" : isOwn));

  const csrfToken = readHeader(request, "x-csrf-token");
  if (!csrfToken) return passesAsForm;
  // A page that sends the token names the session that it means, and is held to that.
  return (isListed || isOwn || passesAsForm) && (await hash(csrfToken)) === claims.csrf_hash;
}

async function hash(text: string): Promise<string> {
  return base64url.encode(new Uint8Array(await crypto.subtle.digest("SHA-256", new TextEncoder().encode(text))));
}
