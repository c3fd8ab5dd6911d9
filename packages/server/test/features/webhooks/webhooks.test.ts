import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:http";
import { text } from "node:stream/consumers";
import { document } from "@tessera-auth/contract/document";
import { Ajv2020 } from "ajv/dist/2020.js";
import addFormats from "ajv-formats";
import { Webhook } from "standardwebhooks";
import { expect, test, vi } from "vitest";
import { readRetryAfter } from "../../../src/features/webhooks/retry-after.ts";
import { parseSettings } from "../../../src/platform/config/settings.ts";
import { startWithAdmin } from "../../support/admin.ts";
import { cleanUp, outcome, startTessera, succeeds } from "../../support/harness.ts";
import { deliveryCounts, failedJob, retryNow } from "../../support/messages.ts";

const newSecret = () => `whsec_${randomBytes(32).toString("base64")}`;
const SECRET = newSecret();
const ajv = addFormats(new Ajv2020({ strict: false, logger: false })).addSchema(document, "document");
const waitUntil = (look) => vi.waitUntil(look, { timeout: 20_000, interval: 20 });

/** Answers with `receiver.answer`, and keeps each attempt. */
async function startReceiver() {
  const attempts = [];
  const server = createServer(async (request, response) => {
    attempts.push({
      id: request.headers["webhook-id"],
      url: request.url,
      headers: request.headers,
      body: await text(request),
    });
    receiver.answer(response);
  });
  let isDown = false;
  // It keeps its port while it is down, or another test's connection could take it.
  server.on("connection", (socket) => isDown && socket.resetAndDestroy());
  await once(server.listen(0, "127.0.0.1"), "listening");
  const { port } = server.address();
  cleanUp(() => server.close().closeAllConnections());
  const setDown = (is) => () => {
    isDown = is;
  };
  const receiver = {
    attempts,
    stop: setDown(true),
    restart: setDown(false),
    answer: (response) => response.writeHead(204).end(),
    settings: { WEBHOOK_URL: `http://127.0.0.1:${port}/hook`, WEBHOOK_SECRET: SECRET },
    /** Once the queue is empty: what came since the last call, checked by the reference library and the document. */
    async take(t) {
      await t.inbox.drain();
      return attempts.splice(0).map(({ body, headers }) => {
        const event = new Webhook(SECRET).verify(body, headers);
        const { schema } = document.webhooks[event.type].post.requestBody.content[headers["content-type"]];
        ajv.validate({ $ref: `document${schema.$ref}` }, event);
        expect(ajv.errors).toBeNull();
        return event;
      });
    },
  };
  return receiver;
}

test("each change arrives signed, and in the shape that the document gives", async () => {
  const receiver = await startReceiver();
  const t = await startWithAdmin(receiver.settings);
  const expectOne = async (type, data) =>
    expect(await receiver.take(t)).toEqual([{ type, timestamp: expect.any(String), data }]);
  await receiver.take(t);

  const ada = await t.register();
  const userId = ada.user.id;
  await expectOne("user.created", { userId, user: ada.user });
  const user = await succeeds(ada.api.PATCH("/api/v1/users/me", { body: { nickname: '爱达 "😀"' } }));
  await expectOne("user.updated", { userId, user });
  await succeeds(t.admin.setRoles(ada, ["admin"]));
  await expectOne("user.updated", { userId, user: expect.objectContaining({ roles: ["admin"] }) });

  const guest = await t.guest();
  const { sessionId } = guest.session;
  const body = { provider: "internal", providerToken: ada.tokens.accessToken };
  await succeeds(guest.api.POST("/api/v1/auth/session/bind-user", { body }));
  await expectOne("session.bound", { userId, sessionId });
  await succeeds(t.admin.revokeSession({ user: { id: userId.toUpperCase() } }, sessionId.toUpperCase()));
  await expectOne("session.revoked", { userId, sessionId });
  const visitor = await t.guest();
  await succeeds(visitor.api.POST("/api/v1/auth/logout"));
  await expectOne("session.revoked", { userId: null, sessionId: visitor.session.sessionId });

  await t.login(ada);
  expect(await outcome(t.admin.updateUser(ada, { username: t.admin.user.username }))).toBe("USERNAME_IN_USE");
  await succeeds(ada.api.DELETE("/api/v1/users/me"));
  await expectOne("user.deleted", { userId, user: null });
});

test("while a secret is being replaced both verify, and no other does", async () => {
  const [receiver, next] = [await startReceiver(), newSecret()];
  await (await startTessera({ ...receiver.settings, WEBHOOK_SECRET: `${SECRET}, ${next}` })).register();
  const { body, headers } = await waitUntil(() => receiver.attempts[0]);
  for (const secret of [SECRET, next]) expect(new Webhook(secret).verify(body, headers).type).toBe("user.created");
  expect(() => new Webhook(newSecret()).verify(body, headers)).toThrow("No matching signature");
});

