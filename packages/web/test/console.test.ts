import { expect, test } from "vitest";
import { startWithAdmin } from "../../server/test/support/admin.ts";
import { newEmail, PASSWORD, succeeds } from "../../server/test/support/harness.ts";
import { confirm, errorOf, field, follow, HOSTILE_NAME, inspect, openAs, press, see, submit } from "./support.ts";

const t = await startWithAdmin();
const admin = await t.newAdmin({ nickname: HOSTILE_NAME });
const rows = (page) => page.locator("tbody tr");
const read = ({ user }) => succeeds(admin.api.GET("/api/v1/users/{userId}", { params: { path: { userId: user.id } } }));

test("users are paged and searched, and one is opened, given roles, signed out, disabled and deleted", async () => {
  await t.sql(`
    insert into users (id, email, first_name, last_name, created_at)
    select gen_random_uuid(), 'member' || n || '@example.com', 'Member', n::text, now() - n * interval '1 day'
    from generate_series(1, 25) n`);
  const person = await t.register({ nickname: HOSTILE_NAME, email: `${"long".repeat(15)}@example.com` });
  const page = await openAs(admin, t.url, "/console/users");
  await inspect(page, "users");
  expect(await rows(page).count()).toBe(20);
  await press(page, "Next");
  await see(page, "member25@example.com");
  expect(await page.getByRole("button", { name: "Next" }).isDisabled()).toBe(true);
  await field(page, "Search").fill("nobody at all");
  await see(page, "No users match");
  await field(page, "Search").fill("longlong");
  await follow(page, HOSTILE_NAME);
  await see(page, "Unknown device");
  await inspect(page, "user");

  await press(page, "Set roles");
  await page.getByRole("checkbox", { name: /^admin/ }).check();
  await press(page, "Save");
  await see(page, "Saved.");
  expect((await read(person)).roles).toEqual(["admin", "user"]);
  await confirm(page, "Sign out everywhere");
  await see(page, "Not signed in anywhere");
  expect(await t.check(person)).toBe("AUTH_SESSION_EXPIRED");
  await press(page, "Disable");
  await inspect(page, "disable");
  await press(page, "Disable");
  await see(page, "Lets them sign in again.");
  expect((await read(person)).isActive).toBe(false);

  await page.goBack();
  expect(await field(page, "Search").inputValue()).toBe("longlong");
  await follow(page, HOSTILE_NAME);
  await confirm(page, "Delete");
  await see(page, "The user is deleted.");
  await page.goBack();
  await see(page, "There is no such user");
});

test("a user is created, edited and given a password", async () => {
  const email = newEmail();
  const page = await openAs(admin, t.url, "/console/users");
  await press(page, "Create user");
  await submit(page, { Email: email, Username: admin.user.username });
  expect(await errorOf(page, "Username")).toBe("That username is taken.");
  await submit(page, { Username: "" });
  await see(page, "The user is created.");
  await press(page, "Edit");
  await submit(page, { Nickname: "Grace" });
  await page.getByRole("heading", { name: "Grace" }).waitFor();
  await press(page, "Set password");
  await submit(page, { "New password": PASSWORD });
  await page.getByText("Set", { exact: true }).waitFor();
  expect((await t.login({ user: { email } })).user.nickname).toBe("Grace");
});

test("a role is created, edited, invited into and deleted, and an invite is revoked", async () => {
  const email = newEmail();
  const page = await openAs(admin, t.url, "/console/roles");
  await press(page, "Create role");
  await page.getByRole("checkbox", { name: "USER_READ" }).check();
  await submit(page, { Name: "support", Description: HOSTILE_NAME, "New permission": "ORDER_READ, 1st" });
  expect(await errorOf(page, "New permission")).toBe("New permission is not in the right format.");
  await inspect(page, "role-dialog");
  await submit(page, { "New permission": "ORDER_READ" });
  await see(page, "Saved.");
  await press(page, "Edit: support");
  await page.getByRole("checkbox", { name: "USER_READ" }).uncheck();
  await press(page, "Save");
  const support = async () => (await succeeds(admin.listRoles())).items.find(({ name }) => name === "support");
  await expect.poll(support).toMatchObject({ description: HOSTILE_NAME, permissions: ["ORDER_READ"] });
  await inspect(page, "roles");

  await follow(page, "Invites");
  await see(page, "No invites are waiting");
  await press(page, "Invite someone");
  expect(await field(page, "Role").inputValue()).toBe("user");
  await field(page, "Role").selectOption("support");
  await submit(page, { Email: email });
  expect((await t.inbox.next(email)).text).toContain("support");
  await rows(page).getByText(HOSTILE_NAME).waitFor();
  await inspect(page, "invites");
  await confirm(page, `Revoke: ${email}`, "Revoke");
  await see(page, "No invites are waiting");

  await follow(page, "Roles");
  await confirm(page, "Delete: support", "Delete");
  await see(page, "The role is deleted.");
  expect(await support()).toBeUndefined();
});

