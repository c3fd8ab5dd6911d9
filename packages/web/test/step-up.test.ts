import { expect, test } from "vitest";
import { startWithAdmin } from "../../server/test/support/admin.ts";
import { registerProved, totpAt, withTotp } from "../../server/test/support/factors.ts";
import { newEmail, PASSWORD, startTessera, succeeds } from "../../server/test/support/harness.ts";
import {
  addAuthenticator,
  atLocalhost,
  CODE,
  confirm,
  field,
  follow,
  giveCookies,
  inspect,
  newTab,
  openAs,
  press,
  see,
  sessionOf,
  startApp,
  submit,
} from "./support.ts";

const app = await startApp();
const t = await startWithAdmin({ CORS_ORIGINS: app.url, MFA_REQUIRED_ROLES: "staff" });
await succeeds(t.admin.createRole("staff", ["USER_READ"]));
const letSignInAge = () => t.clock.advance(11 * 60);
const makeStaff = async (person) => succeeds((await t.newAdmin()).setRoles(person, ["staff"]));
const permissionsOfUser = async () =>
  (await succeeds((await t.newAdmin()).listRoles())).items.find(({ name }) => name === "user").permissions;

test("where only a factor will do, the dialog offers no password, and the change then goes ahead", async () => {
  const person = await t.register();
  const page = await openAs(person, t.url, "/account/security");
  await press(page, "Set up");
  const secret = await enrolApp(page);
  letSignInAge();
  await press(page, "Change password");
  await submit(page, { "Current password": PASSWORD, "New password": "Str0ng!Pass" });
  await field(page, CODE).waitFor();
  expect(await page.locator("dialog .choices button").allTextContents()).toEqual(["Use a recovery code"]);
  await inspect(page, "reauthenticate-factor");
  await submit(page, { [CODE]: totpAt(secret, t.clock.now().getTime()) });
  await see(page, "Your password has changed.");
});

async function enrolApp(page, server = t) {
  const secret = (await page.locator("dialog code").textContent()).replaceAll(" ", "");
  await submit(page, { [CODE]: totpAt(secret, server.clock.now().getTime()) });
  await see(page, "Save your recovery codes");
  await press(page, "Done");
  return secret;
}

test("each grant in the console asks an old sign-in to confirm, and then goes ahead", async () => {
  const [admin, person] = [await t.newAdmin(), await t.register()];
  await succeeds(admin.createRole("helpdesk", []));
  const page = await openAs(admin, t.url, `/console/users/${person.user.id}`);
  async function afterConfirming(button, result) {
    await page.locator("dialog form").waitFor();
    letSignInAge();
    await press(page, button);
    await see(page, "Confirm that it is you");
    await page.getByRole("button", { name: "Confirm", exact: true }).waitFor();
    await submit(page, { Password: PASSWORD });
    await page.locator("dialog").first().waitFor({ state: "detached" });
    await see(page, result);
  }
  await press(page, "Set roles");
  await page.getByRole("checkbox", { name: /^admin/ }).check();
  await afterConfirming("Save", "Saved.");
  await confirm(page, "Disable");
  await see(page, "Lets them sign in again.");
  await press(page, "Enable");
  await afterConfirming("Enable", "The user is enabled.");

  await follow(page, "Invites");
  await press(page, "Invite someone");
  await field(page, "Role").selectOption("admin");
  await field(page, "Email").fill(newEmail());
  await afterConfirming("Send invite", "The invite is on its way.");

  await follow(page, "Roles");
  await press(page, "Edit: user");
  await page.getByRole("checkbox", { name: "AUDIT_READ" }).check();
  await submit(page, { "New permission": "ORDER_READ, TESSERA_LATER" });
  await see(page, "Every signup gets the role user.");
  expect(await page.locator("dialog").last().locator(".badge").allTextContents()).toEqual([
    "AUDIT_READ",
    "TESSERA_LATER",
  ]);
  await inspect(page, "role-everyone");
  await press(page, "Cancel");
  expect(await permissionsOfUser()).toEqual([]);
  await press(page, "Save");
  await see(page, "Every signup gets the role user.");
  await press(page, "Give to everyone");
  await page.locator("dialog").first().waitFor({ state: "detached" });
  expect(await permissionsOfUser()).toEqual(["AUDIT_READ", "ORDER_READ", "TESSERA_LATER"]);

  await follow(page, "Users");
  await press(page, "Create user");
  await field(page, "Email").fill(newEmail());
  await afterConfirming("Create user", "The user is created.");

  await follow(page, "Roles");
  await press(page, "Edit: helpdesk");
  await page.getByRole("checkbox", { name: "USER_READ" }).check();
  await afterConfirming("Save", "Saved.");
  await succeeds((await t.newAdmin()).updateRole("user", { permissions: [] }));
});

