import { createElement, useSyncExternalStore } from "react";
import { renderToString } from "react-dom/server";
import { describe, expect, test } from "vitest";
import { newDevice } from "../../server/test/support/browser.ts";
import { PASSWORD, startTessera } from "../../server/test/support/harness.ts";
import { createAuth } from "../src/index.ts";
import { startApp } from "./support/app.ts";
import { bundle } from "./support/bundle.ts";
import { TOKEN_LIFE_SECONDS } from "./support/client.ts";

const PAGE = `
  import { createAuth } from "./src/index.ts";
  const query = new URLSearchParams(location.search);
  const custom = {
    get: async () => localStorage.own,
    set: async (value) => new Promise((resolve) => setTimeout(resolve, 20, (localStorage.own = value))),
    remove: async () => delete localStorage.own,
  };
  const storage = query.get("storage") === "custom" ? custom : (query.get("storage") ?? undefined);
  window.auth = createAuth({ baseUrl: query.get("tessera"), apiOrigins: query.getAll("api"), storage });
  window.signOuts = [];
  auth.onSignOut(({ reason }) => signOuts.push(reason));
`;
const REACT = `
  import { QueryClient, QueryClientProvider } from "@tanstack/react-query";
  import createHooks from "openapi-react-query";
  import { createElement as h, useSyncExternalStore } from "react";
  import { createRoot } from "react-dom/client";
  const hooks = createHooks(auth.api);
  function Page() {
    const { status } = useSyncExternalStore(auth.subscribe, auth.getState);
    const login = hooks.useMutation("post", "/api/v1/auth/login");
    const me = hooks.useQuery("get", "/api/v1/users/me", {}, { enabled: status === "signed-in" });
    return h("button", { onClick: () => login.mutate({ body: window.body }) }, status, " ", me.data?.username);
  }
  createRoot(document.querySelector("main")).render(h(QueryClientProvider, { client: new QueryClient() }, h(Page)));
`;
const files = {
  "/": `<!doctype html><main></main><script type="module" src="/page.js"></script>`,
  "/page.js": (await bundle(PAGE)).code,
  "/react.js": (await bundle(REACT)).code,
};
const [app, second, refused] = [await startApp(files), await startApp(files), await startApp(files)];
/** The same server under a name that the cookies of 127.0.0.1 do not reach. */
const farApi = second.url.replace("127.0.0.1", "localhost");
const t = await startTessera({ CORS_ORIGINS: `${app.url},${second.url},${farApi}`, DATABASE_POOL_SIZE: "4" });
for (const each of [app, second]) each.guardWith(t);
const [ada, grace] = [await t.register(), await t.register()];
const credentialsOf = ({ user }) => ({ username: user.username, password: PASSWORD });

async function openTab(device, storage, origin = app.url) {
  const page = await device.newPage();
  await page.goto(`${origin}/?tessera=${t.url}&api=${origin}&api=${farApi}${storage ? `&storage=${storage}` : ""}`);
  await page.evaluate(() => auth.ready);
  const call = (method, path, body = undefined) =>
    page.evaluate(
      async ([method, path, body]) => {
        const { error, response } = await auth.api.request(method, `/api/v1${path}`, { body });
        return error?.code ?? response.status;
      },
      [method, path, body],
    );
  return {
    page,
    call,
    login: (who) => call("post", "/auth/login", credentialsOf(who)),
    write: (bio = "Hello") => call("patch", "/users/me", { bio }),
    work: (api = "") =>
      page.evaluate(async (api) => (await auth.fetch(`${api}/work`, { method: "POST", body: "text" })).json(), api),
    state: () => page.evaluate(() => auth.ready.then(auth.getState)),
    becomes: (status) => page.waitForFunction((status) => auth.getState().status === status, status, { polling: 20 }),
    refresh: () => page.evaluate(() => auth.refresh()),
    logout: () => page.evaluate(() => auth.logout()),
    signOuts: () => page.evaluate(() => signOuts),
  };
}

