import crypto from "node:crypto";
import { syncBuiltinESMExports } from "node:module";
import { describe, expect, test, vi } from "vitest";
import { newEmail, outcome, PASSWORD, race, startTessera, succeeds } from "../../support/harness.ts";

const WRONG = "AUTH_VERIFICATION_CODE_INVALID";
const t = await startTessera();
const racing = await startTessera({ DATABASE_POOL_SIZE: "10" });
const other = (code) => String((Number(code) + 1) % 1e6).padStart(6, "0");
const enter = (email, token, server = t) => server.api.POST("/api/v1/auth/email-session", { body: { email, token } });
const reset = (email, code, newPassword = "Str0ng!Pass") =>
  t.api.POST("/api/v1/auth/password-reset/confirm", { body: { email, code, newPassword } });

async function codeFrom(path, email, server = t) {
  await succeeds(server.api.POST(`/api/v1/auth/${path}`, { body: { email } }));
  return server.inbox.code(email);
}

describe("a code", () => {
  test("signs in, creating the user the first time, and works once", async () => {
    const email = newEmail();
    const code = await codeFrom("otp/send", email);
    const first = await succeeds(enter(email.toUpperCase(), code));
    expect(first).toMatchObject({ isNewUser: true, user: { email, emailVerified: true, roles: ["user"] } });
    expect(await outcome(enter(email, code))).toBe(WRONG);
    const again = await succeeds(enter(email, await codeFrom("otp/send", email)));
    expect(again).toMatchObject({ isNewUser: false, user: { id: first.user.id } });
  });

  test.each(["023432", "023 432 ", "０２３４３２", "٠٢٣٤٣٢", "०२३४३२", "023-432\n"])(
    "keeps its leading zero, and can be typed as %j",
    async (typed) => {
      const randomInt = vi.spyOn(crypto, "randomInt").mockReturnValue(23432);
      syncBuiltinESMExports();
      const email = newEmail();
      const code = await codeFrom("otp/send", email).finally(() => {
        randomInt.mockRestore();
        syncBuiltinESMExports();
      });
      expect([code, await outcome(enter(email, typed))]).toEqual(["023432", 200]);
    },
  );

  test("stays valid after a resend, and takes the resent one with it", async () => {
    const email = newEmail();
    const [first, second] = [await codeFrom("otp/send", email), await codeFrom("otp/send", email)];
    expect([await outcome(enter(email, first)), await outcome(enter(email, second))]).toEqual([200, WRONG]);
  });

  test("lasts 10 minutes, however recent a resend is", async () => {
    const email = newEmail();
    const first = await codeFrom("otp/send", email);
    t.clock.advance(590);
    const second = await codeFrom("otp/send", email);
    t.clock.advance(10);
    expect([await outcome(enter(email, first)), await outcome(enter(email, second))]).toEqual([WRONG, 200]);
  });

  test("is refused after five wrong tries, resent or not, until the lock passes", async () => {
    const email = newEmail();
    const first = await codeFrom("otp/send", email);
    for (const triesLeft of [4, 3, 2, 1, 0]) {
      expect((await enter(email, other(first))).error.params).toMatchObject({ triesLeft });
      if (triesLeft === 2) await codeFrom("otp/send", email);
    }
    t.clock.advance(300);
    const resent = await codeFrom("otp/send", email);
    expect((await enter(email, resent)).error).toMatchObject({
      code: WRONG,
      message: "Too many wrong codes. Try again in 5 min.",
    });
    t.clock.advance(300);
    expect(await outcome(enter(email, resent))).toBe(200);
  });

  test("gives 50 parallel guesses five tries", async () => {
    const email = newEmail();
    const code = await codeFrom("otp/send", email, racing);
    expect(await race(50, () => enter(email, other(code), racing))).toEqual({ [WRONG]: 50 });
    expect(await racing.sql("select failed_tries from codes")).toEqual([{ failed_tries: 5 }]);
    expect(await outcome(enter(email, code, racing))).toBe(WRONG);
  });

  test("entered in parallel opens one session", async () => {
    const email = newEmail();
    const code = await codeFrom("otp/send", email, racing);
    expect(await race(8, () => enter(email, code, racing))).toEqual({ 200: 1, [WRONG]: 7 });
  });

  test("serves one purpose and one address", async () => {
    const [email, stranger] = [newEmail(), newEmail()];
    await t.register({ email });
    await codeFrom("otp/send", stranger);
    expect(await outcome(enter(email, await codeFrom("password-reset", email)))).toBe(WRONG);
    expect(await outcome(enter(stranger, await codeFrom("otp/send", email)))).toBe(WRONG);
  });

  test("is not in the database or the log", async () => {
    const email = newEmail();
    const code = await codeFrom("otp/send", email);
    expect((await t.dump()) + JSON.stringify(t.logs)).not.toMatch(new RegExp(`(?<![\\w.-])${code}(?![\\w-])|${email}`));
  });

  test("is not spent by a sign-in that is refused", async () => {
    const email = newEmail();
    const { user } = await succeeds(enter(email, await codeFrom("otp/send", email)));
    const code = await codeFrom("otp/send", email);
    await t.sql("update users set is_active = false where id = $1", [user.id]);
    expect(await outcome(enter(email, code))).toBe("USER_DISABLED");
    await t.sql("update users set is_active = true where id = $1", [user.id]);
    expect(await outcome(enter(email, code))).toBe(200);
  });

  test("makes a sign-in recent, once", async () => {
    const email = newEmail();
    const user = t.signedIn(await succeeds(enter(email, await codeFrom("otp/send", email))));
    t.clock.advance(601);
    const body = { code: await codeFrom("otp/send", email) };
    expect(await race(2, () => user.api.POST("/api/v1/auth/reauthenticate", { body }))).toEqual({ 204: 1, [WRONG]: 1 });
    expect(await outcome(user.api.DELETE("/api/v1/users/me"))).toBe(204);
  });
});

