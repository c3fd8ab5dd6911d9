import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test, vi } from "vitest";
import { parseSettings } from "../../../src/platform/config/settings.ts";
import { normalizeEmail } from "../../../src/platform/identifiers/email.ts";
import { channelIsOn, checkReachable } from "../../../src/platform/messaging/channels.ts";
import { addSeconds } from "../../../src/platform/runtime/clock.ts";
import { problem } from "../../../src/platform/runtime/problem.ts";
import { transaction } from "../../../src/platform/runtime/transaction.ts";
import { queryOnce } from "../../support/database.ts";
import { cleanUp, inboxFor, outcome, startTessera } from "../../support/harness.ts";
import { startInbox } from "../../support/inbox.ts";
import { CODE, codeMessage, failedJob, hang, retryNow, send } from "../../support/messages.ts";
import { databaseEnv, emptyFolder, spawnServer } from "../../support/process.ts";

const EMAIL = "ada@example.com";
const PHONE = "+14155552671";
const UNCONFIGURED = { SMTP_URL: "", TWILIO_ACCOUNT_SID: "" };

const requestCode = ({ api }) => outcome(api.POST("/api/v1/auth/otp/send", { body: { email: EMAIL } }));
const refuseWith = (responseCode) => () => {
  throw Object.assign(new Error(`No mail for ${EMAIL} about ${CODE}`), { responseCode });
};

describe("what is sent", async () => {
  const t = await startTessera({ PRODUCT_NAME: "Acme & Co", SMS_COUNTRIES: "us, cn" });
  const url = "https://example.com/invite?token=a-b_c";
  const messages = [
    ...["sign-in", "signup", "invite", "password-reset", "verify-email"].map((purpose) => codeMessage(t, purpose)),
    { kind: "invite", url, role: "CUSTOMER", expiresAt: addSeconds(t.clock.now(), 7 * 86_400) },
    ...["password-changed", "email-change-requested", "email-changed", "account-claimed"].map((event) => ({
      kind: "notice",
      event,
    })),
  ];

  test.each([
    ["en", "10 minutes", "7 days"],
    ["zh", "10分钟", "7天"],
  ])("every mail has text and HTML in %s, under the product's name", async (locale, minutes, days) => {
    for (const message of messages) await send(t, EMAIL, { message, locale });
    const mails = await t.inbox.drain(EMAIL);
    expect(new Set(mails.map((mail) => mail.subject)).size).toBe(messages.length);
    for (const { subject, text, html, headers } of mails) {
      expect(subject).toContain("Acme & Co");
      expect(headers.from).toBe('"Acme & Co" <hello@tessera.test>');
      expect(headers["content-type"].value).toBe("multipart/alternative");
      for (const part of [subject, text, html]) expect(/\p{Script=Han}/u.test(part)).toBe(locale === "zh");
    }
    const holding = (...words) =>
      mails.filter(({ text, html }) => words.every((word) => text.includes(word) && html.includes(word)));
    expect(holding(CODE, minutes)).toHaveLength(5);
    expect(holding(url, days, "CUSTOMER")).toHaveLength(1);
  });

  test("a first name with markup and a header is plain text", async () => {
    await send(t, EMAIL, { firstName: "<b>x</b>\r\nBcc: eve@example.com" });
    const [mail, ...others] = await t.inbox.drain();
    expect(others).toEqual([]);
    expect(mail.headers.bcc).toBeUndefined();
    expect(mail.text).toContain("Hello <b>x</b> Bcc: eve@example.com,\n");
    expect(mail.html).toContain("Hello &#60;b&#62;x&#60;/b&#62; Bcc: eve@example.com,");
  });

  test.each([
    ['"a,b"@example.com', '"a,b"@example.com'],
    ['"eve;bcc:x"@example.com', '"eve;bcc:x"@example.com'],
    ["o'neil+tag@example.com", "o'neil+tag@example.com"],
    ["a..b@example.com", '"a..b"@example.com'],
    ["用户@例子.example", "用户@例子.example"],
    ["ada@bücher.example", "ada@bücher.example"],
  ])("a mail to %s reaches that mailbox alone", async (address, received) => {
    await send(t, normalizeEmail(address));
    expect((await t.inbox.drain()).map((mail) => mail.to)).toEqual([received]);
  });

  test("an address that would be rewritten into another is refused", async () => {
    const address = normalizeEmail('"a<b"@example.com');
    expect(checkReachable(t.services, { channel: "email", address }).details.errors[0].field).toBe("email");
    await send(t, address);
    expect(await t.inbox.drain()).toEqual([]);
  });

  test("a text message is valid at Twilio for as long as its code, within Twilio's limit", async () => {
    await send(t, PHONE);
    const { code, form } = await t.inbox.next(PHONE, /Acme & Co/);
    expect([code, form.From]).toEqual([CODE, "+15005550006"]);
    expect(Math.ceil(form.ValidityPeriod / 60)).toBe(10);
    await send(t, PHONE, { message: messages[5], locale: "zh" });
    expect(await t.inbox.next(PHONE, /邀/)).toMatchObject({ url, form: { ValidityPeriod: "36000" } });
  });

  test.each(["+447911123456", "+14165550123", "+881612345678"])(
    "%s is outside the listed countries",
    async (address) => {
      expect(checkReachable(t.services, { channel: "sms", address }).details.errors[0].field).toBe("phone");
      await send(t, address);
      expect(await t.inbox.drain()).toEqual([]);
    },
  );

  test("a message is sent only if its cause commits", async () => {
    await transaction(t.services, (services) => send(t, EMAIL, { services }).then(() => problem("NOT_FOUND")));
    await transaction(t.services, (services) => send(t, PHONE, { services }));
    expect((await t.inbox.drain()).map((message) => message.to)).toEqual([PHONE]);
  });

  test("a decoy is queued, and never sent", async () => {
    await transaction(t.services, async (services) => {
      await send(t, EMAIL, { services, decoy: true });
      expect(await services.db.selectFrom("tessera_jobs").select("id").execute()).toHaveLength(1);
    });
    expect(await t.inbox.drain()).toEqual([]);
  });
});

