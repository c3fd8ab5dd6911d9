import { type OperationId, policies, type Schemas } from "@tessera-auth/contract";
import { USER_SCOPES } from "../../domain/apps/access.ts";
import type { Context } from "../../platform/runtime/context.ts";
import { AUTH_METHODS, SECRET_METHODS } from "./registration/client-metadata.ts";
import { GRANT_TYPES } from "./tokens/exchange.ts";

const CLAIMS =
  `iss sub aud iat exp auth_time nonce sid amr name given_name family_name nickname preferred_username picture
  email email_verified phone_number phone_number_verified groups`.split(/\s+/);

export function describeServer({ publicUrl, settings }: Context): Schemas["OAuthMetadata"] {
  const urlOf = (id: OperationId): string => publicUrl + policies[id].path;
  const resourceScopes = (settings.APPS_RESOURCES ?? []).flatMap(({ scopes }) => scopes);
  return {
    issuer: publicUrl,
    authorization_endpoint: urlOf("beginAuthorization"),
    token_endpoint: urlOf("exchangeAppToken"),
    userinfo_endpoint: urlOf("getUserInfo"),
    jwks_uri: urlOf("getAppJwks"),
    revocation_endpoint: urlOf("revokeAppToken"),
    introspection_endpoint: urlOf("checkAppTokenAsApp"),
    device_authorization_endpoint: urlOf("beginDeviceAuthorization"),
    registration_endpoint: settings.APPS_OPEN_REGISTRATION ? urlOf("registerApp") : undefined,
    end_session_endpoint: urlOf("beginAppLogout"),
    scopes_supported: [...new Set([...USER_SCOPES, ...resourceScopes])],
    claims_supported: CLAIMS,
    response_types_supported: ["code"],
    response_modes_supported: ["query", "fragment"],
    grant_types_supported: GRANT_TYPES,
    subject_types_supported: ["public"],
    prompt_values_supported: ["none", "login", "consent", "select_account", "create"],
    code_challenge_methods_supported: ["S256"],
    id_token_signing_alg_values_supported: ["RS256"],
    token_endpoint_auth_methods_supported: AUTH_METHODS,
    revocation_endpoint_auth_methods_supported: AUTH_METHODS,
    introspection_endpoint_auth_methods_supported: SECRET_METHODS,
    authorization_response_iss_parameter_supported: true,
    client_id_metadata_document_supported: settings.APPS_OPEN_REGISTRATION,
    backchannel_logout_supported: true,
    backchannel_logout_session_supported: true,
    claims_parameter_supported: false,
    request_parameter_supported: false,
    request_uri_parameter_supported: false,
  };
}
