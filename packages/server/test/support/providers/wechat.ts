import { createStandIn, html, newId, startHost } from "./stand-in.ts";

function newPerson(fields = {}) {
  const id = newId();
  return {
    openid: `oLVP-open_${id}`,
    nickname: "小明",
    headimgurl: `https://avatars.example/mmopen/${id}/132`,
    ...fields,
  };
}

/** Every answer has status 200, and is JSON that calls itself plain text. */
const plain = (body) => (response) =>
  response.writeHead(200, { "Content-Type": "text/plain" }).end(JSON.stringify(body));
export const wechatError = (errcode, errmsg) => plain({ errcode, errmsg: `${errmsg}, rid: 6790-1a2b` });

export async function startWechat() {
  const standIn = createStandIn("wechat", newPerson);

  const consent =
    (scope) =>
    ({ query }) => {
      const isWellFormed =
        Object.keys(query).join() === "appid,redirect_uri,response_type,scope,state" &&
        /^[A-Za-z\d]{1,128}$/.test(query.state);
      const isRegistered = query.appid === standIn.clientId && standIn.redirectUris.includes(query.redirect_uri);
      if (!isWellFormed || !isRegistered || query.scope !== scope) return html(200);
      const code = standIn.person ? `code=${standIn.issueCode(query)}&` : "";
      return (response) =>
        response.writeHead(302, { Location: `${query.redirect_uri}?${code}state=${query.state}` }).end();
    };

  const host = await startHost({
    "GET /connect/qrconnect": consent("snsapi_login"),
    "GET /connect/oauth2/authorize": consent("snsapi_userinfo"),
    "GET /sns/oauth2/access_token"({ query }) {
      if (query.appid !== standIn.clientId) return wechatError(40013, "invalid appid");
      if (query.secret !== standIn.clientSecret) return wechatError(40125, "invalid appsecret");
      const grant = query.grant_type === "authorization_code" && standIn.takeCode(query.code);
      if (!grant) return wechatError(40029, "invalid code");
      const { openid, unionid, is_snapshotuser } = grant.person;
      const access_token = standIn.issueAccessToken(grant.person, grant);
      return plain({ access_token, expires_in: 7200, openid, scope: grant.scope, unionid, is_snapshotuser });
    },
    "GET /sns/userinfo"({ query }) {
      const person = standIn.grantOf(query.access_token)?.person;
      if (!person) return wechatError(40001, "invalid credential");
      return person.openid === query.openid
        ? plain({ sex: 0, privilege: [], ...person })
        : wechatError(40003, "invalid openid");
    },
  });
  const settings = {
    EXTRA_PROVIDERS: "wechat",
    WECHAT_CLIENT_ID: standIn.clientId,
    WECHAT_CLIENT_SECRET: standIn.clientSecret,
    WECHAT_OPEN_ENDPOINT: host.url,
    WECHAT_API_ENDPOINT: host.url,
  };
  return Object.assign(standIn, { host, settings });
}
