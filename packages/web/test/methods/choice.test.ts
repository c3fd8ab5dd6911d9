import { expect, test } from "vitest";
import { registerProved } from "../../../server/test/support/factors.ts";
import { newEmail, PASSWORD, startTessera, succeeds } from "../../../server/test/support/harness.ts";
import { ALL_METHODS, withPhone } from "../../../server/test/support/phones.ts";
import { startWithProviders } from "../../../server/test/support/providers/flows.ts";
import { startGithub } from "../../../server/test/support/providers/github.ts";
import {
  addAuthenticator,
  atLocalhost,
  CODE,
  confirm,
  follow,
  giveCookies,
  inspect,
  LOGIN,
  newTab,
  press,
  see,
  submit,
} from "../support.ts";

const t = await startTessera(ALL_METHODS);
const github = await startGithub();

/** Another server for the same users, as after an operator has changed the settings. */
const restartWith = (SIGN_IN_METHODS, more = {}, providers = []) =>
  startWithProviders(
    providers,
    { SIGN_IN_METHODS, DATABASE_URL: t.settings.DATABASE_URL, ...more },
    { clock: t.clock },
  );

/** Cookies are for a host, whatever the port, so a session from `t` goes on at another server. */
async function signedInTab({ user }, options = {}, url = t.url) {
  const page = await newTab(options);
  await giveCookies(page, url, "login", { username: user.username, password: PASSWORD });
  return page;
}

async function settle(page) {
  await page.waitForFunction(() => document.querySelector("h1") && !document.querySelector(".spinner"));
}

/** The fields, buttons, links and notices of a page on the way in. */
async function offersAt(page, url) {
  await page.goto(url);
  await settle(page);
  const parts = "main :is(label, .divider, .button, .link, .notice):visible";
  return (await page.locator(parts).allTextContents()).join(" | ");
}

const NO_MESSAGES = { SMTP_URL: "", TWILIO_ACCOUNT_SID: "", NODE_ENV: "production" };
const CLOSED = "Back to sign-in";

test.each([
  [
    "password,email-code,email-link,sms-code,passkey",
    `${LOGIN} | Password | Forgot password? | Sign in | Email me a code | Text me a code | Use a passkey | Sign up`,
    "Email | Use phone | Continue | Sign in",
  ],
  [
    "email-code,sms-code,passkey",
    "Email | Send code | Text me a code | Use a passkey | Sign up",
    "Email | Use phone | Continue | Sign in",
  ],
  ["email-link", "Email | Send link | Sign up", "Email | Continue | Sign in"],
  ["sms-code", "Phone number | Send code | Sign up", "Phone number | Continue | Sign in"],
  ["passkey", "Use a passkey", CLOSED],
  ["none", "No way of signing in is turned on. Ask an administrator.", CLOSED],
  ["none", "Continue with GitHub | Sign up", "Continue with GitHub | Sign in", {}, [github]],
  [
    "password,email-link",
    "Email or username | Password | Sign in | Sign up",
    "Username | Password | Create account | Sign in",
    NO_MESSAGES,
  ],
])("with %s, the sign-in page offers: %s", async (methods, login, signup, settings = {}, providers = []) => {
  const url = atLocalhost((await restartWith(methods, settings, providers)).url);
  const page = await newTab();
  expect(await offersAt(page, `${url}/signup`)).toBe(signup);
  expect(await offersAt(page, `${url}/login`)).toBe(login);
  await inspect(page, `login-${methods}-${providers.length}`);
});

test.each([
  ["en-US", /password|passkey/i, ["Secure my account", "Delete account", "Create user", "Secure account"]],
  ["zh-CN", /密码|通行密钥/, ["加固我的账号", "删除账号", "创建用户", "加固账号"]],
])("with emailed codes alone, no page in %s speaks of a password or a passkey", async (locale, word, buttons) => {
  const admin = await registerProved(t, newEmail());
  await t.makeAdmin(admin);
  const { url } = await restartWith("email-code");
  const page = await newTab({ locale });
  async function check(path, button = undefined) {
    await page.goto(url + path);
    await settle(page);
    if (button) await press(page, button);
    await settle(page);
    expect(`${await page.title()} ${await page.locator("#app").textContent()}`, path).not.toMatch(word);
  }
  for (const path of ["/signup", "/reset", "/undo-email#token=x"]) await check(path);
  await giveCookies(page, t.url, "login", { username: admin.user.username, password: PASSWORD });
  await check("/account");
  await check("/account/security", buttons[0]);
  await check("/console/users", buttons[2]);
  await check(`/console/users/${admin.user.id}`, buttons[3]);
  await check("/console/roles");
  await page.goto(`${url}/console/audit`);
  expect(await page.locator("select").textContent()).not.toMatch(word);
});

