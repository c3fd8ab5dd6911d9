import { permissions } from "@tessera-auth/contract";
import { newKey, newServiceKey } from "../api-keys.ts";
import { RESOURCES } from "../apps.ts";
import { newAuthenticator } from "../authenticator.ts";
import { DIALECTS, newVisitor } from "../forward-auth.ts";
import { newEmail, PASSWORD, succeeds } from "../harness.ts";
import { rememberHashes } from "../hashes.ts";
import { ALL_METHODS, codeFrom, newPhone, requestLink } from "../phones.ts";
import { APP, startWithProviders } from "../providers/flows.ts";
import { startGithub } from "../providers/github.ts";
import { startGoogle } from "../providers/google.ts";
import { startLinuxdo } from "../providers/linuxdo.ts";
import { startOidc } from "../providers/oidc.ts";
import { prepareApps } from "./apps.ts";

const NEW_KEY = { body: { name: "Generated", permissions: [] } };
/** A generated client id or URI may name any host, and none of them is to be reached. */
const NO_NETWORK = {
  resolve: () => Promise.reject(new Error("There is no such host.")),
  connect() {
    throw new Error("No connection is expected.");
  },
};

/** Prepares several at once, since each mostly waits for a mail. */
function inBatches(prepare) {
  const stock = [];
  return async () => {
    if (stock.length === 0) stock.push(...(await Promise.all(Array.from({ length: 8 }, prepare))));
    return stock.pop();
  };
}

