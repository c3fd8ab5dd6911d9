import type { InputOf } from "@tessera-auth/contract";
import { readAccess } from "../../domain/apps/access.ts";
import type { Authorization, ReturnAddress } from "../../domain/apps/authorization.ts";
import { termsOf } from "../../domain/apps/grant.ts";
import type { AppRow } from "../../domain/apps/queries.ts";
import { isWebUri } from "../../domain/apps/redirect-uris.ts";
import type { Context } from "../../platform/runtime/context.ts";
import { isProblem } from "../../platform/runtime/problem.ts";
import type { IdClaims } from "./tokens/claims.ts";

type Query = InputOf<"beginAuthorization">["query"];

/** What goes back to an app in place of a code. */
export interface AppError {
  error: string;
  error_description: string;
}

const refuse = (error: string, error_description: string): AppError => ({ error, error_description });

export function readPrompts({ prompt }: Query): string[] {
  return prompt?.match(/\S+/g) ?? [];
}

export async function readAuthorization(
  { settings, clock, appKeys }: Context,
  app: AppRow,
  address: ReturnAddress,
  query: Query,
): Promise<Authorization | AppError> {
  const fault = findProtocolFault(app, query) ?? findPkceFault(app, address, query);
  if (fault) return fault;
  const access = readAccess(settings, app, query);
  if (isProblem(access)) return refuse("invalid_target", "No token can be issued for that resource.");
  const hint = query.id_token_hint ? await appKeys.read<IdClaims>("JWT", query.id_token_hint) : undefined;
  if (query.id_token_hint && hint?.aud !== app.clientId) {
    return refuse("invalid_request", "The id_token_hint is not an ID token of this app.");
  }
  const prompts = readPrompts(query);
  const maxAgeSeconds = prompts.includes("login") ? 0 : query.max_age;
  return {
    ...address,
    appId: app.id,
    terms: termsOf(app, access, false),
    isUriNamed: query.redirect_uri !== undefined,
    codeChallenge: query.code_challenge,
    nonce: query.nonce,
    isPageDemanded: prompts.includes("consent") || prompts.includes("select_account"),
    signedInSinceMs: maxAgeSeconds === undefined ? undefined : clock.now().getTime() - maxAgeSeconds * 1000,
    expectedUserId: hint?.sub,
  };
}

function findProtocolFault(app: AppRow, query: Query): AppError | undefined {
  if (query.request) return refuse("request_not_supported", "Request objects are not supported.");
  if (query.request_uri) return refuse("request_uri_not_supported", "Request objects are not supported.");
  if (!query.response_type) return refuse("invalid_request", "The response_type is missing.");
  if (query.response_type !== "code") return refuse("unsupported_response_type", "Only code is supported.");
  if (!app.grantTypes.includes("authorization_code")) {
    return refuse("unauthorized_client", "This app is not registered for authorization_code.");
  }
  const prompts = readPrompts(query);
  if (prompts.includes("none") && prompts.length > 1) return refuse("invalid_request", "The prompt none stands alone.");
}

function findPkceFault(app: AppRow, { redirectUri }: ReturnAddress, query: Query): AppError | undefined {
  const { code_challenge: challenge, code_challenge_method: method } = query;
  if (challenge === undefined && method === undefined) {
    // Any app on a device can claim a scheme.
    const isRequired = app.type === "public" || !isWebUri(redirectUri);
    return isRequired ? refuse("invalid_request", "This app must send a code_challenge.") : undefined;
  }
  if (method !== "S256") return refuse("invalid_request", "The code_challenge_method must be S256.");
  if (!/^[\w-]{43}$/.test(challenge ?? "")) {
    return refuse("invalid_request", "The code_challenge must be a SHA-256 in base64url, without padding.");
  }
}
