import { expect, test } from "vitest";
import { withTotp } from "../../../server/test/support/factors.ts";
import { newEmail, startTessera, succeeds } from "../../../server/test/support/harness.ts";
import { requestLink } from "../../../server/test/support/phones.ts";
import { CODE, field, giveCookies, inspect, newTab, press, see, sessionOf, startApp, submit } from "../support.ts";

const app = await startApp();
const t = await startTessera({ SIGN_IN_METHODS: "email-link", CORS_ORIGINS: app.url });
const HOME = `${app.url}/home?tab=1#top`;
const LOGIN = `/login?redirectTo=${encodeURIComponent(HOME)}`;
const DEAD = "It has expired, or was already used.";

const nextLink = async (email) => (await t.inbox.next(email, /token=tsl_/)).url;
const linkFor = async (email) => (await requestLink(t, email, { redirectTo: HOME })).mail.url;

async function signedInTab(email) {
  const page = await newTab();
  return { page, ...(await giveCookies(page, t.url, "email-link-session", (await requestLink(t, email)).body)) };
}

async function openSessionsOf({ id }) {
  const caller = t.signedIn(
    await succeeds(open((await t.sql("select email from users where id = $1", [id]))[0].email)),
  );
  const { items } = await succeeds(caller.api.GET("/api/v1/users/me/sessions"));
  return items.filter(({ isCurrent }) => !isCurrent).map(({ sessionId }) => sessionId);
}

async function open(email) {
  return t.api.POST("/api/v1/auth/email-link-session", { body: (await requestLink(t, email)).body });
}

test("a link that a scanner fetched twice signs its owner in on another device, once, and keeps their guest", async () => {
  const email = newEmail().replace("@", "+tag@");
  const asker = await newTab();
  await asker.goto(t.url + LOGIN);
  await submit(asker, { Email: email });
  await see(asker, `Open the link sent to ${email}.`);
  expect(await asker.locator("input").count()).toBe(0);
  await inspect(asker, "link-sent");
  const link = await nextLink(email);

  expect((await fetch(link)).status).toBe(200);
  const scanner = await newTab();
  await scanner.goto(link, { waitUntil: "networkidle" });
  await see(scanner, email);

  const owner = await newTab();
  const guest = await giveCookies(owner, t.url, "session/guest");
  await owner.goto(link);
  await inspect(owner, "email-link");
  const { entries } = await (await owner.context().newCDPSession(owner)).send("Page.getNavigationHistory");
  expect(entries.map(({ url }) => url)).toEqual(["about:blank", link.split("#")[0]]);
  await press(owner, "简体中文");
  await see(owner, "以继续前往");
  await inspect(owner, "zh-email-link");
  await press(owner, "登录");
  await owner.waitForURL(HOME);
  const [{ id: userId }] = await t.sql("select id from users where email = $1", [email]);
  expect(await sessionOf(owner, t.url)).toMatchObject({ sessionId: guest.session.sessionId, userId });

  await press(scanner, "Sign in");
  await see(scanner, DEAD);
  for (const page of [scanner, asker]) expect(await sessionOf(page, t.url)).toBeUndefined();
});

test("the page that asked goes on by itself once another tab has opened the link", async () => {
  const email = newEmail();
  const page = await newTab();
  await page.goto(t.url + LOGIN);
  await submit(page, { Email: email });
  const tab = await page.context().newPage();
  await tab.goto(await nextLink(email));
  await press(tab, "Sign in");
  await Promise.all([page.waitForURL(HOME), tab.waitForURL(HOME)]);
});

test("a dead link offers a new one, which works in the same tab and is followed by the second factor", async () => {
  const email = newEmail();
  const person = await withTotp(t, t.signedIn(await succeeds(open(email))));
  const page = await newTab();
  await page.goto(await linkFor(email));
  t.clock.advance(601);
  await press(page, "Sign in");
  await see(page, DEAD);
  await inspect(page, "email-link-dead");
  await press(page, "Send a new link");
  await see(page, "Check your email");
  await page.goto(await nextLink(email));
  await press(page, "Sign in");
  expect(page.url()).not.toContain("tsl_");
  await see(page, "Two-step verification");
  await submit(page, { [CODE]: person.code() });
  await page.waitForURL(HOME);
  expect(await sessionOf(page, t.url)).toMatchObject({ userId: person.user.id });
});

test("another user's session ends only once the link has worked", async () => {
  const email = newEmail();
  const { page, user, session } = await signedInTab(newEmail());
  const link = await linkFor(email);
  await page.goto(`${link}x`);
  await see(page, `You are signed in here as ${user.email}, and will be signed out.`);
  await inspect(page, "email-link-other-user");
  await press(page, "Sign in");
  await see(page, DEAD);
  expect(await sessionOf(page, t.url)).toMatchObject({ sessionId: session.sessionId });
  await page.goto(link);
  await press(page, "Sign in");
  await page.waitForURL(HOME);
  const [{ id: userId }] = await t.sql("select id from users where email = $1", [email]);
  expect(await sessionOf(page, t.url)).toMatchObject({ userId });
  expect(await openSessionsOf(user)).toEqual([]);
});

test("an old sign-in is confirmed by a link back to the page, and the change then goes ahead", async () => {
  const { page, user } = await signedInTab(newEmail());
  await page.goto(`${t.url}/account/profile`);
  t.clock.advance(11 * 60);
  await press(page, "Set username");
  await submit(page, { Username: "by_link" });
  await see(page, "We will send a link");
  await press(page, "Send link");
  await see(page, "the change goes ahead here");
  expect(await page.locator(":focus").textContent()).toMatch(/^Open the link sent to/);
  await inspect(page, "reauthenticate-link");
  const tab = await page.context().newPage();
  await tab.goto(await nextLink(user.email));
  await see(tab, "This link renews your sign-in.");
  await inspect(tab, "email-link-same-user");
  await press(tab, "Continue");
  await tab.waitForURL(`${t.url}/account/profile`);
  await see(page, "@by_link");
  expect(await openSessionsOf(user)).toEqual([(await sessionOf(page, t.url)).sessionId]);
});

test("a link that is cut short, or has words for an address, says that it is incomplete", async () => {
  const page = await newTab();
  for (const fragment of ["", "#email=ada%40example.com", "#email=Call+us+at+help%40evil.example&token=tsl_x"]) {
    await page.goto(`${t.url}/email-link${fragment}`);
    await page.reload();
    await see(page, "The link is incomplete.");
  }
});

test("with codes too, the page says that the mail has both, and the code spends the link", async () => {
  const settings = { SIGN_IN_METHODS: "email-code,email-link", CORS_ORIGINS: app.url };
  const both = await startTessera({ ...settings, DATABASE_URL: t.settings.DATABASE_URL }, { clock: t.clock });
  const email = newEmail();
  const page = await newTab();
  await page.goto(both.url + LOGIN);
  await submit(page, { Email: email });
  await see(page, "or open the link in that email");
  const { code, url } = await t.inbox.next(email);
  await field(page, CODE).fill(code);
  await press(page, "Sign in");
  await page.waitForURL(HOME);
  await page.goto(url);
  await press(page, "Continue");
  await see(page, DEAD);
  await press(page, `Go on as ${email}`);
  await page.waitForURL(HOME);
});
