import { once } from "node:events";
import { createServer } from "node:http";
import { text as readText } from "node:stream/consumers";
import { setTimeout as sleep } from "node:timers/promises";
import { domainToASCII } from "node:url";
import { simpleParser } from "mailparser";
import { SMTPServer } from "smtp-server";
import { openQueries } from "./database.ts";

const WAIT_MS = 20_000;
const ACCOUNT = `AC${"0".repeat(32)}`;
const TOKEN = "a-twilio-token-for-tests";
const NUMBER = "+15005550006";
export const API_KEY = { TWILIO_API_KEY_SID: `SK${"1".repeat(32)}`, TWILIO_API_KEY_SECRET: "a-twilio-key-for-tests" };

/**
 * A real SMTP server and a stand-in for Twilio, for the servers on one database. `hooks` make them misbehave:
 * `connect()`, `sender(address, session)`, `recipient(address)` and `data()` may hang or throw an error with a
 * `responseCode`, and `sms(form)` may hang or return `[status, code]`.
 */
export async function startInbox(databaseUrl, smtpOptions = {}) {
  const unread = [];
  const hooks = {};
  const database = openQueries(databaseUrl);
  const keep = (message) => unread.push({ ...message, ...findSecrets(message) });
  const smtp = createSmtpServer(hooks, keep, smtpOptions);
  const twilio = createTwilio(hooks, keep);
  await Promise.all([smtp.server, twilio].map((server) => once(server.listen(0, "127.0.0.1"), "listening")));

  const unreadFor = (address) => unread.filter(({ to }) => !address || mailbox(to) === mailbox(address));
  const read = (message) => unread.splice(unread.indexOf(message), 1)[0];
  const take = async (address, fits, what) =>
    waitFor(
      () => unreadFor(address).filter(fits).slice(0, 1).map(read)[0],
      () => `No ${what} for ${address}. Unread: ${JSON.stringify(unread.map(({ to, text }) => [to, text]))}`,
    );

  return {
    hooks,
    mailSettings: { SMTP_URL: `smtp://127.0.0.1:${smtp.server.address().port}`, MAIL_FROM: "hello@tessera.test" },
    smsSettings: {
      TWILIO_ACCOUNT_SID: ACCOUNT,
      TWILIO_AUTH_TOKEN: TOKEN,
      TWILIO_FROM: NUMBER,
      TWILIO_BASE_URL: `http://127.0.0.1:${twilio.address().port}`,
    },
    /** The next unread message to an address or phone, whose subject or text matches. */
    next: (address, pattern = /^/) =>
      take(address, ({ subject, text }) => pattern.test(subject) || pattern.test(text), `message like ${pattern}`),
    code: async (address) => (await take(address, (message) => message.code, "code")).code,
    /** Waits until nothing is queued, then reads all that is unread, for one address or for all. */
    async drain(address) {
      await waitFor(
        async () => (await database.query("select from tessera_jobs limit 1")).length === 0,
        () => "The queue did not empty.",
      );
      return unreadFor(address).map(read);
    },
    async close() {
      await database.close();
      twilio.close().closeAllConnections();
      await new Promise((resolve) => smtp.close(resolve));
    },
  };
}

async function waitFor(look, explain) {
  let pauseMs = 10;
  for (const deadline = Date.now() + WAIT_MS; Date.now() < deadline; await sleep(pauseMs)) {
    pauseMs = Math.min(pauseMs * 1.3, 100);
    const found = await look();
    if (found) return found;
  }
  throw new Error(explain());
}

function mailbox(address) {
  return address.toLowerCase().replace(/(?<=@)[^@]+$/, (domain) => domainToASCII(domain) || domain);
}

function findSecrets({ text, html }) {
  const url = /https?:\/\/\S+/.exec(text)?.[0];
  return { url, code: (html ? /^\d{6}$/m : /\b\d{6}\b/).exec(text.replace(url, ""))?.[0] };
}

