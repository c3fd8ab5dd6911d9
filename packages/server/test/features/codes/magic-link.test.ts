import { expect, test } from "vitest";
import { parseSettings } from "../../../src/platform/config/settings.ts";
import { amrOf, mfaTokenOf, registerProved, withTotp } from "../../support/factors.ts";
import { newEmail, outcome, race, startTessera, succeeds } from "../../support/harness.ts";
import { ALL_METHODS, requestLink } from "../../support/phones.ts";

const DEAD = "EMAIL_LINK_INVALID";
const WRONG = "AUTH_VERIFICATION_CODE_INVALID";
const t = await startTessera({ ...ALL_METHODS, DATABASE_POOL_SIZE: "5", CORS_ORIGINS: "https://app.example" });
const sameDatabase = { DATABASE_URL: t.settings.DATABASE_URL };

const open = (body, server = t) => server.api.POST("/api/v1/auth/email-link-session", { body });
const enter = (email, token) => t.api.POST("/api/v1/auth/email-session", { body: { email, token } });
const codeIn = ({ text }) => /^\d{6}$/m.exec(text)?.[0];

test("a link outlasts a scanner's fetches, signs in once, and is in no log or table", async () => {
  const email = newEmail().replace("@", "+tag@");
  const { mail, body } = await requestLink(t, email);
  for (const method of ["GET", "HEAD", "GET"]) expect((await fetch(mail.url, { method })).status).toBe(200);
  expect(await t.dump()).not.toContain(body.token);

  const result = await succeeds(open(body));
  expect(result).toMatchObject({ isNewUser: true, user: { email, emailVerified: true } });
  expect(amrOf(result)).toEqual(["email"]);
  expect(await outcome(open(body))).toBe(DEAD);
  expect(JSON.stringify(t.logs)).not.toContain(body.token);
});

test("a link and its code spend each other, also in a race", async () => {
  const email = newEmail();
  const first = await requestLink(t, email);
  expect([await outcome(open(first.body)), await outcome(enter(email, codeIn(first.mail)))]).toEqual([200, WRONG]);
  const second = await requestLink(t, email);
  expect([await outcome(enter(email, codeIn(second.mail))), await outcome(open(second.body))]).toEqual([200, DEAD]);
  const third = await requestLink(t, email);
  expect((await race(10, (index) => (index % 2 ? open(third.body) : enter(email, codeIn(third.mail)))))[200]).toBe(1);
});

test("a link is for one address and 10 minutes, and is no code, nor a code a link", async () => {
  const [email, other] = [newEmail(), newEmail()];
  const { mail, body } = await requestLink(t, email);
  await requestLink(t, other);
  expect(await outcome(open({ ...body, email: other }))).toBe(DEAD);
  for (const token of [codeIn(mail), ""]) expect(await outcome(open({ email, token }))).toBe(DEAD);
  t.clock.advance(600);
  expect(await outcome(open(body))).toBe(DEAD);
});

test("a stranger's wrong codes do not lock the link, nor wrong links the code", async () => {
  const email = newEmail();
  const first = await requestLink(t, email);
  await race(6, () => enter(email, "wrong"));
  expect([await outcome(enter(email, codeIn(first.mail))), await outcome(open(first.body))]).toEqual([WRONG, 200]);
  const second = await requestLink(t, email);
  await race(6, () => open({ email, token: "tsl_wrong" }));
  expect(await outcome(enter(email, codeIn(second.mail)))).toBe(200);
});

test("a link is followed by the second factor, and claims an account that never proved the address", async () => {
  const guarded = await withTotp(t, await registerProved(t, newEmail()));
  await mfaTokenOf(open((await requestLink(t, guarded.user.email)).body));
  const squatter = await t.register({ email: newEmail() });
  const { user } = await succeeds(open((await requestLink(t, squatter.user.email)).body));
  expect([user.id, await t.check(squatter)]).toEqual([squatter.user.id, "AUTH_SESSION_EXPIRED"]);
});

test("a link goes on only to an allowed origin", async () => {
  const redirectTo = "https://app.example/orders?a=1&b=2#top";
  const { mail } = await requestLink(t, newEmail(), { redirectTo });
  expect(new URL(mail.url).searchParams.get("redirectTo")).toBe(redirectTo);
  const body = { email: newEmail(), redirectTo: "https://elsewhere.example/" };
  expect((await t.api.POST("/api/v1/auth/otp/send", { body })).error.errors[0].field).toBe("redirectTo");
});

test("by default the mail has no link, and one that was sent earlier is refused", async () => {
  const byDefault = await startTessera(sameDatabase);
  const email = newEmail();
  await succeeds(byDefault.api.POST("/api/v1/auth/otp/send", { body: { email } }));
  expect((await t.inbox.next(email)).text).not.toContain("http");
  expect(await outcome(open((await requestLink(t, email)).body, byDefault))).toBe("AUTH_METHOD_DISABLED");
});

test("without email-code the mail has only the link, which can open a page of your own", async () => {
  const page = "https://app.example/magic/";
  const linkOnly = await startTessera({ ...sameDatabase, SIGN_IN_METHODS: "email-link", EMAIL_LINK_URL: page });
  const email = newEmail();
  const { mail, body } = await requestLink(linkOnly, email);
  expect([mail.subject, codeIn(mail)]).toEqual(["Your Tessera sign-in link", undefined]);
  expect(mail.url.split("#")[0]).toBe(page);
  expect(await outcome(open(body, linkOnly))).toBe(200);
});

test("links need a page to open", () => {
  expect(() => parseSettings({ SIGN_IN_METHODS: "email-link", PAGES_ENABLED: "false" })).toThrow(
    "EMAIL_LINK_URL is required with email-link",
  );
});
