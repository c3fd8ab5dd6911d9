import type { Schemas } from "@tessera-auth/contract";
import { DEVICE_GRANT } from "../../../domain/apps/access.ts";
import type { NewApp } from "../../../domain/apps/queries.ts";
import { findUriFault } from "../../../domain/apps/redirect-uris.ts";
import { oneLine } from "../../../platform/messaging/compose.ts";
import { type Problem, problem } from "../../../platform/runtime/problem.ts";

type Code = "APP_REDIRECT_URI_INVALID" | "APP_METADATA_INVALID";
export type BadMetadata = Problem<Code>;

export const SECRET_METHODS = ["client_secret_basic", "client_secret_post"];
export const AUTH_METHODS = [...SECRET_METHODS, "none"];

/** Without `client_credentials`, which would give a stranger tokens that no user has allowed. */
const GRANT_TYPES = ["authorization_code", "refresh_token", DEVICE_GRANT] as const;
const MAX_NAME_LENGTH = 100;

const refuse = (code: Code, text: string): BadMetadata => problem(code, { message: { en: text, zh: text } });

/** The app that a stranger describes, by a registration or in a document. */
export function readClientMetadata(metadata: Schemas["ClientMetadata"]): Omit<NewApp, "origin"> | BadMetadata {
  const { redirect_uris: redirectUris = [], post_logout_redirect_uris: postLogoutRedirectUris = [] } = metadata;
  const { token_endpoint_auth_method: method = "client_secret_basic", backchannel_logout_uri: logoutUri } = metadata;
  const grantTypes = GRANT_TYPES.filter((type) => (metadata.grant_types ?? ["authorization_code"]).includes(type));
  if (!AUTH_METHODS.includes(method)) {
    return refuse("APP_METADATA_INVALID", `The token_endpoint_auth_method must be one of ${AUTH_METHODS.join(", ")}.`);
  }
  if (grantTypes.every((type) => type === "refresh_token")) {
    return refuse("APP_METADATA_INVALID", `The grant_types must have authorization_code or ${DEVICE_GRANT}.`);
  }
  if (logoutUri && !logoutUri.startsWith("https://")) {
    return refuse("APP_METADATA_INVALID", "The backchannel_logout_uri must use https.");
  }
  if (grantTypes.includes("authorization_code") && redirectUris.length === 0) {
    return refuse("APP_REDIRECT_URI_INVALID", "The redirect_uris are missing.");
  }
  const fault = [...redirectUris, ...postLogoutRedirectUris].map((uri) => findUriFault(uri, false)).find(Boolean);
  if (fault) return refuse("APP_REDIRECT_URI_INVALID", `A redirect URI ${fault.en}.`);

  const name = [...oneLine(metadata.client_name ?? "")].slice(0, MAX_NAME_LENGTH).join("") || "Unnamed app";
  const type = method === "none" ? "public" : "confidential";
  return { name, type, redirectUris, grantTypes, postLogoutRedirectUris, backchannelLogoutUri: logoutUri ?? null };
}
