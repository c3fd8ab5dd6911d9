import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import { handlers } from "../../../src/generated/handlers.ts";
import { DatabaseUnavailableError } from "../../../src/platform/db/errors.ts";
import { withTotp } from "../../support/factors.ts";
import { DIALECTS, newVisitor, PAGE } from "../../support/forward-auth.ts";
import { outcome, startTessera, succeeds } from "../../support/harness.ts";

const WIKI = "https://wiki.example";
const OPS = "https://ops.example";
const IDENTITY = ["Remote-User", "Remote-Email", "Remote-Name", "Remote-Groups"];

const t = await startTessera({
  FORWARD_AUTH_HOSTS: "wiki.example, wiki.example:8443, other.example, ops.example=OPS",
  MFA_REQUIRED_ROLES: "guarded",
});
await t.sql("insert into roles values ('ops', null, '{}'), ('guarded', null, '{}')");
const giveRole = ({ user }, role) => t.sql("insert into user_roles values ($1, $2)", [user.id, role]);
const identityOf = ({ headers }) => IDENTITY.map((name) => headers.get(name));

async function enter(session, dialect = "caddy", url = WIKI) {
  const visitor = newVisitor(t, session, dialect);
  await visitor.signIn(url);
  return visitor;
}

describe.each(Object.keys(DIALECTS))("%s", (dialect) => {
  const REDIRECT = dialect === "nginx" ? 401 : 302;

  test("every identity header is sent, empty if need be, and a passing check sets no cookie", async () => {
    const ada = await t.register({ email: `unproved-${dialect}@example.com` });
    await t.sql("delete from user_roles where user_id = $1", [ada.user.id]);
    const answer = await (await enter(ada, dialect)).ask(WIKI, { "Remote-User": "mallory" });
    expect(answer).toMatchObject({ status: 200, setCookies: [] });
    expect(identityOf(answer)).toEqual([ada.user.id, "", ada.user.username, ""]);
  });

  test("only a browser that opens a page is redirected", async () => {
    const { ask } = newVisitor(t, undefined, dialect);
    for (const headers of [PAGE, { "Sec-Fetch-Dest": "document", ...PAGE }]) {
      const { status, location } = await ask(WIKI, headers);
      expect([status, location]).toEqual([REDIRECT, expect.stringContaining(`${t.url}/forward-auth/sign-in?`)]);
    }
    const script = { ...PAGE, "Sec-Fetch-Dest": "empty" };
    for (const [headers, method] of [[{}], [{ Accept: "image/*" }], [script], [PAGE, "POST"], [PAGE, "OPTIONS"]]) {
      const refused = { status: 401, code: "AUTH_UNAUTHORIZED", location: null, setCookies: [] };
      expect(await ask(WIKI, headers, method)).toMatchObject(refused);
    }
  });

  test("the headers of another proxy, which the visitor wrote, change nothing and stand in for nothing", async () => {
    const visitor = await enter(await t.register(), dialect);
    const forged = DIALECTS[dialect === "nginx" ? "caddy" : "nginx"]("GET", WIKI, "/");
    expect((await visitor.ask(OPS, forged)).status).toBe(401);
    const Cookie = [...visitor.jar].map((pair) => pair.join("=")).join("; ");
    const response = await fetch(`${t.url}/forward-auth/${dialect}`, { headers: { ...forged, Cookie } });
    expect(await response.json()).toMatchObject({ status: 403, code: "FORWARD_AUTH_HEADERS_INVALID" });
  });

  test("a missing role and an unlisted host each end on a page that names them", async () => {
    const ada = await t.register();
    await giveRole(ada, "ops");
    const visitor = await enter(ada, dialect, OPS);
    expect((await visitor.ask(OPS)).headers.get("Remote-Groups")).toBe("ops,user");
    await t.sql("delete from user_roles where user_id = $1 and role = 'ops'", [ada.user.id]);
    for (const [url, code, words] of [
      [OPS, "AUTH_FORBIDDEN", "with the role OPS"],
      ["https://unlisted.example", "FORWARD_AUTH_HOST_UNLISTED", "https://unlisted.example is not set up"],
    ]) {
      expect(await visitor.ask(url)).toMatchObject({ status: 403, code, location: null });
      const answer = await visitor.open(url);
      expect(answer.status).toBe(403);
      const page = dialect === "nginx" ? await visitor.openAtTessera(answer.location) : answer;
      expect([page.status, page.headers.get("Content-Type")]).toEqual([403, "text/html; charset=utf-8"]);
      expect(page.text).toContain(words);
    }
  });

  test("a URL that is longer than the document allows gets 403, and not 400", async () => {
    const answer = await newVisitor(t, undefined, dialect).ask(`${WIKI}/${"a".repeat(15_000)}`);
    expect(answer).toMatchObject({ status: 403, code: "FORWARD_AUTH_HEADERS_INVALID" });
  });

  test("whatever the proxy or the visitor sends, the answer is a decision", async () => {
    const odd = fc.oneof(
      fc.string({
        unit: fc
          .integer({ min: 33, max: 255 })
          .filter((code) => code !== 127)
          .map(String.fromCharCode),
      }),
      fc.constantFrom("", "GET", "https", "wiki.example", "/", WIKI, `${WIKI}:99999/`, `${WIKI}/${"é".repeat(2000)}`),
      fc.constantFrom(
        "/_tessera/callback?code=%",
        `${WIKI}/_tessera/callback?code=`,
        "tessera_host=%; =; tessera_trip.a",
      ),
    );
    const good = { ...DIALECTS[dialect]("GET", WIKI, "/"), ...PAGE };
    const changes = fc.dictionary(fc.constantFrom(...Object.keys(good), "Cookie", "Authorization"), odd, {
      maxKeys: 3,
    });
    const query = fc.constantFrom("", "?a=1&b=2", "?a=%00", "?%", "?a[b]=1&a=2");
    await fc.assert(
      fc.asyncProperty(changes, query, async (changed, search) => {
        const request = { headers: { ...good, ...changed }, redirect: "manual" };
        const response = await fetch(`${t.url}/forward-auth/${dialect}${search}`, request);
        await response.arrayBuffer();
        expect([401, 403, REDIRECT]).toContain(response.status);
      }),
      { seed: 18, numRuns: 80 },
    );
  });
});

