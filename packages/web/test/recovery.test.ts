import { expect, test } from "vitest";
import { registerProved, withTotp } from "../../server/test/support/factors.ts";
import { newEmail, PASSWORD, succeeds } from "../../server/test/support/harness.ts";
import { startWithProviders } from "../../server/test/support/providers/flows.ts";
import { startGithub } from "../../server/test/support/providers/github.ts";
import {
  CODE,
  confirm,
  field,
  follow,
  HOSTILE_NAME,
  inspect,
  newTab,
  openAs,
  press,
  see,
  sessionOf,
  startApp,
  submit,
} from "./support.ts";

const NEW_PASSWORD = "Str0ng!Pass";
const app = await startApp();
const github = await startGithub();
const t = await startWithProviders([github], { CORS_ORIGINS: app.url });
const HOME = `${app.url}/home`;
const box = (page, name) => page.getByRole("checkbox", { name });
const namesOf = async ({ user }) =>
  (await t.sql("select name from passkeys where user_id = $1", [user.id])).map(({ name }) => name);

/** Rows are enough here, since these passkeys are only listed and removed. */
async function givePasskeys({ user }, ...names) {
  for (const name of names) {
    await t.sql(
      `insert into passkeys (id, user_id, credential_id, public_key, sign_count, transports, is_synced, name, created_at)
       values (gen_random_uuid(), $1, uuid_send(gen_random_uuid()), 'key', 0, '{}', false, $2, now())`,
      [user.id, name],
    );
  }
}

async function reset(page, email) {
  await submit(page, { Email: email });
  await submit(page, { [CODE]: await t.inbox.code(email), "New password": NEW_PASSWORD });
}

/** Someone whose email was changed, and the link that the old address got. */
async function changeEmail() {
  const [email, next] = [newEmail(), newEmail()];
  const person = await registerProved(t, email);
  await succeeds(person.api.PATCH("/api/v1/users/me", { body: { email: next } }));
  await succeeds(person.api.POST("/api/v1/users/me/email/confirm", { body: { code: await t.inbox.code(next) } }));
  const [link] = /http\S+#token=[\w-]+/.exec((await t.inbox.next(email, /#token=/)).text);
  return { person, email, link };
}

test("the owner secures the account, keeps only what is ticked, and is signed out everywhere", async () => {
  const [invited, pending] = [newEmail(), newEmail()];
  const person = await registerProved(t, newEmail());
  await t.grant(person, "INVITE_CREATE");
  await givePasskeys(person, "Laptop", HOSTILE_NAME);
  await t.link(person, github);
  await succeeds(person.api.POST("/api/v1/auth/invite", { body: { email: invited, role: "user" } }));
  const page = await openAs(person, t.url, "/account/security");
  await inspect(page, "security-break-in");
  await succeeds(person.api.PATCH("/api/v1/users/me", { body: { email: pending } }));
  t.clock.advance(11 * 60);
  await press(page, "Secure my account");
  for (const name of [/^GitHub.*Added: .*\d:\d\d/, pending, invited]) await box(page, name).waitFor();
  await see(page, "on this device too");
  await box(page, "Laptop").check();
  await inspect(page, "secure");
  await press(page, "Secure my account");
  await submit(page, { Password: PASSWORD });
  await see(page, "Your account is secured");
  expect([await sessionOf(page, t.url), await t.check(person)]).toEqual([undefined, "AUTH_SESSION_EXPIRED"]);
  const back = await t.login(person);
  expect([await namesOf(person), await t.identitiesOf(back), back.user.pendingEmail]).toEqual([["Laptop"], [], null]);
  expect((await succeeds(back.api.GET("/api/v1/admin/invites"))).items).toEqual([]);
});

test.each([
  ["Secure my account", []],
  ["Not now", ["Unknown"]],
])("the sign-in after a reset offers to secure the account, and %s ends at the app", async (answer, left) => {
  const email = newEmail();
  const person = await registerProved(t, email);
  await givePasskeys(person, "Unknown");
  const page = await newTab();
  const signIn = () => submit(page, { "Email, username or phone": email, Password: NEW_PASSWORD });
  await page.goto(`${t.url}/reset?redirectTo=${HOME}`);
  await reset(page, email);
  await see(page, "Your password is set.");
  await page.reload();
  await signIn();
  await box(page, "Unknown").waitFor();
  if (left.length > 0) await inspect(page, "after-reset");
  await press(page, answer);
  if (left.length === 0) await see(page, "Your account is secured").then(signIn);
  await page.waitForURL(HOME);
  expect(await namesOf(person)).toEqual(left);
});

