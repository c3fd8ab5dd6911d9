import { describe, expect, test } from "vitest";
import { startWithAdmin } from "../../support/admin.ts";
import { amrOf, mfaTokenOf, registerProved, verify, withTotp } from "../../support/factors.ts";
import { newEmail, outcome, PASSWORD, race, startTessera, succeeds } from "../../support/harness.ts";
import { rememberHashes } from "../../support/hashes.ts";
import { ALL_METHODS, codeFrom, newPhone, signUpByPhone, tryPhoneSignIn, withPhone } from "../../support/phones.ts";

const WRONG = "AUTH_VERIFICATION_CODE_INVALID";
const NEW_PASSWORD = "AnotherPass456";
const t = await startWithAdmin({ ...ALL_METHODS, DATABASE_POOL_SIZE: "5" });
const sameDatabase = { DATABASE_URL: t.settings.DATABASE_URL };
const byDefault = await startTessera(sameDatabase, { clock: t.clock });
rememberHashes(t);

const post = ({ api }, path, body = undefined) => api.POST(`/api/v1${path}`, { body });
const change = ({ api }, body) => api.PATCH("/api/v1/users/me", { body });
const me = ({ api }) => succeeds(api.GET("/api/v1/users/me"));
const byPhone = async (phone = newPhone()) => t.signedIn(await succeeds(tryPhoneSignIn(t, phone)));

async function tryReset(phone, server = byDefault) {
  const code = await codeFrom(server, "/auth/password-reset", { phone });
  return post(server, "/auth/password-reset/confirm", { phone, code, newPassword: NEW_PASSWORD });
}

describe("a code by SMS", () => {
  test("signs in, creating the user the first time, and works once", async () => {
    const phone = newPhone();
    const body = { phone, code: await codeFrom(t, "/auth/otp/send", { phone }) };
    const first = await succeeds(post(t, "/auth/phone-session", body));
    expect(first).toMatchObject({ isNewUser: true, user: { phone, phoneVerified: true, email: null } });
    expect(amrOf(first)).toEqual(["sms"]);
    expect(await outcome(post(t, "/auth/phone-session", body))).toBe(WRONG);
    expect(await byPhone(phone)).toMatchObject({ isNewUser: false, user: { id: first.user.id } });
  });

  test("entered in parallel opens one session", async () => {
    const phone = newPhone();
    const body = { phone, code: await codeFrom(t, "/auth/otp/send", { phone }) };
    expect(await race(10, () => post(t, "/auth/phone-session", body))).toEqual({ 200: 1, [WRONG]: 9 });
  });

  test("signs nobody in until an operator turns it on", async () => {
    const phone = newPhone();
    const code = await codeFrom(t, "/auth/otp/send", { phone });
    expect(await outcome(post(byDefault, "/auth/otp/send", { phone }))).toBe("AUTH_METHOD_DISABLED");
    expect(await outcome(post(byDefault, "/auth/phone-session", { phone, code }))).toBe("AUTH_METHOD_DISABLED");
  });

  test("is followed by the second factor, and refused for a disabled user", async () => {
    const person = await withTotp(t, await byPhone());
    const mfaToken = await mfaTokenOf(tryPhoneSignIn(t, person.user.phone));
    expect(amrOf(await succeeds(verify(t, mfaToken, { code: person.code() })))).toEqual(["sms", "otp", "mfa"]);
    await succeeds(t.admin.updateUser(person, { isActive: false }));
    expect(await outcome(tryPhoneSignIn(t, person.user.phone))).toBe("USER_DISABLED");
  });

  test("never opens an account that only typed the number", async () => {
    const [typist, phone] = [await t.register(), newPhone()];
    await succeeds(t.admin.updateUser(typist, { phone }));
    expect((await byPhone(phone)).user.id).not.toBe(typist.user.id);
    expect(await outcome(post(typist, "/users/me/phone/request-code"))).toBe("PHONE_IN_USE");
  });

  test.for([{ SIGNUP_ENABLED: "false" }, { SIGNUP_ALLOWED_DOMAINS: "example.com" }])(
    "is not sent to a stranger who could not sign up under %j",
    async (setting) => {
      const closed = await startTessera({ ...sameDatabase, ...ALL_METHODS, ...setting });
      const [known, stranger] = [(await byPhone()).user.phone, newPhone()];
      expect(await outcome(post(closed, "/auth/otp/send", { phone: stranger }))).toBe(204);
      expect(await outcome(tryPhoneSignIn(closed, known))).toBe(200);
      expect(await t.inbox.drain(stranger)).toEqual([]);
    },
  );

  test("makes a sign-in recent", async () => {
    const person = await byPhone();
    t.clock.advance(601);
    expect(await outcome(change(person, { username: "by_phone" }))).toBe("AUTH_REAUTH_REQUIRED");
    const code = await codeFrom(t, "/auth/otp/send", { phone: person.user.phone });
    await succeeds(post(person, "/auth/reauthenticate", { code }));
    expect(await succeeds(change(person, { username: "by_phone" }))).toMatchObject({ username: "by_phone" });
    expect(amrOf(await succeeds(t.refresh(person)))).toEqual(["sms"]);
    await succeeds(post(t.admin, "/auth/reauthenticate", { password: PASSWORD }));
  });
});

