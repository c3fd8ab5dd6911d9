import { ProviderError } from "../protocol/errors.ts";
import { textOf, toProfile } from "../protocol/profile.ts";
import { basicAuth, type Provider } from "../protocol/provider.ts";
import { createRemote, fetchProfile, type ProviderServices } from "../protocol/remote.ts";

export function linuxdo(services: ProviderServices): Provider {
  const { settings } = services;
  const { OAUTH2_CLIENT_ID: clientId = "", OAUTH2_CLIENT_SECRET: clientSecret = "" } = settings;
  const [primary, reserve] = [settings.OAUTH2_AUTHORIZE_ENDPOINT, settings.OAUTH2_AUTHORIZE_ENDPOINT_RESERVE];
  const remote = createRemote(services, {
    [settings.OAUTH2_TOKEN_ENDPOINT]: settings.OAUTH2_TOKEN_ENDPOINT_RESERVE,
    [settings.OAUTH2_USER_INFO_ENDPOINT]: settings.OAUTH2_USER_INFO_ENDPOINT_RESERVE,
  });
  return {
    name: "Linux.do",
    clientId,
    clientAuth: (_server, _client, _body, headers) => headers.set("Authorization", basicAuth(clientId, clientSecret)),
    scope: "read",
    remote,
    isOtherIssuer: (iss) => [primary, reserve].some((url) => new URL(url).origin === iss.replace(/\/$/, "")),
    metadata: async () => ({
      issuer: "https://connect.linux.do/",
      authorization_endpoint: remote.primaryIsDown() ? reserve : primary,
      token_endpoint: settings.OAUTH2_TOKEN_ENDPOINT,
    }),
    async readProfile({ accessToken }) {
      const user = await fetchProfile(remote, settings.OAUTH2_USER_INFO_ENDPOINT, accessToken);
      if (user.active === false) throw new ProviderError("OAUTH2_USERINFO_ERROR", "the Linux.do account is inactive");
      const avatarUrl = textOf(user.avatar_url || user.avatar_template).replace("{size}", "288");
      // Its email is a relay address, and it does not say that it was verified.
      return toProfile(
        { subject: user.id, username: user.username, nickname: user.name, avatarUrl, email: user.email },
        false,
      );
    },
  };
}