describe("when a provider fails", () => {
  test("no request waits for the mail server, and no text message either", async () => {
    const t = await startTessera();
    const { reached, release } = hang(t.inbox, "connect");
    expect(await requestCode(t)).toBe(204);
    await reached;
    for (let count = 0; count < 12; count++) await send(t, "other@example.com");
    await send(t, PHONE);
    expect(await t.inbox.code(PHONE)).toBe(CODE);
    release();
    expect(await t.inbox.drain(EMAIL)).toHaveLength(1);
  });

  test.each([
    [EMAIL, "recipient", refuseWith(451), "451"],
    [EMAIL, "connect", refuseWith(421), "421"],
    [PHONE, "sms", () => [429, 20429], "20429"],
    [PHONE, "sms", () => [503, 20503], "503"],
  ])(
    "%s is retried at growing gaps after a failure at %s, with no secret in dump or log",
    async (address, hook, fail, cause) => {
      const t = await startTessera({ LOG_LEVEL: "trace" });
      t.inbox.hooks[hook] = fail;
      await send(t, address, { firstName: "Augusta" });
      const first = await failedJob(t, 1);
      await retryNow(t);
      const second = await failedJob(t, 2);
      expect(second.gap_seconds).toBeGreaterThan(first.gap_seconds);
      expect(second.last_error).toContain(cause);

      const [{ payload }] = await t.sql("select payload from tessera_jobs");
      const visible = (await t.dump()) + JSON.stringify(t.logs) + atob(payload.sealed);
      for (const secret of [CODE, address, "Augusta"])
        expect(visible).not.toMatch(new RegExp(`(?<![\\w.])${secret.replace("+", "")}\\b`));

      delete t.inbox.hooks[hook];
      await retryNow(t);
      expect(await t.inbox.drain(address)).toMatchObject([{ code: CODE }]);
    },
  );

  test.each([
    [EMAIL, "recipient", refuseWith(550)],
    [EMAIL, "data", refuseWith(554)],
    [PHONE, "sms", () => [400, 21610]],
  ])("a permanent refusal of %s at %s is logged and not retried", async (address, hook, refuse) => {
    const t = await startTessera();
    t.inbox.hooks[hook] = vi.fn(refuse);
    await send(t, address);
    expect(await t.inbox.drain()).toEqual([]);
    expect(t.inbox.hooks[hook]).toHaveBeenCalledOnce();
    expect(t.logs.filter((line) => line.msg === "message refused")).toHaveLength(1);
    expect(JSON.stringify(t.logs)).not.toContain(address);
  });

  test("a code that expires while it waits is never sent", async () => {
    const t = await startTessera();
    t.inbox.hooks.recipient = refuseWith(451);
    await send(t, EMAIL);
    await failedJob(t, 1);
    t.clock.advance(600);
    delete t.inbox.hooks.recipient;
    await retryNow(t);
    expect(await t.inbox.drain()).toEqual([]);
  });

  test.each(["connect", "data"])(
    "a mail arrives although the server was killed after the 204, at %s",
    async (stage) => {
      const env = await databaseEnv();
      const inbox = await inboxFor(env.DATABASE_URL);
      const { reached } = hang(inbox, stage);
      const server = await spawnServer({ ...env, ...inbox.mailSettings });
      expect(await requestCode(server)).toBe(204);
      await reached;
      await server.stop("SIGKILL");
      delete inbox.hooks[stage];

      await queryOnce(env.DATABASE_URL, "update tessera_jobs set locked_at = locked_at - interval '45s'");
      const t = await startTessera(env);
      const body = { email: EMAIL, token: await inbox.code(EMAIL) };
      expect(await outcome(t.api.POST("/api/v1/auth/email-session", { body }))).toBe(200);
    },
  );
});

