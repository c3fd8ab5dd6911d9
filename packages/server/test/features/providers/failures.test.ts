import { describe, expect, onTestFinished, test } from "vitest";
import { newEmail, outcome, startTessera } from "../../support/harness.ts";
import { newP8, startApple } from "../../support/providers/apple.ts";
import { startDiscord } from "../../support/providers/discord.ts";
import { CALLBACK, newBrowser, startWithProviders } from "../../support/providers/flows.ts";
import { primaryEmail, startGithub } from "../../support/providers/github.ts";
import { startGitlab } from "../../support/providers/gitlab.ts";
import { startGoogle } from "../../support/providers/google.ts";
import { startLinuxdo } from "../../support/providers/linuxdo.ts";
import { startMicrosoft } from "../../support/providers/microsoft.ts";
import { startOidc } from "../../support/providers/oidc.ts";
import { html, json } from "../../support/providers/stand-in.ts";
import { startWechat, wechatError } from "../../support/providers/wechat.ts";

const WRONG = "a-wrong-secret-that-must-never-be-logged";
const starts = [
  startGithub,
  startOidc,
  startGitlab,
  startWechat,
  startMicrosoft,
  startGoogle,
  startLinuxdo,
  startApple,
  startDiscord,
];
const all = await Promise.all(starts.map((start) => start()));
const [github, oidc, gitlab, wechat, microsoft, google] = all;
const t = await startWithProviders(all, { LOG_LEVEL: "trace" });
const DATABASE_URL = t.settings.DATABASE_URL;

const lastReason = ({ logs }) => logs.findLast((line) => line.reason).reason;
const withHeaders = (headers, answer) => (response) => answer(response.setHeaders(new Map(Object.entries(headers))));

function breaks({ faults }, path, answer) {
  const mend = () => delete faults[path];
  onTestFinished(mend);
  faults[path] = answer;
  return mend;
}

describe("a lookup of the address that fails", () => {
  const forbidden = json(403, { message: "Forbidden" });
  const onGithub = (name, answer) => [`GitHub's ${name}`, github, github.host, "/user/emails", answer];
  const onUserinfo = (name, answer) => [`userinfo's ${name}`, oidc, oidc, "/me", answer];
  const withEmail = (provider, email) =>
    provider.withEmail?.(email) ?? github.newPerson({ emails: [primaryEmail(email)] });

  test.for([
    onGithub("429", json(429, { message: "Too many requests" })),
    onGithub("403 with no calls left", withHeaders({ "X-RateLimit-Remaining": "0" }, forbidden)),
    onGithub("403 with Retry-After", withHeaders({ "Retry-After": "60" }, forbidden)),
    onGithub("403 for a secondary limit", json(403, { message: "You have exceeded a secondary rate limit." })),
    onGithub("401", json(401, { message: "Bad credentials" })),
    onGithub("502", html(502)),
    onGithub("403 from a proxy", html(403)),
    onGithub("200 without a list", html(200)),
    onUserinfo("429", json(429, {})),
    onUserinfo("401", json(401, { error: "invalid_token" })),
    onUserinfo("500", html(500)),
  ])("with %s makes no account, and stops nobody who is known", async ([, provider, host, path, answer]) => {
    const owner = await t.signInByCode();
    const person = withEmail(provider, owner.user.email);
    const mend = breaks(host, path, answer);
    expect(await t.outcomeWith(provider, person)).toMatch(/^OAUTH2_(ENDPOINT|USERINFO)_ERROR$/);
    mend();
    expect((await t.signInWith(provider, person)).user.id).toBe(owner.user.id);
    breaks(host, path, answer);
    expect((await t.signInWith(provider, person)).user.id).toBe(owner.user.id);
    expect(await t.identitiesOf(owner)).toMatchObject([{ email: owner.user.email }]);
  });

  test.for([403, 404])(
    "with GitHub's %i for a token that may not read it gives an account without one",
    async (status) => {
      breaks(github.host, "/user/emails", json(status, { message: "Resource not accessible by integration" }));
      expect((await t.signInWith(github)).user.email).toBe(null);
    },
  );
});

