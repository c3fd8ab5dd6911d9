import { createApi } from "@tessera-auth/client";
import { newKey, newServiceKey } from "../../support/api-keys.ts";
import { appsOf, verdict } from "../../support/apps.ts";
import { newAuthenticator, submitPasskey } from "../../support/authenticator.ts";
import { mfaTokenOf, totpAt, tryLogin, verify } from "../../support/factors.ts";
import { newVisitor } from "../../support/forward-auth.ts";
import { newEmail, outcome, succeeds } from "../../support/harness.ts";
import { codeFrom, newPhone, requestLink, tryPhoneSignIn } from "../../support/phones.ts";
import { consent } from "../../support/providers/flows.ts";
import { github, invite, limited, post, signIn, t, tryCodeSignIn, tryFirstFactor } from "./account.ts";

const ENDED = "AUTH_SESSION_EXPIRED";
const WRONG_CODE = "AUTH_VERIFICATION_CODE_INVALID";
const WRONG_FACTOR = { recoveryCode: "aaaaa-aaaaa" };

/** Any other outcome is a fault of its own, and must not pass for an end. */
async function judge(pending, kept, ended) {
  const result = await pending;
  if (![kept, ended].flat().includes(result)) throw new Error(`Expected ${kept} or ${ended}, got ${result}.`);
  return [kept].flat().includes(result);
}

const session = (begin) => ({ begin, isKept: (held) => judge(t.check(held), 200, ENDED) });
const boundFrom = (column) =>
  session(async ({ held }) => {
    const body = { provider: "internal", providerToken: held[column].tokens.accessToken };
    return t.signedIn(await succeeds(post(await t.guest(), "/auth/session/bind-user", body)));
  });
const hostCookieFrom = (column) => ({
  async begin({ held }) {
    const visitor = newVisitor(t, held[column]);
    await visitor.signIn("https://wiki.example");
    return visitor;
  },
  isKept: async (visitor) => judge((await visitor.ask("https://wiki.example")).status, 200, 401),
});
const byPasskey = (index) => session((account) => signIn(account, account.passkeys[index].signIn()));
const byProvider = (index) =>
  session(async (account) => signIn(account, t.finish(await t.begin(github, account.identities[index].person))));
const apiKey = (column, make = newKey) => ({
  begin: ({ held }) => make(t, held[column]),
  isKept: (key) => judge(key.check(), 200, "AUTH_TOKEN_INVALID"),
});
const oauth = appsOf(t);
const appTokens = (column, scope) => ({
  begin: ({ allowedApp, held }) => oauth.signIn(allowedApp, held[column], { scope }),
  async isKept(tokens, { allowedApp }) {
    const works = await judge(verdict(oauth.userInfo(tokens)), 200, "invalid_token");
    return judge(verdict(oauth.refresh(allowedApp, tokens)), works ? 200 : [], works ? [] : "invalid_grant");
  },
});
const invitation = (begin) => ({
  begin,
  isKept: (token) => judge(outcome(post(t, "/auth/invite/preview", { token })), 200, "INVITE_INVALID"),
});

/** The right code would end the columns after this one. A wrong one is told its tries only while a code waits. */
const waitingCode = (path, field, enter) => ({
  async begin(account) {
    const to = { [field]: account[field] };
    return { to, code: await codeFrom(t, path, to) };
  },
  async isKept({ to, code }) {
    const call = enter(to, code === "000000" ? "000001" : "000000");
    return (await judge(outcome(call), WRONG_CODE, [])) && (await call).error.params?.triesLeft > 0;
  },
});
const tryReset = (to, code) => post(t, "/auth/password-reset/confirm", { ...to, code, newPassword: "UnusedPass789" });

const readUser = async ({ admin, user }) => (await admin.api.GET(`/api/v1/users/${user.id}`)).data;

