import { describe, expect, test } from "vitest";
import { newDevice } from "../../server/test/support/browser.ts";
import { PASSWORD } from "../../server/test/support/harness.ts";
import { startApple } from "../../server/test/support/providers/apple.ts";
import { startDiscord } from "../../server/test/support/providers/discord.ts";
import { consent, startWithProviders } from "../../server/test/support/providers/flows.ts";
import { startGitlab } from "../../server/test/support/providers/gitlab.ts";
import { startGoogle } from "../../server/test/support/providers/google.ts";
import { startMicrosoft } from "../../server/test/support/providers/microsoft.ts";
import { startWechat } from "../../server/test/support/providers/wechat.ts";
import { startApp } from "./support/app.ts";
import { bundle } from "./support/bundle.ts";

const SCRIPT = `
  import { createAuth } from "@tessera-auth/client";
  import * as providers from "@tessera-auth/client/providers";
  Object.assign(window, providers, { auth: createAuth(options) });
  const [first, second] = [providers.finishProviderFlow(auth), providers.finishProviderFlow(auth)];
  first.then(() => second).then((outcome) => outcome.status === "forwarding" || (window.outcome = outcome));
`;
const PAGE = `<!doctype html><script type="module" src="/page.js"></script>`;
const app = await startApp({ "/": PAGE, "/home": PAGE, "/back": PAGE, "/page.js": (await bundle(SCRIPT)).code });
const google = await startGoogle();
// A provider is another site, and the browser's rules for cookies must see it as one.
const AUTHORIZE = google.settings.GOOGLE_AUTHORIZE_ENDPOINT.replace("127.0.0.1", "localhost");
const settings = { CORS_ORIGINS: app.url, GOOGLE_AUTHORIZE_ENDPOINT: AUTHORIZE };
const viaApi = await startWithProviders([google], settings);
const apple = await startApple({ hostName: "localhost" });
const [wechat, ...others] = await Promise.all([startWechat(), startMicrosoft(), startDiscord(), startGitlab()]);
const viaPage = await startWithProviders([google, apple, wechat, ...others], {
  ...settings,
  OAUTH2_CALLBACK_PATH: `${app.url}/back`,
});

async function openDevice(t, storage = undefined) {
  google.person = google.newPerson();
  const device = await newDevice();
  await device.addInitScript((options) => Object.assign(window, { options }), { baseUrl: t.url, storage });
  return device;
}

async function openTab(device, path = "/") {
  const page = await device.newPage();
  async function landing() {
    await page.waitForFunction(() => window.outcome, null, { polling: 20 });
    return page.evaluate(() => ({ ...outcome, email: auth.getState().user?.email, url: location.href }));
  }
  const begin = (name, options) =>
    page
      .evaluate(
        ([name, options]) => {
          delete window.outcome;
          return window[name](auth, { provider: "google", ...options });
        },
        [name, options],
      )
      .catch((error) => {
        // On a busy machine, the page can leave before its answer is read.
        if (!error.message.includes("context was destroyed")) throw error;
      });
  await page.goto(app.url + path);
  return {
    page,
    begin,
    landing,
    run: (name, options = {}) => begin(name, options).then(landing),
    login: ({ user }) =>
      page.evaluate((body) => auth.api.POST("/api/v1/auth/login", { body }).then(() => {}), {
        username: user.username,
        password: PASSWORD,
      }),
    /** Stops on the provider's page, and gives the address that leads back. */
    async pause() {
      await page.route(`${AUTHORIZE}*`, (route) => route.fulfill({ contentType: "text/html", body: "Allow?" }));
      await begin("signInWithProvider", {});
      await page.waitForURL(`${AUTHORIZE}*`);
      return (await consent(google, page.url().replace("localhost", "127.0.0.1"), google.person)).href;
    },
  };
}

describe.each([
  ["the API's callback", viaApi],
  ["a page of the app", viaPage],
])("with redirectTo, through %s", (_, t) => {
  const redirectTo = "/home?tab=1#top";
  const url = app.url + redirectTo;

  test("a person returns signed in", async () => {
    const tab = await openTab(await openDevice(t));
    const { email } = google.person;
    expect(await tab.run("signInWithProvider", { redirectTo })).toEqual({ status: "none", email, url });
  });

  test("a refused consent returns as a code, which leaves the address bar", async () => {
    const tab = await openTab(await openDevice(t));
    google.person = null;
    const failure = { status: "failed", code: "OAUTH2_ACCESS_DENIED", url };
    expect(await tab.run("signInWithProvider", { redirectTo })).toEqual(failure);
  });

  test("a user links a provider", async () => {
    const [tab, ada] = [await openTab(await openDevice(t)), await t.register()];
    await tab.login(ada);
    expect(await tab.run("linkProvider", { redirectTo })).toEqual({ status: "none", email: ada.user.email, url });
    expect(await t.identitiesOf(ada)).toMatchObject([{ subject: google.person.sub }]);
  });
});