describe("settings", () => {
  const smtp = (SMTP_URL) => parseSettings({ SMTP_URL, MAIL_FROM: EMAIL }).SMTP_URL;

  test.each([
    [{ SMTP_URL: "smtp://localhost" }, "MAIL_FROM is required with SMTP_URL"],
    [{ MAIL_FROM: EMAIL }, "SMTP_URL is required with MAIL_FROM"],
    [{ SMTP_URL: "smtp://localhost?debug=true", MAIL_FROM: EMAIL }, "SMTP_URL in the given settings must be"],
    [{ SMTP_URL: "smtp://localhost", MAIL_FROM: "Acme" }, "must be an email address"],
    [{ TWILIO_ACCOUNT_SID: "AC1", TWILIO_FROM: PHONE }, "TWILIO_AUTH_TOKEN is required"],
    [{ TWILIO_ACCOUNT_SID: "AC1", TWILIO_AUTH_TOKEN: "t" }, "TWILIO_FROM or TWILIO_MESSAGING_SERVICE_SID is required"],
    [{ TWILIO_AUTH_TOKEN: "t" }, "TWILIO_ACCOUNT_SID is required"],
    [{ SMS_COUNTRIES: "US,UK" }, "two-letter country codes"],
  ])("%j stops the start", (values, line) => {
    expect(() => parseSettings(values)).toThrow(line);
  });

  test.each([
    ["smtp://user:pass@mail.example.com", true],
    ["smtp://user:pass@127.0.0.1.example.com", true],
    ["smtp://user:pass@mail.example.com?requireTLS=false", false],
    ["smtp://user:pass@mail.example.com?ignoreTLS=true", false],
    ["smtp://user:pass@[::1]:25", false],
    ["smtp://mail.example.com", false],
  ])("%s demands TLS: %s", (url, requireTLS) => {
    expect(smtp(url).requireTLS).toBe(requireTLS);
  });

  test("the manual's URLs are valid", () => {
    const urls = readFileSync("docs/messages.md", "utf8").match(/smtps?:\/\/[^\s`]+/g);
    expect(urls.map((url) => smtp(url).port)).toEqual([587, 465, 1025]);
  });

  async function startWithLogin(scheme, query, smtpOptions) {
    const env = await databaseEnv();
    const logins = [];
    function onAuth({ username, password }, { secure }, callback) {
      logins.push({ password, secure });
      callback(null, { user: username });
    }
    const inbox = await startInbox(env.DATABASE_URL, { authOptional: false, onAuth, ...smtpOptions });
    cleanUp(inbox.close);
    const SMTP_URL = inbox.mailSettings.SMTP_URL.replace("smtp://", `${scheme}://user:p%23ss@`) + query;
    const t = await startTessera({ ...env, SMTP_URL }, { expectsErrors: true });
    await send(t, EMAIL);
    return { t, inbox, logins };
  }

  test.each([
    ["smtp", { disabledCommands: [] }],
    ["smtps", { secure: true }],
  ])("%s signs in over TLS", async (scheme, options) => {
    const { inbox, logins } = await startWithLogin(scheme, "?requireTLS=true&tls.rejectUnauthorized=false", options);
    expect(await inbox.code(EMAIL)).toBe(CODE);
    expect(logins).toEqual([{ password: "p#ss", secure: true }]);
  });

  test.each([
    ["offers no TLS", {}],
    ["has an untrusted certificate", { disabledCommands: [] }],
  ])("where TLS is demanded, a server that %s gets no password", async (_fault, options) => {
    const { t, logins } = await startWithLogin("smtp", "?requireTLS=true", options);
    expect((await failedJob(t, 1)).last_error).toMatch(/STARTTLS|certificate/);
    expect(logins).toEqual([]);
  });

  test("a Messaging Service can stand in for the sender", async () => {
    const t = await startTessera({ TWILIO_FROM: "", TWILIO_MESSAGING_SERVICE_SID: "MG1" });
    await send(t, PHONE);
    expect((await t.inbox.next(PHONE)).form.MessagingServiceSid).toBe("MG1");
  });

  test("with nothing configured, a developer sees the code in the terminal and in the outbox", async () => {
    const server = await spawnServer(await databaseEnv());
    await requestCode(server);
    const [, code, file] = await server.waitFor(/│ (\d{6})\n.*Saved as (\S+)\n/s, "stderr");
    expect(readFileSync(file, "utf8")).toContain(code);
    expect(server.output.stdout).not.toContain(EMAIL);
  });

  test("the outbox prints whatever the log level, and no control character", async () => {
    const print = vi.spyOn(console, "error").mockImplementation(() => {});
    cleanUp(() => print.mockRestore());
    const t = await startTessera({ ...UNCONFIGURED, LOG_LEVEL: "silent", DATA_DIR: emptyFolder() });
    await send(t, "a\u202Eb@example.com", { firstName: "\u001B[2J\u009B" });
    await send(t, PHONE);
    await t.inbox.drain();
    expect(print.mock.calls).toEqual([[expect.stringContaining(CODE)], [expect.stringContaining(CODE)]]);
    expect(print.mock.calls.join().replaceAll("\n", "")).not.toMatch(/[\p{Cc}\u202E]/u);
    expect(readdirSync(join(t.settings.DATA_DIR, "outbox"))).toHaveLength(3);
  });

  test("in production, an unconfigured channel is off", async () => {
    const t = await startTessera({ SMTP_URL: "", NODE_ENV: "production" }, { background: { tasks: [], schedule: [] } });
    expect([channelIsOn(t.services, "email"), channelIsOn(t.services, "sms")]).toEqual([false, true]);
    expect(checkReachable(t.services, { channel: "email", address: EMAIL }).code).toBe("CHANNEL_NOT_CONFIGURED");
    await send(t, EMAIL);
    expect(await t.sql("select from tessera_jobs")).toEqual([]);
  });
});
