import { readFileSync } from "node:fs";
import jsQR from "jsqr";
import { describe, expect, test } from "vitest";
import { freshStep, registerProved, totpAt, withTotp } from "../../server/test/support/factors.ts";
import { newEmail, PASSWORD, succeeds } from "../../server/test/support/harness.ts";
import { startWithProviders } from "../../server/test/support/providers/flows.ts";
import { startGithub } from "../../server/test/support/providers/github.ts";
import {
  addAuthenticator,
  atLocalhost,
  CODE,
  confirm,
  errorOf,
  field,
  follow,
  giveCookies,
  HOSTILE_NAME,
  inspect,
  newTab,
  openAs,
  press,
  see,
  sessionOf,
  submit,
} from "./support.ts";

const github = await startGithub();
const t = await startWithProviders([github]);
const me = ({ api }) => succeeds(api.GET("/api/v1/users/me"));
const letSignInAge = () => t.clock.advance(11 * 60);

async function openByCode(email, path) {
  const page = await newTab();
  await succeeds(t.api.POST("/api/v1/auth/otp/send", { body: { email } }));
  await giveCookies(page, t.url, "email-session", { email, token: await t.inbox.code(email) });
  await page.goto(t.url + path);
  return page;
}

/** Runs `prove` between asking for the data and getting it. */
async function download(page, prove) {
  const saved = page.waitForEvent("download");
  await press(page, "Download");
  await see(page, "Confirm that it is you");
  await prove();
  return JSON.parse(readFileSync(await (await saved).path(), "utf8"));
}

/** Reads the pixels on the screen, as a phone's camera would. */
async function scan(image) {
  const png = [...(await image.screenshot())];
  const { pixels, width, height } = await image.page().evaluate(async (png) => {
    const bitmap = await createImageBitmap(new Blob([new Uint8Array(png)]));
    const { width, height } = bitmap;
    const canvas = new OffscreenCanvas(width, height).getContext("2d");
    canvas.drawImage(bitmap, 0, 0);
    return { pixels: canvas.getImageData(0, 0, width, height).data.join(), width, height };
  }, png);
  return jsQR(Uint8ClampedArray.from(pixels.split(",")), width, height, { inversionAttempts: "dontInvert" })?.data;
}

test("the profile is edited, an email is proved and changed, and a provider is linked and unlinked", async () => {
  const [email, next] = [newEmail(), newEmail()];
  const person = await t.register({ email, nickname: HOSTILE_NAME });
  const page = await openAs(person, t.url, "/account");
  await see(page, HOSTILE_NAME);
  await inspect(page, "profile");
  await submit(page, { "First name": "Grace", Nickname: "x".repeat(65) });
  expect(await errorOf(page, "Nickname")).toBe("Nickname must have at most 64 characters.");
  await submit(page, { Nickname: "" });
  await see(page, "Saved.");
  expect(await me(person)).toMatchObject({ firstName: "Grace", nickname: null });

  await follow(page, "Security");
  await see(page, "cannot work at 127.0.0.1");
  expect(await page.getByRole("button", { name: "Set up" }).isDisabled()).toBe(true);
  await press(page, "Verify now");
  await submit(page, { [CODE]: await t.inbox.code(email) });
  await see(page, "Your email is verified.");

  await follow(page, "Profile");
  letSignInAge();
  await press(page, "Change");
  await submit(page, { "New email": next });
  await field(page, "Password").waitFor();
  await inspect(page, "reauthenticate");
  await page.keyboard.type(`${PASSWORD}\n`);
  await submit(page, { [CODE]: await t.inbox.code(next) });
  await expect.poll(() => me(person)).toMatchObject({ email: next, emailVerified: true });

  await page.locator("dialog").waitFor({ state: "detached" });
  await press(page, "Link: GitHub");
  await confirm(page, "Unlink: GitHub", "Unlink");
  await see(page, "Not linked");
  expect(await t.identitiesOf(person)).toEqual([]);
});

