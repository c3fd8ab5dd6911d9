import type { JWTPayload } from "jose";
import { ClientSecretPost } from "oauth4webapi";
import { createIdTokenVerifier, singleUseOf } from "../protocol/id-token.ts";
import { type Profile, textOf, toProfile } from "../protocol/profile.ts";
import type { Provider } from "../protocol/provider.ts";
import { createRemote, type ProviderServices } from "../protocol/remote.ts";

export function google(services: ProviderServices): Provider {
  const { settings } = services;
  const { GOOGLE_CLIENT_ID: clientId = "", GOOGLE_CLIENT_SECRET: clientSecret = "", GOOGLE_ISSUER: issuer } = settings;
  const remote = createRemote(services);
  const verify = createIdTokenVerifier(services, remote, settings.GOOGLE_JWKS_ENDPOINT);
  // Google writes it both with and without the scheme.
  const issuers = [issuer, issuer.replace(/^https?:\/\//, "")];
  return {
    name: "Google",
    clientId,
    clientAuth: ClientSecretPost(clientSecret),
    scope: "openid profile email",
    remote,
    isOtherIssuer: (iss) => issuers.includes(iss),
    metadata: async () => ({
      issuer,
      authorization_endpoint: settings.GOOGLE_AUTHORIZE_ENDPOINT,
      token_endpoint: settings.GOOGLE_TOKEN_ENDPOINT,
      jwks_uri: settings.GOOGLE_JWKS_ENDPOINT,
    }),
    readProfile: async ({ idToken, nonce }) =>
      fromClaims(await verify(idToken, { issuers, audiences: [clientId], nonce })),
    async readToken(idToken) {
      const claims = await verify(idToken, {
        issuers,
        audiences: [clientId, ...(settings.GOOGLE_OTHER_CLIENT_IDS ?? [])],
      });
      return { ...fromClaims(claims), singleUse: singleUseOf(idToken, claims) };
    },
  };
}

function fromClaims({ sub, name, picture, email, email_verified, hd }: JWTPayload): Profile {
  // Google hosts only these mailboxes. Any other was verified once, and may have changed hands since.
  const hostsMailbox = /@gmail\.com$/i.test(textOf(email)) || Boolean(hd);
  return toProfile(
    { subject: sub, nickname: name, avatarUrl: picture, email },
    email_verified === true && hostsMailbox,
  );
}
