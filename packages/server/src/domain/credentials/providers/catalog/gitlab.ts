import type { Provider } from "../protocol/provider.ts";
import type { ProviderServices } from "../protocol/remote.ts";
import { oidc } from "./oidc.ts";

export function gitlab(services: ProviderServices): Provider {
  const { GITLAB_ISSUER, GITLAB_CLIENT_ID, GITLAB_CLIENT_SECRET } = services.settings;
  return oidc(services, {
    OIDC_NAME: "GitLab",
    OIDC_ISSUER: GITLAB_ISSUER,
    OIDC_CLIENT_ID: GITLAB_CLIENT_ID,
    OIDC_CLIENT_SECRET: GITLAB_CLIENT_SECRET,
    OIDC_CLIENT_AUTH_METHOD: "client_secret_post",
    // Without `email`, the claim is the address on the public profile, and not the primary one.
    OIDC_SCOPE: "openid profile email",
    OIDC_TRUSTED_DOMAINS: undefined,
  });
}