test("the password is changed, and an authenticator app is set up and turned off", async () => {
  const person = await registerProved(t, newEmail(), { nickname: "Grace" });
  const page = await openAs(person, t.url, "/account/security");
  await press(page, "Change password");
  await submit(page, { "Current password": "Wrong12345", "New password": "Str0ng!Pass" });
  expect(await errorOf(page, "Current password")).toBe("The current password is not right.");
  await inspect(page, "change-password");
  await submit(page, { "Current password": PASSWORD });
  await see(page, "Your password has changed.");
  expect(await page.locator(":focus").textContent()).toBe("Change password");
  const { api } = await t.login(person, "Str0ng!Pass");

  await press(page, "Set up");
  const secret = (await page.locator("dialog code").textContent()).replaceAll(" ", "");
  for (const colorScheme of ["light", "dark"]) {
    await page.emulateMedia({ colorScheme });
    const uri = await scan(page.getByRole("img", { name: "QR code" }));
    expect(uri).toMatch(new RegExp(`^otpauth://totp/.*[?&]secret=${secret}(&|$)`));
  }
  await page.emulateMedia({ colorScheme: "light" });
  await inspect(page, "totp");
  await submit(page, { [CODE]: totpAt(secret, t.clock.now().getTime()) });
  await see(page, "Save your recovery codes");
  const first = await page.locator("dialog li").allTextContents();
  expect(first).toHaveLength(10);
  await inspect(page, "recovery-codes");
  await page.keyboard.press("Escape");
  await page.locator("dialog").waitFor({ state: "detached" });

  await confirm(page, "Replace");
  await see(page, "Save your recovery codes");
  expect(await page.locator("dialog li").allTextContents()).not.toContain(first[0]);
  await press(page, "Done");
  await confirm(page, "Turn off");
  await see(page, "Two-step verification is off.");
  expect(await t.sql("select totp_secret from users where id = $1", [person.user.id])).toEqual([{ totp_secret: null }]);
  expect((await api.GET("/api/v1/users/me")).response.status).toBe(401);
});

test("a passkey is added, renamed, signs a guest in, confirms its owner, and is removed", async () => {
  const url = atLocalhost(t.url);
  const person = await registerProved(t, newEmail());
  const page = await openAs(person, url, "/account/security");
  await addAuthenticator(page);
  await press(page, "Add passkey");
  await submit(page, { Name: "Laptop" });
  await see(page, "The passkey is added.");
  await press(page, "Rename: Laptop");
  await submit(page, { Name: HOSTILE_NAME });
  await page.locator(".row bdi", { hasText: HOSTILE_NAME }).waitFor();
  await inspect(page, "security");

  // The stand-in would answer the autofill's request by itself, before the button is pressed.
  await page.addInitScript(() =>
    Object.assign(PublicKeyCredential, { isConditionalMediationAvailable: async () => false }),
  );
  await press(page, "Sign out");
  await see(page, "You have been signed out.");
  await inspect(page, "login-passkey");
  const guest = await giveCookies(page, url, "session/guest");
  await page.goto(`${url}/account/security`);
  await press(page, "Use a passkey");
  await page.waitForURL(`${url}/account/security`);
  expect(await sessionOf(page, url)).toMatchObject({ sessionId: guest.session.sessionId, userId: person.user.id });

  letSignInAge();
  await confirm(page, `Remove: ${HOSTILE_NAME}`, "Remove");
  await field(page, "Password").waitFor();
  await press(page, "Use a passkey");
  await field(page, "Password").waitFor({ state: "detached" });
  await press(page, "Use a passkey");
  await see(page, "No passkeys yet");
});

