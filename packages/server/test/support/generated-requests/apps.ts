import { appsOf, CALLBACK, DEVICE, newPkce } from "../apps.ts";

/** The preparations of the Apps and OAuth operations. `owner` is an admin, and stays signed in. */
export async function prepareApps(t, owner) {
  const apps = appsOf(t, owner);
  const app = await apps.newApp({
    grantTypes: ["authorization_code", "refresh_token", "client_credentials", DEVICE],
    postLogoutRedirectUris: [CALLBACK],
  });
  const credentials = { client_id: app.clientId, client_secret: app.clientSecret };
  const tokens = await apps.signIn(app, owner);

  const someApp = async () => ({ path: { appId: (await apps.newApp()).id } });
  const bearer = () => ({ header: { Authorization: `Bearer ${tokens.access_token}` } });

  async function request(caller) {
    if (!caller?.user) return {};
    return { body: { request: (await apps.begin(app, caller, { prompt: "consent" })).answer.request } };
  }

  const userCode = async () => ({ body: { userCode: (await apps.post("/oauth/device", app)).user_code } });

  return {
    createApp: () => ({ body: { redirectUris: [CALLBACK] } }),
    getApp: someApp,
    updateApp: someApp,
    deleteApp: someApp,
    replaceAppSecret: someApp,
    async revokeMyApp(caller) {
      if (!caller?.user) return {};
      await apps.authorize(app, caller);
      return { path: { appId: app.id } };
    },
    previewAppRequest: request,
    authorizeApp: request,
    previewDeviceRequest: userCode,
    authorizeDevice: userCode,
    beginAuthorization: () => ({ query: { client_id: app.clientId, redirect_uri: CALLBACK, response_type: "code" } }),
    async exchangeAppToken() {
      const { verifier, challenge } = newPkce();
      const { code } = await apps.authorize(app, owner, challenge);
      const grant = { grant_type: "authorization_code", code, code_verifier: verifier, redirect_uri: CALLBACK };
      return { body: { ...credentials, ...grant } };
    },
    getUserInfo: bearer,
    getUserInfoByForm: () => ({ header: { Authorization: undefined }, body: { access_token: tokens.access_token } }),
    checkAppToken: bearer,
    checkAppTokenAsApp: () => ({ body: { ...credentials, token: tokens.refresh_token } }),
    revokeAppToken: async () => ({ body: { ...credentials, token: (await apps.signIn(app, owner)).refresh_token } }),
    beginDeviceAuthorization: () => ({ body: credentials }),
    registerApp: () => ({ body: { redirect_uris: [CALLBACK] } }),
    beginAppLogout: () => ({ query: { id_token_hint: tokens.id_token, post_logout_redirect_uri: CALLBACK } }),
  };
}
