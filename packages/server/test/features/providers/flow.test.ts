import { cookieNames } from "@tessera-auth/contract";
import { decodeJwt } from "jose";
import { describe, expect, test } from "vitest";
import { extraProviderOf } from "../../../src/platform/config/extra-providers.ts";
import { parseSettings } from "../../../src/platform/config/settings.ts";
import { outcome, race, startTessera, succeeds } from "../../support/harness.ts";
import { startApple } from "../../support/providers/apple.ts";
import { startDiscord } from "../../support/providers/discord.ts";
import { APP, CALLBACK, newBrowser, startWithProviders } from "../../support/providers/flows.ts";
import { startGithub } from "../../support/providers/github.ts";
import { startGitlab } from "../../support/providers/gitlab.ts";
import { startGoogle } from "../../support/providers/google.ts";
import { startLinuxdo } from "../../support/providers/linuxdo.ts";
import { startMicrosoft } from "../../support/providers/microsoft.ts";
import { startOidc } from "../../support/providers/oidc.ts";
import { startWechat } from "../../support/providers/wechat.ts";

const BAD_STATE = "OAUTH2_STATE_ERROR";
const HOME = `${APP}/home?tab=1#top`;
const all = await Promise.all([
  startLinuxdo(),
  startGithub(),
  startGoogle(),
  startOidc(),
  startMicrosoft(),
  startApple(),
  startDiscord(),
  startGitlab(),
  startWechat(),
]);
const [linuxdo, github, google, oidc] = all;
const t = await startWithProviders(all, { DATABASE_POOL_SIZE: "10", LOG_LEVEL: "trace" });

const landing = async (browser, url) => (await browser.open(url)).headers.get("Location");
const failedWith = (code) => `${APP}/home?tab=1&error=${code}#top`;

describe.for(all)("with $id", (provider) => {
  test("a frontend gets JSON, a new user only once, and the provider's name in each token", async () => {
    const person = provider.newPerson();
    const [first, second] = [await t.signInWith(provider, person), await t.signInWith(provider, person)];
    expect([first.isNewUser, second.isNewUser, second.user.id]).toEqual([true, false, first.user.id]);
    for (const { tokens } of [first, await succeeds(t.refresh(first))]) {
      expect(decodeJwt(tokens.accessToken)).toMatchObject({ sub: first.user.id, oauth_provider: provider.id });
    }
  });

  test("a browser returns to the app with cookies, and nothing is added to the URL", async () => {
    const browser = newBrowser();
    const response = await browser.open(await t.beginIn(browser, provider));
    expect([response.status, response.headers.get("Location"), await response.text()]).toEqual([303, HOME, ""]);
    expect([...browser.cookies.keys()]).toEqual([cookieNames.cookieAuth, cookieNames.refreshCookie]);
    expect((await browser.open(`${t.url}/api/v1/users/me`)).status).toBe(200);
  });

  test("a refused consent is an error code, in JSON and in the app's URL", async () => {
    expect(await t.outcomeWith(provider, null)).toBe("OAUTH2_ACCESS_DENIED");
    const browser = newBrowser();
    expect(await landing(browser, await t.beginIn(browser, provider, null))).toBe(failedWith("OAUTH2_ACCESS_DENIED"));
    expect(browser.cookies.size).toBe(0);
  });

  test("a wrong code is refused, and so is the code of another flow", async () => {
    const [one, two, three] = [await t.begin(provider), await t.begin(provider), await t.begin(provider)];
    expect(await outcome(t.finish(one, { code: "wrong" }))).toBe("OAUTH2_TOKEN_ERROR");
    // WeChat has neither PKCE nor a nonce, so nothing ties its code to a flow.
    if (provider.id === "wechat") return;
    expect(await outcome(t.finish(two, { code: three.query.code }))).toBe("OAUTH2_TOKEN_ERROR");
  });

  test("the iss of another provider is refused", async () => {
    const iss = provider === oidc ? google.host.url : oidc.url;
    expect(await outcome(t.finish(await t.begin(provider), { iss }))).toBe(BAD_STATE);
  });
});

