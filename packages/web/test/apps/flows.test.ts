import { request as forward } from "node:http";
import express from "express";
import { expect, test } from "vitest";
import { startWithAdmin } from "../../../server/test/support/admin.ts";
import { appsOf, DEVICE, formOf, NOTES, newPkce, RESOURCES } from "../../../server/test/support/apps.ts";
import { totpAt } from "../../../server/test/support/factors.ts";
import { newEmail, PASSWORD, succeeds } from "../../../server/test/support/harness.ts";
import { listen } from "../../../server/test/support/providers/stand-in.ts";
import {
  atLocalhost,
  CODE,
  errorOf,
  follow,
  HOSTILE_NAME,
  inspect,
  LOGIN,
  newTab,
  openAs,
  press,
  see,
  submit,
} from "../support.ts";

/** The app is at `localhost` and Tessera at 127.0.0.1, which a browser takes for two sites. */
const site = atLocalhost(
  (await listen((_, response) => response.setHeader("Content-Type", "text/html").end("App"))).url,
);
const [CALLBACK, GOODBYE] = [`${site}/callback`, `${site}/goodbye`];

// Everything here runs under a base path and with strict cookies, the setup that asks most of the pages.
const front = express();
const url = `${(await listen(front)).url}/auth`;
const t = await startWithAdmin({
  ...RESOURCES,
  PUBLIC_URL: url,
  COOKIE_SAME_SITE: "strict",
  APPS_OPEN_REGISTRATION: "true",
  MFA_REQUIRED_ROLES: "staff",
});
front.use("/auth", (request, response) => {
  const { method, headers } = request;
  request.pipe(
    forward(t.url + request.url, { method, headers }, (answer) =>
      answer.pipe(response.writeHead(answer.statusCode, answer.headers)),
    ).on("error", () => response.destroy()),
  );
});
const apps = appsOf(t, t.admin);
const wiki = await apps.newApp({ redirectUris: [CALLBACK], postLogoutRedirectUris: [GOODBYE] });
const REQUEST = { client_id: wiki.clientId, redirect_uri: CALLBACK, response_type: "code", scope: "openid email" };

/** Sends the browser to Tessera by a form on the app's site. */
async function comeFromApp(page, path, fields, method = "GET") {
  await page.goto(site);
  await page.evaluate(
    ([action, method, fields]) => {
      const make = (tag, properties) => Object.assign(document.createElement(tag), properties);
      const form = document.body.appendChild(make("form", { action, method }));
      form.append(...Object.entries(fields).map(([name, value]) => make("input", { name, value })));
      form.submit();
    },
    [url + path, method, fields],
  );
}

const authorize = (page, fields = {}, method = "GET") =>
  comeFromApp(page, "/oauth/authorize", { ...REQUEST, ...fields }, method);

async function answerAt(page) {
  await page.waitForURL(`${CALLBACK}?*`);
  return Object.fromEntries(new URL(page.url()).searchParams);
}

async function userOf(page) {
  return apps.userInfo(await apps.exchange(wiki, (await answerAt(page)).code));
}

test("a stranger signs up on the way from another site's form, is asked once, and signs in anew when the app demands it", async () => {
  const [page, email] = [await newTab(), newEmail()];
  await authorize(page, { prompt: "none" });
  expect((await answerAt(page)).error).toBe("login_required");

  await authorize(page, {}, "POST");
  await follow(page, "Sign up");
  await submit(page, { Email: email });
  await submit(page, { [CODE]: await t.inbox.code(email) });
  await submit(page, { Password: PASSWORD });
  await see(page, "See your email address");
  await see(page, "Its access ends when you sign out.");
  expect(await page.getByText("not verified").count()).toBe(0);
  const consentUrl = page.url();
  await press(page, "Allow");
  expect((await userOf(page)).email).toBe(email);

  for (const fields of [{}, { prompt: "none" }]) {
    await authorize(page, fields);
    expect((await userOf(page)).email).toBe(email);
  }

  t.clock.advance(5);
  await authorize(page, { prompt: "login" });
  await press(page, "Cancel");
  await press(page, "Allow");
  await submit(page, { Password: PASSWORD });
  expect((await userOf(page)).email).toBe(email);

  await page.goto(consentUrl);
  await see(page, "This request cannot be used");
  await inspect(page, "consent-dead");
});

test("one can switch to an account whose role needs a second factor, and enrols on the way", async () => {
  const [ada, grace] = [await t.register(), await t.register()];
  await succeeds(t.admin.createRole("staff", ["USER_READ"]));
  await succeeds(t.admin.setRoles(grace, ["staff"]));
  const page = await openAs(ada, url, `/oauth/authorize?${formOf(REQUEST)}`);
  await see(page, ada.user.username);
  await press(page, "Switch account");
  await submit(page, { [LOGIN]: grace.user.username, Password: PASSWORD });
  await press(page, "Set up");
  const secret = (await page.locator("dialog code").textContent()).replaceAll(" ", "");
  await submit(page, { [CODE]: totpAt(secret, t.clock.now().getTime()) });
  await see(page, "Save your recovery codes");
  await press(page, "Done");
  await press(page, "Allow");
  expect((await userOf(page)).sub).toBe(grace.user.id);
});

