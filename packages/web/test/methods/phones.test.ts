import { expect, test } from "vitest";
import { registerProved } from "../../../server/test/support/factors.ts";
import { newEmail, PASSWORD, startTessera, succeeds } from "../../../server/test/support/harness.ts";
import { ALL_METHODS, codeFrom, newPhone, signUpByPhone, withPhone } from "../../../server/test/support/phones.ts";
import {
  CODE,
  confirm,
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
  submit,
} from "../support.ts";

const t = await startTessera(ALL_METHODS);
const PHONE = "Phone number";
const NEW_PASSWORD = "Str0ng!Pass";

const inScript = (zero) => (text) => text.replace(/\d/g, (digit) => String.fromCodePoint(zero + Number(digit)));
const [arabic, devanagari] = [inScript(0x660), inScript(0x966)];
const fullWidth = (text) => inScript(0xff10)(text).replace("+", "＋");
const me = async (page) => (await page.request.get(`${t.url}/api/v1/users/me`)).json();

test("a texted code signs a guest in, confirms an old sign-in and sets a first password, in any digits", async () => {
  const phone = newPhone();
  const page = await newTab();
  const { session } = await giveCookies(page, t.url, "session/guest");
  await page.goto(`${t.url}/login`);
  await field(page, LOGIN).fill(fullWidth(phone));
  await press(page, "Text me a code");
  await inspect(page, "sms-login");
  await press(page, "Send code");
  await see(page, "Check your phone");
  await inspect(page, "sms-code");
  await page.keyboard.type(`${arabic(await t.inbox.code(phone))}\n`);
  await see(page, "A code sent to it signs you in.");
  expect(await sessionOf(page, t.url)).toMatchObject({ sessionId: session.sessionId, amr: ["sms"] });

  await confirm(page, `Remove: ${phone}`, "Remove");
  await see(page, "Add another way to sign in first.");
  await press(page, "Cancel");
  t.clock.advance(11 * 60);
  await press(page, "Set username");
  await submit(page, { Username: "by_phone" });
  await see(page, `We will send a code to ${phone}.`);
  await press(page, "Send code");
  await submit(page, { [CODE]: devanagari(await t.inbox.code(phone)) });
  await see(page, "@by_phone");
  await follow(page, "Activity");
  await see(page, "SMS code");

  await follow(page, "Security");
  await press(page, "Set password");
  await submit(page, { [CODE]: fullWidth(await t.inbox.code(phone)), "New password": NEW_PASSWORD });
  await see(page, "Your password is set.");
});

test("a phone resets its account's password, and stays when the account is then secured", async () => {
  const { user } = await signUpByPhone(t);
  const page = await newTab();
  await page.goto(`${t.url}/reset`);
  await press(page, "Use phone");
  await inspect(page, "reset-phone");
  await submit(page, { [PHONE]: arabic(user.phone) });
  await submit(page, { [CODE]: await t.inbox.code(user.phone), "New password": NEW_PASSWORD });
  await see(page, "Your password is set.");
  await submit(page, { Password: NEW_PASSWORD });
  await see(page, "It may be the only way into this account.");
  await inspect(page, "secure-phone");
  await press(page, "Secure my account");
  await see(page, "Your account is secured");
  expect((await t.login({ user }, NEW_PASSWORD)).user.phoneVerified).toBe(true);
});

test("a text is not enough for an account with an email and a password, and each page says what is", async () => {
  const { user } = await withPhone(t, await registerProved(t, newEmail()));
  const page = await newTab();
  await page.goto(`${t.url}/login`);
  await press(page, "Text me a code");
  await submit(page, { [PHONE]: user.phone });
  await submit(page, { [CODE]: await t.inbox.code(user.phone) });
  await see(page, "a text message is not enough for this account. Sign in another way");
  await inspect(page, "phone-insufficient");

  await follow(page, "Forgot password?");
  await press(page, "Send code");
  await submit(page, { [CODE]: await t.inbox.code(user.phone), "New password": NEW_PASSWORD });
  await see(page, "a text message is not enough");
  await inspect(page, "reset-phone-insufficient");
  await press(page, "Reset by email");
  await field(page, "Email").waitFor();

  await follow(page, "Back to sign-in");
  await submit(page, { [LOGIN]: user.phone, Password: PASSWORD });
  await see(page, "A text message alone cannot open this account.");
  t.clock.advance(11 * 60);
  await follow(page, "Security");
  await press(page, "Secure my account");
  await see(page, `Phone: ${user.phone}`);
  await press(page, "Secure my account");
  await field(page, "Password").waitFor();
  expect(await page.locator("dialog .choices button").allTextContents()).toEqual(["Email me a code"]);
  await submit(page, { Password: PASSWORD });
  await see(page, "Your account is secured");
  expect((await t.login({ user })).user.phoneVerified).toBe(false);
});

