import { once } from "node:events";
import http from "node:http";
import https from "node:https";
import { text as readText } from "node:stream/consumers";
import { describe, expect, test, vi } from "vitest";
import { LOGIN, press, see, submit } from "../../../web/test/support.ts";
import { DatabaseUnavailableError } from "../../src/platform/db/errors.ts";
import { newDevice } from "../support/browser.ts";
import { newCertificate } from "../support/certificate.ts";
import { newVisitor, PAGE } from "../support/forward-auth.ts";
import { cleanUp, PASSWORD, startTessera } from "../support/harness.ts";
import { freePort } from "./programs.ts";
import { startCaddy, startNginx, startTraefik, TRAEFIK } from "./proxies.ts";

const NAMES = ["wiki.localhost", "ops.localhost", "unlisted.localhost"];
const certificate = newCertificate([...NAMES, "auth.localhost"]);

/** The protected app, which shows what it was sent. */
const app = http.createServer(async (request, response) => {
  const { url, headers } = request;
  const identity = Object.fromEntries(Object.entries(headers).filter(([name]) => name.startsWith("remote")));
  const size = (await readText(request)).length;
  response.setHeader("Content-Type", "text/plain").end(JSON.stringify({ url, identity, size }));
});
await once(app.listen(0, "127.0.0.1"), "listening");
cleanUp(() => void app.close().closeAllConnections());

async function deploy(name, scheme, start, settingsFor = (_port) => ({})) {
  const port = await freePort();
  const FORWARD_AUTH_HOSTS = `wiki.localhost:${port},ops.localhost:${port}=admin`;
  const t = await startTessera({ FORWARD_AUTH_HOSTS, ...settingsFor(port) });
  await start({ names: NAMES, port, certificate, tessera: t.url, app: `http://127.0.0.1:${app.address().port}` });
  const [wiki, ops, unlisted] = NAMES.map((host) => `${scheme}://${host}:${port}`);

  /** Not through fetch, which would mend what is odd on purpose. */
  async function request(origin, { headers = {}, body, ...options } = {}) {
    const { host, hostname: servername } = new URL(origin);
    const all = { host: "127.0.0.1", port, servername, rejectUnauthorized: false, agent: false, ...options };
    const sent = { http, https }[scheme].request({ ...all, headers: { Host: host, ...headers } });
    const [response] = await once(sent.end(body), "response");
    const text = await readText(response);
    return {
      status: response.statusCode,
      headers: response.headers,
      seen: text.startsWith('{"url') && JSON.parse(text),
    };
  }

  async function cookieOf(person) {
    return { Cookie: (await newVisitor(t, person).signIn(wiki)).setCookies[0].split(";")[0] };
  }

  // Traefik listens before it has read its routes.
  await vi.waitFor(async () => expect((await request(wiki)).status).toBe(401), { timeout: 20_000 });
  return { name, t, wiki, ops, unlisted, request, cookieOf };
}

const deployments = [
  await deploy("Caddy, on http", "http", startCaddy),
  await deploy("nginx, on https, with a base path and strict cookies of another name", "https", startNginx, (port) => ({
    PUBLIC_URL: `https://auth.localhost:${port}/sso`,
    COOKIE_SAME_SITE: "strict",
    COOKIE_NAME: "staging",
  })),
  await deploy(TRAEFIK ? "Traefik" : "an imitation of Traefik", "https", startTraefik),
];

