import { json } from "node:stream/consumers";
import { setImmediate as nextTurn } from "node:timers/promises";
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { startTessera, succeeds } from "../../server/test/support/harness.ts";
import { batched } from "../src/batch.ts";
import { createGuardCore } from "../src/core.ts";
import { bearer, listen, registerInThePast, startProxy, withSignatureOf } from "./support.ts";

const tessera = await startTessera();
const [ada, grace, guest] = [await tessera.register(), await tessera.register(), await tessera.guest()];
await tessera.grant(ada, "REPORT_READ");
const expired = await registerInThePast(tessera);
const ended = await tessera.login(grace);
await succeeds(ended.api.POST("/api/v1/auth/logout"));

const [ONE, SEVERAL] = ["/api/v1/auth/session/current", "/api/v1/auth/session/check"];
const MIXED = [
  [ada, ada.session.sessionId],
  [expired, "AUTH_TOKEN_EXPIRED"],
  [grace, grace.session.sessionId],
  [withSignatureOf(grace, ada), "AUTH_TOKEN_INVALID"],
  [guest, guest.session.sessionId],
  [ended, "AUTH_SESSION_EXPIRED"],
];

function guardAt(baseUrl, options = {}) {
  const core = createGuardCore({ baseUrl, mode: "guest", onOutage() {}, ...options });
  const check = (caller, headers = {}) =>
    core.check({ method: "GET", headers: { authorization: bearer(caller).Authorization, ...headers } });
  const outcome = async (...args) => {
    const verdict = await check(...args);
    return verdict.ok ? verdict.authContext.sessionId : verdict.problem.code;
  };
  return { check, outcome, mixed: () => Promise.all(MIXED.map(([caller]) => outcome(caller))) };
}

const asked = (proxy) => proxy.paths.filter((path) => path.includes("/session/"));
const RIGHT = MIXED.map(([, expected]) => expected);

test("checks that arrive together make one call, and each gets what it would get alone", async () => {
  const proxy = await startProxy(tessera.url);
  const guard = guardAt(proxy.url);
  const withId = (caller, index) => guard.check(caller, { "x-request-id": `together-${index}` });
  const together = await Promise.all(MIXED.map(([caller], index) => withId(caller, index)));
  expect(asked(proxy)).toEqual([SEVERAL]);
  expect(together.map((each) => each.authContext?.sessionId ?? each.problem.code)).toEqual(RIGHT);
  expect(together[0].permissions).toEqual(["REPORT_READ"]);

  const line = tessera.logs.findLast(({ checks }) => checks);
  expect(line.checks.slice(0, 2)).toEqual([{ requestId: "together-0" }, { requestId: "together-1", code: RIGHT[1] }]);
  expect(JSON.stringify(tessera.logs)).not.toContain(ada.tokens.accessToken);

  for (const [index, [caller]] of MIXED.entries()) expect(await withId(caller, index)).toEqual(together[index]);
  expect(new Set(asked(proxy).slice(1))).toEqual(new Set([ONE]));
});

test("more checks than one call takes, and the longest tokens and ids, fail nobody beside them", async () => {
  const proxy = await startProxy(tessera.url);
  const guard = guardAt(proxy.url);
  const [header, claims] = ada.tokens.accessToken.split(".");
  const long = { tokens: { accessToken: `${header}.${claims}.`.padEnd(12_000, "a") } };
  const short = { tokens: { accessToken: "e30.e30.a" } };
  const callers = [...Array(120).fill(short), ...Array(130).fill(grace), ...Array(12).fill(long), ada];
  const outcomes = await Promise.all(callers.map((each) => guard.outcome(each, { "x-request-id": '"'.repeat(128) })));
  expect(outcomes).toEqual(callers.map(({ session }) => session?.sessionId ?? "AUTH_TOKEN_INVALID"));
  expect(asked(proxy).length).toBeLessThan(10);
});