describe("a number's new owner", () => {
  test("opens no account that has a verified email and a password", async () => {
    const person = await withPhone(t, await registerProved(t, newEmail()));
    const { phone } = person.user;
    expect(await outcome(tryPhoneSignIn(t, phone))).toBe("AUTH_PHONE_INSUFFICIENT");
    expect(await outcome(tryReset(phone, t))).toBe("AUTH_PHONE_INSUFFICIENT");
    const code = await codeFrom(t, "/auth/otp/send", { phone });
    const again = post(person, "/auth/reauthenticate", { code, channel: "sms" });
    expect(await outcome(again)).toBe("AUTH_PHONE_INSUFFICIENT");
    expect(await t.check(await t.login({ user: { phone } }))).toBe(200);
  });

  test("learns nothing of that account without the code", async () => {
    const known = (await withPhone(t, await registerProved(t, newEmail()))).user.phone;
    const answers = [];
    for (const phone of [known, newPhone()]) {
      const code = (await codeFrom(t, "/auth/otp/send", { phone })) === "000000" ? "000001" : "000000";
      const { error } = await post(t, "/auth/phone-session", { phone, code });
      answers.push([error.code, error.params]);
    }
    expect(answers).toEqual(Array(2).fill([WRONG, { triesLeft: 4 }]));
  });

  test("gives no password to an account that has a verified email", async () => {
    const { phone } = (await withPhone(t, await t.signInByCode())).user;
    expect(await outcome(tryReset(phone, t))).toBe("AUTH_PHONE_INSUFFICIENT");
    expect(await outcome(tryPhoneSignIn(t, phone))).toBe(200);
  });

  test("can use the number once an admin has taken it off the old account", async () => {
    const person = await withPhone(t, await registerProved(t, newEmail()));
    await succeeds(t.admin.updateUser(person, { phone: null }));
    expect((await t.inbox.next(person.user.email, /phone number/)).text).toContain("was changed");
    expect(await byPhone(person.user.phone)).toMatchObject({ isNewUser: true });
  });
});