describe.each(deployments)("$name", ({ t, wiki, ops, unlisted, request, cookieOf }) => {
  test("a person signs in, arrives where they meant to, is held to roles, and is out as soon as they sign out", async () => {
    const ada = await t.register({ nickname: "张伟" });
    const device = await newDevice({ ignoreHTTPSErrors: true, locale: "en-US" });
    const page = await device.newPage();
    const target = "/notes/a%2Fb?q=%E5%BC%A0+x&next=/y?z=1&page=2";
    const shown = async () => JSON.parse(await page.locator("pre").innerText());

    await page.goto(wiki + target);
    await submit(page, { [LOGIN]: ada.user.username, Password: PASSWORD });
    await page.waitForURL((url) => url.href === wiki + target);
    expect(await shown()).toMatchObject({
      url: target,
      identity: { "remote-user": ada.user.id, "remote-name": "%E5%BC%A0%E4%BC%9F", "remote-groups": "user" },
    });
    expect((await device.cookies(wiki)).map(({ name }) => name).join()).not.toMatch(/access|refresh/);

    // By a link from another site, with which a browser sends no strict cookie.
    const followLink = (url) => page.evaluate((href) => void setTimeout(() => location.assign(href)), url);
    await followLink(ops);
    await see(page, "is for users with the role admin");
    await page.goto(unlisted);
    await see(page, `${unlisted} is not set up for signing in`);
    await t.makeAdmin(ada);
    await page.goto(wiki);
    await followLink(`${ops}/graphs`);
    await page.waitForURL(`${ops}/graphs`);
    expect((await shown()).identity["remote-groups"]).toBe("admin,user");

    const account = await device.newPage();
    await account.goto(`${t.services.publicUrl}/account`);
    await press(account, "Sign out");
    await account.waitForURL(/\/login/);
    expect(await page.evaluate(async () => (await fetch("/api")).status)).toBe(401);
    await page.reload();
    await page.waitForURL(/\/login\?/);
  });

  test("a visitor's own identity headers never reach the app, and an empty one is not filled with a placeholder", async () => {
    const ada = await t.register();
    await t.sql("delete from user_roles where user_id = $1", [ada.user.id]);
    const forged = {
      "Remote-User": "root",
      "Remote-Email": "root@example.com",
      "Remote-Groups": "admin",
      Remote_Groups: "admin",
    };
    expect((await request(wiki, { headers: forged })).status).toBe(401);
    const { seen } = await request(wiki, { headers: { ...forged, ...(await cookieOf(ada)) } });
    const filled = Object.entries(seen.identity).filter(([, value]) => value !== "");
    expect(Object.fromEntries(filled)).toEqual({ "remote-user": ada.user.id, "remote-name": ada.user.username });
  });

  test("a visitor cannot have one host checked and reach another", async () => {
    const cookie = await cookieOf(await t.register());
    const { host } = new URL(wiki);
    const claims = { "X-Forwarded-Host": host, "X-Forwarded-Uri": "/public", "X-Original-URL": `${wiki}/` };
    expect((await request(wiki, { headers: cookie })).status).toBe(200);
    expect((await request(ops, { headers: { ...cookie, ...claims } })).status).toBe(401);
    const { status } = await request(ops, { path: `${ops}/`, headers: { ...cookie, Host: host } });
    expect(status).toBeGreaterThanOrEqual(400);
    expect(status).toBeLessThan(500);
  });

  test("a body, a long URL and an odd query get a decision and no 500", async () => {
    const cookie = await cookieOf(await t.register());
    const upload = await request(wiki, { method: "POST", headers: cookie, body: "x".repeat(2_000_000) });
    expect(upload.seen.size).toBe(2_000_000);
    expect((await request(wiki, { method: "POST", headers: PAGE, body: "a=1" })).status).toBe(401);
    for (const path of ["/?a=%00&b[c]=1", `/?${"q".repeat(2900)}`, `/?${"a=1&".repeat(1500)}`]) {
      expect((await request(wiki, { path, headers: cookie })).seen.url).toBe(path);
      expect((await request(wiki, { path, headers: PAGE })).status).toBe(302);
    }
    expect((await request(unlisted)).status).toBe(403);
  });

  test("the request that opens a WebSocket is checked like any other", async () => {
    const upgrade = { Connection: "Upgrade", Upgrade: "websocket" };
    expect((await request(wiki, { headers: upgrade })).status).toBe(401);
    expect((await request(wiki, { headers: { ...upgrade, ...(await cookieOf(await t.register())) } })).status).toBe(
      200,
    );
  });

  test("an outage of the database is 503", async () => {
    const headers = { ...PAGE, ...(await cookieOf(await t.register())) };
    const outage = vi
      .spyOn(t.services.db, "executeQuery")
      .mockRejectedValue(new DatabaseUnavailableError("It is away"));
    cleanUp(() => outage.mockRestore());
    expect((await request(wiki, { headers })).status).toBe(503);
  });
});
