import { expect, test } from "vitest";
import { startApple } from "../../server/test/support/providers/apple.ts";
import { startDiscord } from "../../server/test/support/providers/discord.ts";
import { CALLBACK, startWithProviders } from "../../server/test/support/providers/flows.ts";
import { startGitlab } from "../../server/test/support/providers/gitlab.ts";
import { startMicrosoft } from "../../server/test/support/providers/microsoft.ts";
import { startOidc } from "../../server/test/support/providers/oidc.ts";
import { startWechat } from "../../server/test/support/providers/wechat.ts";
import { inspect, newTab, press, see, sessionOf } from "./support.ts";

const apple = await startApple({ hostName: "localhost" });
const others = await Promise.all([
  startMicrosoft(),
  startDiscord(),
  startGitlab(),
  startWechat(),
  startOidc({ name: "staff" }),
]);
const t = await startWithProviders([apple, ...others], {
  COOKIE_SAME_SITE: "strict",
  OIDC_STAFF_NAME: "The staff directory of Acme Holdings International Limited",
});

test("an unknown state leads to the sign-in page, where Apple's post from another site signs in", async () => {
  const page = await newTab();
  await page.goto(`${t.url}${CALLBACK}?state=unknown&code=a`);
  await see(page, "This sign-in has expired.");
  expect(page.url()).toBe(`${t.url}/login`);
  const icons = await page
    .getByRole("button", { name: "Continue with" })
    .locator("svg")
    .evaluateAll((all) => all.map((icon) => icon.innerHTML));
  expect(new Set(icons).size).toBe(6);
  await inspect(page, "login-providers");

  apple.person = null;
  await press(page, "Continue with Apple");
  await see(page, "cancelled");

  apple.person = apple.newPerson();
  const posted = page.waitForRequest((request) => request.method() === "POST" && request.url() === t.url + CALLBACK);
  await press(page, "Continue with Apple");
  const headers = await (await posted).allHeaders();
  expect([headers["sec-fetch-site"], headers.cookie]).toEqual(["cross-site", undefined]);
  await see(page, "Katherine");
  expect((await sessionOf(page, t.url)).userId).toEqual(expect.any(String));
  expect(t.logs.filter(({ msg }) => msg.includes("CORS_ORIGINS"))).toEqual([]);

  // Someone who is signed in would otherwise be led on, as if it had worked.
  await page.goto(`${t.url}${CALLBACK}?state=unknown&code=a`);
  await see(page, "This sign-in has expired.");
  await page.getByRole("link", { name: "account" }).click();
  await see(page, "Katherine");
});