async function twoTabs(storage, secondOrigin = app.url) {
  const device = await newDevice();
  return [await openTab(device, storage), await openTab(device, storage, secondOrigin), device];
}

const revoke = (sessionId) => t.sql("update sessions set revoked_at = now() where id = $1", [sessionId]);

describe.each(["cookies", "localStorage", "memory", "custom"])("with %s, two tabs", (storage) => {
  test("follow a sign-in, refresh together, write, survive a reload and follow a sign-out", async () => {
    const [one, two] = await twoTabs(storage);
    await one.login(ada);
    await two.becomes("signed-in");
    for (let round = 0; round < 3; round++) {
      t.clock.advance(TOKEN_LIFE_SECONDS);
      expect(await Promise.all([one.refresh(), two.refresh()])).toEqual([true, true]);
      expect([await one.write(), await two.write()]).toEqual([200, 200]);
    }
    await two.page.reload();
    await two.becomes("signed-in");
    expect(await one.write()).toBe(200);
    expect(await two.logout()).toBe(true);
    await one.becomes("signed-out");
    expect([await one.signOuts(), await two.signOuts()]).toEqual([["elsewhere"], ["logout"]]);
    expect(await one.write()).toBe("AUTH_UNAUTHORIZED");
  });

  test("are both signed out, also after a reload, when one secures the account", async () => {
    const [one, two] = await twoTabs(storage);
    await one.login(await t.register());
    await two.becomes("signed-in");
    expect(await one.call("post", "/users/me/secure", { keepPasskeyIds: [], keepIdentityIds: [] })).toBe(204);
    await two.becomes("signed-out");
    expect([await one.signOuts(), await two.signOuts()]).toEqual([["logout"], ["elsewhere"]]);
    await one.page.reload();
    expect([(await one.state()).status, await one.write()]).toEqual(["signed-out", "AUTH_UNAUTHORIZED"]);
  });

  test("share one guest, replace it when it ends, and both stay in when one binds it", async () => {
    const [one, two] = await twoTabs(storage);
    const first = await Promise.all([one.work(), two.work(), one.work(farApi), two.work(farApi)]);
    expect(new Set(first.map(({ sessionId }) => sessionId))).toEqual(new Set([(await one.state()).session.sessionId]));
    await revoke(first[0].sessionId);
    const { sessionId } = await one.work();
    expect(sessionId).not.toBe(first[0].sessionId);
    await expect.poll(async () => (await two.state()).session?.sessionId).toBe(sessionId);

    const before = await two.signOuts();
    const body = { provider: "internal", providerToken: (await t.login(ada)).tokens.accessToken };
    await Promise.all([one.call("post", "/auth/session/bind-user", body), two.refresh()]);
    await two.becomes("signed-in");
    for (const tab of [one, two]) expect(await tab.work()).toMatchObject({ sessionId, userId: ada.user.id });
    expect(await two.signOuts()).toEqual(before);
  });
});

test("a tab follows a store whose write becomes visible only after it was announced", async () => {
  const [one, two] = await twoTabs("custom");
  await one.login(ada);
  await two.becomes("signed-in");
  await two.page.evaluate((name) => {
    new BroadcastChannel(name).onmessage = () => setTimeout(() => delete localStorage.own, 50);
    new BroadcastChannel(name).postMessage(0);
  }, `tessera store ${t.url} changed`);
  await two.becomes("signed-out");
  expect(await two.signOuts()).toEqual(["elsewhere"]);
});