describe("a password reset by phone", () => {
  test("gets someone who signed up by phone back in, ends their sessions, and works once", async () => {
    const person = await signUpByPhone(byDefault);
    const { phone } = person.user;
    const body = { phone, code: await codeFrom(t, "/auth/password-reset", { phone }), newPassword: NEW_PASSWORD };
    expect(await race(5, () => post(t, "/auth/password-reset/confirm", body))).toEqual({ 204: 1, [WRONG]: 4 });
    expect(await t.check(person)).toBe("AUTH_SESSION_EXPIRED");
    expect((await t.login(person, NEW_PASSWORD)).user).toMatchObject({ phoneVerified: true, emailVerified: false });
    expect((await t.inbox.next(phone, /password/)).text).toContain("was changed");
  });

  test("leaves an unverified email unverified, and the second factor in place", async () => {
    const person = await withTotp(t, await signUpByPhone(t));
    await succeeds(t.admin.updateUser(person, { email: newEmail() }));
    expect(await outcome(tryReset(person.user.phone))).toBe(204);
    await mfaTokenOf(post(t, "/auth/login", { username: person.user.phone, password: NEW_PASSWORD }));
    const [row] = await t.sql("select email_verified from users where id = $1", [person.user.id]);
    expect(row).toEqual({ email_verified: false });
  });

  test("answers alike for an unknown or unproved number, and sends it nothing", async () => {
    const [unknown, unproved] = [newPhone(), newPhone()];
    await succeeds(t.admin.updateUser(await t.register(), { phone: unproved }));
    for (const phone of [unknown, unproved])
      expect(await outcome(post(t, "/auth/password-reset", { phone }))).toBe(204);
    expect([...(await t.inbox.drain(unknown)), ...(await t.inbox.drain(unproved))]).toEqual([]);
  });

  test("waits for the operator, or a new proof, if an earlier release or an import verified the number", async () => {
    const [first, second] = [await signUpByPhone(t), await signUpByPhone(t)];
    await t.sql("update users set phone_verified_at = null where id = any($1)", [[first.user.id, second.user.id]]);
    expect(await outcome(tryReset(first.user.phone))).toBe("AUTH_METHOD_DISABLED");
    expect(await outcome(tryReset(first.user.phone, t))).toBe(204);

    await succeeds(post(second, "/users/me/phone/request-code"));
    await succeeds(post(second, "/users/me/phone/confirm", { code: await t.inbox.code(second.user.phone) }));
    expect(await outcome(tryReset(second.user.phone))).toBe(204);
  });
});

describe("my phone", () => {
  test("given at an email signup is kept unproved, and can be proved later", async () => {
    const [email, phone] = [newEmail(), newPhone()];
    const code = await codeFrom(byDefault, "/auth/signup/request-code", { channel: "email", email, phone });
    const body = { email, phone, code, password: PASSWORD };
    for (const channel of [undefined, "sms"]) {
      const { error } = await post(byDefault, "/auth/signup/confirm", { ...body, channel });
      expect(error.errors).toEqual([{ field: "body", message: expect.stringContaining("unless channel is email") }]);
    }
    const person = t.signedIn(await succeeds(post(byDefault, "/auth/signup/confirm", { ...body, channel: "email" })));
    expect(person.user).toMatchObject({ email, emailVerified: true, phone, phoneVerified: false });
    expect(await outcome(post(t, "/auth/login", { username: phone, password: PASSWORD }))).toBe(
      "AUTH_INVALID_CREDENTIALS",
    );
    await succeeds(post(person, "/users/me/phone/request-code"));
    const proved = await succeeds(post(person, "/users/me/phone/confirm", { code: await t.inbox.code(phone) }));
    expect(proved).toMatchObject({ phone, phoneVerified: true });
  });

  test("waits for its code, which works once, and the old number is told", async () => {
    const [person, phone] = [await byPhone(), newPhone()];
    const waiting = await succeeds(change(person, { phone: phone.replace("+1", "+1 ") }));
    expect(waiting).toMatchObject({ phone: person.user.phone, phoneVerified: true, pendingPhone: phone });
    const body = { code: await t.inbox.code(phone) };
    expect(await race(5, () => post(person, "/users/me/phone/confirm", body))).toEqual({ 200: 1, [WRONG]: 4 });
    expect(await me(person)).toMatchObject({ phone, phoneVerified: true, pendingPhone: null });
    expect((await t.inbox.next(person.user.phone, /phone number/)).text).toContain("was changed");
    expect((await byPhone(person.user.phone)).isNewUser).toBe(true);
  });

  test("goes to one of two accounts that confirm it at once", async () => {
    const [people, phone] = [[await t.register(), await t.register()], newPhone()];
    const codes = [];
    for (const person of people) {
      await succeeds(change(person, { phone }));
      codes.push(await t.inbox.code(phone));
    }
    const confirm = (index) => post(people[index], "/users/me/phone/confirm", { code: codes[index] });
    expect(await race(2, confirm)).toEqual({ 200: 1, PHONE_IN_USE: 1 });
    expect(await outcome(change(await t.register(), { phone }))).toBe("PHONE_IN_USE");
  });

  test("is not proved by the code of a number that waited before it", async () => {
    const [person, first] = [await t.register(), newPhone()];
    await succeeds(change(person, { phone: first }));
    const code = await t.inbox.code(first);
    await succeeds(change(person, { phone: newPhone() }));
    expect(await outcome(post(person, "/users/me/phone/confirm", { code }))).toBe(WRONG);
  });

  test("cannot be removed while it is the only way in", async () => {
    const person = await signUpByPhone(t);
    expect(await outcome(change(person, { phone: null }))).toBe("LAST_SIGN_IN_METHOD");
    const changed = await succeeds(change(person, { phone: null, username: "was_a_phone" }));
    expect(changed).toMatchObject({ phone: null, phoneVerified: false, username: "was_a_phone" });
    expect(await t.check(await t.login({ user: changed }))).toBe(200);
  });

  test("and my email change in one call, without one undoing the other", async () => {
    const [person, email] = [await withPhone(t, await t.register()), newEmail()];
    expect(await succeeds(change(person, { email, phone: null }))).toMatchObject({ pendingEmail: email, phone: null });
  });

  test("is not made a way in by a stale session, also an admin's that sets it on their own account", async () => {
    const admin = await t.newAdmin();
    t.clock.advance(601);
    expect(await outcome(change(admin, { phone: newPhone() }))).toBe("AUTH_REAUTH_REQUIRED");
    await succeeds(admin.updateUser(admin, { phone: newPhone() }));
    expect(await outcome(post(admin, "/users/me/phone/request-code"))).toBe("AUTH_REAUTH_REQUIRED");
  });
});