describe("an account that never proved its email", () => {
  test("is claimed by a sign-in code: its password and sessions end", async () => {
    const email = newEmail();
    const squatter = await t.register({ email });
    await succeeds(squatter.api.PATCH("/api/v1/users/me", { body: { email: newEmail() } }));
    const owner = await succeeds(enter(email, await codeFrom("otp/send", email)));
    expect(owner.user).toMatchObject({ id: squatter.user.id, emailVerified: true, pendingEmail: null });
    expect([await t.check(squatter), await t.check(owner)]).toEqual(["AUTH_SESSION_EXPIRED", 200]);
    await expect(t.login(squatter)).rejects.toThrow("AUTH_INVALID_CREDENTIALS");
    expect((await t.inbox.drain(email)).at(-1).text).toMatch(/password/i);
  });

  test("loses the address to a signup, and keeps the rest", async () => {
    const email = newEmail();
    const squatter = await t.register({ email });
    const body = { email, code: await codeFrom("signup/request-code", email), password: PASSWORD };
    const owner = await succeeds(t.api.POST("/api/v1/auth/signup/confirm", { body }));
    expect(owner.user.id).not.toBe(squatter.user.id);
    expect((await t.login(squatter)).user.email).toBeNull();
  });
});

describe("signing up in two steps", () => {
  const request = (body) => t.api.POST("/api/v1/auth/signup/request-code", { body });
  const confirm = (body) => t.api.POST("/api/v1/auth/signup/confirm", { body: { password: PASSWORD, ...body } });

  test("by email: a weak password spends nothing, and the address is then in use", async () => {
    const email = newEmail();
    const code = await codeFrom("signup/request-code", email);
    expect(await outcome(confirm({ email, code, password: "weak" }))).toBe("PASSWORD_VALIDATION_ERROR");
    const result = await succeeds(confirm({ email, code, firstName: "Grace" }));
    expect(result).toMatchObject({ isNewUser: true, user: { email, emailVerified: true, firstName: "Grace" } });
    await t.login(result);
    expect([await outcome(confirm({ email, code })), await outcome(request({ email }))]).toEqual([
      WRONG,
      "EMAIL_IN_USE",
    ]);
  });

  test("by SMS: the phone then signs in with the password", async () => {
    await succeeds(request({ channel: "sms", phone: "+1 (415) 555-0123" }));
    const code = await t.inbox.code("+14155550123");
    const result = await succeeds(confirm({ channel: "sms", phone: "001 415 555 0123", code }));
    expect((await t.login(result)).user).toMatchObject({ phone: "+14155550123", email: null });
    expect(await outcome(request({ phone: "+14155550123" }))).toBe("PHONE_IN_USE");
  });

  test.each([
    [{ channel: "sms", email: "a@example.com" }, "channel"],
    [{ channel: "sms", phone: "415 555 0123" }, "phone"],
    [{ channel: "sms" }, "body"],
  ])("refuses %j", async (body, field) => {
    expect((await request(body)).error.errors).toMatchObject([{ field }]);
  });

  test("is off with signup, and a sign-in code then reaches only existing users", async () => {
    const open = await startTessera();

    const [known, unknown, early] = [newEmail(), newEmail(), newEmail()];
    await open.register({ email: known });

    const earlyCode = await codeFrom("otp/send", early, open);

    const later = await startTessera({ SIGNUP_ENABLED: "false", DATABASE_URL: open.settings.DATABASE_URL });
    expect(await outcome(later.api.POST("/api/v1/auth/signup/request-code", { body: { email: unknown } }))).toBe(
      "AUTH_SIGNUP_DISABLED",
    );
    expect(await outcome(enter(early, earlyCode, later))).toBe("AUTH_SIGNUP_DISABLED");
    await succeeds(later.api.POST("/api/v1/auth/otp/send", { body: { email: unknown } }));
    expect(await later.inbox.drain(unknown)).toEqual([]);
    expect(await outcome(enter(known, await codeFrom("otp/send", known, later), later))).toBe(200);
  });
});

