import { ClientSecretPost } from "oauth4webapi";
import { textOf, toProfile } from "../protocol/profile.ts";
import type { Provider } from "../protocol/provider.ts";
import { createRemote, fetchProfile, type ProviderServices } from "../protocol/remote.ts";

export function discord(services: ProviderServices): Provider {
  const { settings } = services;
  const { DISCORD_CLIENT_ID: clientId = "", DISCORD_CLIENT_SECRET: clientSecret = "" } = settings;
  const api = settings.DISCORD_API_ENDPOINT.replace(/\/$/, "");
  const remote = createRemote(services);
  return {
    name: "Discord",
    clientId,
    clientAuth: ClientSecretPost(clientSecret),
    scope: "identify email",
    remote,
    metadata: async () => ({
      issuer: new URL(settings.DISCORD_AUTHORIZE_ENDPOINT).origin,
      authorization_endpoint: settings.DISCORD_AUTHORIZE_ENDPOINT,
      token_endpoint: `${api}/oauth2/token`,
    }),
    async readProfile({ accessToken }) {
      const user = await fetchProfile(remote, `${api}/users/@me`, accessToken);
      const { id, username, global_name, avatar, email, verified } = user;
      const path = `${textOf(id)}/${textOf(avatar)}`;
      const avatarUrl = /^\d+\/\w+$/.test(path) ? `https://cdn.discordapp.com/avatars/${path}.png` : null;
      return toProfile({ subject: id, username, nickname: global_name, avatarUrl, email }, verified === true);
    },
  };
}
