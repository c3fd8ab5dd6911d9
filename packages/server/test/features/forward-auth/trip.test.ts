import fc from "fast-check";
import { expect, test } from "vitest";
import { newVisitor } from "../../support/forward-auth.ts";
import { startTessera, succeeds } from "../../support/harness.ts";

const WIKI = "https://wiki.example";
const HOME = "https://auth.example/sso";

const t = await startTessera({
  PUBLIC_URL: HOME,
  COOKIE_NAME: "staging",
  COOKIE_SAME_SITE: "strict",
  DATABASE_POOL_SIZE: "6",
  FORWARD_AUTH_HOSTS: "wiki.example,other.example,ops.example=ops,http://nas.example:5000",
});
const ada = await t.register();
const hasHostCookie = ({ jar }) => [...jar.keys()].some((name) => name.includes("_host"));
const REFUSED = { status: 403, code: "FORWARD_AUTH_CODE_INVALID", setCookies: [] };

test("someone who is signed out, or a guest, is sent to the sign-in page, which leads back into the trip", async () => {
  for (const session of [undefined, await t.guest()]) {
    const visitor = newVisitor(t, session);
    const { location } = await visitor.open(`${WIKI}/?a=1&b=2`);
    const login = new URL((await visitor.openAtTessera(location)).location);
    expect([login.origin + login.pathname, login.searchParams.get("redirectTo")]).toEqual([`${HOME}/login`, location]);
  }
});

test("the sign-in page is told the host that waits, but only one that is listed", async () => {
  const visitor = newVisitor(t);
  const { location } = await visitor.travel("http://nas.example:5000/a?b=1");
  expect((await visitor.openAtTessera(location)).text).toContain('"protectedHost":"nas.example:5000"');
  const { status, text } = await visitor.openAtTessera(location.replace("nas.example", "bank.example"));
  expect([status, text.includes("protectedHost")]).toEqual([200, false]);
});

test("the cookies follow the host's scheme and port and COOKIE_NAME, and are Lax under a strict setting too", async () => {
  const attributes = async (url) => (await newVisitor(t, ada).signIn(url)).setCookies[0].replace(/=[^;]*/, "");
  const lasting = "Max-Age=34560000; Path=/; HttpOnly";
  expect(await attributes(WIKI)).toBe(`__Host-staging_host; ${lasting}; Secure; SameSite=Lax`);
  expect(await attributes("http://nas.example:5000")).toBe(`staging_host_5000; ${lasting}; SameSite=Lax`);
  expect((await newVisitor(t).open(WIKI)).setCookies).toEqual([
    expect.stringMatching(/^__Host-staging_trip\..*; Max-Age=600; Path=\/; HttpOnly; Secure; SameSite=Lax$/),
  ]);
});

test("where Tessera is on https, a host is on http only if it is listed so", async () => {
  for (const url of ["http://wiki.example", "https://nas.example:5000"])
    expect((await newVisitor(t, ada).open(url)).code).toBe("FORWARD_AUTH_HOST_UNLISTED");
});