test("a check that arrives after a logout is refused, while earlier ones of that session are still under way", async () => {
  const user = await tessera.login(ada);
  const held = [];
  const baseUrl = await listen(async (request, response) => {
    const body = request.method === "POST" ? JSON.stringify(await json(request)) : undefined;
    const answer = await fetch(tessera.url + request.url, { method: request.method, headers: request.headers, body });
    const text = await answer.text();
    const send = () => response.writeHead(answer.status).end(text);
    if (text.includes('"sessionId"')) held.push(send);
    else send();
  });
  const guard = guardAt(baseUrl, { timeoutMs: 60_000 });
  const early = [];
  for (const count of [1, 2]) {
    early.push(guard.outcome(user), guard.outcome(user));
    await vi.waitFor(() => expect(held).toHaveLength(count), 10_000);
  }
  await succeeds(user.api.POST("/api/v1/auth/logout"));
  // It does not wait for the two that hang, either.
  expect(await guard.outcome(user)).toBe("AUTH_SESSION_EXPIRED");
  for (const send of held) send();
  expect(new Set(await Promise.all(early))).toEqual(new Set([user.session.sessionId]));
});

test.each([404, 405, 403, 413, 302])(
  "where several at once get %i, each is asked alone, and that is no outage",
  async (status) => {
    const proxy = await startProxy(tessera.url);
    Object.assign(proxy, { faultyPath: SEVERAL, fault: (response) => response.writeHead(status).end("No") });
    const onOutage = vi.fn();
    const guard = guardAt(proxy.url, { onOutage });
    expect([await guard.mixed(), await guard.mixed()]).toEqual([RIGHT, RIGHT]);
    expect(asked(proxy).filter((path) => path === SEVERAL)).toHaveLength(1);
    expect(onOutage).not.toHaveBeenCalled();
  },
);

test.each([
  ["in another order", () => [{ session: grace.session }, { session: ada.session }]],
  ["too few", () => [{ session: ada.session }]],
  ["empty", () => [{}, null]],
])("results that are %s admit nobody", async (_, results) => {
  const proxy = await startProxy(tessera.url);
  Object.assign(proxy, {
    faultyPath: SEVERAL,
    fault: (response) => response.end(JSON.stringify({ results: results() })),
  });
  const guard = guardAt(proxy.url);
  expect(await Promise.all([guard.outcome(ada), guard.outcome(grace)])).toEqual(
    Array(2).fill("AUTH_SERVICE_UNAVAILABLE"),
  );
});

test("in any order of arrivals and answers, each input is sent once, within the limits, and gets its own answer", async () => {
  const step = fc.oneof(fc.integer({ min: 1, max: 60 }), fc.constantFrom("turn", "answer", "answer the last"));
  const property = fc.asyncProperty(fc.array(step, { maxLength: 40 }), async (steps) => {
    const [sent, unanswered, outputs] = [[], [], []];
    const send = (inputs) => {
      sent.push([...inputs]);
      return new Promise((resolve) => unanswered.push(() => resolve(inputs.map(({ id }) => id))));
    };
    const join = batched(send, { maxCount: 4, maxBytes: 100, bytesOf: ({ bytes }) => bytes });
    for (const each of steps) {
      if (each === "turn") await nextTurn();
      else if (typeof each === "number") outputs.push(join({ id: outputs.length, bytes: each }));
      else (each === "answer" ? unanswered.shift() : unanswered.pop())?.();
    }
    do {
      await nextTurn();
      for (const answer of unanswered.splice(0)) answer();
    } while (sent.flat().length < outputs.length);

    const ids = outputs.map((_, id) => id);
    expect(await Promise.all(outputs)).toEqual(ids);
    expect(sent.flat().map(({ id }) => id)).toEqual(ids);
    for (const batch of sent) {
      expect(batch.length).toSatisfy((count) => count >= 1 && count <= 4);
      expect(batch.reduce((sum, { bytes }) => sum + bytes, 0)).toBeLessThanOrEqual(100);
    }
  });
  await fc.assert(property, { seed: 15, numRuns: 200 });
});
