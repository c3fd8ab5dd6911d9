import { expect, onTestFinished, test, vi } from "vitest";
import { startTessera } from "../../server/test/support/harness.ts";
import { bearer, cookie, registerInThePast, startBackend, startProxy, withSignatureOf } from "./support.ts";

const tessera = await startTessera();
const user = await tessera.register();
await tessera.grant(user, "USER_READ", "REPORT_READ");
const expired = await registerInThePast(tessera);
const DOWN = "AUTH_SERVICE_UNAVAILABLE";

const html = (status) => (response) =>
  response.writeHead(status, { "Content-Type": "text/html" }).end("<h1>Hello</h1>");
const FAULTS = {
  "a dropped connection": (response) => response.destroy(),
  "a timeout": () => {},
  "a proxy's 502 page": html(502),
  "a proxy's 401 page": html(401),
  "a portal's 200 page": html(200),
  "a gateway's JSON 401": (response) => response.writeHead(401).end('{"code":"NO_API_KEY"}'),
};

/** A backend that has its keys, behind a proxy that is yet to fail. */
async function startWarm(options = {}) {
  const proxy = await startProxy(tessera.url);
  const backend = await startBackend({ baseUrl: proxy.url, timeoutMs: 1500, ...options });
  expect(await backend.outcome("/open", bearer(user))).toBe("authenticated");
  await vi.waitFor(() => expect(proxy.paths).toContain("/.well-known/jwks.json"));
  return { proxy, backend };
}

function letAnHourPass() {
  const now = performance.now.bind(performance);
  const spy = vi.spyOn(performance, "now").mockImplementation(() => now() + 3_600_000);
  onTestFinished(() => spy.mockRestore());
}

test.each(Object.keys(FAULTS))(
  "%s is a 503, except that hybrid passes a token it can verify as degraded",
  async (name) => {
    const onOutage = vi.fn();
    const { proxy, backend } = await startWarm({ onInvalidSession: "new-guest", onOutage });
    const others = await Promise.all(["guest", "legacy"].map((mode) => startWarm({ mode })));
    for (const each of [proxy, ...others.map((other) => other.proxy)]) each.fault = FAULTS[name];

    const [degraded, ...rest] = await Promise.all([
      backend.call("/open", bearer(user)),
      backend.outcome("/user", cookie(user)),
      backend.outcome("/open", bearer(expired)),
      backend.outcome("/open"),
      backend.outcome("/staff", bearer(user)),
      backend.outcome("/open", bearer(withSignatureOf(expired, user))),
      ...others.map((other) => other.backend.outcome("/open", bearer(user))),
      others[1].backend.outcome("/open"),
    ]);
    expect(degraded.body).toMatchObject({
      authContext: { sessionId: user.session.sessionId, userId: user.user.id, authStatus: "degraded" },
      authPermissions: [],
    });
    expect(rest).toEqual(["degraded", "AUTH_TOKEN_EXPIRED", DOWN, DOWN, DOWN, DOWN, DOWN, "legacy"]);
    expect(onOutage.mock.calls.filter(([error]) => /session\/(current|check)$/.test(error.message))).toHaveLength(1);

    proxy.fault = undefined;
    expect(await backend.outcome("/staff", bearer(user))).toBe("authenticated");
  },
);

test.each([
  ["online", "degraded"],
  ["offline", "authenticated"],
])("%s, keys and mode outlast a long outage", async (verify, status) => {
  const { proxy, backend } = await startWarm({ verify });
  proxy.fault = html(502);
  letAnHourPass();
  expect(await backend.outcome("/open", bearer(user))).toBe(status);
  expect(await backend.outcome("/open", bearer(user))).toBe(status);
});

test.each([{}, { mode: "hybrid" }, { mode: "guest", verify: "offline" }])(
  "a guard with %j that starts in an outage answers 503, then recovers",
  async (options) => {
    const proxy = await startProxy(tessera.url);
    proxy.fault = html(502);
    const backend = await startBackend({ baseUrl: proxy.url, ...options });
    expect(await backend.call("/open", bearer(user))).toMatchObject({ status: 503, outcome: DOWN });
    proxy.fault = undefined;
    expect(await backend.outcome("/open", bearer(user))).toBe("authenticated");
  },
);

test("offline, a new key is fetched once for all who wait, and a withdrawn one stops counting", async () => {
  const { proxy, backend } = await startWarm({ mode: "guest", verify: "offline" });
  const rotated = await startTessera();
  const newcomer = await rotated.register();
  proxy.target = rotated.url;
  const outcomes = await Promise.all(Array.from({ length: 20 }, () => backend.outcome("/user", bearer(newcomer))));
  expect(new Set(outcomes)).toEqual(new Set(["authenticated"]));
  expect(proxy.paths).toEqual(["/.well-known/jwks.json", "/.well-known/jwks.json"]);
  expect(await backend.outcome("/user", bearer(user))).toBe("AUTH_TOKEN_INVALID");

  proxy.fault = html(502);
  expect(await backend.outcome("/user", bearer(user))).toBe(DOWN);
});

test("online, a new key is fetched before an outage needs it", async () => {
  const { proxy, backend } = await startWarm({ mode: "hybrid" });
  const rotated = await startTessera();
  const newcomer = await rotated.register();
  proxy.target = rotated.url;
  expect(await backend.outcome("/user", bearer(newcomer))).toBe("authenticated");
  await vi.waitFor(() => expect(rotated.logs.some((line) => line.operationId === "getJwks")).toBe(true), 10_000);
  proxy.fault = html(502);
  expect(await backend.outcome("/user", bearer(newcomer))).toBe("degraded");
});
