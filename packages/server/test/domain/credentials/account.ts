import { appsOf } from "../../support/apps.ts";
import { newAuthenticator } from "../../support/authenticator.ts";
import { registerProved, totpAt, tryLogin, verify, withTotp } from "../../support/factors.ts";
import { newEmail, PASSWORD, startTessera, succeeds } from "../../support/harness.ts";
import { ALL_METHODS, withPhone } from "../../support/phones.ts";
import { startWithProviders } from "../../support/providers/flows.ts";
import { startGithub } from "../../support/providers/github.ts";

export const github = await startGithub();
export const t = await startWithProviders([github], {
  ...ALL_METHODS,
  EMAIL_UNDO_URL: "https://app.example/undo",
  FORWARD_AUTH_HOSTS: "wiki.example",
});
/** A second instance, which alone counts wrong passwords, so that its locks stand in the way of nothing else. */
export const limited = await startTessera(
  { DATABASE_URL: t.settings.DATABASE_URL, RATE_LIMIT_ENABLED: "true", TRUST_PROXY: "1" },
  { clock: t.clock },
);

export const post = ({ api }, path, body = undefined) => api.POST(`/api/v1${path}`, { body });

export const invite = async (sender, role, email = newEmail()) =>
  (await succeeds(post(sender, "/auth/invite", { email, role }))).inviteToken;

async function requestCode(path, email) {
  await succeeds(post(t, path, { email }));
  return t.inbox.code(email);
}

export async function tryCodeSignIn(email) {
  return post(t, "/auth/email-session", { email, token: await requestCode("/auth/otp/send", email) });
}

/** Finishes a sign-in, with a second factor if it asks for one. */
export async function signIn(account, attempt, factor = undefined) {
  const { error } = await attempt;
  if (error?.code !== "AUTH_MFA_REQUIRED") return t.signedIn(await succeeds(attempt));
  if (!factor) t.clock.advance(30);
  const given = factor ?? { code: totpAt(account.secret, t.clock.now().getTime()) };
  return t.signedIn(await succeeds(verify(t, error.params.mfaToken, given)));
}

/** Tries a first factor that the account has now. */
export const tryFirstFactor = (account) =>
  account.password ? tryLogin(t, account, account.password) : tryCodeSignIn(account.email);

export async function addPasskey(session) {
  const authenticator = newAuthenticator(t);
  return { ...authenticator, id: (await succeeds(authenticator.addTo(session))).id };
}

export async function addIdentity(session) {
  const person = github.newPerson();
  await succeeds(t.finish(await t.begin(github, person, session)));
  return { person, id: (await t.identitiesOf(session)).find(({ subject }) => subject === `${person.id}`).id };
}

/**
 * An admin's account with a password, an email that was changed once, a phone, two passkeys, two identities and, if
 * `hasApp`, an authenticator app. `caller` is its session that makes changes, and `admin` is someone else's.
 */
export async function newAccount(hasApp) {
  const [formerEmail, email] = [newEmail(), newEmail()];
  const admin = await t.signInByCode();
  await t.makeAdmin(admin);
  const inviteReceived = await invite(admin, "user", email);

  const caller = await registerProved(t, formerEmail, { nickname: "Ada" });
  await t.makeAdmin(caller);
  await succeeds(caller.api.PATCH("/api/v1/users/me", { body: { email } }));
  await succeeds(post(caller, "/users/me/email/confirm", { code: await t.inbox.code(email) }));
  const undoToken = (await t.inbox.next(formerEmail, /#token=/)).url.split("#token=")[1];
  const { phone } = (await withPhone(t, caller)).user;
  const passkeys = [await addPasskey(caller), await addPasskey(caller)];
  const identities = [await addIdentity(caller), await addIdentity(caller)];
  const { secret, recoveryCodes } = hasApp ? await withTotp(t, caller) : {};

  const credentials = { password: PASSWORD, email, phone, passkeys, identities, secret, recoveryCodes };
  const allowedApp = await appsOf(t, admin).newApp();
  return { user: caller.user, caller, admin, allowedApp, inviteReceived, undoToken, ...credentials };
}

/** Returns a way back to the database and the time of now, which is far cheaper than building an account again. */
export async function saveState() {
  await t.inbox.drain();
  const savedAt = t.clock.now();
  const tables = (await t.sql("select tablename from pg_tables where schemaname = current_schema()")).map(
    ({ tablename }) => tablename,
  );
  await t.sql(`create schema saved; ${tables.map((name) => `create table saved.${name} as table ${name};`).join("")}`);
  // Each in one statement, at whose end the foreign keys hold whatever the order.
  const onAll = (describe) => `with ${tables.map((name) => `_${name} as (${describe(name)})`).join()} select;`;
  const restore = onAll((name) => `delete from ${name}`) + onAll((name) => `insert into ${name} table saved.${name}`);
  return async () => {
    await t.inbox.drain();
    await t.sql(restore);
    t.clock.advance((savedAt - t.clock.now()) / 1000);
  };
}