test("an invite that is sent before the roles have arrived is into the ordinary role", async () => {
  const email = newEmail();
  const page = await openAs(admin, t.url, "/console/invites");
  await page.route("**/admin/invites/roles", () => {});
  await press(page, "Invite someone");
  await submit(page, { Email: email });
  await rows(page).filter({ hasText: email }).getByText("user", { exact: true }).waitFor();
});

test("the chart has a table of the same counts, and the audit log is filtered", async () => {
  await t.sql(`
    insert into sign_in_counts
    select date_trunc('day', now(), 'UTC') - n * interval '24 hours', 900 - 9 * n + n * 5 % 7 * 50, 20 + n * 37 % 60
    from generate_series(1, 29) n on conflict (day) do update set succeeded = excluded.succeeded, failed = excluded.failed`);
  const { user } = await t.register({ nickname: HOSTILE_NAME });
  await t.api.POST("/api/v1/auth/login", { body: { username: user.username, password: "Wrong12345" } });
  const page = await openAs(admin, t.url, "/console");
  await inspect(page, "overview");
  await field(page, "Period").selectOption("7");
  await page.getByRole("img", { name: "Bar chart of 7 days" }).waitFor();
  await page.getByText("Show as a table").click();
  expect((await rows(page).nth(1).locator("td").allTextContents()).slice(1)).toEqual(["1,141", "57"]);

  await follow(page, "Audit log");
  await rows(page).getByText(HOSTILE_NAME).first().waitFor();
  await inspect(page, "audit");
  await field(page, "About user").fill("half an id");
  expect(await errorOf(page, "About user")).toBe("Paste a user's whole ID.");
  await field(page, "About user").fill(user.id);
  await field(page, "Event").selectOption({ label: "Sign-in failed" });
  await expect
    .poll(() => rows(page).allTextContents(), { timeout: 15_000 })
    .toEqual([expect.stringContaining("AUTH_INVALID_CREDENTIALS")]);
  await field(page, "To").fill("2020-01-01");
  await see(page, "No events match");
});

test.each([
  ["ORDER_READ", ["Overview"], "You have no access to the console", []],
  ["AUDIT_READ", ["Overview", "Audit log"], "Sign-ins per day", []],
  ["INVITE_CREATE", ["Invites"], "Invite someone", []],
  ["USER_READ", ["Users"], "Last sign-in", []],
  ["SESSION_REVOKE_ALL", ["Users"], "Open a user", ["Sign out everywhere"]],
  ["ROLE_WRITE", ["Users", "Roles"], "Open a user", ["Set roles"]],
  [
    "USER_WRITE",
    ["Users"],
    "Create user",
    ["Set password", "Turn off", "Secure account", "Disable", "Enable", "Delete"],
  ],
])("%s alone shows only what it allows, and asks for nothing else", async (permission, tabs, text, userButtons) => {
  const [holder, logCount] = [await t.holderOf(permission), t.logs.length];
  const page = await openAs(holder, t.url, "/console");
  await see(page, text);
  expect(await page.locator(".tabs a").allTextContents()).toEqual(tabs);
  if (tabs.includes("Users")) {
    if (permission === "USER_READ") await follow(page, t.admin.user.username);
    else await submit(page, { "User ID": t.admin.user.id });
    await see(page, "Details");
    await inspect(page, `user-${permission}`);
    expect(await page.locator("main button").allTextContents()).toEqual(userButtons);
  }
  expect(t.logs.slice(logCount).filter(({ status }) => status === 403)).toEqual([]);
});

test("every page of the account and the console speaks Chinese", async () => {
  const page = await openAs(t.admin, t.url, "/account", { locale: "zh-CN" });
  for (const area of ["account", "console"]) {
    await page.goto(`${t.url}/${area}`);
    await page.locator("h1").waitFor();
    for (const tab of await page.locator(".tabs a").all()) {
      await tab.click();
      expect(await page.locator("h1").textContent()).toMatch(/^(API )?\p{Script=Han}+$/u);
      if (process.env.SCREENSHOTS) await inspect(page, `zh-${(await tab.getAttribute("href")).split("/").pop()}`);
    }
  }
});
