import { expect, test } from "vitest";
import { registerProved, withTotp } from "../../server/test/support/factors.ts";
import { newEmail, PASSWORD, startTessera, succeeds } from "../../server/test/support/harness.ts";
import { startWithProviders } from "../../server/test/support/providers/flows.ts";
import { primaryEmail, startGithub } from "../../server/test/support/providers/github.ts";
import { startGoogle } from "../../server/test/support/providers/google.ts";
import {
  CODE,
  errorOf,
  field,
  follow,
  giveCookies,
  inspect,
  LOGIN,
  newTab,
  openAs,
  press,
  see,
  sessionOf,
  startApp,
  submit,
} from "./support.ts";

const app = await startApp();
const github = await startGithub();
const t = await startWithProviders([github, await startGoogle()], { CORS_ORIGINS: app.url });
const HOME = `${app.url}/home?tab=1#top`;
const TO_APP = `redirectTo=${encodeURIComponent(HOME)}`;

/** Comes from the app as a guest. `arrives` waits to be back there, as a user in the same session. */
async function comeAsGuest(path = "/login?") {
  const page = await newTab();
  const { session } = await giveCookies(page, t.url, "session/guest");
  await page.goto(t.url + path + TO_APP);
  async function arrives(userId = expect.any(String)) {
    await page.waitForURL(HOME);
    expect(await sessionOf(page, t.url)).toMatchObject({ sessionId: session.sessionId, userId });
  }
  return { page, arrives };
}

test("the keyboard alone signs in, and an error stands beside its field and keeps what was typed", async () => {
  const { user } = await t.register();
  const { page, arrives } = await comeAsGuest();
  await inspect(page, "login");
  await page.keyboard.type(`${user.username}\n`);
  expect(await errorOf(page, "Password")).toBe("Password is required.");
  await page.keyboard.type(`${PASSWORD}x\n`);
  await see(page, "Those sign-in details are not right.");
  expect(await errorOf(page, "Password")).toBe("Those sign-in details are not right.");
  await inspect(page, "login-error");
  const autofill = await page.locator("input").evaluateAll((inputs) => inputs.map((input) => input.autocomplete));
  expect(autofill).toEqual(["username", "current-password"]);
  for (const key of ["Backspace", "Tab", "Tab", "Tab", "Enter"]) await page.keyboard.press(key);
  await arrives(user.id);

  await page.goto(`${t.url}/signup?${TO_APP}`, { waitUntil: "commit" });
  await arrives(user.id);
});

test.each([
  ["nobody", newTab],
  ["another guest", async () => (await comeAsGuest()).page],
])("a sign-in page that was opened by %s keeps the guest that the app has made since", async (_, open) => {
  const { user } = await t.register();
  const page = await open();
  await page.goto(`${t.url}/login?${TO_APP}`);
  await field(page, LOGIN).waitFor();
  await page.context().clearCookies();
  const { session } = await giveCookies(page, t.url, "session/guest");
  await submit(page, { [LOGIN]: user.username, Password: PASSWORD });
  await page.waitForURL(HOME);
  expect(await sessionOf(page, t.url)).toMatchObject({ sessionId: session.sessionId, userId: user.id });
});

test("a sign-in waits for a retry while the page cannot learn whether there is a guest to keep", async () => {
  const { user } = await t.register();
  const page = await newTab();
  await page.goto(`${t.url}/login?${TO_APP}`);
  await field(page, LOGIN).waitFor();
  const { session } = await giveCookies(page, t.url, "session/guest");
  await page.route("**/auth/refresh", (route) => route.fulfill({ status: 502, body: "Bad Gateway" }));
  await submit(page, { [LOGIN]: user.username, Password: PASSWORD });
  await see(page, "The service cannot be reached.");
  await page.unrouteAll();
  await field(page, "Password").press("Enter");
  await page.waitForURL(HOME);
  expect(await sessionOf(page, t.url)).toMatchObject({ sessionId: session.sessionId, userId: user.id });
});

test("a form that is sent again before its answer comes is sent once", async () => {
  const email = newEmail();
  const page = await newTab();
  const held = [];
  await page.route("**/signup/request-code", (route) => held.push(route));
  await page.goto(`${t.url}/signup`);
  await submit(page, { Email: email });
  await expect.poll(() => held.length).toBe(1);
  await page.keyboard.press("Enter");
  await page.locator("form").evaluate((form) => form.requestSubmit());
  await held[0].continue();
  await see(page, "Check your email");
  expect(held).toHaveLength(1);
});

test("an emailed code signs in, and a wrong one says how many tries are left", async () => {
  const email = newEmail();
  const { page, arrives } = await comeAsGuest();
  await field(page, LOGIN).fill(email);
  await press(page, "Email me a code");
  await press(page, "Send code");
  const code = await t.inbox.code(email);
  await submit(page, { [CODE]: code === "000000" ? "111111" : "000000" });
  expect(await errorOf(page, CODE)).toMatch(/Tries left: 4/);
  expect(await field(page, CODE).getAttribute("autocomplete")).toBe("one-time-code");
  await inspect(page, "code");
  await submit(page, { [CODE]: code });
  await arrives();
});

