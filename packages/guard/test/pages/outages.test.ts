import { expect, onTestFinished, test } from "vitest";
import { queryOnce } from "../../../server/test/support/database.ts";
import { emptyDatabaseUrl, startTessera } from "../../../server/test/support/harness.ts";
import { switchableHooks } from "../../../server/test/support/hooks.ts";
import { createFetchGuard } from "../../src/fetch.ts";
import { registerInThePast } from "../support.ts";

const APP = "http://app.test";
const { hooks, use } = switchableHooks("claims");
const settings = { CORS_ORIGINS: APP, COOKIE_NAME: "acme", RATE_LIMIT_ENABLED: "true" };
const t = await startTessera(settings, { hooks, expectsErrors: true, background: { tasks: [], schedule: [] } });
const guard = createFetchGuard({ baseUrl: t.url, cookieName: "acme", mode: "hybrid", onOutage() {} });
const ada = await registerInThePast(t);

/** Follows a link or a form of an app on a sibling host to its end, as a browser whose access token has expired. */
async function visit(rule, method = "GET") {
  const jar = { acme_access: ada.tokens.accessToken, acme_refresh: ada.tokens.refreshToken };
  const cookies = () => Object.entries(jar).map((pair) => pair.join("="));
  let [url, origin] = [`${APP}/`, APP];
  for (let hops = 0; hops < 5; hops++) {
    const isApp = url.startsWith(APP);
    const cookie = cookies().filter((pair) => !isApp || !pair.startsWith("acme_refresh"));
    const headers = { accept: "text/html", origin, cookie: cookie.join("; ") };
    const request = new Request(url, { method, headers, redirect: "manual" });
    const page = ({ authContext }) => Response.json({ code: authContext.authStatus });
    const response = await (isApp ? guard.protect(request, rule, page) : fetch(request));
    for (const line of response.headers.getSetCookie()) jar[line.split("=")[0]] = line.split(/[=;]/)[1];
    if (!response.headers.has("Location")) {
      expect(jar.acme_refresh).toBe(ada.tokens.refreshToken);
      return [new URL(url).origin, (await response.json()).code];
    }
    url = response.headers.get("Location");
    if (!isApp) origin = "null";
  }
}

test("a failing claims hook leaves no browser on Tessera's error, and signs nobody out", async () => {
  use({ claims: () => Promise.reject(new Error("billing is down")) });
  expect(await visit({})).toEqual([APP, "legacy"]);
  expect(await visit({ user: true })).toEqual([APP, "AUTH_TOKEN_EXPIRED"]);
  expect(await visit({}, "POST")).toEqual([APP, "AUTH_TOKEN_EXPIRED"]);
  use();
  expect(await visit({ user: true })).toEqual([APP, "authenticated"]);
  expect(await visit({ user: true }, "POST")).toEqual([APP, "authenticated"]);
});

test("nobody is sent to a Tessera whose database is down", async () => {
  const [name, other] = [new URL(t.settings.DATABASE_URL).pathname.slice(1), await emptyDatabaseUrl()];
  await queryOnce(other, `alter database "${name}" allow_connections false`);
  onTestFinished(() => queryOnce(other, `alter database "${name}" allow_connections true`));
  await queryOnce(other, "select pg_terminate_backend(pid, 5000) from pg_stat_activity where datname = $1", [name]);
  expect(await visit({})).toEqual([APP, "legacy"]);
  expect(await visit({ user: true })).toEqual([APP, "AUTH_SERVICE_UNAVAILABLE"]);
});