test("without passwords, one signs up, confirms, changes the email, undoes that and signs in, all by code", async () => {
  const { url } = await restartWith("email-code");
  const [email, next] = [newEmail(), newEmail()];
  const page = await newTab();
  const expectNoPassword = async () => expect(await page.locator("#app").textContent()).not.toMatch(/password/i);
  await page.goto(`${url}/signup`);
  await submit(page, { Email: email });
  await see(page, "Check your email");
  await expectNoPassword();
  await inspect(page, "signup-finish-passwordless");
  await submit(page, { [CODE]: await t.inbox.code(email) });
  await page.waitForURL(`${url}/account`);

  t.clock.advance(11 * 60);
  await press(page, "Change");
  await submit(page, { "New email": next });
  await see(page, `We will send a code to ${email}.`);
  await expectNoPassword();
  await press(page, "Send code");
  await submit(page, { [CODE]: await t.inbox.code(email) });
  await see(page, "Verify your email");
  await submit(page, { [CODE]: await t.inbox.code(next) });

  await page.goto((await t.inbox.next(email, /undo-email/)).url);
  await inspect(page, "undo-email-passwordless");
  await press(page, "Undo the change");
  await see(page, "Your email is back. Sign in again.");
  await press(page, "Send code");
  await submit(page, { [CODE]: await t.inbox.code(email) });
  await page.waitForURL(`${url}/account`);
});

test("an invite takes no password while they are off, and says so if its address will not sign in again", async () => {
  const [admin, email] = [await t.register(), newEmail()];
  await t.makeAdmin(admin);
  await succeeds(admin.api.POST("/api/v1/auth/invite", { body: { email, role: "user" } }));
  const path = (await t.inbox.next(email)).url.slice(t.url.length);
  const url = atLocalhost((await restartWith("passkey")).url);
  const page = await newTab();
  await addAuthenticator(page);
  await page.goto(url + path);
  await press(page, "Accept invitation");
  await see(page, "This address will not sign you in again.");
  await inspect(page, "invite-passwordless");
  await submit(page, { [CODE]: await t.inbox.code(email) });
  await follow(page, "Security");
  await confirm(page, "Add passkey", "Continue");
  await see(page, "The passkey is added.");
  await press(page, "Sign out");
  await press(page, "Use a passkey");
  await page.waitForURL(`${url}/account`);
});

test("a passkey that is turned off can be removed, and does not stand in for the app that a role needs", async () => {
  const person = await t.register();
  const page = await signedInTab(person, {}, atLocalhost(t.url));
  await addAuthenticator(page);
  await page.goto(`${atLocalhost(t.url)}/account/security`);
  await confirm(page, "Add passkey", "Continue");
  await see(page, "The passkey is added.");
  const url = atLocalhost((await restartWith("password", { MFA_REQUIRED_ROLES: "user" })).url);
  await page.goto(`${url}/account/continue`);
  await see(page, "Set it up, and you will go on from here.");
  expect(await page.locator("#app").textContent()).not.toMatch(/passkey/i);
  await page.goto(`${url}/account/security`);
  await see(page, "Passkeys are turned off here");
  await inspect(page, "passkeys-off");
  await confirm(page, "Remove: Passkey", "Remove");
  await page.getByRole("heading", { name: "Passkeys" }).waitFor({ state: "detached" });
});

test("securing an account in the console keeps a password that is only turned off, and a phone that is ticked", async () => {
  const [admin, person] = [await t.register(), await withPhone(t, await t.register())];
  await t.makeAdmin(admin);
  const page = await signedInTab(admin);
  await page.goto(`${(await restartWith("sms-code")).url}/console/users/${person.user.id}`);
  await see(page, `${person.user.phone}Verified`);
  await inspect(page, "console-user-phone");
  await press(page, "Secure account");
  await see(page, "It may be the only way into this account.");
  await inspect(page, "console-secure-phone");
  await press(page, "Secure account");
  await expect.poll(() => t.check(person)).toBe("AUTH_SESSION_EXPIRED");
  expect((await t.login(person)).user.phoneVerified).toBe(true);
});

test("a page that lay open while its method was turned off says so", async () => {
  const { url } = await restartWith("email-code");
  const page = await newTab();
  const json = await succeeds(t.api.GET("/api/v1/auth/config"));
  await page.route("**/auth/config", (route) => route.fulfill({ json }));
  await page.goto(`${url}/login`);
  await submit(page, { [LOGIN]: "nobody", Password: PASSWORD });
  await see(page, "has been turned off. Reload this page");
});