describe("a userinfo endpoint", () => {
  test.for([
    ["401", json(401, {})],
    ["403", html(403)],
    ["503", html(503)],
    ["no JSON", html(200)],
  ])("that answers %s does not fail a sign-in whose ID token has the address", async ([, answer]) => {
    const owner = await t.signInByCode();
    breaks(gitlab.host, "/oauth/userinfo", answer);
    expect((await t.signInWith(gitlab, gitlab.withEmail(owner.user.email))).user.id).toBe(owner.user.id);
  });

  test("is waited for if it is down and the token does not say whether the address is verified", async () => {
    const person = gitlab.newPerson({ email: newEmail(), email_verified: undefined });
    breaks(gitlab.host, "/oauth/userinfo", html(503));
    expect(await t.outcomeWith(gitlab, person)).toBe("OAUTH2_ENDPOINT_ERROR");
    breaks(gitlab.host, "/oauth/userinfo", html(403));
    expect((await t.signInWith(gitlab, person)).user).toMatchObject({ email: person.email, emailVerified: false });
  });
});

test("a client can be told to send its secret in the body, on a server that lists both ways", async () => {
  const host = await startGitlab();
  host.hasBasicAuth = () => false;
  const { GITLAB_ISSUER, GITLAB_CLIENT_ID, GITLAB_CLIENT_SECRET } = host.settings;
  host.settings = { OIDC_PROVIDERS: "post", OIDC_POST_CLIENT_AUTH_METHOD: "client_secret_post" };
  for (const prefix of ["OIDC", "OIDC_POST"]) {
    host.settings[`${prefix}_ISSUER`] = GITLAB_ISSUER;
    host.settings[`${prefix}_CLIENT_ID`] = GITLAB_CLIENT_ID;
    host.settings[`${prefix}_CLIENT_SECRET`] = GITLAB_CLIENT_SECRET;
  }
  const own = await startWithProviders([host], { DATABASE_URL });
  expect(await own.outcomeWith(Object.assign(host, { id: "oidc" }))).toBe("OAUTH2_TOKEN_ERROR");
  expect(await own.outcomeWith(Object.assign(host, { id: "oidc-post" }))).toBe(200);
});

