import fc from "fast-check";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { outcome, PASSWORD, race, startTessera, succeeds } from "../../server/test/support/harness.ts";
import { createAuth } from "../src/index.ts";
import { newStore, openClient, TOKEN_LIFE_SECONDS } from "./support/client.ts";

const t = await startTessera({ DATABASE_POOL_SIZE: "4" });
const [ada, grace] = [await t.register(), await t.register()];

const KEEP_NOTHING = { keepPasskeyIds: [], keepIdentityIds: [] };

const offline = () => Promise.reject(new TypeError("fetch failed"));
const html = (status) => async () =>
  new Response("<h1>Proxy</h1>", { status, headers: { "Content-Type": "text/html" } });
const problem =
  (status, code, headers = {}) =>
  async () =>
    Response.json({ status, code }, { status, headers: { "Content-Type": "application/problem+json", ...headers } });

async function signedIn(who = ada, storage = newStore()) {
  const client = openClient(t, { storage });
  return { client, storage, result: await client.login(who) };
}

function fakeTimers(options) {
  vi.useFakeTimers(options);
  onTestFinished(() => vi.useRealTimers());
}

describe("the state", () => {
  test("goes from loading through guest and signed-in to signed-out, and is stable in between", async () => {
    const client = openClient(t);
    const seen = [client.status()];
    client.subscribe(({ status }) => seen.push(status));
    const guest = await client.guest();
    const { user } = await client.bind(await t.login(ada));
    const snapshot = client.getState();
    expect(snapshot).toMatchObject({ user, session: { sessionId: guest.session.sessionId } });
    await client.me();
    expect(client.getState()).toBe(snapshot);
    expect(await client.logout()).toBe(true);
    expect(seen).toEqual(["loading", "signed-out", "guest", "signed-in", "signed-out"]);
  });

  test("follows any answer that is an AuthResult, and a change of profile", async () => {
    const client = openClient(t);
    await client.api.POST("/api/v1/auth/register", { body: { username: "newcomer", password: PASSWORD } });
    await client.api.PATCH("/api/v1/users/me", { body: { nickname: "New" } });
    expect(client.getState().user).toMatchObject({ username: "newcomer", nickname: "New" });
  });

  test.each(["refresh", "me"])("keeps a changed profile when an older answer of %s arrives", async (name) => {
    const { client } = await signedIn();
    const { handled, release } = client.hold(name);
    const slow = client[name]();
    await handled;
    await client.api.PATCH("/api/v1/users/me", { body: { bio: name } });
    release();
    await slow;
    expect(client.getState().user.bio).toBe(name);
  });

  test.each([
    ["deleting the account", (api) => api.DELETE("/api/v1/users/me")],
    ["logout-all", (api) => api.POST("/api/v1/auth/logout-all")],
    ["securing the account", (api) => api.POST("/api/v1/users/me/secure", { body: KEEP_NOTHING })],
    ["the logout operation", (api) => api.POST("/api/v1/auth/logout")],
    [
      "ending this session",
      (api, { sessionId }) => api.DELETE("/api/v1/users/me/sessions/{sessionId}", { params: { path: { sessionId } } }),
    ],
  ])("is signed-out after %s", async (_, call) => {
    const { client, storage, result } = await signedIn(await t.register());
    await succeeds(call(client.api, result.session));
    expect([client.status(), client.signOuts, storage.value]).toEqual(["signed-out", ["logout"], null]);
  });

  test("stays when an admin signs someone else out", async () => {
    const [admin, other] = [await t.register(), await t.register()];
    await t.makeAdmin(admin);
    const { client } = await signedIn(admin);
    await succeeds(client.api.POST("/api/v1/auth/logout-all", { body: { userId: other.user.id } }));
    expect(client.status()).toBe("signed-in");
  });

  test("stays when an admin secures someone else's account, and is signed-out after their own", async () => {
    const [admin, other] = [await t.register(), await t.register()];
    await t.makeAdmin(admin);
    const { client } = await signedIn(admin);
    const secure = (userId) =>
      succeeds(
        client.api.POST("/api/v1/admin/users/{userId}/secure", { params: { path: { userId } }, body: KEEP_NOTHING }),
      );
    await secure(other.user.id);
    expect(client.status()).toBe("signed-in");
    await secure(admin.user.id.toUpperCase());
    expect([client.status(), client.signOuts]).toEqual(["signed-out", ["logout"]]);
  });

  test("is signed-out once, with one refresh, when a bound session ends with the token that bound it", async () => {
    const person = await t.register();
    t.clock.advance(TOKEN_LIFE_SECONDS - 60);
    const storage = newStore();
    const client = openClient(t, { storage });
    await client.guest();
    await client.bind(person);
    await succeeds(client.me());
    t.clock.advance(61);
    expect((await client.me()).response.status).toBe(401);
    expect([client.status(), client.signOuts, storage.value]).toEqual(["signed-out", ["expired"], null]);
    expect(client.count("refresh")).toBe(1);
  });

  test("is not shared between clients on a server", async () => {
    await openClient(t, { storage: "localStorage" }).login(ada);
    const next = openClient(t, { storage: "localStorage" });
    await next.ready;
    expect(next.status()).toBe("signed-out");
  });

  test.each([
    [{ baseUrl: undefined }, /baseUrl/],
    [{ apiOrigins: ["localhost:4000"] }, /apiOrigins .*"localhost:4000"/],
    [{ storage: "cookie" }, /storage .*"cookie"/],
  ])("is not made from the options %j", (options, message) => {
    expect(() => createAuth({ baseUrl: "/", ...options })).toThrow(message);
  });
});