test("a name in any script, or one that looks like a header or a placeholder, is percent-encoded", async () => {
  const ada = await t.signInByCode("ada+wiki@example.com");
  const visitor = await enter(ada);
  expect(identityOf(await visitor.ask(WIKI)).slice(0, 2)).toEqual([ada.user.id, "ada+wiki@example.com"]);
  for (const name of ["张伟", "Zoë Жукова 🙂", "100% {env.HOME}", "a\r\nRemote-Groups: admin"]) {
    await t.sql("update users set nickname = $1 where id = $2", [name, ada.user.id]);
    const sent = (await visitor.ask(WIKI)).headers.get("Remote-Name");
    expect([decodeURIComponent(sent), sent]).toEqual([name, expect.stringMatching(/^[!-z]+$/)]);
  }
  await t.sql("update users set nickname = null, first_name = 'Ada', last_name = 'King' where id = $1", [ada.user.id]);
  expect((await visitor.ask(WIKI)).headers.get("Remote-Name")).toBe("Ada%20King");
});

test("a host's cookie is good for no other host, port or scheme, and is no token", async () => {
  const ada = await t.register();
  const visitor = await enter(ada);
  const value = visitor.jar.get("__Host-tessera_host");
  const names = [
    "__Host-tessera_host",
    "__Host-tessera_host_8443",
    "tessera_host",
    "tessera_access",
    "tessera_refresh",
  ];
  const everywhere = (token) => ({ Cookie: names.map((name) => `${name}=${token}`).join("; ") });
  const statusAt = async (url, token) => (await visitor.ask(url, everywhere(token))).status;

  expect(await statusAt("https://WIKI.example:443", value)).toBe(200);
  for (const url of ["https://other.example", `${WIKI}:8443`, "http://wiki.example"])
    expect(await statusAt(url, value)).toBe(401);
  const renamed = value.replace(ada.session.sessionId, (await t.register()).session.sessionId);
  for (const token of [renamed, value.slice(0, -1), ada.tokens.accessToken, ada.tokens.refreshToken])
    expect(await statusAt(WIKI, token)).toBe(401);

  expect(await t.check({ tokens: { accessToken: value } })).toBe("AUTH_TOKEN_INVALID");
  expect((await t.refresh({ tokens: { refreshToken: value } })).response.status).toBe(401);
  const thief = newVisitor(t, { tokens: { accessToken: value, refreshToken: value } });
  expect((await thief.travel("https://other.example")).location).toContain("/login?");
  expect(await t.dump()).not.toContain(value.split(".")[1]);
});