describe.each(["cookies", "localStorage"])("without redirectTo, with %s", (storage) => {
  const url = `${app.url}/back`;

  test("two tabs finish in reverse order, and leave neither code nor verifier behind", async () => {
    const device = await openDevice(viaPage, storage);
    const [one, two] = [await openTab(device), await openTab(device)];
    const [first, second] = [await one.pause(), await two.pause()];
    const signedIn = { status: "signed-in", email: google.person.email, url };
    await two.page.goto(second);
    expect(await two.landing()).toEqual({ ...signedIn, isNewUser: true });
    await one.page.goto(first);
    expect(await one.landing()).toEqual({ ...signedIn, isNewUser: false });
    await one.page.reload();
    expect(await one.landing()).toEqual({ ...signedIn, status: "none" });
    expect(await one.page.evaluate(() => sessionStorage.length)).toBe(0);
  });

  test("a refused link fails with a message, and the next one succeeds", async () => {
    const [tab, ada] = [await openTab(await openDevice(viaPage, storage)), await viaPage.register()];
    await tab.login(ada);
    google.person = null;
    const failure = { status: "failed", code: "OAUTH2_ACCESS_DENIED", problem: { message: expect.any(String) }, url };
    expect(await tab.run("linkProvider")).toMatchObject(failure);
    google.person = google.newPerson();
    expect(await tab.run("linkProvider")).toEqual({ status: "linked", email: ada.user.email, url });
    expect(await viaPage.identitiesOf(ada)).toMatchObject([{ subject: google.person.sub }]);
  });

  test("a tab that did not begin the flow is shown no tokens", async () => {
    const device = await openDevice(viaPage, storage);
    const { page } = await openTab(device, (await (await openTab(device)).pause()).slice(app.url.length));
    await page.getByText("This sign-in has expired.").waitFor();
    expect(page.url()).toBe(`${viaPage.url}/login`);
  });
});

test("each provider's answer reaches a page of the app, also one that is posted or holds only the state", async () => {
  const tab = await openTab(await openDevice(viaPage));
  await tab.landing();
  for (const { id: provider } of [apple, wechat, ...others]) {
    expect(await tab.run("signInWithProvider", { provider })).toMatchObject({ status: "signed-in", isNewUser: true });
  }
  for (const provider of [apple, wechat]) {
    provider.person = null;
    for (const redirectTo of [undefined, "/home"]) {
      const outcome = await tab.run("signInWithProvider", { provider: provider.id, redirectTo });
      expect(outcome).toMatchObject({ code: "OAUTH2_ACCESS_DENIED" });
      expect(new URL(outcome.url)).toMatchObject({ pathname: redirectTo ?? "/back", search: "" });
    }
  }
  expect(await tab.page.evaluate(() => sessionStorage.length)).toBe(0);
  await tab.page.goto(`${app.url}/?state=Ohio`);
  expect(await tab.landing()).toMatchObject({ status: "none", url: `${app.url}/?state=Ohio` });
});

test("a flow that could not finish is refused before the browser leaves", async () => {
  const { begin, page } = await openTab(await openDevice(viaApi, "localStorage"));
  await expect(begin("signInWithProvider", { redirectTo: "/" })).rejects.toThrow('needs the storage "cookies"');
  await expect(begin("signInWithProvider")).rejects.toThrow("set OAUTH2_CALLBACK_PATH");
  expect((await begin("signInWithProvider", { provider: "github" })).error.code).toBe("OAUTH2_NOT_CONFIGURED");
  expect((await begin("linkProvider")).error.code).toBe("AUTH_UNAUTHORIZED");
  expect(page.url()).toBe(`${app.url}/`);
});

test("an error in the URL that is not Tessera's is left alone", async () => {
  const tab = await openTab(await openDevice(viaApi), "/?error=constructor");
  expect(await tab.landing()).toEqual({ status: "none", url: `${app.url}/?error=constructor` });
});

test("a logout that Tessera missed does not end the sign-in that follows", async () => {
  const tab = await openTab(await openDevice(viaApi));
  await tab.landing();
  await tab.page.route(`${viaApi.url}/**`, (route) => route.abort());
  expect(await tab.page.evaluate(() => auth.logout())).toBe(false);
  await tab.page.unrouteAll();
  expect((await tab.run("signInWithProvider", { redirectTo: "/home" })).email).toBe(google.person.email);
});

test("a flow begins although a proxy turns away the call that omits credentials", async () => {
  const tab = await openTab(await openDevice(viaPage));
  const refusal = { status: 401, headers: { "Access-Control-Allow-Origin": app.url }, body: "Password?" };
  await tab.page.route("**/oauth2/authorize?*", (route) => route.fulfill(refusal), { times: 1 });
  expect(await tab.run("signInWithProvider")).toMatchObject({ status: "signed-in", email: google.person.email });
});
