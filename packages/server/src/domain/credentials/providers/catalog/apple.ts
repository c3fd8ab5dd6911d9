import type { KeyObject } from "node:crypto";
import { type JWTPayload, SignJWT } from "jose";
import { ClientSecretPost } from "oauth4webapi";
import { isTrue } from "../protocol/claims.ts";
import { createIdTokenVerifier, singleUseOf } from "../protocol/id-token.ts";
import { type Profile, toProfile } from "../protocol/profile.ts";
import type { Provider } from "../protocol/provider.ts";
import { createRemote, type ProviderServices } from "../protocol/remote.ts";

const SECRET_TTL_SECONDS = 300;

export function apple(services: ProviderServices): Provider {
  const { settings, clock } = services;
  const { APPLE_CLIENT_ID: clientId = "" } = settings;
  const issuer = settings.APPLE_ISSUER.replace(/\/$/, "");
  const server = {
    issuer,
    authorization_endpoint: `${issuer}/auth/authorize`,
    token_endpoint: `${issuer}/auth/token`,
    jwks_uri: `${issuer}/auth/keys`,
  };
  const remote = createRemote(services);
  const verify = createIdTokenVerifier(services, remote, server.jwks_uri);

  /** Apple's client secret is a JWT that lasts six months at most. One for each exchange never runs out. */
  function signSecret(): Promise<string> {
    const iat = Math.floor(clock.now().getTime() / 1000);
    return new SignJWT({ iss: settings.APPLE_TEAM_ID, sub: clientId, aud: issuer, iat, exp: iat + SECRET_TTL_SECONDS })
      .setProtectedHeader({ alg: "ES256", kid: settings.APPLE_KEY_ID })
      .sign(settings.APPLE_PRIVATE_KEY as KeyObject);
  }

  return {
    name: "Apple",
    clientId,
    clientAuth: async (...request) => ClientSecretPost(await signSecret())(...request),
    scope: "name email",
    remote,
    // The nonce ties its code to the flow instead.
    lacksPkce: true,
    postsCallback: true,
    isCancellation: (error) => error === "user_cancelled_authorize",
    metadata: async () => server,
    readProfile: async ({ idToken, nonce }) =>
      fromClaims(await verify(idToken, { issuers: [issuer], audiences: [clientId], nonce })),
    async readToken(idToken) {
      const audiences = [clientId, ...(settings.APPLE_OTHER_CLIENT_IDS ?? [])];
      const claims = await verify(idToken, { issuers: [issuer], audiences });
      return { ...fromClaims(claims), singleUse: singleUseOf(idToken, claims) };
    },
  };
}

function fromClaims({ sub, email, email_verified }: JWTPayload): Profile {
  return toProfile({ subject: sub, email }, isTrue(email_verified));
}
