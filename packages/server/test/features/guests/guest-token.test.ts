import { expect, test } from "vitest";
import { mfaTokenOf, verify, withTotp } from "../../support/factors.ts";
import { newEmail, outcome, PASSWORD, succeeds } from "../../support/harness.ts";
import { ALL_METHODS, newPhone, requestLink } from "../../support/phones.ts";
import { consent, startWithProviders } from "../../support/providers/flows.ts";
import { startGithub } from "../../support/providers/github.ts";

const github = await startGithub();
const t = await startWithProviders([github], ALL_METHODS);
const racing = await startWithProviders([], { DATABASE_POOL_SIZE: "10" });

const naming = ({ tokens }) => ({ header: { "X-Guest-Token": tokens.accessToken } });
const post = (guest, path, body, server = t) =>
  server.api.POST(`/api/v1/auth/${path}`, { params: naming(guest), body });
const login = (guest, { user }, password = PASSWORD, server = t) =>
  post(guest, "login", { username: user.username, password }, server);

async function codeFrom(path, body, email) {
  await succeeds(t.api.POST(`/api/v1/auth/${path}`, { body }));
  return t.inbox.code(email);
}

// Passkeys need a browser, and are covered with the pages.
test.each(
  Object.entries({
    "a password": async (guest) => login(guest, await t.register()),
    "a registration": (guest) => post(guest, "register", { username: "was_a_guest", password: PASSWORD }),
    async "a code"(guest, email) {
      return post(guest, "email-session", { email, token: await codeFrom("otp/send", { email }, email) });
    },
    "a magic link": async (guest, email) => post(guest, "email-link-session", (await requestLink(t, email)).body),
    async "a text message"(guest) {
      const phone = newPhone();
      return post(guest, "phone-session", { phone, code: await codeFrom("otp/send", { phone }, phone) });
    },
    async "a signup"(guest, email) {
      const code = await codeFrom("signup/request-code", { email }, email);
      return post(guest, "signup/confirm", { email, code, password: PASSWORD });
    },
    async "an invite"(guest, email) {
      const admin = await t.register();
      await t.makeAdmin(admin);
      const invite = await succeeds(admin.api.POST("/api/v1/auth/invite", { body: { email, role: "user" } }));
      const code = await codeFrom("invite/request-code", { token: invite.inviteToken }, email);
      return post(guest, "invite/confirm", { token: invite.inviteToken, code, password: PASSWORD });
    },
    async "a provider"(guest) {
      const params = { ...naming(guest), query: { provider: "github" } };
      const flow = await succeeds(t.api.GET("/api/v1/auth/oauth2/authorize", { params }));
      return t.finish({ ...flow, query: Object.fromEntries((await consent(github, flow.authorizeUrl)).searchParams) });
    },
    async "a second factor"(guest) {
      const person = await withTotp(t, await t.register());
      return verify(t, await mfaTokenOf(login(guest, person)), { code: person.code() });
    },
  }),
)("a sign-in by %s binds the guest that it names, and opens no other session", async (_, signIn) => {
  const guest = await t.guest({ resumeId: "cv-7" });
  const bound = t.signedIn(await succeeds(signIn(guest, newEmail())));
  const { sessionId, context, issuedAt } = guest.session;
  expect(bound.session).toMatchObject({ sessionId, context, userId: bound.user.id });
  expect([await t.check(bound), await t.check(guest)]).toEqual([200, "AUTH_SESSION_EXPIRED"]);
  const signIns = await t.sql("select from audit_events where type = 'sign_in.succeeded' and target_id = $1", [
    bound.user.id,
  ]);
  const { items } = await succeeds(bound.api.GET("/api/v1/users/me/sessions"));
  // An existing user also has the session of their registration.
  expect([items.length, signIns.length]).toEqual(bound.isNewUser ? [1, 1] : [2, 2]);
  expect(items.find((item) => item.isCurrent).issuedAt).toBe(issuedAt);
});

test("a failed sign-in leaves the guest as it was", async () => {
  const guest = await t.guest();
  expect(await outcome(login(guest, await t.register(), "Wrong12345"))).toBe("AUTH_INVALID_CREDENTIALS");
  expect(await t.check(guest)).toBe(200);
});

test("a token that is forged, expired or a user's is refused by name", async () => {
  const expired = await t.guest();
  t.clock.advance(31 * 60);
  const person = await t.register();
  for (const holder of [{ tokens: { accessToken: "nonsense" } }, expired, person]) {
    const { error } = await login(holder, person);
    expect(error).toMatchObject({ code: "VALIDATION_ERROR", errors: [{ field: "X-Guest-Token" }] });
  }
});

test("a guest is bound once, also in a race, and one that has ended stays ended", async () => {
  const guest = await racing.guest();
  const people = await Promise.all([1, 2, 3, 4].map(() => racing.register()));
  const signIn = (holder, person) => succeeds(login(holder, person, PASSWORD, racing));
  const results = await Promise.all(people.map((person) => signIn(guest, person)));
  results.push(await signIn(guest, people[0]));
  expect(results.filter(({ session }) => session.sessionId === guest.session.sessionId)).toHaveLength(1);
  expect(await Promise.all(results.map(racing.check))).toEqual([200, 200, 200, 200, 200]);

  const ended = await racing.guest();
  await succeeds(ended.api.POST("/api/v1/auth/logout"));
  expect((await signIn(ended, people[0])).session.sessionId).not.toBe(ended.session.sessionId);
});