test("an event outlasts a receiver that is down, and holds nothing of a user who was deleted meanwhile", async () => {
  const receiver = await startReceiver();
  receiver.stop();
  const t = await startTessera(receiver.settings);
  const ada = await t.register();
  await failedJob(t, 1);
  await succeeds((await t.login(ada)).api.DELETE("/api/v1/users/me"));
  expect(await t.dump()).not.toContain(ada.user.username);
  receiver.restart();
  await retryNow(t);
  const events = (await receiver.take(t)).map(({ type, data }) => [type, data.user]);
  expect(events.sort()).toEqual([
    ["user.created", null],
    ["user.deleted", null],
  ]);
});

test("a receiver that hangs holds up neither sign-ins nor mail, and later gets every event under the same id", async () => {
  const receiver = await startReceiver();
  const { answer, attempts } = receiver;
  const held = [];
  receiver.answer = (response) => held.push(response);
  const t = await startTessera(receiver.settings);
  const people = [];
  while (people.length < 12) people.push(await t.register());
  await waitUntil(() => held.length === 10);
  people.push(await t.signInByCode());
  await t.login(people[0]);

  receiver.answer = answer;
  const unanswered = attempts.splice(0);
  expect(unanswered).toHaveLength(10);
  for (const response of held) response.destroy();
  await t.inbox.drain();
  const idsAndBodies = (list) =>
    list.map(({ id, body }) => [id, JSON.parse(body).data.userId, JSON.parse(body).timestamp]);
  expect(idsAndBodies(attempts)).toEqual(expect.arrayContaining(idsAndBodies(unanswered)));
  expect(new Set(attempts.map(({ id }) => id)).size).toBe(13);
  expect((await receiver.take(t)).map(({ data }) => data.userId).sort()).toEqual(
    people.map(({ user }) => user.id).sort(),
  );
});

test("a redirect is not followed, Retry-After is heeded, a retry is signed anew, and 410 drops the event", async () => {
  const receiver = await startReceiver();
  const answers = [[307, { Location: "/elsewhere" }], [429, { "Retry-After": "1800" }], [410]];
  receiver.answer = (response) => response.writeHead(...answers.shift()).end();
  const t = await startTessera(receiver.settings);
  await t.register();
  expect((await failedJob(t, 1)).last_error).toContain("307");
  await retryNow(t);
  const postponed = "select bool_and(run_at > now() + interval '29 minutes') as is from tessera_jobs";
  await waitUntil(async () => (await t.sql(postponed))[0].is);
  t.clock.advance(1800);
  await retryNow(t);
  await t.inbox.drain();

  const [first, , last] = receiver.attempts;
  expect(receiver.attempts).toMatchObject(Array(3).fill({ id: first.id, url: "/hook" }));
  expect(last.headers["webhook-timestamp"] - first.headers["webhook-timestamp"]).toBeGreaterThanOrEqual(1800);
});

test("a short Retry-After does not shorten the back-off, and every attempt is logged and counted", async () => {
  const receiver = await startReceiver();
  receiver.answer = (response) => response.writeHead(429, { "Retry-After": "1" }).end();
  const t = await startTessera({ ...receiver.settings, METRICS_PORT: "0" }, { expectsErrors: true });
  await t.register();
  await failedJob(t, 1);
  await t.sql("update tessera_jobs set attempts = 5");
  await retryNow(t);
  expect((await failedJob(t, 6)).gap_seconds).toBeGreaterThan(300);
  expect(t.logs.findLast((line) => line.task === "send-webhook")).toMatchObject({
    level: 40,
    retryInSeconds: 403,
    err: { message: "The webhook receiver answered 429, with a Retry-After of 1 s" },
  });

  await t.sql("update tessera_jobs set attempts = 19");
  await retryNow(t);
  await t.inbox.drain();
  const failed = receiver.attempts.length - 1;
  for (const status of [410, 204]) {
    receiver.answer = (response) => response.writeHead(status).end();
    await t.register();
    await t.inbox.drain();
  }
  expect(await deliveryCounts(t)).toEqual({
    "webhook failed": failed,
    "webhook abandoned": 1,
    "webhook refused": 1,
    "webhook sent": 1,
  });
});

test.each([
  ["7200", 7200],
  ["1.5", 2],
  ["9".repeat(30), 86_400],
  ["Sun, 06 Nov 1994 08:49:37 GMT", 97],
  ["Sunday, 06-Nov-94 08:49:37 GMT", 97],
  ["Sun Nov  6 08:49:37 1994", 97],
  ["Sun, 06 Nov 1994 08:00:00 GMT", undefined],
  ["0", undefined],
  ["-5", undefined],
  ["soon", undefined],
  [null, undefined],
])("Retry-After: %s asks for %s seconds", (header, seconds) => {
  expect(readRetryAfter(header, new Date("1994-11-06T08:48:00Z"))).toBe(seconds);
});

test("a URL without a good secret stops the start", () => {
  const WEBHOOK_URL = "http://127.0.0.1/hook";
  expect(() => parseSettings({ WEBHOOK_URL })).toThrow("WEBHOOK_SECRET");
  expect(() => parseSettings({ WEBHOOK_URL, WEBHOOK_SECRET: "whsec_c2hvcnQ=" })).toThrow("24 to 64 bytes");
});
