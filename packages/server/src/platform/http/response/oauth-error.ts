import { errorStatuses, oauthErrors, type Schemas } from "@tessera-auth/contract";
import type { RequestFacts } from "../../runtime/context.ts";
import type { Problem } from "../../runtime/problem.ts";
import { describeProblem, type Reply } from "./reply.ts";

/** A problem as RFC 6749 section 5.2 writes it. */
export function oauthErrorReply(refusal: Problem, request: RequestFacts): Reply {
  const { code, details } = refusal;
  const error = oauthErrors[code as keyof typeof oauthErrors];
  // A description may hold nothing but these characters.
  const error_description = describeProblem(refusal, "en").replace(/[^ !#-[\]-~]/g, "?");
  const value: Schemas["OAuthError"] = { error, error_description };
  const headers: Reply["headers"] = { "Content-Type": "application/json" };
  const challenge = challengeOf(code, error, request.headers?.authorization);
  if (challenge) headers["WWW-Authenticate"] = challenge;
  if (details.params?.retryAfterSeconds) headers["Retry-After"] = String(details.params.retryAfterSeconds);
  return { status: errorStatuses[code], headers, body: JSON.stringify(value), value };
}

/** Basic is named only to a client that used it, since a browser would ask its user for a password. */
function challengeOf(code: Problem["code"], error: string, authorization = ""): string | undefined {
  if (code === "APP_CREDENTIALS_INVALID") return /^Basic /i.test(authorization) ? 'Basic realm="apps"' : undefined;
  if (code === "APP_SCOPE_INSUFFICIENT") return `Bearer error="${error}", scope="openid"`;
  if (code === "APP_TOKEN_INVALID") return authorization ? `Bearer error="${error}"` : "Bearer";
}