test("an admin removes a user's passkey and provider, and secures the account", async () => {
  const admin = await t.register();
  await t.makeAdmin(admin);
  const person = await withTotp(t, await registerProved(t, newEmail()));
  await givePasskeys(person, "Laptop", "Phone", HOSTILE_NAME);
  await t.link(person, github);
  const page = await openAs(admin, t.url, `/console/users/${person.user.id}`);
  await see(page, "Laptop");
  await inspect(page, "user-credentials");
  await confirm(page, "Remove: Phone", "Remove");
  await see(page, "The passkey is removed.");
  await confirm(page, "Unlink: GitHub", "Unlink");
  await see(page, "No linked accounts");
  await press(page, "Secure account");
  await box(page, "Laptop").check();
  await box(page, /^Authenticator app/).uncheck();
  expect(await page.getByRole("checkbox").count()).toBe(4);
  await inspect(page, "secure-user");
  await press(page, "Secure account");
  await see(page, "The account is secured.");
  expect([await namesOf(person), await t.check(person)]).toEqual([["Laptop"], "AUTH_SESSION_EXPIRED"]);
  expect((await t.login(person)).session.amr).toEqual(["pwd"]);
});

test("the undo link acts only on a click, leads to a reset, and works once", async () => {
  const { person, email, link } = await changeEmail();
  const page = await openAs(person, t.url, link.slice(t.url.length));
  await inspect(page, "undo-email");
  await succeeds(person.api.GET("/api/v1/users/me"));
  await press(page, "Undo the change");
  await see(page, "Your email is back.");
  expect([await field(page, "Email").inputValue(), await t.check(person)]).toEqual([email, "AUTH_SESSION_EXPIRED"]);
  await reset(page, email);
  await see(page, "Your password is set.");
  await submit(page, { Password: NEW_PASSWORD });
  await see(page, "There are no further ways to sign in or pending changes");

  await page.goto(`${t.url}/undo-email`);
  await see(page, "The link is incomplete.");
  await page.goto(link);
  await press(page, "Undo the change");
  await see(page, "It works once, for 7 days.");
  await inspect(page, "undo-email-spent");
});

test("the undo link says what to do when the old address has another account, and works after that", async () => {
  const { email, link } = await changeEmail();
  t.clock.advance(61);
  const other = await registerProved(t, email);
  const page = await newTab({ locale: "zh-CN" });
  await page.goto(link);
  await press(page, "撤销更换");
  await see(page, "已被另一个账号使用");
  await inspect(page, "undo-email-taken");
  await succeeds(other.api.DELETE("/api/v1/users/me"));
  await press(page, "撤销更换");
  await see(page, "邮箱已恢复");
});

test.each(["code", "reset"])("by a %s, an address that a stranger's account holds leads to a signup", async (way) => {
  const email = newEmail();
  const { user } = await withTotp(t, await t.register());
  await t.sql("update users set email = $1 where id = $2", [email, user.id]);
  const page = await newTab();
  await page.goto(`${t.url}/reset?redirectTo=${HOME}`);
  await reset(page, email);
  await see(page, "never confirmed this email");
  if (way === "code") {
    await follow(page, "Sign in with a code");
    await press(page, "Send code");
    await submit(page, { [CODE]: await t.inbox.code(email) });
    await see(page, "Enter the code from your authenticator app.");
  }
  await inspect(page, `not-yours-${way}`);
  await follow(page, "Create one with this email");
  await press(page, "Continue");
  await submit(page, { [CODE]: await t.inbox.code(email), Password: NEW_PASSWORD });
  await page.waitForURL(HOME);
  const [owner] = await t.sql("select id from users where email = $1", [email]);
  expect([(await sessionOf(page, t.url)).userId, owner.id === user.id]).toEqual([owner.id, false]);
});