describe("nobody is signed out by", () => {
  test.each([
    ["being offline", offline],
    ["a 429", problem(429, "AUTH_RATE_LIMITED")],
    ["a 503", problem(503, "AUTH_SERVICE_UNAVAILABLE")],
    ["a proxy's 502", html(502)],
    ["a proxy's 401", html(401)],
    ["a proxy's 403", html(403)],
    ["a captive portal's 200", html(200)],
  ])("%s during a refresh, which is tried again", async (_, fault) => {
    const { client, storage } = await signedIn();
    const before = storage.value;
    client.faults.refresh = fault;
    expect([await client.refresh(), client.status(), storage.value]).toEqual([false, "signed-in", before]);
    delete client.faults.refresh;
    await vi.waitUntil(() => storage.value !== before, 10_000);
    expect([await outcome(client.me()), client.signOuts]).toEqual([200, []]);
  });

  test("a refresh that never answers", async () => {
    const { client } = await signedIn();
    fakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
    client.faults.refresh = () => new Promise(() => {});
    const refreshed = client.refresh();
    await vi.advanceTimersByTimeAsync(12_000);
    expect([await refreshed, client.status(), client.count("refresh")]).toEqual([false, "signed-in", 2]);
  });

  test("a rate limit, whose Retry-After is obeyed until the client is disposed of", async () => {
    const { client } = await signedIn();
    fakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
    client.faults.refresh = problem(429, "AUTH_RATE_LIMITED", { "Retry-After": "30" });
    await client.refresh();
    await vi.advanceTimersByTimeAsync(29_000);
    expect(client.count("refresh")).toBe(1);
    await vi.advanceTimersByTimeAsync(2000);
    client.dispose();
    await vi.advanceTimersByTimeAsync(100_000);
    expect([client.count("refresh"), client.status()]).toEqual([2, "signed-in"]);
  });

  test("a lost answer, whose token is replayed after the grace time", async () => {
    const { client } = await signedIn();
    client.faults.refresh = (request) => fetch(request).then(offline);
    await client.refresh();
    t.clock.advance(60);
    delete client.faults.refresh;
    expect([await client.refresh(), await outcome(client.me())]).toEqual([true, 200]);
  });

  test("a server that is away at start", async () => {
    const { storage } = await signedIn();
    const reloaded = openClient(t, { storage }, { refresh: offline });
    await reloaded.ready;
    expect([reloaded.count("refresh"), reloaded.getState().user.id]).toEqual([1, ada.user.id]);
  });

  test("50 writes that meet an expired token: they share one refresh, and keep their bodies", async () => {
    const { client } = await signedIn();
    t.clock.advance(TOKEN_LIFE_SECONDS);
    const write = async (index) => {
      const answer = await client.api.PATCH("/api/v1/users/me", { body: { bio: `${index}` } });
      expect(answer.data.bio).toBe(`${index}`);
      return answer;
    };
    expect([await race(50, write), client.count("refresh")]).toEqual([{ 200: 50 }, 1]);
  });

  test.each([2, -2])("a clock that is %i hours off, which causes no refresh until one is due", async (hours) => {
    const { result } = await signedIn();
    const client = openClient(
      t,
      {},
      { login: async () => Response.json(result), me: async () => Response.json(result.user) },
    );
    fakeTimers({ toFake: ["Date"], now: t.clock.now().getTime() + hours * 3_600_000 });
    await client.login(ada);
    await race(5, client.me);
    expect([await client.getAccessToken(), client.count("refresh")]).toEqual([result.tokens.accessToken, 0]);
    vi.setSystemTime(Date.now() + TOKEN_LIFE_SECONDS * 1000);
    expect(await client.getAccessToken()).not.toBe(result.tokens.accessToken);
    await race(5, client.me);
    expect([client.count("refresh"), client.status()]).toEqual([1, "signed-in"]);
  });

  test("a wrong password", async () => {
    const { client } = await signedIn();
    const body = { username: grace.user.username, password: "wrong" };
    expect(await outcome(client.api.POST("/api/v1/auth/login", { body }))).toBe("AUTH_INVALID_CREDENTIALS");
    expect([client.count("refresh"), client.status()]).toEqual([0, "signed-in"]);
  });

  test("a listener that calls the client", async () => {
    const client = openClient(t);
    const inner = new Promise((resolve) => {
      const stop = client.subscribe(async ({ user }) => {
        if (!user) return;
        stop();
        resolve([await client.refresh(), await outcome(client.me())]);
      });
    });
    await client.login(ada);
    expect(await inner).toEqual([true, 200]);
  });

  test("a second client on the store, which has rotated the token twice", async () => {
    const { client, storage } = await signedIn();
    const other = openClient(t, { storage });
    await other.refresh();
    t.clock.advance(TOKEN_LIFE_SECONDS);
    expect([await outcome(client.me()), await outcome(other.me())]).toEqual([200, 200]);
  });

  test("a guest's refused token, while another client is binding it", async () => {
    const storage = newStore();
    const binder = openClient(t, { storage });
    await binder.guest();
    const other = openClient(t, { storage });
    await other.ready;
    const [bind, refresh] = [binder.hold("bind-user"), other.hold("refresh")];
    const bound = binder.bind(await t.login(ada));
    await bind.handled;
    const refreshed = other.refresh();
    expect((await refresh.handled).status).toBe(401);
    refresh.release();
    setTimeout(bind.release, 200);
    await Promise.all([bound, refreshed]);
    expect([binder.status(), other.status(), other.signOuts]).toEqual(["signed-in", "signed-in", []]);
  });
});