test("the callback takes iss, scope, authuser, prompt and a code with a raw slash", async () => {
  const browser = newBrowser();
  const url = await t.beginIn(browser, google);
  expect(url.search).toMatch(/code=4\/0A.*&iss=http:\/\/.*&scope=.*&authuser=0.*&prompt=/);
  expect(await landing(browser, url)).toBe(HOME);
});

test("iss may be missing, unless the provider says that it sends one", async () => {
  expect(await outcome(t.finish(await t.begin(github), { iss: undefined }))).toBe(200);
  expect(await outcome(t.finish(await t.begin(oidc), { iss: undefined }))).toBe(BAD_STATE);
});

test("a callback with another error, or with no code, is a token error", async () => {
  for (const changes of [{ error: "server_error" }, { code: "" }, { code: undefined }]) {
    expect(await outcome(t.finish(await t.begin(linuxdo), changes))).toBe("OAUTH2_TOKEN_ERROR");
  }
});

test("Linux.do is the default, and a provider that is off says so", async () => {
  expect((await succeeds(t.start())).authorizeUrl).toContain(`${linuxdo.primary.url}/oauth2/authorize?`);
  expect(await outcome((await startTessera()).api.GET("/api/v1/auth/oauth2/authorize"))).toBe("OAUTH2_NOT_CONFIGURED");
});

describe("a state", () => {
  test("works once, however many race for it", async () => {
    const flow = await t.begin(linuxdo);
    expect(await race(8, () => t.finish(flow))).toEqual({ 200: 1, [BAD_STATE]: 7 });
    expect(await outcome(t.finish(flow))).toBe(BAD_STATE);
  });

  test("that is unknown or missing is refused", async () => {
    const flow = await t.begin(linuxdo);
    for (const state of ["unknown", "", undefined]) expect(await outcome(t.finish(flow, { state }))).toBe(BAD_STATE);
  });

  test("from another browser is refused, and stays good for its own", async () => {
    const [flow, other] = [await t.begin(linuxdo), await t.begin(linuxdo)];
    for (const verifier of [undefined, "", other.verifier]) {
      expect(await outcome(t.finish({ ...flow, verifier }))).toBe(BAD_STATE);
    }
    const [own, stranger] = [newBrowser(), newBrowser()];
    const url = await t.beginIn(own, linuxdo);
    expect([await landing(stranger, url), stranger.cookies.size]).toEqual([failedWith(BAD_STATE), 0]);
    expect([await landing(own, url), await landing(own, url)]).toEqual([HOME, failedWith(BAD_STATE)]);
  });

  test("lasts 10 minutes, and works once across instances", async () => {
    const shared = { DATABASE_URL: t.settings.DATABASE_URL, PUBLIC_URL: t.url };
    const second = await startWithProviders([linuxdo], shared);
    const [raced, early, late] = [await t.begin(linuxdo), await t.begin(linuxdo), await t.begin(linuxdo)];
    expect(await race(6, (index) => [t, second][index % 2].finish(raced))).toEqual({ 200: 1, [BAD_STATE]: 5 });
    second.clock.advance(570);
    expect(await outcome(second.finish(early))).toBe(200);
    second.clock.advance(31);
    expect(await outcome(second.finish(late))).toBe(BAD_STATE);
  });
});

test("two tabs may finish in reverse order", async () => {
  const browser = newBrowser();
  const first = await t.beginIn(browser, linuxdo, undefined, `${APP}/1`);
  const second = await t.beginIn(browser, github, undefined, `${t.url}/2`);
  expect([await landing(browser, second), await landing(browser, first)]).toEqual([`${t.url}/2`, `${APP}/1`]);
});

