import { expect, test } from "vitest";
import { cleanUp, outcome, PASSWORD, startTessera, succeeds } from "../../server/test/support/harness.ts";
import { startApp } from "./support/app.ts";
import { newStore, TOKEN_LIFE_SECONDS } from "./support/client.ts";
import { startReactNative } from "./support/react-native.ts";

const [t, backend] = [await startTessera(), await startApp()];
backend.guardWith(t);
const ada = await t.register();

function open(app, options = {}) {
  const auth = app.createAuth({ baseUrl: t.url, apiOrigins: [backend.url], storage: newStore(), ...options });
  cleanUp(auth.dispose);
  const body = { username: ada.user.username, password: PASSWORD };
  return {
    ...auth,
    status: () => auth.getState().status,
    login: () => succeeds(auth.api.POST("/api/v1/auth/login", { body })),
    write: () => outcome(auth.api.PATCH("/api/v1/users/me", { body: { bio: "你好" } })),
    work: async (url = `${backend.url}/work`) => (await auth.fetch(url, { method: "POST", body: "text" })).json(),
  };
}

test("an app adopts a guest, signs in, refreshes, repeats a body, restarts and signs out", async () => {
  const [app, storage] = [startReactNative(), newStore()];
  const first = open(app, { storage });
  expect([(await first.work()).sessionId, first.status()]).toEqual([first.getState().session.sessionId, "guest"]);
  const session = await first.login();
  t.clock.advance(TOKEN_LIFE_SECONDS);
  expect(await first.write()).toBe(200);
  t.clock.advance(TOKEN_LIFE_SECONDS);
  expect(await first.work()).toMatchObject({ userId: ada.user.id, body: "text" });

  const second = open(app, { storage });
  expect([await second.refresh(), second.status(), await second.logout()]).toEqual([true, "signed-in", true]);
  expect([await outcome(t.refresh(session)), app.logged]).toEqual(["AUTH_SESSION_EXPIRED", []]);
});

test("a session that has ended signs the app out, and a lost network does not", async () => {
  let isOffline = false;
  const app = startReactNative((url) => (isOffline ? "" : url));
  const client = open(app, { storage: undefined });
  const session = await client.login();
  isOffline = true;
  expect([await client.refresh(), client.status()]).toEqual([false, "signed-in"]);
  isOffline = false;
  await t.signedIn(session).api.POST("/api/v1/auth/logout");
  expect([await client.write(), client.status(), app.logged]).toEqual(["AUTH_SESSION_EXPIRED", "signed-out", []]);
});

test.each([
  ["http://my-laptop:3000", "http://api-1:4000", "http://api-1:4000/work"],
  ["https://Auth.example.com/", "https://API.example.com:443", "https://api.example.com/work"],
  ["http://[::1]:3000", "http://api.example.com", "http://API.example.com:80/work"],
  ["http://10.0.2.2:3000", "https://api.example.com", "https://api.example.com?work"],
])("the addresses %s and %s mean what they do in a browser", async (baseUrl, apiOrigin, workUrl) => {
  const servers = { [new URL(baseUrl).origin]: (path) => t.url + path };
  servers[new URL(apiOrigin).origin] = () => `${backend.url}/work`;
  const app = startReactNative((url) => servers[new URL(url).origin](new URL(url).pathname));
  const client = open(app, { baseUrl, apiOrigins: [apiOrigin] });
  await client.login();
  expect((await client.work(workUrl)).userId).toBe(ada.user.id);
});

test("an aborted call rejects with an AbortError", async () => {
  const app = startReactNative();
  const controller = new app.AbortController();
  const call = open(app).api.GET("/api/v1/auth/config", { signal: controller.signal });
  controller.abort();
  await expect(call).rejects.toMatchObject({ name: "AbortError" });
});

test("what needs a page says so", async () => {
  const app = startReactNative();
  await expect(app.signInWithProvider(open(app), { provider: "google" })).rejects.toThrow("needs a browser page");
  expect(() => app.finishProviderFlow(open(app))).toThrow("needs a browser page");
  expect(await app.signInWithPasskey(open(app))).toEqual({ status: "unsupported" });
});

test.each([
  ["making a request", (app) => [app, "AbortController"]],
  ["reading an answer", (app) => [app.Response.prototype, "clone"]],
])("a fault in %s does not pass for a lost network", async (_, locate) => {
  const [app, storage] = [startReactNative(), newStore()];
  const client = open(app, { storage });
  await client.login();
  const [owner, name] = locate(app);
  const sound = owner[name];
  owner[name] = undefined;
  await expect(client.refresh()).rejects.toThrow(/is not a/);
  await open(app, { storage }).ready;
  expect(app.logged).toEqual([expect.stringMatching(/TypeError.* is not a/)]);
  owner[name] = sound;
  expect(await client.refresh()).toBe(true);
});

test("a store that throws is reported once, and is no failed refresh", async () => {
  const app = startReactNative();
  const broken = () => Promise.reject(new Error("keychain locked"));
  const client = open(app, { storage: { get: broken, set: broken, remove: broken } });
  await client.login();
  expect([await client.refresh(), app.logged]).toEqual([true, [expect.stringMatching(/storage.*keychain locked/)]]);
});