test("a passkey that is picked from the username's autofill signs a guest in, with no button pressed", async () => {
  const url = atLocalhost(t.url);
  const person = await registerProved(t, newEmail());
  const page = await openAs(person, url, "/account/security");
  await addAuthenticator(page, "internal");
  await press(page, "Add passkey");
  await submit(page, { Name: "Laptop" });
  await see(page, "The passkey is added.");

  // The stand-in picks its passkey at once, so the request is held until the field has been looked at.
  await page.addInitScript(() => {
    const get = navigator.credentials.get.bind(navigator.credentials);
    navigator.credentials.get = (options) =>
      new Promise((resolve) =>
        Object.assign(window, { mediation: options.mediation, pick: () => resolve(get(options)) }),
      );
  });
  await press(page, "Sign out");
  await see(page, "You have been signed out.");
  const guest = await giveCookies(page, url, "session/guest");
  await page.goto(`${url}/login`);
  await page.waitForFunction(() => window.mediation === "conditional");
  expect(await page.locator(":focus").getAttribute("autocomplete")).toBe("username webauthn");
  await page.evaluate(() => window.pick());
  await page.waitForURL(`${url}/account`);
  expect(await sessionOf(page, url)).toMatchObject({ sessionId: guest.session.sessionId, userId: person.user.id });
});

test("sessions are ended one by one or everywhere, and show in the activity", async () => {
  const person = await t.register();
  const page = await openAs(person, t.url, "/account/sessions");
  await inspect(page, "sessions");
  await press(page, "Sign out: Unknown device");
  await inspect(page, "confirm");
  await page.keyboard.press("Enter");
  await page.locator("dialog").waitFor({ state: "detached" });
  expect(await t.check(person)).toBe(200);
  await confirm(page, "Sign out: Unknown device", "Sign out");
  await see(page, "The device is signed out.");
  expect(await t.check(person)).toBe("AUTH_SESSION_EXPIRED");

  await follow(page, "Activity");
  await see(page, "Session ended");
  await inspect(page, "activity");
  const other = await t.login(person);
  await page.goBack();
  await confirm(page, "Sign out everywhere");
  await see(page, "You have been signed out.");
  expect([await t.check(other), await sessionOf(page, t.url)]).toEqual(["AUTH_SESSION_EXPIRED", undefined]);
});

test("someone without a password sets one", async () => {
  const email = newEmail();
  const page = await openByCode(email, "/account/security");
  await press(page, "Set password");
  await submit(page, { [CODE]: await t.inbox.code(email), "New password": PASSWORD });
  await see(page, "Your password is set.");
  expect((await t.login({ user: { email } })).user.email).toBe(email);
});

describe("a fresh sign-in is asked for in place", () => {
  test("by emailed code, before a download; and deleting asks for a word", async () => {
    const email = newEmail();
    const page = await openByCode(email, "/account/data");
    await inspect(page, "data");
    letSignInAge();
    const data = await download(page, async () => {
      await press(page, "Send code");
      await submit(page, { [CODE]: await t.inbox.code(email) });
    });
    expect(data.user.email).toBe(email);

    await confirm(page, "Delete account");
    expect(await errorOf(page, "Type delete to confirm")).toBe("Type the word exactly as shown.");
    await submit(page, { "Type delete to confirm": "delete" });
    await see(page, "Your account has been deleted.");
    expect(await t.sql("select from users where email = $1", [email])).toEqual([]);
  });

  test("by authenticator app", async () => {
    const email = newEmail();
    const person = await withTotp(t, await t.signInByCode(email));
    const page = await newTab();
    await page.goto(`${t.url}/account/data`);
    await press(page, "Email me a code");
    await submit(page, { Email: email });
    await submit(page, { [CODE]: await t.inbox.code(email) });
    await see(page, "Two-step verification");
    await submit(page, { [CODE]: person.code() });
    await see(page, "Download your data");
    letSignInAge();
    freshStep(t);
    expect((await download(page, () => submit(page, { [CODE]: person.code() }))).user.email).toBe(email);
  });

  test("by provider, which leaves no second session behind", async () => {
    const page = await newTab();
    github.person = github.newPerson();
    await page.goto(`${t.url}/account/data`);
    await press(page, "Continue with GitHub");
    await see(page, "Download your data");
    letSignInAge();
    await press(page, "Download");
    await press(page, "Continue with GitHub");
    await see(page, "Confirmed.");
    await Promise.all([page.waitForEvent("download"), press(page, "Download")]);
    const sessions = async () => (await (await page.request.get(`${t.url}/api/v1/users/me/sessions`)).json()).items;
    await expect.poll(sessions).toMatchObject([{ isCurrent: true }]);
  });
});