test("a retry that succeeds does not bring the earlier error back to the app", async () => {
  const browser = newBrowser();
  const url = await t.beginIn(browser, linuxdo, undefined, failedWith("OAUTH2_ACCESS_DENIED"));
  expect(await landing(browser, url)).toBe(HOME);
});

test.for([
  "//other.example",
  "https://allowed.example.other.example",
  "https://allowed.example@other.example",
  "https://other.example\\@allowed.example",
  "https://name@allowed.example",
  "https://allowed.example:8443",
  "http://allowed.example",
  "blob:https://allowed.example/1",
  "javascript:alert(1)",
  "/home",
])("redirectTo may not be %s", async (redirectTo) => {
  const { response, error } = await t.start({ redirectTo });
  expect([response.status, error.errors[0].field]).toEqual([400, "redirectTo"]);
});

describe("OAUTH2_CALLBACK_PATH", () => {
  test.for(["/auth/done", "/api/auth/callback/linuxdo"])("as the path %s leads on to the callback", async (path) => {
    const own = await startWithProviders([google], { OAUTH2_CALLBACK_PATH: path, COOKIE_SAME_SITE: "strict" });
    const browser = newBrowser();
    const url = await own.beginIn(browser, google);
    expect([url.pathname, await landing(browser, url)]).toEqual([path, own.url + CALLBACK + url.search]);
    expect(await landing(browser, own.url + CALLBACK + url.search)).toBe(HOME);
    // A strict cookie would stay behind when the provider sends the browser back.
    expect((await own.start({ provider: "google" })).response.headers.get("Set-Cookie")).toMatch(
      /HttpOnly; SameSite=Lax/,
    );
  });

  test("as a frontend's URL is where the provider sends the browser", async () => {
    const own = await startWithProviders([github], { OAUTH2_CALLBACK_PATH: `${APP}/done/` });
    const flow = await own.begin(github);
    expect(new URL(flow.authorizeUrl).searchParams.get("redirect_uri")).toBe(`${APP}/done/`);
    expect(await outcome(own.finish(flow))).toBe(200);
  });
});

test("no endpoint may be plain http off loopback", () => {
  const names = Object.keys(t.settings).filter((name) =>
    /^(OAUTH2|GITHUB|GOOGLE|MICROSOFT|APPLE|DISCORD|GITLAB|WECHAT|OIDC)_.*(ENDPOINT|ISSUER)/.test(name),
  );
  expect(names).toHaveLength(21);
  for (const name of names) {
    for (const url of ["http://provider.example/", "http://127.0.0.1.example/", "http://localhost@provider.example/"]) {
      expect(() => parseSettings({ [name]: url, EXTRA_PROVIDERS: extraProviderOf(name) })).toThrow(
        `${name} in the given settings must be an https:// URL`,
      );
    }
  }
});

test.for([
  [{ GITHUB_CLIENT_ID: "id" }, "GITHUB_CLIENT_SECRET is required"],
  [{ OIDC_CLIENT_ID: "id", OIDC_CLIENT_SECRET: "secret" }, "OIDC_ISSUER is required"],
  [{ OIDC_SCOPE: "profile email" }, "OIDC_SCOPE in the given settings must be"],
  [{ OAUTH2_CALLBACK_PATH: "//other.example" }, "OAUTH2_CALLBACK_PATH in the given settings must be"],
])("the settings %j stop the start", ([values, message]) => {
  expect(() => parseSettings(values)).toThrow(message);
});

test("no client secret, state, verifier, code, token or api_key reaches the log or the database", async () => {
  for (const provider of all) await t.signInWith(provider);
  const kept = JSON.stringify(t.logs) + (await t.dump());
  expect(kept).toMatch(/finishProviderFlow.*linuxdo/s);
  expect(linuxdo.secrets).toContainEqual(expect.stringMatching(/^key_/));
  expect(all.flatMap(({ secrets }) => secrets).filter((secret) => kept.includes(secret))).toEqual([]);
});