/** A new session with every factor shown, unless the account is gone. */
async function enter(account) {
  if (await readUser(account)) account.entered ??= await signIn(account, tryFirstFactor(account));
  return account.entered;
}

let networks = 0;

/**
 * The columns of the grids. Each is begun before the change and probed after it, both in this order, so one whose probe
 * changes the account comes after those that it would disturb. `begin` returns what `isKept` is given, or nothing if
 * the account cannot have it.
 */
export const outstanding = {
  caller: session(({ caller }) => caller),
  password: session((account) => signIn(account, tryLogin(t, account))),
  /** A password, then a recovery code. The other sessions but the passkeys' showed the app, if there is one. */
  recovery: session(
    (account) => account.secret && signIn(account, tryLogin(t, account), { recoveryCode: account.recoveryCodes[0] }),
  ),
  email: session((account) => signIn(account, tryCodeSignIn(account.email))),
  /** From before the email was verified, since a text message opens no account that has that and a password. */
  sms: session(async (account) => {
    const setVerified = (is) => t.sql("update users set email_verified = $1 where id = $2", [is, account.user.id]);
    await setVerified(false);
    return signIn(account, tryPhoneSignIn(t, account.phone)).finally(() => setVerified(true));
  }),
  /** Opened by the passkey or identity that a row removes, and by the one that it leaves. */
  passkey: byPasskey(0),
  passkey2: byPasskey(1),
  provider: byProvider(0),
  provider2: byProvider(1),
  boundToCaller: boundFrom("caller"),
  boundToPasskey: boundFrom("passkey"),
  callersHostCookie: hostCookieFrom("caller"),
  hostCookie: hostCookieFrom("password"),

  callersKey: apiKey("caller"),
  passwordKey: apiKey("password"),
  emailKey: apiKey("email"),
  smsKey: apiKey("sms"),
  passkeyKey: apiKey("passkey"),
  providerKey: apiKey("provider"),
  serviceKey: apiKey("password", newServiceKey),

  appSignIn: appTokens("password", "openid"),
  appOffline: appTokens("password", "openid offline_access"),
  passkeyOffline: appTokens("passkey", "openid offline_access"),
  callersOffline: appTokens("caller", "openid offline_access"),
  /** It lasts a minute, so it comes after all that moves the clock to begin. */
  appCode: {
    begin: async ({ allowedApp, held }) => (await oauth.authorize(allowedApp, held.password)).code,
    isKept: (code, { allowedApp }) => judge(verdict(oauth.exchange(allowedApp, code)), 200, "invalid_grant"),
  },

  /** Five wrong passwords from one network. It lasts a minute, so it comes after all that moves the clock to begin. */
  passwordLock: {
    async begin(account) {
      const device = {
        api: createApi({ baseUrl: limited.url, headers: { "X-Forwarded-For": `10.0.0.${++networks}` } }),
      };
      const guess = () => outcome(tryLogin(device, account, "WrongPass123"));
      for (let count = 0; count < 5; count++) await guess();
      return guess;
    },
    isKept: (guess) => judge(guess(), "AUTH_RATE_LIMITED", "AUTH_INVALID_CREDENTIALS"),
  },

  adminInvite: invitation(({ held }) => invite(held.password, "admin")),
  callersAdminInvite: invitation(({ caller }) => invite(caller, "admin")),
  userInvite: invitation(({ held }) => invite(held.password, "user")),
  inviteReceived: invitation(({ inviteReceived }) => inviteReceived),

  profile: {
    begin: ({ user }) => user.nickname,
    isKept: async (nickname, account) => (await readUser(account))?.nickname === nickname,
  },
  newEmail: {
    async begin(account) {
      const email = newEmail();
      await succeeds(account.caller.api.PATCH("/api/v1/users/me", { body: { email } }));
      return { email, code: await t.inbox.code(email) };
    },
    isKept: async ({ email }, account) => (await readUser(account))?.pendingEmail === email,
  },

  phone: {
    begin: ({ phone }) => phone,
    async isKept(phone, account) {
      const user = await readUser(account);
      return user?.phone === phone && user.phoneVerified;
    },
  },
  newPhone: {
    async begin(account) {
      const phone = newPhone();
      await succeeds(account.caller.api.PATCH("/api/v1/users/me", { body: { phone } }));
      return { phone, code: await t.inbox.code(phone) };
    },
    isKept: async ({ phone }, account) => (await readUser(account))?.pendingPhone === phone,
  },
  smsCode: waitingCode("/auth/otp/send", "phone", (to, code) => post(t, "/auth/phone-session", { ...to, code })),
  smsReset: waitingCode("/auth/password-reset", "phone", tryReset),
  signInCode: waitingCode("/auth/otp/send", "email", (to, token) => post(t, "/auth/email-session", { ...to, token })),
  magicLink: {
    begin: async ({ email }) => (await requestLink(t, email)).body,
    isKept: (body) =>
      judge(outcome(post(t, "/auth/email-link-session", body)), [200, "AUTH_MFA_REQUIRED"], "EMAIL_LINK_INVALID"),
  },
  resetCode: waitingCode("/auth/password-reset", "email", tryReset),
  /** Wrong second factors, which add up to a lock. */
  factorTries: {
    begin: async (account) => account.secret && verify(t, await mfaTokenOf(tryLogin(t, account)), WRONG_FACTOR),
    async isKept(first, account) {
      const mfaToken = (await tryFirstFactor(account)).error?.params?.mfaToken;
      const second = mfaToken && (await verify(t, mfaToken, WRONG_FACTOR));
      return second?.error.params.triesLeft === first.error.params.triesLeft - 1;
    },
  },
  mfaToken: {
    begin: (account) => account.secret && mfaTokenOf(tryLogin(t, account)),
    isKept: (token) => judge(outcome(verify(t, token, WRONG_FACTOR)), WRONG_CODE, "AUTH_MFA_TOKEN_INVALID"),
  },
  linkFlow: {
    begin: ({ caller }) => succeeds(t.startLink(caller, { provider: "github" })),
    async isKept({ authorizeUrl, verifier }) {
      const query = Object.fromEntries((await consent(github, authorizeUrl)).searchParams);
      return judge(outcome(t.finish({ query, verifier })), 204, "OAUTH2_STATE_ERROR");
    },
  },
  newPasskey: {
    begin: ({ caller }) => newAuthenticator(t).create(caller),
    isKept: (credential, { caller }) =>
      judge(outcome(submitPasskey(caller, credential)), 201, ["PASSKEY_INVALID", ENDED]),
  },

  /** The address from which a session signed in, as the account's holder can download it. */
  devices: {
    begin: ({ caller }) => caller.session.sessionId,
    async isKept(id, account) {
      const data = (await enter(account)) && (await succeeds(account.entered.api.GET("/api/v1/users/me/export")));
      return !!data?.sessions.find(({ sessionId }) => sessionId === id).ipAddress;
    },
  },
  appConsent: {
    begin: ({ allowedApp }) => allowedApp,
    async isKept(app, account) {
      if (!(await enter(account))) return false;
      const { code, error } = await oauth.authorize(app, account.entered, { prompt: "none" });
      return judge(code ? "code" : error, "code", "consent_required");
    },
  },
  newApp: {
    begin: ({ caller }) => succeeds(post(caller, "/users/me/totp")),
    async isKept({ secret }, account) {
      if (!(await enter(account))) return false;
      const call = post(account.entered, "/users/me/totp/confirm", { code: totpAt(secret, t.clock.now().getTime()) });
      return judge(outcome(call), 200, WRONG_CODE);
    },
  },
  undoLink: {
    begin: ({ undoToken }) => undoToken,
    isKept: (token) => judge(outcome(post(t, "/auth/email-change/undo", { token })), 200, "UNDO_LINK_INVALID"),
  },
};