function createSmtpServer(hooks, keep, options) {
  const answer = (callback, work) => work().then(() => callback(), callback);
  const server = new SMTPServer({
    authOptional: true,
    disabledCommands: ["STARTTLS"],
    disableReverseLookup: true,
    lenientAddressParsing: true,
    closeTimeout: 1,
    onConnect: (_session, callback) => answer(callback, async () => hooks.connect?.()),
    onMailFrom: ({ address }, session, callback) => answer(callback, async () => hooks.sender?.(address, session)),
    onRcptTo: ({ address }, _session, callback) => answer(callback, async () => hooks.recipient?.(address)),
    onData: (stream, { envelope }, callback) =>
      answer(callback, async () => {
        const { subject, text, html, headers, headerLines } = await simpleParser(stream);
        await hooks.data?.();
        const fields = headerLines.map(({ key }) => [key, headers.get(key)?.text ?? headers.get(key)]);
        for (const { address } of envelope.rcptTo) {
          keep({ to: address, subject, text, html, headers: Object.fromEntries(fields) });
        }
      }),
    ...options,
  });
  // Tests kill senders in mid-sentence.
  return server.on("error", () => {});
}

function createTwilio(hooks, keep) {
  const hasToken = ({ authorization }) => authorization === `Basic ${btoa(`${ACCOUNT}:${TOKEN}`)}`;
  const hasKey = ({ authorization }) => authorization === `Basic ${btoa(Object.values(API_KEY).join(":"))}`;
  function read({ url, headers }) {
    const { pathname, searchParams } = new URL(url, "http://twilio.test");
    const path = pathname.replace(`/2010-04-01/Accounts/${ACCOUNT}`, "");
    if (!hasToken(headers) && !(hasKey(headers) && path !== ".json")) return [401, { code: 20003 }];
    if (path === ".json") return [200, { status: "active", type: "Full", auth_token: TOKEN }];
    if (path !== "/IncomingPhoneNumbers.json") return [404, { code: 20404 }];
    const isOwn = (searchParams.get("PhoneNumber") ?? NUMBER) === NUMBER;
    return [200, { incoming_phone_numbers: isOwn ? [{ phone_number: NUMBER, capabilities: { sms: true } }] : [] }];
  }
  async function refusalOf({ method, url, headers }, form) {
    if (method !== "POST" || url !== `/2010-04-01/Accounts/${ACCOUNT}/Messages.json`) return [404, 20404];
    if (!hasToken(headers) && !hasKey(headers)) return [401, 20003];
    if (!headers["content-type"]?.startsWith("application/x-www-form-urlencoded")) return [400, 21604];
    if (!/^\+[1-9]\d{6,14}$/.test(form.To)) return [400, 21211];
    if (!form.From && !form.MessagingServiceSid) return [400, 21603];
    if (!form.Body || form.Body.length > 1600) return [400, 21617];
    const validity = Number(form.ValidityPeriod ?? 36_000);
    if (!Number.isInteger(validity) || validity < 1 || validity > 36_000) return [400, 21626];
    return hooks.sms?.(form);
  }
  return createServer(async (request, response) => {
    if (request.method === "GET") {
      const [status, body] = read(request);
      return void response.writeHead(status).end(JSON.stringify(body));
    }
    const form = Object.fromEntries(new URLSearchParams(await readText(request).catch(() => "")));
    const [status, code] = (await refusalOf(request, form)) ?? [201];
    if (!code) keep({ to: form.To, subject: "", text: form.Body, headers: request.headers, form });
    const body = code
      ? { code, message: `Cannot send to ${form.To}`, more_info: `https://www.twilio.com/docs/errors/${code}`, status }
      : { sid: `SM${"0".repeat(32)}`, status: form.From ? "queued" : "accepted" };
    response.writeHead(status, { "Content-Type": "application/json" }).end(JSON.stringify(body));
  });
}