test.each([
  ["Email", "grace@example.com"],
  ["Phone number", "+14155550123"],
])("a signup by %s shows the password rules as one types", async (label, address) => {
  const { page, arrives } = await comeAsGuest();
  await follow(page, "Sign up");
  if (label === "Email") await inspect(page, "signup");
  else await press(page, "Use phone");
  await submit(page, { [label]: address });
  await field(page, "Password").fill("abc1");
  await see(page, "A digit: met");
  await see(page, "An upper-case letter: not met");
  if (label === "Email") await inspect(page, "signup-finish");
  await submit(page, { [CODE]: await t.inbox.code(address), "First name": "Grace", Password: "Password123" });
  expect(await errorOf(page, "Password")).toBe("Password must not be a common password.");
  await submit(page, { Password: PASSWORD });
  await arrives();
});

test("a reset leads back to the sign-in, through the second factor, and on to the app", async () => {
  const email = newEmail();
  const person = await withTotp(t, await registerProved(t, email));
  const { page, arrives } = await comeAsGuest();
  await follow(page, "Forgot password?");
  await page.reload();
  await inspect(page, "reset");
  await submit(page, { Email: email });
  await submit(page, { [CODE]: await t.inbox.code(email), "New password": "Str0ng!Pass" });
  await see(page, "Your password is set.");
  await submit(page, { Password: "Str0ng!Pass" });
  await press(page, "Use a recovery code");
  await submit(page, { "Recovery code": person.recoveryCodes[0] });
  await arrives(person.user.id);
});

test("a provider returns to the sign-in page with a refusal or for a second factor, and then to the app", async () => {
  const email = newEmail();
  const person = await withTotp(t, await registerProved(t, email));
  const { page, arrives } = await comeAsGuest("/signup?");
  github.person = null;
  await press(page, "Continue with GitHub");
  await see(page, "The sign-in was cancelled.");
  github.person = github.newPerson({ emails: [primaryEmail(email)] });
  await press(page, "Continue with GitHub");
  await see(page, "Two-step verification");
  await inspect(page, "second-factor");
  await page.keyboard.type(`${person.code()}\n`);
  await arrives(person.user.id);

  const other = await comeAsGuest();
  github.person = github.newPerson();
  await press(other.page, "Continue with GitHub");
  await other.arrives();
});

test("opening an invite spends and sends nothing, and accepting it gives the role", async () => {
  const [admin, email] = [await t.register(), newEmail()];
  await t.makeAdmin(admin);
  await succeeds(admin.api.POST("/api/v1/auth/invite", { body: { email, role: "admin" } }));
  const path = (await t.inbox.next(email)).url.slice(t.url.length);
  const signedIn = await openAs(admin, t.url, path);
  await press(signedIn, "Sign out");
  await see(signedIn, "Accept invitation");
  expect(await t.inbox.drain(email)).toEqual([]);

  const { page, arrives } = await comeAsGuest(`${path}&`);
  await inspect(page, "invite");
  await press(page, "Accept invitation");
  await submit(page, { [CODE]: await t.inbox.code(email), Password: PASSWORD });
  await arrives();
  expect((await sessionOf(page, t.url)).scopes).toContain("USER_WRITE");
  await signedIn.reload();
  await see(signedIn, "This invitation is no longer valid.");
  await inspect(signedIn, "invite-spent");
});

test("a redirectTo that is refused is told, and never followed", async () => {
  const { user } = await t.register();
  const url = `${t.url}/login?redirectTo=${encodeURIComponent(github.host.url)}`;
  const page = await newTab();
  await page.goto(url);
  await see(page, "you will not be sent there");
  await submit(page, { [LOGIN]: user.username, Password: PASSWORD });
  await page.waitForURL(`${t.url}/account`);
  await page.goto(url);
  await see(page, "you will not be sent there");
  await inspect(page, "refused");
});

test("the pages and the server's errors follow the browser's language, until another is chosen", async () => {
  const page = await newTab({ locale: "zh-CN" });
  await page.goto(`${t.url}/login`);
  await submit(page, { "邮箱、用户名或手机号": "nobody", 密码: PASSWORD });
  expect(await errorOf(page, "密码")).toBe("登录信息不正确。");
  expect(await page.locator("html").getAttribute("lang")).toBe("zh-Hans");
  await inspect(page, "zh-login");
  await press(page, "English");
  await submit(page, { [LOGIN]: "nobody", Password: PASSWORD });
  expect(await errorOf(page, "Password")).toBe("Those sign-in details are not right.");
});

test("a rate limit counts down, an outage can be retried, and a closed signup says so", async () => {
  const own = await startTessera({ RATE_LIMIT_ENABLED: "true", SIGNUP_ENABLED: "false" });
  const page = await newTab();
  await page.clock.install();
  await page.goto(`${own.url}/signup`);
  await see(page, "by invitation only");
  await follow(page, "Back to sign-in");

  await page.context().setOffline(true);
  await submit(page, { [LOGIN]: "nobody", Password: PASSWORD });
  await see(page, "The service cannot be reached.");
  await page.context().setOffline(false);

  const body = { username: "nobody", password: PASSWORD };
  for (let count = 0; count < 5; count++) await own.api.POST("/api/v1/auth/login", { body });
  await press(page, "Sign in");
  await see(page, /You can try again in \d:\d\d/);
  const button = page.getByRole("button", { name: "Sign in" });
  expect(await button.isDisabled()).toBe(true);
  await inspect(page, "rate-limited");
  await page.clock.fastForward(61_000);
  await see(page, "You can try again now.");
  expect([await button.isDisabled(), await field(page, LOGIN).inputValue()]).toEqual([false, "nobody"]);
});