test("a host is recognised only when it is written plainly", async () => {
  const { ask } = await enter(await t.register(), "nginx");
  for (const host of [
    "ops.example@wiki.example",
    "wiki.example\\.ops.example",
    "wiki.example#",
    "wiki.example, ops.example",
  ])
    expect((await ask(`https://${host}/`)).code).toBe("FORWARD_AUTH_HEADERS_INVALID");
  for (const host of ["wiki.example.", "a.wiki.example", "wiki.example:444"])
    expect((await ask(`https://${host}/`)).code).toBe("FORWARD_AUTH_HOST_UNLISTED");
});

test("Traefik's name for a WebSocket's scheme is understood", async () => {
  expect((await (await enter(await t.register(), "traefik")).ask("wss://wiki.example/live")).status).toBe(200);
});

test("a logout and disabling count at the next request, on another instance too", async () => {
  const { DATABASE_URL } = t.settings;
  const other = await startTessera(
    { DATABASE_URL, FORWARD_AUTH_HOSTS: "wiki.example", RATE_LIMIT_ENABLED: "true" },
    { clock: t.clock },
  );
  const [admin, ada, bob] = [await t.register(), await t.register(), await t.register()];
  await t.makeAdmin(admin);
  const endings = new Map([
    [ada, () => ada.api.POST("/api/v1/auth/logout")],
    [bob, () => admin.api.PATCH(`/api/v1/admin/users/${bob.user.id}`, { body: { isActive: false } })],
  ]);
  for (const [person, end] of endings) {
    const { ask } = newVisitor(other);
    const Cookie = `__Host-tessera_host=${(await enter(person)).jar.get("__Host-tessera_host")}`;
    expect((await ask(WIKI, { Cookie })).status).toBe(200);
    await succeeds(end());
    expect((await ask(WIKI, { Cookie })).status).toBe(401);
  }
  expect(await t.sql("select * from counters")).toEqual([]);
});

test("a role in MFA_REQUIRED_ROLES keeps its holder out of every host until a factor is shown", async () => {
  const ada = await t.register();
  const visitor = await enter(ada);
  await giveRole(ada, "guarded");
  expect(JSON.parse((await visitor.ask(WIKI)).text)).toMatchObject({ status: 403, params: { mfaRequired: true } });
  expect((await visitor.travel(WIKI)).location).toContain(`${t.url}/account/continue?redirectTo=`);
  await withTotp(t, ada);
  expect((await visitor.ask(WIKI)).headers.get("Remote-Groups")).toBe("guarded,user");
});

test("an outage is 503 and no sign-out, which nginx is told in a header", async () => {
  const ada = await t.register();
  const [caddy, nginx] = [await enter(ada), await enter(ada, "nginx")];
  const outage = vi.spyOn(t.services.db, "executeQuery").mockRejectedValue(new DatabaseUnavailableError("It is away"));
  const [relayed, told] = [await caddy.open(WIKI), await nginx.open(WIKI)];
  outage.mockRestore();
  expect(relayed.status).toBe(503);
  expect([told.status, told.location, told.headers.get("X-Tessera-Status")]).toEqual([403, null, "503"]);
  expect((await nginx.ask(WIKI)).status).toBe(200);
});

test("in development, an answer without a header that the document requires is a 500 that names it", async () => {
  const checkForNginx = async () => ({ code: "AUTH_UNAUTHORIZED" });
  const broken = await startTessera({}, { handlers: { ...handlers, checkForNginx }, expectsErrors: true });
  const { status, text } = await newVisitor(broken, undefined, "nginx").ask(WIKI);
  expect([status, text]).toEqual([500, expect.stringContaining("has no X-Tessera-Status header")]);
});

test("a page that calls its own host is not logged as a stranger's origin", async () => {
  await newVisitor(t).ask(WIKI, { Origin: WIKI }, "POST");
  expect(t.logs.filter(({ origin }) => origin)).toEqual([]);
});

test("the cookie outlasts access tokens and refreshes without being renewed, and ends with its session", async () => {
  const ada = await t.register();
  const visitor = await enter(ada);
  t.clock.advance(24 * 3600);
  expect((await visitor.ask(WIKI)).status).toBe(200);
  const [{ last_seen_at }] = await t.sql("select last_seen_at from sessions where id = $1", [ada.session.sessionId]);
  expect(t.clock.now() - last_seen_at).toBeLessThan(60_000);
  const renewed = await succeeds(t.refresh(ada));
  t.clock.advance((new Date(renewed.session.expiresAt) - t.clock.now()) / 1000 - 60);
  expect((await visitor.ask(WIKI)).status).toBe(200);
  t.clock.advance(61);
  expect((await visitor.ask(WIKI)).status).toBe(401);
  expect(await outcome(t.refresh(renewed))).not.toBe(200);
});