describe("with cookies, the default", () => {
  test("no token is stored where a script can read it, and APIs near and far know the user", async () => {
    const tab = await openTab(await newDevice());
    await tab.login(ada);
    expect(await tab.page.evaluate(() => JSON.stringify(localStorage) + document.cookie)).not.toMatch(/tsr_|eyJ|csrf/);
    expect([(await tab.work()).userId, (await tab.work(farApi)).userId]).toEqual([ada.user.id, ada.user.id]);
    const [near, far] = [app, second].map(({ requests }) => requests.findLast(({ url }) => url === "/work").headers);
    expect(near).toMatchObject({
      cookie: expect.stringContaining("tessera_access"),
      "x-csrf-token": expect.any(String),
    });
    expect(far.cookie).toBeUndefined();
  });

  test("a second allowed origin shares the session, and a write outlives a new sign-in of its user only", async () => {
    const [one, two] = await twoTabs("cookies", second.url);
    await one.login(ada);
    await two.page.reload();
    expect([(await two.state()).user.id, await two.write()]).toEqual([ada.user.id, 200]);
    await two.login(ada);
    expect(await one.write()).toBe(200);
    await two.login(grace);
    expect([await one.write("Ada's"), (await one.state()).user.id]).toEqual(["AUTH_CSRF_INVALID", grace.user.id]);
    expect(await t.sql("select 1 from users where bio = $1", ["Ada's"])).toEqual([]);
  });

  test("a logout ends this tab's session, although another origin has replaced the cookies", async () => {
    const [one, two, device] = await twoTabs("cookies", second.url);
    await one.login(ada);
    const accessToken = await one.page.evaluate(() => auth.getAccessToken());
    await two.login(grace);
    expect([await one.logout(), await device.cookies()]).toEqual([true, []]);
    expect(await t.check({ tokens: { accessToken } })).toBe("AUTH_SESSION_EXPIRED");
  });

  test("a logout goes by the cookies where Tessera is too old to take the token in the body", async () => {
    const device = await newDevice();
    const tab = await openTab(device);
    await tab.login(ada);
    const accessToken = await tab.page.evaluate(() => auth.getAccessToken());
    // A field that this Tessera does not know gets the same answer.
    const asUnknown = (route) => route.continue({ postData: route.request().postData()?.replace("accessToken", "x") });
    await tab.page.route("**/logout", asUnknown);
    expect([await tab.logout(), await device.cookies()]).toEqual([true, []]);
    expect(await t.check({ tokens: { accessToken } })).toBe("AUTH_SESSION_EXPIRED");
  });

  test("a refused origin learns nothing and changes nothing", async () => {
    const [one, outsider] = await twoTabs("cookies", refused.url);
    await one.login(ada);
    await outsider.page.reload();
    expect((await outsider.state()).status).toBe("signed-out");
    await expect(outsider.write()).rejects.toThrow("Failed to fetch");
    expect([await outsider.logout(), await one.write()]).toEqual([false, 200]);
  });

  test("a reload without the server stays signed in, and a logout without it holds and is made up for", async () => {
    const device = await newDevice();
    const tab = await openTab(device);
    await tab.login(ada);
    const accessToken = await tab.page.evaluate(() => auth.getAccessToken());
    await tab.page.route(`${t.url}/**`, (route) => route.abort());
    await tab.page.reload();
    expect([(await tab.state()).status, await tab.logout()]).toEqual(["signed-in", false]);
    await tab.page.reload();
    expect([(await tab.state()).status, await t.check({ tokens: { accessToken } })]).toEqual(["signed-out", 200]);
    await tab.page.unrouteAll();
    await tab.page.reload();
    expect([(await tab.state()).status, await device.cookies()]).toEqual(["signed-out", []]);
    expect(await t.check({ tokens: { accessToken } })).toBe("AUTH_SESSION_EXPIRED");
  });

  test("the cookies of an ended session do not keep a visitor from becoming a guest", async () => {
    const tab = await openTab(await newDevice());
    await tab.login(ada);
    await revoke((await tab.state()).session.sessionId);
    expect([(await tab.work()).code, await tab.signOuts()]).toEqual(["AUTH_SESSION_EXPIRED", ["expired"]]);
    expect([(await tab.work()).userId, (await tab.state()).status]).toEqual([null, "guest"]);
  });

  test("a stuck refresh in one tab neither blocks a sign-in in another nor overwrites its cookies", async () => {
    const [one, two] = await twoTabs("cookies");
    await one.login(ada);
    await two.becomes("signed-in");
    const held = new Promise((resolve) => {
      const hold = async (route) => resolve([route, await route.request().allHeaders()]);
      two.page.route("**/refresh", hold, { times: 1 });
    });
    const refreshed = two.refresh();
    const [route, headers] = await held;
    const answer = await fetch(route.request().url(), { method: "POST", headers });
    expect([answer.status, await one.login(grace)]).toEqual([200, 200]);
    await expect.poll(async () => (await two.state()).user.id).toBe(grace.user.id);
    const late = { ...Object.fromEntries(answer.headers), "set-cookie": answer.headers.getSetCookie().join("\n") };
    await route.fulfill({ headers: late, body: await answer.text() });
    await refreshed;
    await one.page.reload();
    expect((await one.state()).user.id).toBe(grace.user.id);
  });
});

