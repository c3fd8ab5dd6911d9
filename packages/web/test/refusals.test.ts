import { expect, test } from "vitest";
import { PASSWORD } from "../../server/test/support/harness.ts";
import { startWithProviders } from "../../server/test/support/providers/flows.ts";
import { primaryEmail, startGithub } from "../../server/test/support/providers/github.ts";
import { field, HOSTILE_NAME, inspect, newTab, press, see, submit } from "./support.ts";

const MESSAGE = `${HOSTILE_NAME} is paused. See https://acme.example/billing/${"x".repeat(60)}`;
const github = await startGithub();
const hooks = { beforeSignIn: ({ user }) => (user.email === "paused@acme.example" ? { refuse: MESSAGE } : undefined) };
const t = await startWithProviders([github], { SIGNUP_ALLOWED_DOMAINS: "acme.example" }, { hooks });

test("a refusal is shown as text: in a form, and after a provider's redirect", async () => {
  const page = await newTab();
  await page.goto(`${t.url}/signup`);
  await submit(page, { Email: "ada@other.example" });
  await see(page, "Addresses at other.example cannot sign up here.");
  await inspect(page, "signup-refused");
  await submit(page, { Email: "paused@acme.example" });
  await submit(page, { "Verification code": await t.inbox.code("paused@acme.example"), Password: PASSWORD });
  await see(page, MESSAGE);
  expect(await field(page, "Password").inputValue()).toBe(PASSWORD);

  await page.goto(`${t.url}/login`);
  github.person = github.newPerson({ emails: [primaryEmail("paused@acme.example")] });
  await press(page, "Continue with GitHub");
  await see(page, MESSAGE);
  await inspect(page, "login-refused");
});

test("a link that only claims a refusal gets the usual words", async () => {
  const page = await newTab();
  await page.goto(`${t.url}/login?error=AUTH_REFUSED&message=Call+us`);
  await see(page, "This account is not allowed here.");
  expect(await page.content()).not.toContain("Call us");
});
