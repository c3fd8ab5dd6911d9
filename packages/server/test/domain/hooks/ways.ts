import { newAuthenticator, submitAssertion } from "../../support/authenticator.ts";
import { mfaTokenOf, registerProved, tryLogin, verify, withTotp } from "../../support/factors.ts";
import { newEmail, PASSWORD, succeeds } from "../../support/harness.ts";
import { newPhone, requestLink, signUpByPhone } from "../../support/phones.ts";
import { primaryEmail } from "../../support/providers/github.ts";

let count = 1000;

/**
 * Every way in. `prepare` does all that comes before its last request, and gives a function that sends that request,
 * with the same credential each time. `signUp` and `signIn` are the `method` that each hook must be told.
 */
export function waysInto(t, github) {
  const post = (path, body, api = t.api) => api.POST(`/api/v1${path}`, { body });
  async function codeFor(path, body, address, api = t.api) {
    await succeeds(post(path, body, api));
    return t.inbox.code(address);
  }
  const signInCode = (email) => codeFor("/auth/otp/send", { email }, email);
  const knownEmail = async () => (await t.signInByCode()).user.email;
  const newPerson = (email = newEmail()) => github.newPerson({ emails: [primaryEmail(email)] });
  async function knownPerson() {
    const person = newPerson();
    await t.signInWith(github, person);
    return person;
  }
  async function newAdmin() {
    const admin = await t.register();
    await t.makeAdmin(admin);
    return admin;
  }
  async function bind(body) {
    const guest = await t.guest();
    return () => post("/auth/session/bind-user", body, guest.api);
  }
  async function byCode(email) {
    const token = await signInCode(email);
    return () => post("/auth/email-session", { email, token });
  }
  async function byLink(email) {
    const { body } = await requestLink(t, email);
    return () => post("/auth/email-link-session", body);
  }
  async function byPhone(phone) {
    const code = await codeFor("/auth/otp/send", { phone }, phone);
    return () => post("/auth/phone-session", { phone, code });
  }
  async function bySignupCode(to) {
    const code = await codeFor("/auth/signup/request-code", to, to.email ?? to.phone);
    return () => post("/auth/signup/confirm", { ...to, code, password: PASSWORD });
  }
  async function byInvite(to) {
    const invite = await succeeds(post("/auth/invite", { ...to, role: "user" }, (await newAdmin()).api));
    const token = invite.inviteToken;
    const code = await codeFor("/auth/invite/request-code", { token }, to.email ?? to.phone);
    return () => post("/auth/invite/confirm", { token, code, password: PASSWORD });
  }
  // A provider's code works once, whatever comes of it, so each try is a flow of its own.
  const byFlow = (person) => async () => t.finish(await t.begin(github, person));
  const bindByCode = async (email) => bind({ provider: "email", email, providerToken: await signInCode(email) });
  const bindByToken = (person) => {
    const grant = { client_id: github.clientId, scope: "user:email" };
    return bind({ provider: "github", providerToken: github.issueAccessToken(person, grant) });
  };
  const secondStep = (first, factorOf) => async () => {
    const person = await withTotp(t, await registerProved(t, newEmail()));
    const [mfaToken, factor] = [await mfaTokenOf(first(person)), factorOf(person)];
    return () => verify(t, mfaToken, factor);
  };
  const appCode = (person) => ({ code: person.code() });
  const way = (operation, name, methods, prepare) => ({ operation, name, ...methods, prepare });
  const both = (method) => ({ signUp: method, signIn: method });

  return [
    way("register", "a username", both("password"), async () => {
      const body = { username: `way_${++count}`, password: PASSWORD };
      return () => post("/auth/register", body);
    }),
    way("login", "a password", { signIn: "password" }, async () => {
      const person = await t.register();
      return () => tryLogin(t, person);
    }),
    way("login", "a password that keeps a guest", { signIn: "password" }, async () => {
      const body = { username: (await t.register()).user.username, password: PASSWORD };
      const header = { "X-Guest-Token": (await t.guest()).tokens.accessToken };
      return () => t.api.POST("/api/v1/auth/login", { body, params: { header } });
    }),
    way("confirmSignup", "an email", both("email-code"), () => bySignupCode({ email: newEmail() })),
    way("confirmSignup", "a phone", both("sms-code"), () => bySignupCode({ phone: newPhone() })),
    way("signInWithCode", "a new address", both("email-code"), () => byCode(newEmail())),
    way("signInWithCode", "a known address", { signIn: "email-code" }, async () => byCode(await knownEmail())),
    way("signInWithCode", "a claim of an account", { signIn: "email-code" }, async () =>
      byCode((await t.register({ email: newEmail() })).user.email),
    ),
    way("signInWithLink", "a new address", both("email-link"), () => byLink(newEmail())),
    way("signInWithLink", "a known address", { signIn: "email-link" }, async () => byLink(await knownEmail())),
    way("signInWithPhone", "a new number", both("sms-code"), () => byPhone(newPhone())),
    way("signInWithPhone", "a known number", { signIn: "sms-code" }, async () =>
      byPhone((await signUpByPhone(t)).user.phone),
    ),
    way("confirmInvite", "an email", both("invite"), () => byInvite({ email: newEmail() })),
    way("confirmInvite", "a phone", both("invite"), () => byInvite({ phone: newPhone() })),
    way("finishProviderFlow", "a new person", both("provider"), async () => byFlow(newPerson())),
    way("finishProviderFlow", "a taken name", both("provider"), async () =>
      byFlow(github.newPerson({ login: (await t.register()).user.username })),
    ),
    way("finishProviderFlow", "a known person", { signIn: "provider" }, async () => byFlow(await knownPerson())),
    way("finishProviderFlow", "a known email", { signIn: "provider" }, async () =>
      byFlow(newPerson(await knownEmail())),
    ),
    way("bindUser", "a new address", both("email-code"), () => bindByCode(newEmail())),
    way("bindUser", "a known address", { signIn: "email-code" }, async () => bindByCode(await knownEmail())),
    way("bindUser", "a new person's provider token", both("provider"), () => bindByToken(newPerson())),
    way("bindUser", "a known person's provider token", { signIn: "provider" }, async () =>
      bindByToken(await knownPerson()),
    ),
    ...["accessToken", "refreshToken"].map((kind) =>
      way("bindUser", `a session's ${kind}`, { signIn: "session" }, async () =>
        bind({ provider: "internal", providerToken: (await t.register()).tokens[kind] }),
      ),
    ),
    way("signInWithPasskey", "a passkey", { signIn: "passkey" }, async () => {
      const device = newAuthenticator(t);
      await succeeds(device.addTo(await t.register()));
      const credential = await device.get({ counter: 1 });
      return () => submitAssertion(t, credential);
    }),
    way(
      "verifySecondFactor",
      "a password and an app's code",
      { signIn: "password" },
      secondStep((person) => tryLogin(t, person), appCode),
    ),
    way(
      "verifySecondFactor",
      "an emailed code and a recovery code",
      { signIn: "email-code" },
      secondStep(
        async ({ user }) => (await byCode(user.email))(),
        ({ recoveryCodes }) => ({ recoveryCode: recoveryCodes[0] }),
      ),
    ),
    way(
      "verifySecondFactor",
      "a provider and an app's code",
      { signIn: "provider" },
      secondStep(({ user }) => byFlow(newPerson(user.email))(), appCode),
    ),
    way(
      "verifySecondFactor",
      "a magic link and an app's code",
      { signIn: "email-link" },
      secondStep(async ({ user }) => (await byLink(user.email))(), appCode),
    ),
    way("refreshSession", "a refresh token", {}, async () => {
      const person = await t.register();
      return () => t.refresh(person);
    }),
    way("createUser", "an admin", { signUp: "admin" }, async () => {
      const [admin, body] = [await newAdmin(), { email: newEmail() }];
      return () => post("/admin/users", body, admin.api);
    }),
  ];
}
