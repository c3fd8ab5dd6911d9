import type { IncomingHttpHeaders } from "node:http";
import type { Caller, KeyCaller, TokenHolder } from "@tessera-auth/contract";
import { isCsrfTokenOf } from "../../crypto/csrf.ts";
import { readRefreshToken } from "../../crypto/refresh-token.ts";
import { refuseOperation } from "../../runtime/api-key-refusals.ts";
import { callerOf } from "../../runtime/check-token.ts";
import type { Context } from "../../runtime/context.ts";
import { type Problem, problem } from "../../runtime/problem.ts";
import type { Operation } from "../routes.ts";
import type { Credential } from "./credential.ts";
import { comesFromAllowedOrigin } from "./origins.ts";

/** Null when the operation needs no credential and got none. */
export async function authenticate(
  context: Context,
  operation: Operation,
  credential: Credential | undefined,
  headers: IncomingHttpHeaders,
): Promise<Caller | KeyCaller | TokenHolder | null | Problem> {
  if (!credential) return operation.credential === "required" ? problem("AUTH_UNAUTHORIZED") : null;
  // Those who are signed in must not be slowed down by a flood of those who are trying to.
  context.hasher.spareCore();
  const { scheme, token } = credential;
  if (scheme === "apiKeyAuth") {
    if (operation.schemes.includes(scheme)) return context.checkApiKey(token);
    return operation.allowExpired ? null : refuseOperation();
  }
  const access = scheme === "refreshCookie" ? undefined : await context.accessTokens.read(token);
  const holder = scheme === "refreshCookie" ? readRefreshToken(context.secrets, token) : access;
  const isCookieWrite = scheme !== "bearerAuth" && operation.method !== "GET";
  const forgery = holder && isCookieWrite && checkCsrf(context, holder, headers);
  if (forgery) return forgery;

  // A damaged access token must not stop a good refresh token from signing out.
  if (operation.allowExpired) return holder ?? null;
  return callerOf(context, access);
}

function checkCsrf(context: Context, { sessionId }: TokenHolder, headers: IncomingHttpHeaders): Problem | undefined {
  if (!comesFromAllowedOrigin(context, headers)) {
    return problem("AUTH_CSRF_INVALID", { reason: "the Origin is missing, or is not in CORS_ORIGINS" });
  }
  const matches = isCsrfTokenOf(context.secrets, sessionId, headers["x-csrf-token"]);
  return matches ? undefined : problem("AUTH_CSRF_INVALID", { reason: "X-CSRF-Token is missing or wrong" });
}
