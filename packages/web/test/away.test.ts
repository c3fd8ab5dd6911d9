import { policies } from "@tessera-auth/contract";
import { describe, expect, test } from "vitest";
import { bundle } from "../../client/test/support/bundle.ts";
import { newDevice } from "../../server/test/support/browser.ts";
import { PASSWORD } from "../../server/test/support/harness.ts";
import { startWithProviders } from "../../server/test/support/providers/flows.ts";
import { startGoogle } from "../../server/test/support/providers/google.ts";
import { startBasicAuthProxy } from "../../server/test/support/proxy.ts";
import { atLocalhost, inspect, LOGIN, newTab, press, see, submit } from "./support.ts";

const [google, proxy] = [await startGoogle(), await startBasicAuthProxy()];
const t = await startWithProviders([google], { PUBLIC_URL: proxy.url });
proxy.target = t.url;
const { httpCredentials } = proxy;
const script = await bundle(`
  import { createAuth } from "./src/index.ts";
  window.auth = createAuth({ baseUrl: "/" });
`);

const liveSessions = async ({ user }) =>
  (await t.sql("select from sessions where user_id = $1 and revoked_at is null", [user.id])).length;

async function newUser() {
  const person = await t.register();
  await person.api.POST("/api/v1/auth/logout");
  return person;
}

async function signIn(page, { user }) {
  await submit(page, { [LOGIN]: user.username, Password: PASSWORD });
  await see(page, "Sign out");
}

describe("behind a proxy's Basic auth", () => {
  test("the pages sign in and out, and a sign-out that the proxy turned away does not look done", async () => {
    const [page, ada] = [await newTab({ httpCredentials }), await newUser()];
    await page.goto(`${proxy.url}/account`);
    await signIn(page, ada);
    await press(page, "Sign out");
    await see(page, "You have been signed out.");
    expect([await liveSessions(ada), await page.context().cookies()]).toEqual([0, []]);

    await signIn(page, ada);
    proxy.refuses = (url) => url.endsWith("/logout");
    await press(page, "Sign out");
    await see(page, "Sign-out is not finished");
    await inspect(page, "sign-out-failed");
    const other = await page.context().newPage();
    await other.goto(`${proxy.url}/login`);
    await see(other, LOGIN);
    expect(await liveSessions(ada)).toBe(1);

    proxy.refuses = () => false;
    await press(page, "Try again");
    await see(page, "You have been signed out.");
    expect([await liveSessions(ada), [...proxy.authorizations]]).toEqual([0, ["Basic"]]);
  });

  test("while a logout is owed, every public read arrives, and no call passes as the user", async () => {
    const [page, ada] = [await (await newDevice({ httpCredentials })).newPage(), await newUser()];
    await page.goto(`${proxy.url}/healthz`);
    await page.evaluate(script.code);
    const call = (method, path, body = undefined) =>
      page.evaluate(
        async ([method, path, body]) => {
          const { error, response } = await auth.api.request(method, path, { body });
          return { status: response.status, isTesseras: response.headers.has("X-Request-Id"), code: error?.code };
        },
        [method, path, body],
      );
    await call("post", "/api/v1/auth/login", { username: ada.user.username, password: PASSWORD });
    proxy.refuses = (url) => url.endsWith("/logout");
    expect(await page.evaluate(() => auth.logout())).toBe(false);

    // Apps and proxies call the others, and never through this client.
    const isForPages = ({ path }) => !/^\/(oauth|forward-auth)\//.test(path);
    for (const { path, schemes } of Object.values(policies).filter(
      (each) => each.method === "GET" && isForPages(each),
    )) {
      const expected = schemes.length > 0 ? { status: 401 } : { isTesseras: true };
      expect(await call("get", path.replace(/{\w+}/g, ada.user.id)), path).toMatchObject(expected);
    }
    expect((await call("patch", "/api/v1/users/me", { bio: "Hello" })).code).toBe("AUTH_CSRF_INVALID");
    proxy.refuses = () => false;
    expect([await page.evaluate(() => auth.logout()), await liveSessions(ada)]).toEqual([true, 0]);
    expect([...proxy.authorizations]).toEqual(["Basic"]);
  });
});

test("with PUBLIC_URL on 127.0.0.1, the pages work at localhost, with a provider too", async () => {
  const [page, url] = [await newTab({ httpCredentials }), atLocalhost(proxy.url)];
  google.person = google.newPerson();
  await page.goto(`${url}/account/sessions`);
  await press(page, "Continue with Google");
  await see(page, "Sign out");
  await page.reload();
  await see(page, "Sign out everywhere");
  expect(page.url()).toBe(`${url}/account/sessions`);
  await press(page, "Sign out");
  await see(page, "You have been signed out.");
});