describe("resetting a password", () => {
  test("ends every session, tells the owner, and works once", async () => {
    const email = newEmail();
    const user = t.signedIn(await succeeds(enter(email, await codeFrom("otp/send", email))));
    const code = await codeFrom("password-reset", email);
    expect(await outcome(reset(email, code, "weak"))).toBe("PASSWORD_VALIDATION_ERROR");
    expect(await race(3, () => reset(email, code))).toEqual({ 204: 1, [WRONG]: 2 });
    expect(await t.check(user)).toBe("AUTH_SESSION_EXPIRED");
    await t.login(user, "Str0ng!Pass");
    expect(await t.inbox.drain(email)).toMatchObject([{ subject: expect.stringMatching(/password/i) }]);
  });

  test("proves the address", async () => {
    const email = newEmail();
    const user = await t.register({ email });
    await succeeds(reset(email, await codeFrom("password-reset", email)));
    expect((await t.login(user, "Str0ng!Pass")).user.emailVerified).toBe(true);
  });

  test("answers alike for an unknown address, at both steps, and sends it nothing", async () => {
    const [known, unknown] = [newEmail(), newEmail()];
    await t.register({ email: known });
    const wrong = other(await codeFrom("password-reset", known));
    expect(await outcome(t.api.POST("/api/v1/auth/password-reset", { body: { email: unknown } }))).toBe(204);
    const errors = [(await reset(known, wrong)).error, (await reset(unknown, wrong)).error];
    expect({ ...errors[1], requestId: "" }).toEqual({ ...errors[0], requestId: "" });
    expect(await t.inbox.drain(unknown)).toEqual([]);
  });
});