describe("a refresh in flight", () => {
  test.each([
    ["a logout", (client) => client.logout(), undefined],
    ["a sign-in", (client) => client.login(grace), grace.user.id],
    ["a bind", async (client) => client.bind(await t.login(grace)), grace.user.id],
  ])("does not undo %s", async (_, change, userId) => {
    const storage = newStore();
    const client = openClient(t, { storage });
    await client.guest();
    const { handled, release } = client.hold("refresh");
    const refreshed = client.refresh();
    await handled;
    await change(client);
    release();
    await refreshed;
    const reloaded = openClient(t, { storage });
    await reloaded.ready;
    for (const each of [client, reloaded]) {
      expect([each.status(), each.getState().user?.id]).toEqual([userId ? "signed-in" : "signed-out", userId]);
    }
  });

  test("does not hold up a call that is aborted", async () => {
    const { client } = await signedIn();
    t.clock.advance(TOKEN_LIFE_SECONDS);
    const { handled, release } = client.hold("refresh");
    const controller = new AbortController();
    const call = client.api.GET("/api/v1/users/me", { signal: controller.signal });
    await handled;
    controller.abort(new Error("gave up"));
    await expect(call).rejects.toThrow("gave up");
    release();
  });
});

describe("signing out", () => {
  test("happens once when the refresh is refused", async () => {
    const { client, storage, result } = await signedIn();
    await t.signedIn(result).api.POST("/api/v1/auth/logout");
    expect(await race(10, client.me)).toEqual({ AUTH_SESSION_EXPIRED: 10 });
    expect([client.signOuts, client.count("refresh"), storage.value]).toEqual([["expired"], 1, null]);
  });

  test.each([
    [undefined, true, "AUTH_SESSION_EXPIRED"],
    [offline, false, 200],
    [html(401), false, 200],
    [async () => Response.json({}), false, 200],
  ])("clears the state, and says whether the server knows (%#)", async (fault, isTold, check) => {
    const { client, storage, result } = await signedIn();
    client.faults.logout = fault;
    expect([await client.logout(), await t.check(result)]).toEqual([isTold, check]);
    expect([client.status(), storage.value, await client.getAccessToken()]).toEqual(["signed-out", null, null]);
    expect(await client.logout()).toBe(isTold);
    delete client.faults.logout;
    expect([await client.logout(), await t.check(result)]).toEqual([true, "AUTH_SESSION_EXPIRED"]);
  });

  test("does not follow from a portal's 200", async () => {
    const { client } = await signedIn();
    client.faults.logout = html(200);
    await client.api.POST("/api/v1/auth/logout", { parseAs: "text" });
    expect(client.status()).toBe("signed-in");
  });

  test("also ends a sign-in that was still on its way", async () => {
    const client = openClient(t);
    const { handled, release } = client.hold("login");
    const login = client.login(ada);
    await handled;
    await client.logout();
    release();
    expect([await t.check(await login), client.status()]).toEqual(["AUTH_SESSION_EXPIRED", "signed-out"]);
  });

  test("one user's write is not replayed as the next user", async () => {
    const { client, storage } = await signedIn();
    const other = openClient(t, { storage });
    await other.ready;
    t.clock.advance(TOKEN_LIFE_SECONDS);
    await other.login(grace);
    expect(await outcome(client.api.PATCH("/api/v1/users/me", { body: { bio: "Ada's" } }))).toBe("AUTH_TOKEN_EXPIRED");
    expect(await succeeds(client.me())).toMatchObject({ id: grace.user.id, bio: null });
  });
});