test("the visitor comes back to the very URL that they asked for", async () => {
  const target = fc.stringMatching(/^\/[!"$-~]{0,40}$/);
  const examples = [
    ["/a?b=1&c=2&url=x&challenge=y"],
    ["/a?b=(*)!'[1]"],
    ["//evil.example/%2F%zz+?q=%E5%BC%A0"],
    ["/\\evil.example"],
  ];
  await fc.assert(
    fc.asyncProperty(target, async (path) => {
      expect((await newVisitor(t, ada, "nginx").signIn(WIKI + path)).location).toBe(WIKI + path);
    }),
    { seed: 18, numRuns: 20, examples },
  );
  const rawBytes = Buffer.from("/张").toString("latin1");
  expect((await newVisitor(t, ada).signIn(WIKI + rawBytes)).location).toBe(`${WIKI}/%E5%BC%A0`);
});

test("a URL that is too long for a proxy's buffer loses its query, or at worst its path", async () => {
  const returned = async (path) => (await newVisitor(t, ada).signIn(WIKI + path)).location;
  expect(await returned(`/a?${"q".repeat(2900)}`)).toBe(`${WIKI}/a?${"q".repeat(2900)}`);
  expect(await returned(`/a?${"&".repeat(700)}`)).toBe(`${WIKI}/a`);
  expect(await returned(`/${"p".repeat(7000)}`)).toBe(`${WIKI}/`);
});

test("a code goes only to the callback of a listed host whose role the user has", async () => {
  const visitor = newVisitor(t, ada);
  const go = (url) =>
    visitor.openAtTessera(`${HOME}/forward-auth/sign-in?${new URLSearchParams({ url, challenge: "c".repeat(43) })}`);
  expect((await go(`${WIKI}/public/page`)).location).toMatch(
    /^https:\/\/wiki\.example\/_tessera\/callback\?code=[\w-]{43}$/,
  );
  expect(await go("https://evil.example/")).toMatchObject({ code: "FORWARD_AUTH_HOST_UNLISTED", location: null });
  expect(await go("https://ops.example/")).toMatchObject({ code: "AUTH_FORBIDDEN", location: null });
  for (const url of [`${WIKI}@evil.example/`, `${WIKI}\\@evil.example`, "javascript:alert(1)", "//wiki.example", ""])
    expect(await go(url)).toMatchObject({ status: 400, location: null });
});

test("a code works once, and is in no log and no dump", async () => {
  const visitor = newVisitor(t, ada);
  const { location } = await visitor.travel(WIKI);
  expect((await visitor.open(location)).status).toBe(302);
  expect(await visitor.open(location)).toMatchObject(REFUSED);
  expect(JSON.stringify(t.logs) + (await t.dump())).not.toContain(location.split("=")[1]);
});

test("of many requests with one code, one gets a cookie, and one sign-in is recorded", async () => {
  const bob = await t.register();
  const visitor = newVisitor(t, bob);
  const { location } = await visitor.travel(WIKI);
  const answers = await Promise.all(Array.from({ length: 12 }, () => visitor.open(location)));
  expect(answers.flatMap(({ setCookies }) => setCookies)).toHaveLength(1);
  const { items } = await succeeds(bob.api.GET("/api/v1/users/me/audit-events"));
  expect(items.filter(({ type }) => type === "host.signed_in")).toMatchObject([
    { actorId: bob.user.id, details: { host: WIKI, sessionId: bob.session.sessionId } },
  ]);
});

test("a code is refused after a minute, and at another host, which also spends it", async () => {
  const visitor = newVisitor(t, ada);
  const late = (await visitor.travel(WIKI)).location;
  t.clock.advance(61);
  expect(await visitor.open(late)).toMatchObject(REFUSED);
  const { location } = await visitor.travel(WIKI);
  expect(await visitor.open(location.replace("wiki", "other"))).toMatchObject(REFUSED);
  expect(await visitor.open(location)).toMatchObject(REFUSED);
});

test("a link with someone else's code signs nobody in as them", async () => {
  const [mallory, victim] = [newVisitor(t, await t.register()), newVisitor(t, ada)];
  await victim.open(WIKI);
  const { location } = await victim.open((await mallory.travel(WIKI)).location);
  expect(hasHostCookie(victim)).toBe(false);
  await victim.open((await victim.openAtTessera(location)).location);
  expect((await victim.ask(WIKI)).headers.get("Remote-User")).toBe(ada.user.id);
});

test("a link into someone else's trip leaves them no code to pick up", async () => {
  const [mallory, victim] = [newVisitor(t), newVisitor(t, ada)];
  const { location } = await victim.openAtTessera((await mallory.open(WIKI)).location);
  await victim.open(location);
  expect(await mallory.open(location)).toMatchObject(REFUSED);
});

test("tabs that set out together all arrive, and later ones add no cookie", async () => {
  const visitor = newVisitor(t, ada);
  const urls = [1, 2, 3].map((tab) => `${WIKI}/${tab}`);
  const callbacks = await Promise.all(urls.map(visitor.travel));
  expect((await visitor.open(WIKI)).setCookies).toEqual([]);
  for (const [index, { location }] of callbacks.entries())
    expect((await visitor.open(location)).location).toBe(urls[index]);
});

test.each(["caddy", "nginx"])(
  "%s: a trip whose cookie is gone starts again once, and then ends on a page",
  async (dialect) => {
    const visitor = newVisitor(t, ada, dialect);
    async function returnWithoutCookies(tripUrl) {
      visitor.jar.clear();
      return visitor.open((await visitor.openAtTessera(tripUrl)).location);
    }
    const again = await returnWithoutCookies((await visitor.open(`${WIKI}/a?b=1&c=2`)).location);
    expect((await visitor.open((await visitor.openAtTessera(again.location)).location)).location).toBe(
      `${WIKI}/a?b=1&c=2`,
    );

    const last = await returnWithoutCookies(again.location);
    const page = dialect === "nginx" ? await visitor.openAtTessera(last.location) : last;
    expect(page).toMatchObject({ ...REFUSED, text: expect.stringContaining("Allow cookies") });
  },
);

test("a code earns nothing once its session has ended", async () => {
  const bob = await t.register();
  const visitor = newVisitor(t, bob);
  const { location } = await visitor.travel(WIKI);
  await succeeds(bob.api.POST("/api/v1/auth/logout"));
  await visitor.open(location);
  expect(hasHostCookie(visitor)).toBe(false);
});

test("an access token alone earns a host's cookie only while its sign-in is recent", async () => {
  const bob = await t.register();
  const withOnly = (name) => newVisitor(t, { tokens: { [name]: bob.tokens[name] } });
  await withOnly("accessToken").signIn(WIKI);
  t.clock.advance(11 * 60);
  expect(await t.check(bob)).toBe(200);
  expect((await withOnly("accessToken").travel(WIKI)).location).toContain(`${HOME}/login?`);
  await withOnly("refreshToken").signIn(WIKI);
});
