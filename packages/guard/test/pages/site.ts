import { once } from "node:events";
import { createServer } from "node:http";
import { join } from "node:path";
import { build } from "esbuild";
import { readPage } from "../../../server/test/docs/pages.ts";
import { newDevice } from "../../../server/test/support/browser.ts";
import { PASSWORD, startTessera } from "../../../server/test/support/harness.ts";
import { startProxy } from "../support.ts";

/** Chromium sends every name under `localhost` to loopback, and lets them share a cookie as a domain's hosts do. */
const DOMAIN = "site.localhost";
export const HOSTS = { "Tessera's host": `auth.${DOMAIN}`, "a sibling host": `app.${DOMAIN}` };

export const GUIDE = readPage("docs/server-rendering.md").blocks.filter(({ fileName }) => fileName);

/** For a program that must be told its port. */
export async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await new Promise((resolve) => server.close(resolve));
  return port;
}

/** A Tessera for apps on these ports of both hosts. It allows no grace, so a renewal that spent a token would show. */
export async function startSite(...ports) {
  const proxy = await startProxy();
  const issuer = `http://auth.${DOMAIN}:${new URL(proxy.url).port}`;
  const origins = ports.flatMap((port) => Object.values(HOSTS).map((host) => `http://${host}:${port}`));
  const t = await startTessera({
    PUBLIC_URL: issuer,
    COOKIE_DOMAIN: DOMAIN,
    CORS_ORIGINS: origins.join(),
    REFRESH_GRACE_SECONDS: "0",
    DATABASE_POOL_SIZE: "4",
  });
  proxy.target = t.url;
  const account = await t.register();

  /** A browser that has a session of its own in its cookies. */
  async function signedInPage(options = {}) {
    const page = await (await newDevice(options)).newPage();
    const response = await fetch(`${t.url}/api/v1/auth/login`, {
      method: "POST",
      headers: { "Content-Type": "application/json", "X-Auth-Transport": "cookie" },
      body: JSON.stringify({ username: account.user.username, password: PASSWORD }),
    });
    const cookies = response.headers.getSetCookie().map((line) => {
      const [name, value] = line.split(";")[0].split("=");
      const domain = line.includes("Domain=") ? `.${DOMAIN}` : HOSTS["Tessera's host"];
      return { name, value, domain, path: "/", httpOnly: true, sameSite: "Lax" };
    });
    await page.context().addCookies(cookies);
    const { session } = await response.json();
    const end = () => t.sql("update sessions set revoked_at = now() where id = $1", [session.sessionId]);
    return { page, end };
  }

  return {
    t,
    proxy,
    user: account.user,
    options: { baseUrl: proxy.url, issuer, sharedCookie: true },
    signedInPage,
    waitHours: () => t.clock.advance(3 * 3600),
    guestCount: async () => (await t.sql("select id from sessions where user_id is null")).length,
  };
}

/** The guide's Hono app with these options, bundled for a runtime that has none of Node's modules. */
export async function bundleHonoApp(options, entry, format) {
  const textOf = (name) => GUIDE.find(({ fileName }) => fileName === name).text;
  const files = {
    "./app.ts": textOf("src/app.ts"),
    "./guard.ts": textOf("src/guard.ts").replace(/\{ baseUrl.*\}/, `{ ...${JSON.stringify(options)}, onOutage() {} }`),
  };
  const resolveDir = join(import.meta.dirname, "../..");
  const guide = {
    name: "guide",
    setup(builder) {
      builder.onResolve({ filter: /^\.\/(app|guard)\.ts$/ }, ({ path }) => ({ path, namespace: "guide" }));
      builder.onLoad({ filter: /./, namespace: "guide" }, ({ path }) => ({
        contents: files[path],
        loader: "ts",
        resolveDir,
      }));
    },
  };
  const { outputFiles } = await build({
    stdin: { contents: `import app, { allow } from "./app.ts"; ${entry}`, resolveDir },
    bundle: true,
    format,
    platform: "browser",
    conditions: ["tessera-source"],
    plugins: [guide],
    write: false,
  });
  return outputFiles[0].text;
}

export async function addNote(page, text) {
  await page.getByLabel("Note").fill(text);
  await page.getByRole("button", { name: "Add" }).click();
  await page.getByRole("listitem").filter({ hasText: text }).waitFor();
}