/** A server with everything turned on, and real things for generated requests to name. */
export async function startScene() {
  const providers = [await startLinuxdo(), await startGithub(), await startGoogle(), await startOidc()];
  const t = await startWithProviders(
    providers,
    {
      ...ALL_METHODS,
      ...RESOURCES,
      APPS_OPEN_REGISTRATION: "true",
      DATABASE_POOL_SIZE: "4",
      TRUST_PROXY: "1",
      FORWARD_AUTH_HOSTS: "wiki.example",
    },
    { publicNetwork: NO_NETWORK },
  );
  rememberHashes(t);
  const post = (caller, path, body) => succeeds(caller.api.POST(`/api/v1/${path}`, { body }));
  const owner = await t.register();
  await t.makeAdmin(owner);
  const authenticator = newAuthenticator(t);
  await succeeds(authenticator.addTo(await t.signInByCode()));
  let count = 0;

  /** Shares the owner's hash, and signs in by a provider's word, since hashing would take most of the test's time. */
  async function newUser() {
    const user = await t.signInWith(providers[0]);
    const email = newEmail();
    const sameHash = "(select password_hash from users where id = $2)";
    await t.sql(`update users set password_hash = ${sameHash} where id = $1`, [user.user.id, owner.user.id]);
    await succeeds(owner.api.PATCH(`/api/v1/admin/users/${user.user.id}`, { body: { email } }));
    return user;
  }

  async function newAdmin() {
    const admin = await newUser();
    await t.makeAdmin(admin);
    return admin;
  }

  async function mailedCode(path, email = newEmail(), body = { email }) {
    await post(t, path, body);
    return { email, code: await t.inbox.code(email) };
  }

  async function invite() {
    const email = newEmail();
    return { email, ...(await post(owner, "auth/invite", { email, role: "user" })) };
  }

  async function role() {
    return { path: { role: (await post(owner, "admin/roles", { name: `role${++count}` })).name } };
  }

  async function otherUser() {
    const { user, session } = await newUser();
    return { path: { userId: user.id, sessionId: session.sessionId } };
  }

  async function serviceAccount() {
    const { account, id } = await newServiceKey(t, owner);
    return { path: { serviceAccountId: account.id, apiKeyId: id } };
  }

  const hostCookie = (await newVisitor(t, owner).signIn("https://wiki.example")).setCookies[0].split(";")[0];
  const behind = (proxy) => () => ({
    header: { ...DIALECTS[proxy]("GET", "https://wiki.example", "/"), Cookie: hostCookie },
  });

  const inviteToken = async () => ({ body: { token: (await invite()).inviteToken } });

  /** What an operation needs in order to succeed, where its schemas cannot say. One that is not here is still tried. */
  const preparations = {
    login: () => ({ body: { username: owner.user.username, password: PASSWORD } }),
    refreshSession: async () => ({ body: { refreshToken: (await t.guest()).tokens.refreshToken } }),
    bindUser: () => ({ body: { provider: "internal", providerToken: owner.tokens.accessToken } }),
    signInWithCode: inBatches(async () => {
      const { email, code } = await mailedCode("auth/otp/send");
      return { body: { email, token: code } };
    }),
    confirmSignup: inBatches(async () => ({ body: await mailedCode("auth/signup/request-code") })),
    confirmPasswordReset: inBatches(async () => {
      const { email } = await post(owner, "admin/users", { email: newEmail(), emailVerified: true });
      return { body: await mailedCode("auth/password-reset", email) };
    }),
    async confirmMyEmail(caller) {
      if (!caller?.user) return {};
      const email = newEmail();
      await caller.api.PATCH("/api/v1/users/me", { body: { email } });
      return { body: { code: await t.inbox.code(email) } };
    },
    signInWithLink: inBatches(async () => ({ body: (await requestLink(t, newEmail())).body })),
    signInWithPhone: inBatches(async () => {
      const phone = newPhone();
      return { body: { phone, code: await codeFrom(t, "/auth/otp/send", { phone }) } };
    }),
    async confirmMyPhone(caller) {
      if (!caller?.user) return {};
      const phone = newPhone();
      await caller.api.PATCH("/api/v1/users/me", { body: { phone } });
      return { body: { code: await t.inbox.code(phone) } };
    },
    createInvite: () => ({ body: { email: newEmail(), role: "user" } }),
    previewInvite: inviteToken,
    requestInviteCode: inviteToken,
    confirmInvite: inBatches(async () => {
      const { email, inviteToken: token } = await invite();
      return { body: { token, code: (await mailedCode("auth/invite/request-code", email, { token })).code } };
    }),
    revokeInvite: async () => ({ path: { inviteId: (await invite()).id } }),
    async finishProviderFlow() {
      const { query, verifier } = await t.begin(providers[0]);
      return { query, header: { "X-OAuth-Verifier": verifier } };
    },
    signInWithPasskey: async () => ({ body: { credential: await authenticator.get() } }),
    unlinkMyIdentity: async (caller) =>
      caller?.user ? { path: { identityId: (await t.identitiesOf(caller))[0]?.id ?? "gone" } } : {},
    revokeMySession: (caller) => (caller ? { path: { sessionId: caller.session.sessionId } } : {}),
    createUser: () => ({ body: { email: newEmail() } }),
    createMyApiKey: () => NEW_KEY,
    deleteMyApiKey: async (caller) => (caller?.user ? { path: { apiKeyId: (await newKey(t, caller)).id } } : {}),
    async deleteUserApiKey() {
      const user = await newUser();
      return { path: { userId: user.user.id, apiKeyId: (await newKey(t, user)).id } };
    },
    createServiceAccount: () => ({ body: { name: `robot${++count}` } }),
    getServiceAccount: serviceAccount,
    updateServiceAccount: serviceAccount,
    deleteServiceAccount: serviceAccount,
    listServiceAccountApiKeys: serviceAccount,
    createServiceAccountApiKey: async () => ({ ...(await serviceAccount()), ...NEW_KEY }),
    deleteServiceAccountApiKey: serviceAccount,
    checkForNginx: behind("nginx"),
    checkForCaddy: behind("caddy"),
    checkForTraefik: behind("traefik"),
    signInToHost: () => ({ query: { url: "https://wiki.example/", challenge: "c".repeat(43) } }),
    updateRole: role,
    deleteRole: role,
    deleteUser: otherUser,
    revokeUserSession: otherUser,
    ...(await prepareApps(t, owner)),
  };

  const bystander = await newUser();
  const { nextCursor } = await succeeds(owner.api.GET("/api/v1/admin/users", { params: { query: { limit: 1 } } }));
  const known = {
    userId: () => bystander.user.id,
    name: () => `name${++count}`,
    cursor: () => nextCursor,
    phone: () => `+1415555${1000 + (++count % 9000)}`,
    Username: () => `generated_${++count}`,
    email: newEmail,
    Password: () => PASSWORD,
    NewPassword: () => PASSWORD,
    RoleName: () => "user",
    RedirectTo: () => APP,
    PageUrl: () => APP,
  };
  const keyHolder = { tokens: { accessToken: (await newKey(t, await newAdmin(), permissions)).key } };
  const callers = {
    anonymous: () => undefined,
    guest: () => t.guest(),
    user: newUser,
    admin: newAdmin,
    key: () => keyHolder,
  };
  return { t, known, preparations, callers };
}