describe("a page on another site than Tessera", () => {
  test("is refused the default storage, and told why", async () => {
    const page = await (await newDevice()).newPage();
    const [error] = await Promise.all([page.waitForEvent("pageerror"), page.goto(`${farApi}/?tessera=${t.url}`)]);
    expect(error.message).toMatch(/localhost and 127.0.0.1 are different sites.*storage/);
  });

  test("that insists on cookies is told when the browser drops them", async () => {
    const tab = await openTab(await newDevice(), "cookies", farApi);
    const warning = tab.page.waitForEvent("console", (message) => message.type() === "warning");
    expect([await tab.login(ada), await tab.write()]).toEqual([200, "AUTH_UNAUTHORIZED"]);
    expect((await warning).text()).toMatch(/no cookies.*different sites/);
  });

  test("works with another storage", async () => {
    const tab = await openTab(await newDevice(), "localStorage", farApi);
    expect([await tab.login(ada), await tab.write()]).toEqual([200, 200]);
  });
});

test.each(["cookies", "localStorage"])(
  "with %s, a logout reaches Tessera though another tab is busy and the page leaves at once",
  async (storage) => {
    const [one, two] = await twoTabs(storage);
    await one.login(ada);
    const accessToken = await one.page.evaluate(() => auth.getAccessToken());
    await two.page.evaluate(
      (name) => new Promise((held) => navigator.locks.request(name, () => new Promise(() => held()))),
      `tessera ${storage} ${t.url}`,
    );
    await one.page.evaluate(() => {
      auth.logout();
      location.assign("/goodbye");
    });
    await expect.poll(() => t.check({ tokens: { accessToken } }), { timeout: 5000 }).toBe("AUTH_SESSION_EXPIRED");
  },
);

test.each(["cookies", "localStorage"])("%s works where the browser forbids localStorage", async (storage) => {
  const device = await newDevice();
  await device.addInitScript(`Object.defineProperty(window, "localStorage", { get() { throw new Error("denied"); } })`);
  const tab = await openTab(device, storage);
  expect([(await tab.state()).status, await tab.login(ada), await tab.write()]).toEqual(["signed-out", 200, 200]);
});

test("React renders the state, and openapi-react-query signs in and reads through auth.api", async () => {
  const { page } = await openTab(await newDevice());
  await page.evaluate((body) => Object.assign(window, { body }) && null, credentialsOf(ada));
  await page.addScriptTag({ url: "/react.js", type: "module" });
  await page.getByText("signed-out").click();
  await expect.poll(() => page.textContent("button"), { timeout: 10_000 }).toBe(`signed-in ${ada.user.username}`);
});

test("React renders on a server, where a relative baseUrl is no fault", () => {
  const { subscribe, getState } = createAuth({ baseUrl: "/auth" });
  expect(renderToString(createElement(() => useSyncExternalStore(subscribe, getState, getState).status))).toBe(
    "loading",
  );
});