describe("the log", () => {
  test("has each provider's code for a wrong secret, and not the secret", async () => {
    const names = all.flatMap(({ settings }) => Object.keys(settings)).filter((name) => name.endsWith("_SECRET"));
    const wrong = { ...Object.fromEntries(names.map((name) => [name, WRONG])), APPLE_PRIVATE_KEY: newP8().pem };
    const own = await startWithProviders(all, { DATABASE_URL, PUBLIC_URL: t.url, ...wrong });
    const codes = {
      github: "200 with incorrect_client_credentials",
      wechat: "200 with 40125",
      microsoft: "401 with invalid_client (AADSTS7000215)",
      apple: "400 with invalid_client",
    };
    for (const provider of all) {
      expect(await own.outcomeWith(provider)).toBe("OAUTH2_TOKEN_ERROR");
      expect(lastReason(own)).toContain(codes[provider.id] ?? "401 with invalid_client");
    }
    expect(JSON.stringify(own.logs)).not.toContain(WRONG);
  });

  test("has the code for a wrong redirect URI and that URI, from the callback or the exchange", async () => {
    const expected = new RegExp(`redirect_uri_mismatch.*${t.url}${CALLBACK}`);
    await t.finish(await t.begin(github), { code: undefined, error: "redirect_uri_mismatch" });
    expect(lastReason(t)).toMatch(expected);
    breaks(github.host, "/login/oauth/access_token", json(200, { error: "redirect_uri_mismatch" }));
    const browser = newBrowser();
    await browser.open(await t.beginIn(browser, github));
    expect(lastReason(t)).toMatch(expected);
  });

  test("has both issuers, whether they differ in the metadata, the callback or the ID token", async () => {
    const both = (given, own) => `"${given}", not "${own}"`;
    await t.finish(await t.begin(oidc), { iss: "https://other.example" });
    expect(lastReason(t)).toContain(both("https://other.example", oidc.url));
    await t.outcomeWith(google, google.newPerson({ iss: "https://other.example" }));
    expect(lastReason(t)).toContain(both("https://other.example", google.host.url));
    const OIDC_ISSUER = `${microsoft.host.url}/common/v2.0`;
    const own = await startWithProviders([], { DATABASE_URL, ...microsoft.asIssuer("OIDC"), OIDC_ISSUER });
    expect(await outcome(own.start({ provider: "oidc" }))).toBe("OAUTH2_ENDPOINT_ERROR");
    expect(lastReason(own)).toContain(both(OIDC_ISSUER.replace("common", "{tenantid}"), OIDC_ISSUER));
  });

  test.for([
    [
      "in a header",
      oidc,
      oidc,
      "/me",
      withHeaders({ "WWW-Authenticate": 'Bearer error="insufficient_scope"' }, html(403)),
      "403 with insufficient_scope",
    ],
    [
      "of a 5xx",
      microsoft,
      microsoft.host,
      "/common/oauth2/v2.0/token",
      json(503, { error: "temporarily_unavailable" }),
      "503 with temporarily_unavailable",
    ],
    ["of a profile", wechat, wechat.host, "/sns/userinfo", wechatError(48001, "api unauthorized"), "200 with 48001"],
  ])("has the code %s", async ([, provider, host, path, answer, expected]) => {
    breaks(host, path, answer);
    expect(await t.outcomeWith(provider)).toMatch(/^OAUTH2_/);
    expect(JSON.stringify(t.logs)).toContain(expected);
  });

  test("has no secret that a provider quotes back, or that was in a URL which failed", async () => {
    const { clientSecret } = github;
    breaks(
      github.host,
      "/login/oauth/access_token",
      json(400, { error: clientSecret, error_description: clientSecret }),
    );
    await t.outcomeWith(github);
    for (const path of ["/sns/userinfo", "/sns/oauth2/access_token"]) {
      breaks(wechat.host, path, (response) => response.destroy());
      expect(await t.outcomeWith(wechat)).toBe("OAUTH2_ENDPOINT_ERROR");
    }
    const logged = JSON.stringify(t.logs);
    expect(logged).toContain("/sns/oauth2/access_token");
    expect(all.flatMap(({ secrets }) => secrets).filter((secret) => logged.includes(secret))).toEqual([]);
  });
});

describe("a callback that fails with no page to return to", () => {
  const Accept = "text/html,application/xhtml+xml,application/xml;q=0.9,*/*;q=0.8";
  const visit = (url, init = {}) => fetch(url, { redirect: "manual", headers: { Accept }, ...init });

  test.for([
    ["an unknown state", "?state=unknown&code=a", "OAUTH2_STATE_ERROR"],
    ["no state", "", "OAUTH2_STATE_ERROR"],
    ["two states", "?state=a&state=b", "VALIDATION_ERROR"],
    ["an empty post", "", "VALIDATION_ERROR", { method: "POST" }],
  ])("for %s leads a browser to the sign-in page, and gives a program JSON", async ([, query, code, init]) => {
    const url = t.url + CALLBACK + query;
    expect((await visit(url, init)).headers.get("Location")).toBe(`${t.url}/login?error=${code}`);
    expect(t.logs.at(-1)).toMatchObject({ code });
    for (const headers of [{}, { Accept: "text/html, image/gif, image/jpeg, *; q=.2" }]) {
      expect(await (await visit(url, { ...init, headers })).json()).toMatchObject({ code });
    }
  });

  test("says why in the browser's language when there are no pages", async () => {
    const { url } = await startTessera({ DATABASE_URL, PAGES_ENABLED: "false" });
    const response = await visit(url + CALLBACK, { headers: { Accept, "Accept-Language": "zh" } });
    expect([response.status, response.headers.get("Content-Type")]).toEqual([400, "text/html; charset=utf-8"]);
    expect(await response.text()).toContain("<p>本次登录已失效");
  });
});