test("an admin with an app shows it to delete their own account in the console", async () => {
  const admin = await withTotp(t, await t.newAdmin());
  const page = await newTab();
  const body = { username: admin.user.username, password: PASSWORD };
  const { error } = await t.api.POST("/api/v1/auth/login", { body });
  await giveCookies(page, t.url, "mfa/verify", { mfaToken: error.params.mfaToken, code: admin.code() });
  await page.goto(`${t.url}/console/users/${admin.user.id}`);
  letSignInAge();
  await confirm(page, "Delete");
  await submit(page, { [CODE]: admin.code() });
  await page.waitForURL(/\/login/);
  expect(await t.sql("select id from users where id = $1", [admin.user.id])).toEqual([]);
});

test("a role that needs MFA leads from the sign-in through the email and an app to where it was heading", async () => {
  const email = newEmail();
  const person = await t.register({ email });
  await makeStaff(person);
  const page = await newTab();
  await page.goto(`${t.url}/login?redirectTo=${app.url}/home`);
  await submit(page, { "Email, username or phone": email, Password: PASSWORD });
  await see(page, "Verify now");
  await inspect(page, "mfa-verify-email");
  await press(page, "Verify now");
  await submit(page, { [CODE]: await t.inbox.code(email) });
  await see(page, "Set up either one");
  await inspect(page, "mfa-enrol");
  await press(page, "Set up");
  await enrolApp(page);
  await page.waitForURL(`${app.url}/home`);
  expect(await sessionOf(page, t.url)).toMatchObject({ mfaRequired: false, scopes: ["USER_READ"] });
});

test("the console has a passkey added and shown first, and a later session only shows it", async () => {
  const url = atLocalhost(t.url);
  const person = await registerProved(t, newEmail());
  await makeStaff(person);
  const page = await openAs(person, url, "/console/users");
  await addAuthenticator(page);
  await confirm(page, "Add passkey", "Continue");
  await see(page, "Use your second factor once");
  await inspect(page, "mfa-show");
  await press(page, "Use a passkey");
  await see(page, "Everyone who has an account.");
  await page.locator("tbody tr").first().waitFor();

  await page.context().clearCookies();
  await giveCookies(page, url, "login", { username: person.user.username, password: PASSWORD });
  await page.goto(`${url}/account`);
  await inspect(page, "mfa-nudge");
  await follow(page, "Do it now");
  await press(page, "Use a passkey");
  await page.waitForURL(`${url}/account`);
  expect((await sessionOf(page, url)).mfaRequired).toBe(false);

  await see(await openAs(person, t.url, "/console"), "Open this page on localhost");
});

test("a console that lies open notices a new role that needs MFA", async () => {
  const person = await t.newAdmin();
  const page = await openAs(person, t.url, "/console/roles");
  await see(page, "Every permission");
  await makeStaff(person);
  await follow(page, "Users");
  await see(page, "Set up either one");
});

test("without mail, an email that cannot be verified is no dead end", async () => {
  const mute = await startTessera({ MFA_REQUIRED_ROLES: "admin", SMTP_URL: "", NODE_ENV: "production" });
  const admin = await mute.register({ email: newEmail() });
  await mute.makeAdmin(admin);
  const page = await openAs(admin, mute.url, "/console");
  await press(page, "Remove my email");
  await press(page, "Set up");
  await enrolApp(page, mute);
  await see(page, "How signing in is going.");
});