const broken = () => {
  throw new Error("denied");
};

test.each([
  ...["{", "null", "7", '{"login":{}}', '{"login":{"session":{"sessionId":"a"},"user":null}}'].map((text) => [
    text,
    newStore(text),
  ]),
  ["an error", { get: broken, set: broken, remove: broken }],
  ["no room", { ...newStore(), set: async () => broken() }],
])("a store that gives %s starts signed out, and a sign-in still works", async (_, storage) => {
  const client = openClient(t, { storage });
  await client.ready;
  expect(client.status()).toBe("signed-out");
  await client.login(ada);
  expect([await client.refresh(), await outcome(client.me())]).toEqual([true, 200]);
});

test("a store that hangs starts signed out", async () => {
  fakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
  const client = openClient(t, { storage: { ...newStore(), get: () => new Promise(() => {}) } });
  await vi.advanceTimersByTimeAsync(7000);
  expect(client.status()).toBe("signed-out");
});

test("however the answers of two clients are ordered or lost, the last sign-in or logout stands", async () => {
  const step = fc.record({
    action: fc.constantFrom("refresh", "refresh", "call", "expire", "guest", "logout"),
    tab: fc.nat(1),
    delayMs: fc.nat(25),
    isLost: fc.boolean(),
  });
  const property = fc.asyncProperty(fc.array(step, { minLength: 4, maxLength: 10 }), async (steps) => {
    const storage = newStore();
    const tabs = [openClient(t, { storage }), openClient(t, { storage })];
    let expected = (await tabs[0].guest()).session.sessionId;
    const background = [];
    for (const { action, tab, delayMs, isLost } of steps) {
      const client = tabs[tab];
      client.faults.refresh = async (request) => {
        const response = await fetch(request);
        await new Promise((resolve) => setTimeout(resolve, delayMs));
        return isLost ? offline() : response;
      };
      if (action === "refresh") background.push(client.refresh());
      if (action === "call") background.push(client.api.GET("/api/v1/auth/session/current"));
      if (action === "expire") await Promise.all(background).then(() => t.clock.advance(TOKEN_LIFE_SECONDS));
      if (action === "guest") expected = (await client.guest()).session.sessionId;
      if (action === "logout") expected = await client.logout().then(() => undefined);
      await new Promise((resolve) => setTimeout(resolve, delayMs / 3));
    }
    await Promise.all(background);
    for (const client of tabs) {
      delete client.faults.refresh;
      await client.refresh();
      const { data } = await client.api.GET("/api/v1/auth/session/current");
      expect([client.getState().session?.sessionId, data?.session.sessionId]).toEqual([expected, expected]);
      client.dispose();
    }
  });
  await fc.assert(property, { seed: 4, numRuns: 40 });
});