test("a phone given at signup can be verified, changed, kept, removed and added again", async () => {
  const [email, first, second] = [newEmail(), newPhone(), newPhone()];
  const taken = (await signUpByPhone(t)).user.phone;
  const page = await newTab();
  await page.goto(`${t.url}/signup`);
  await submit(page, { Email: email });
  await submit(page, { [CODE]: await t.inbox.code(email), [PHONE]: "555", Password: PASSWORD });
  expect(await errorOf(page, PHONE)).toBe(
    "Phone number must be complete, with its country code, such as +1 415 555 0123.",
  );
  await inspect(page, "signup-finish-phone");
  await submit(page, { [PHONE]: first });
  await see(page, `${first}Unverified`);
  await inspect(page, "profile-phone-unverified");
  await press(page, `Verify: ${first}`);
  await submit(page, { [CODE]: await t.inbox.code(first) });
  await see(page, `${first}Verified`);

  await press(page, `Change: ${first}`);
  await submit(page, { "New phone number": first });
  expect(await errorOf(page, "New phone number")).toBe("That is your number already.");
  await submit(page, { "New phone number": taken });
  expect(await errorOf(page, "New phone number")).toMatch(/already/);
  await submit(page, { "New phone number": second });
  await see(page, "Verify your phone");
  await inspect(page, "verify-phone");
  await press(page, "Cancel");
  await inspect(page, "profile-phone-pending");
  await press(page, `Cancel: ${second}`);
  await expect.poll(() => me(page)).toMatchObject({ phone: first, phoneVerified: true, pendingPhone: null });

  await confirm(page, `Remove: ${first}`, "Remove");
  await see(page, "No phone yet");
  const third = newPhone();
  await press(page, "Add phone");
  await submit(page, { "New phone number": fullWidth(third) });
  await submit(page, { [CODE]: await t.inbox.code(third) });
  await see(page, `${third}Verified`);
});

test("only a username that changes asks an old sign-in to confirm", async () => {
  const [person, other] = [await t.register(), await t.register()];
  const { username } = person.user;
  const page = await openAs(person, t.url, "/account");
  t.clock.advance(11 * 60);
  await submit(page, { Nickname: "Countess" });
  await confirm(page, `Change: ${username}`, "Save");
  await page.locator("dialog").waitFor({ state: "detached" });
  await press(page, `Change: ${username}`);
  await submit(page, { Username: other.user.username });
  await submit(page, { Password: PASSWORD });
  expect(await errorOf(page, "Username")).toMatch(/taken|use/);
  await inspect(page, "username");
  await submit(page, { Username: "countess" });
  await see(page, "@countess");
  expect(await succeeds(person.api.GET("/api/v1/users/me"))).toMatchObject({ nickname: "Countess" });
});

test("an account with an email and no password confirms by mail or by text", async () => {
  const { phone } = (await withPhone(t, await t.signInByCode())).user;
  const page = await newTab();
  await giveCookies(page, t.url, "phone-session", { phone, code: await codeFrom(t, "/auth/otp/send", { phone }) });
  await page.goto(`${t.url}/account`);
  t.clock.advance(11 * 60);
  await confirm(page, `Remove: ${phone}`, "Remove");
  await see(page, /We will send a code to \S+@/);
  await press(page, "Text me a code");
  await press(page, "Send code");
  await submit(page, { [CODE]: await t.inbox.code(phone) });
  await see(page, "No phone yet");
});