test("an app that named itself is marked, its name stays text, and no stray key or click allows it", async () => {
  const [redirect_uri, web] = ["notes://signed-in", "https://notes.example/callback"];
  const { client_id } = await apps.call("/oauth/register", {
    method: "POST",
    headers: { "Content-Type": "application/json" },
    body: JSON.stringify({
      client_name: HOSTILE_NAME,
      redirect_uris: [redirect_uri, web],
      token_endpoint_auth_method: "none",
      grant_types: ["authorization_code", "refresh_token"],
    }),
  });
  const query = { ...REQUEST, ...newPkce().challenge, client_id, scope: "profile notes:read", resource: NOTES };
  const page = await openAs(await t.register(), url, `/oauth/authorize?${formOf({ ...query, redirect_uri: web })}`);
  await see(page, "You will be sent to notes.example.");
  expect(await page.getByText("Any program on this device").count()).toBe(0);

  await page.goto(`${url}/oauth/authorize?${formOf({ ...query, redirect_uri })}`);
  const answers = [];
  page.on("request", (request) => request.url().endsWith("/answer") && answers.push(request));
  for (const text of [
    HOSTILE_NAME,
    "name is not verified",
    "Any program on this device",
    "notes:read",
    NOTES,
    "Stay connected",
  ])
    await see(page, text);
  const allow = page.getByRole("button", { name: "Allow" });
  await allow.click({ trial: true });
  await inspect(page, "consent");
  for (const key of ["Enter", "Space"]) await page.keyboard.press(key);
  await allow.evaluate((button) => button.dispatchEvent(new MouseEvent("click", { bubbles: true, detail: 2 })));
  await allow.evaluate(async (button) => {
    dispatchEvent(new Event("focus"));
    await new Promise((resolve) => setTimeout(resolve));
    button.click();
  });
  await press(page, "Deny");
  await see(page, "You can close this tab.");
  expect(answers).toHaveLength(1);
  expect(await page.getByRole("link", { name: "Open the app" }).getAttribute("href")).toMatch(
    /^notes:\/\/signed-in\?error=access_denied/,
  );
  await inspect(page, "consent-done");
});

test("a device gets in once its code is confirmed and allowed, in Chinese", async () => {
  const [ada, tv] = [
    await t.register(),
    await apps.newApp({ name: "客厅电视", type: "public", grantTypes: [DEVICE, "refresh_token"], skipConsent: true }),
  ];
  const { device_code, user_code } = await apps.post("/oauth/device", tv, { scope: "openid profile" });
  const page = await openAs(ada, url, "/oauth/activate?user_code=BBBB-BBBB", { locale: "zh-CN" });
  await press(page, "继续");
  expect(await errorOf(page, "设备代码")).toBe("代码错误、已过期或已被使用。");
  await inspect(page, "activate");
  await submit(page, { 设备代码: user_code.toLowerCase().replace("-", " ") });
  await page.getByRole("button", { name: "允许" }).click({ trial: true });
  expect(await page.locator("p.user-code").textContent()).toBe(user_code);
  await inspect(page, "activate-question");
  await press(page, "允许");
  await see(page, "请返回你的设备");
  const tokens = await apps.post("/oauth/token", tv, { grant_type: DEVICE, device_code });
  expect((await apps.userInfo(tokens)).sub).toBe(ada.user.id);
});

test("an app's sign-out asks first, and goes on only once Tessera has been told", async () => {
  const ada = await t.register();
  const page = await openAs(ada, url, "/healthz");
  const count = async () =>
    (await t.sql("select from sessions where user_id = $1 and revoked_at is null", [ada.user.id])).length;
  const signOut = () =>
    comeFromApp(page, "/oauth/logout", { client_id: wiki.clientId, post_logout_redirect_uri: GOODBYE });
  await signOut();
  await inspect(page, "sign-out");
  await follow(page, "Stay signed in");
  await page.waitForURL(`${url}/account`);

  await signOut();
  await page.route("**/auth/logout", (route) => route.abort());
  await press(page, "Sign out");
  await see(page, "Sign-out is not finished");
  await page.reload();
  await see(page, "Sign-out is not finished");
  expect(await count()).toBe(2);
  await page.unrouteAll();
  await press(page, "Try again");
  await page.waitForURL(GOODBYE);
  expect(await count()).toBe(1);

  await signOut();
  await page.waitForURL(GOODBYE);
});

test("an unknown app, or a link to a site that is not allowed, ends on a page that says so", async () => {
  const page = await newTab();
  await page.goto(`${url}/oauth/consent?redirectTo=${site}`);
  await see(page, "a site that is not allowed");
  await page.goto(`${url}/oauth/authorize?client_id=nobody`);
  await see(page, "APP_UNKNOWN");
  await inspect(page, "error-page");
});
