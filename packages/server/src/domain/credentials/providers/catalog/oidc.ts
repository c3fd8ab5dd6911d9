import { ClientSecretPost } from "oauth4webapi";
import type { IssuerSettings } from "../../../../platform/config/enabled-providers.ts";
import { type Claims, judgeEmail } from "../protocol/claims.ts";
import { createDiscovery } from "../protocol/discovery.ts";
import { ProviderError, tolerate } from "../protocol/errors.ts";
import { toProfile } from "../protocol/profile.ts";
import { basicAuth, type Provider } from "../protocol/provider.ts";
import { createRemote, fetchProfile, type ProviderServices } from "../protocol/remote.ts";

export function oidc(services: ProviderServices, own: IssuerSettings): Provider {
  const { OIDC_CLIENT_ID: clientId = "", OIDC_CLIENT_SECRET: clientSecret = "", OIDC_SCOPE: scope } = own;
  const remote = createRemote(services);
  const discover = createDiscovery(services, remote, own.OIDC_ISSUER ?? "");

  /** Whether userinfo could have changed whose account this is. One that refuses today will say no more tomorrow. */
  function neededUserinfo(token: Claims, failure: ProviderError): boolean {
    if (!token.email) return scope.split(" ").includes("email");
    const isJudged = judgeEmail(token.email, [token]) !== undefined;
    return !isJudged && failure.code === "OAUTH2_ENDPOINT_ERROR";
  }

  return {
    name: own.OIDC_NAME,
    clientId,
    clientAuth(server, client, body, headers) {
      const listed = server.token_endpoint_auth_methods_supported;
      const takesBasic = !Array.isArray(listed) || listed.includes("client_secret_basic");
      const method = own.OIDC_CLIENT_AUTH_METHOD ?? (takesBasic ? "client_secret_basic" : "client_secret_post");
      if (method === "client_secret_basic") return headers.set("Authorization", basicAuth(clientId, clientSecret));
      return ClientSecretPost(clientSecret)(server, client, body, headers);
    },
    scope,
    remote,
    metadata: async () => (await discover()).server,
    async readProfile({ accessToken, idToken, nonce }) {
      const { server, verify } = await discover();
      const token = await verify(idToken, { issuers: [server.issuer], audiences: [clientId], nonce });
      const url = server.userinfo_endpoint;
      const answer = url ? await tolerate(services.log, fetchProfile(remote, url, accessToken)) : token;
      const [info, failure] = answer instanceof ProviderError ? [token, answer] : [answer, undefined];
      if (info.sub !== token.sub) throw new ProviderError("OAUTH2_USERINFO_ERROR", "the profile is of another subject");

      const { sub, preferred_username, nickname, name, picture } = { ...token, ...info };
      const email = info.email || token.email;
      const profile = toProfile(
        { subject: sub, username: preferred_username ?? nickname, nickname: name, avatarUrl: picture, email },
        judgeEmail(email, [token, info], own.OIDC_TRUSTED_DOMAINS) === true,
      );
      return failure && neededUserinfo(token, failure) ? { ...profile, emailFailure: failure } : profile;
    },
  };
}