test("a username can be set and changed, unless another account has it in any letter case", async () => {
  const [person, other] = [await registerProved(t, newEmail()), await t.register()];
  expect(await outcome(change(person, { username: other.user.username.toUpperCase() }))).toBe("USERNAME_IN_USE");
  expect(await outcome(change(person, { username: "no spaces" }))).toBe("VALIDATION_ERROR");
  const user = await succeeds(change(person, { username: "Renamed" }));
  expect((await t.login({ user })).user.id).toBe(person.user.id);
  const old = post(t, "/auth/login", { username: person.user.username, password: PASSWORD });
  expect(await outcome(old)).toBe("AUTH_INVALID_CREDENTIALS");
});

describe("SMS_DAILY_LIMIT", () => {
  test("bounds all instances together, also in a race and with rate limits off, and leaves mail alone", async () => {
    const values = { ...ALL_METHODS, SMS_DAILY_LIMIT: "3", DATABASE_POOL_SIZE: "5" };
    const first = await startTessera(values, { expectsErrors: true });
    const shared = { ...values, DATABASE_URL: first.settings.DATABASE_URL };
    const second = await startTessera(shared, { expectsErrors: true, clock: first.clock });
    const admin = await first.register();
    await first.makeAdmin(admin);
    const reset = () => outcome(post(first, "/auth/password-reset", { phone: newPhone() }));
    for (let count = 0; count < 5; count++) expect(await reset()).toBe(204);

    const send = (index) => post(index % 2 ? first : second, "/auth/otp/send", { phone: newPhone() });
    expect(await race(8, send)).toEqual({ 204: 3, AUTH_RATE_LIMITED: 5 });
    const others = [
      reset(),
      outcome(post(first, "/auth/signup/request-code", { phone: newPhone() })),
      outcome(post(admin, "/auth/invite", { phone: newPhone(), role: "user" })),
      outcome(change(admin, { phone: newPhone() })),
    ];
    expect(await Promise.all(others)).toEqual(Array(4).fill("AUTH_RATE_LIMITED"));
    expect(await first.inbox.drain()).toHaveLength(3);
    expect(first.logs.find(({ level }) => level === 50)).toMatchObject({
      msg: expect.stringContaining("SMS_DAILY_LIMIT"),
      limit: 3,
    });
    expect(await outcome(post(first, "/auth/otp/send", { email: newEmail() }))).toBe(204);

    first.clock.advance(86_400);
    expect(await outcome(send(0))).toBe(204);
  });
});
