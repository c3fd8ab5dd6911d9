import { None } from "oauth4webapi";
import { fitText } from "../../../../platform/identifiers/text.ts";
import { readAnswer } from "../protocol/answer.ts";
import { ProviderError } from "../protocol/errors.ts";
import { textOf, toProfile } from "../protocol/profile.ts";
import type { Provider } from "../protocol/provider.ts";
import { createRemote, type ProviderServices } from "../protocol/remote.ts";

const APP_TYPES = {
  website: { path: "/connect/qrconnect", scope: "snsapi_login" },
  "official-account": { path: "/connect/oauth2/authorize", scope: "snsapi_userinfo" },
};

/** It resembles OAuth 2.0, with other names, secrets in URLs, and failures that come with status 200. */
export function wechat(services: ProviderServices): Provider {
  const { settings } = services;
  const { WECHAT_CLIENT_ID: appid = "", WECHAT_CLIENT_SECRET: secret = "" } = settings;
  const { path, scope } = APP_TYPES[settings.WECHAT_APP_TYPE];
  const open = settings.WECHAT_OPEN_ENDPOINT.replace(/\/$/, "");
  const api = settings.WECHAT_API_ENDPOINT.replace(/\/$/, "");
  const tokenUrl = `${api}/sns/oauth2/access_token`;
  const remote = createRemote(services);
  const get = (url: string, query: Record<string, string>): Promise<Response> =>
    remote.fetch(`${url}?${new URLSearchParams(query)}`);

  return {
    name: "WeChat",
    clientId: appid,
    clientAuth: None(),
    scope,
    remote,
    lacksPkce: true,
    isCancellation: (error, code) => !error && (!code || code === "authdeny"),
    metadata: async () => ({ issuer: open, token_endpoint: tokenUrl }),
    authorizeUrl({ redirectUri, state }) {
      // WeChat matches the whole link against a pattern, so the order counts.
      const query = new URLSearchParams({ appid, redirect_uri: redirectUri, response_type: "code", scope, state });
      return `${open}${path}?${query}#wechat_redirect`;
    },
    requestTokens: (code) => get(tokenUrl, { appid, secret, code, grant_type: "authorization_code" }),
    async readProfile({ accessToken, answer }) {
      if (answer.is_snapshotuser) {
        throw new ProviderError("OAUTH2_USERINFO_ERROR", "the account is the stand-in of WeChat's snapshot mode");
      }
      const openid = textOf(answer.openid);
      const { json, summary } = await readAnswer(
        await get(`${api}/sns/userinfo`, { access_token: accessToken, openid }),
      );
      if (json.openid !== openid) {
        throw new ProviderError("OAUTH2_USERINFO_ERROR", `${api}/sns/userinfo ${summary}, and gave no profile`);
      }
      // `openid` is always there, but is this app's alone. `unionid` spans a developer's apps, and can come and go.
      const unionid = fitText(answer.unionid || json.unionid, 255);
      const profile = toProfile({ subject: openid, nickname: json.nickname, avatarUrl: json.headimgurl }, false);
      return { ...profile, aliases: unionid ? [unionid] : [] };
    },
  };
}
