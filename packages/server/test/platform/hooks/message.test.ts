import { sql } from "kysely";
import { beforeEach, expect, test } from "vitest";
import { addSeconds } from "../../../src/platform/runtime/clock.ts";
import { newEmail, startTessera, succeeds } from "../../support/harness.ts";
import { hookFailures, switchableHooks } from "../../support/hooks.ts";
import { CODE, codeMessage, failedJob, retryNow, send } from "../../support/messages.ts";

const PHONE = "+14155550123";
const TOKEN = "a-token_that-opens-something";
const { hooks, calls, use } = switchableHooks("message");
const t = await startTessera({}, { hooks, expectsErrors: true });
beforeEach(() => use());

const expiresAt = addSeconds(t.clock.now(), 3600);
const MESSAGES = {
  code: { ...codeMessage(t), expiresAt },
  invite: { kind: "invite", url: `https://app.example/join?token=${TOKEN}`, role: "user", expiresAt },
  notice: { kind: "notice", event: "email-changed", undoUrl: `https://app.example/undo#token=${TOKEN}` },
};

test.each(Object.values(MESSAGES))(
  "a $kind passes the hook on both channels, which holds no connection",
  async (message) => {
    use({ message: ({ text }) => sql`select 1`.execute(t.services.db).then(() => ({ text: `Acme: ${text}` })) });
    const { kind, ...data } = JSON.parse(JSON.stringify(message));
    for (const [channel, to] of Object.entries({ email: newEmail(), sms: PHONE })) {
      await send(t, to, { message, locale: "zh", firstName: "Ada" });
      const arrived = await t.inbox.next(to);
      const { input } = calls.at(-1);
      expect(input).toMatchObject({ kind, channel, to, locale: "zh", data: { ...data, firstName: "Ada" } });
      expect([arrived.text.trim(), arrived.html?.trim()]).toEqual([`Acme: ${input.text}`.trim(), input.html?.trim()]);
    }
    expect(calls[0].input.id).not.toBe(calls[1].input.id);
  },
);

test("a subject cannot add a header, and a mail can go without HTML", async () => {
  const to = newEmail();
  use({ message: () => ({ subject: "Hello\r\nBcc: eve@example.com\r\n\r\nbody", html: null }) });
  await send(t, to);
  const [mail, ...others] = await t.inbox.drain();
  expect([mail.subject, mail.headers.bcc, mail.html, others]).toEqual([
    "Hello Bcc: eve@example.com body",
    undefined,
    false,
    [],
  ]);
});

test("what the hook has sent is not sent again, and it never hears of a code for an unknown address", async () => {
  use({ message: () => ({ sent: true }) });
  await send(t, "sent@example.com");
  await succeeds(t.api.POST("/api/v1/auth/password-reset", { body: { email: newEmail() } }));
  expect(await t.inbox.drain()).toEqual([]);
  expect(calls.map(({ input }) => input.to)).toEqual(["sent@example.com"]);
});

const quote = ({ text, data }) =>
  Promise.reject(new Error(`Refused ${text}`, { cause: encodeURIComponent(JSON.stringify(data)) }));

test.each([
  ...Object.keys(MESSAGES).map((kind) => [kind, quote, "[secret]"]),
  ["code", () => ({ body: CODE }), 'returned "body"'],
  ["code", () => ({ sent: "yes" }), "must give sent as true or false"],
  ["code", () => CODE, "returned a string"],
])(
  "a %s whose hook fails (%#) waits for another try, and no secret is logged or stored",
  async (kind, message, fault) => {
    const to = newEmail();
    use({ message });
    await send(t, to, { message: MESSAGES[kind] });
    const { last_error: stored } = await failedJob(t, 1);
    expect(hookFailures(t).at(-1)).toMatch(fault);
    const logged = t.logs.map(({ reason, err }) => [reason, err]);
    expect(JSON.stringify([stored, logged])).not.toMatch(new RegExp(`${CODE}|${TOKEN}`));
    use();
    await retryNow(t);
    expect(await t.inbox.drain(to)).toHaveLength(1);
  },
);

test("in production, what neither the hook nor a vendor delivers waits with a remedy, and is not printed", async () => {
  const bare = await startTessera({ NODE_ENV: "production", SMTP_URL: "" }, { hooks, expectsErrors: true });
  await succeeds(bare.api.POST("/api/v1/auth/otp/send", { body: { email: newEmail() } }));
  expect((await failedJob(bare, 1)).last_error).toMatch("SMTP_URL is unset");
  expect(bare.logs.find(({ remedy }) => remedy)).toMatchObject({
    level: 50,
    remedy: expect.stringMatching("sent: true"),
  });
});

test("a channel outside HOOKS_MESSAGE_CHANNELS goes its usual way", async () => {
  const mailOnly = await startTessera({ HOOKS_MESSAGE_CHANNELS: "Email" }, { hooks });
  await send(mailOnly, PHONE);
  expect([await mailOnly.inbox.code(PHONE), calls]).toEqual([CODE, []]);
});
