import { connect } from "node:net";
import { text } from "node:stream/consumers";
import { document } from "@tessera-auth/contract/document";
import { describe, expect, test } from "vitest";
import { handlers } from "../../../src/generated/handlers.ts";
import { outcome, PASSWORD, startTessera, succeeds } from "../../support/harness.ts";

const t = await startTessera();
const user = await t.register();
const JSON_TYPE = { "Content-Type": "application/json" };

/** Around the typed client, which would not let these be written. */
async function call(method, path, body = undefined, headers = JSON_TYPE) {
  const authorization = { Authorization: `Bearer ${user.tokens.accessToken}` };
  const response = await fetch(t.url + path, {
    method,
    body,
    headers: { ...authorization, ...headers },
    duplex: "half",
  });
  return { headers: response.headers, problem: await response.json() };
}

function sendRaw(request) {
  const socket = connect(new URL(t.url).port, "127.0.0.1");
  socket.write(request);
  return text(socket);
}

describe("bad input gets a 4xx that names the cause", () => {
  const profile = (body, headers = JSON_TYPE) => call("PATCH", "/api/v1/users/me", body, headers);

  test.each([
    ['{"bio":"a\\u0000b"}', "bio", "must not contain a NUL character"],
    ['{"nickname":"\\ud83d"}', "nickname", "must not contain a lone surrogate"],
    ['{"\\u0000":1}', "body", "must not contain a NUL character"],
    ['{"bio":', "body", "is not valid JSON"],
    [Buffer.from('{"bio":"caf\xe9"}', "latin1"), "body", "is not valid UTF-8"],
    ["", "body", "is required"],
    [undefined, "body", "is required"],
    ["null", "body", "is required"],
    ["[]", "body", "must be of type object"],
    ['{"bio":5}', "bio", "must be of type string | null"],
    ['{"__proto__":{"a":1}}', "__proto__", "is not a known field"],
    [`{"bio":${"[".repeat(20_000)}${"]".repeat(20_000)}}`, expect.any(String), "is nested more than 16 levels deep"],
  ])("body %#", async (body, field, message) => {
    expect((await profile(body)).problem).toMatchObject({
      status: 400,
      code: "VALIDATION_ERROR",
      errors: [{ field, message }],
    });
  });

  test.each([
    ["/api/v1/users/urn:uuid:0b9c6f0e-5d2a-4c7b-9a41-3f8e2d1c7b65", "userId", "must be a UUID"],
    ["/api/v1/users/%E0%A4", "userId", "must be percent-encoded UTF-8"],
    ["/api/v1/users/%00", "userId", "must not contain a NUL character"],
    ["/api/v1/users/me/sessions?limit=101", "limit", "must be at most 100"],
    ["/api/v1/users/me/sessions?limit=1&limit=2", "limit", "must be of type integer"],
    ["/api/v1/users/me/sessions?limit=Infinity", "limit", expect.any(String)],
    ["/api/v1/users/me/sessions?cursor=nope", "cursor", "must be the nextCursor of an earlier page"],
    ["/api/v1/users/me/sessions?page=2", "page", "is not a known field"],
    ["/api/v1/users/me/sessions?limit[a=%", expect.any(String), expect.any(String)],
    ["/api/v1/users/me/sessions?limit=%E0%A4", "limit", expect.any(String)],
  ])("%s", async (path, field, message) => {
    expect((await call("GET", path)).problem).toMatchObject({ status: 400, errors: [{ field, message }] });
  });

  test.each(["_".repeat(30), "f".repeat(30), `g${"A".repeat(29)}`])(
    "the made-up cursor %s is only a position",
    async (cursor) => {
      expect(await outcome(user.api.GET("/api/v1/users/me/sessions", { params: { query: { cursor } } }))).toBe(200);
    },
  );

  test.each([
    { "Content-Type": "application/x-www-form-urlencoded" },
    { "Content-Type": "application/json; charset=utf-16" },
    { "Content-Type": "application/jsonp" },
    { ...JSON_TYPE, "Content-Encoding": "gzip" },
  ])("a body sent with %j", async (headers) => {
    expect((await profile("bio=x", headers)).problem).toMatchObject({ status: 415, code: "UNSUPPORTED_MEDIA_TYPE" });
  });

  test("a body over 64 KiB, announced or streamed", async () => {
    const body = JSON.stringify({ bio: "x".repeat(3_000_000) });
    expect((await profile(body)).problem.code).toBe("PAYLOAD_TOO_LARGE");
    expect((await profile(new Blob([body]).stream())).problem.code).toBe("PAYLOAD_TOO_LARGE");
  });

  test("every faulty field at once", async () => {
    const { problem } = await call("POST", "/api/v1/auth/register", '{"email":"x","extra":1,"username":"ada"}');
    expect(problem.errors.map(({ field }) => field).sort()).toEqual(["email", "extra", "password"]);
  });

  test("what is not HTTP, and oversized headers", async () => {
    expect(await sendRaw("HELLO\r\n\r\n")).toMatch(/^HTTP\/1.1 400.*problem\+json.*VALIDATION_ERROR/s);
    expect(await sendRaw(`GET / HTTP/1.1\r\nCookie: ${"x".repeat(20_000)}\r\n\r\n`)).toMatch(
      /^HTTP\/1.1 431.*HEADERS_TOO_LARGE/s,
    );
  });

  test.each([
    ["GET /healthz HTTP/1.1", /^HTTP\/1.1 400.*Host is required/s],
    ["GET http://[ HTTP/1.1\r\nHost: a", /^HTTP\/1.1 400.*VALIDATION_ERROR/s],
    ["GET http://a/healthz?probe=1 HTTP/1.1\r\nHost: a\r\nExpect: x", /^HTTP\/1.1 200/],
  ])("the unusual request %j", async (head, answer) => {
    expect(await sendRaw(`${head}\r\nConnection: close\r\n\r\n`)).toMatch(answer);
  });

  test("a body of the wrong type, before its fields", async () => {
    expect((await call("POST", "/api/v1/auth/login", "[]")).problem.message).toContain("body must be of type object");
  });

  test("a byte-order mark and a charset are no fault", async () => {
    const { problem } = await profile('\ufeff{"bio":"fine"}', { "Content-Type": 'Application/JSON; charset="UTF-8"' });
    expect(problem.bio).toBe("fine");
  });
});

describe("a problem", () => {
  test.each(["/api/v1/nothing", "/docs/%E0", "/docs/package.json"])("follows RFC 9457, also for %s", async (path) => {
    const { headers, problem } = await call("GET", path);
    expect(headers.get("Content-Type")).toBe("application/problem+json");
    expect(problem).toEqual({
      type: "urn:tessera:error:NOT_FOUND",
      title: "Not Found",
      status: 404,
      code: "NOT_FOUND",
      message: "That was not found.",
      requestId: headers.get("X-Request-Id"),
    });
  });

  test("lists the methods that a path does take", async () => {
    const { headers, problem } = await call("PUT", "/api/v1/users/me");
    expect([problem.code, headers.get("Allow")]).toEqual(["METHOD_NOT_ALLOWED", "GET, PATCH, DELETE"]);
  });

  test.each([
    ["zh-CN,zh;q=0.9,en;q=0.8", "请求无效：password 不能为空。"],
    ["fr, zh-Hans;q=0.5", "请求无效：password 不能为空。"],
    ["en-GB,zh;q=0.5", "The request is not valid: password is required."],
    ["zh;q=0", "The request is not valid: password is required."],
    [";;zh,,=", "The request is not valid: password is required."],
  ])("speaks the language of %s", async (language, message) => {
    const { problem } = await call("POST", "/api/v1/auth/login", '{"username":"a"}', {
      ...JSON_TYPE,
      "Accept-Language": language,
    });
    expect(problem.message).toBe(message);
  });
});

describe("the log", () => {
  test("has each request under its id, which is echoed if it is safe", async () => {
    const { headers } = await call("GET", "/healthz", undefined, {
      "X-Request-Id": "trace-1",
      "X-Session-Id": "tab-7",
    });
    expect(headers.get("X-Request-Id")).toBe("trace-1");
    expect(t.logs.at(-1)).toMatchObject({
      requestId: "trace-1",
      operationId: "checkHealth",
      status: 200,
      clientSessionId: "tab-7",
    });
    const long = await call("GET", "/healthz", undefined, { "X-Request-Id": "x".repeat(129) });
    expect(long.headers.get("X-Request-Id")).toHaveLength(36);
  });

  test("holds no password or token", async () => {
    await t.refresh(await t.login(user));
    await call("POST", `/api/v1/auth/login?password=${PASSWORD}`, `{"password":"${PASSWORD}"`);
    expect(JSON.stringify(t.logs)).not.toMatch(new RegExp(`${PASSWORD}|tsr_|eyJ`));
  });
});

describe("the document", () => {
  test("stops the start if an operation does not state its security", async () => {
    const careless = structuredClone(document);
    delete careless.paths["/api/v1/users/me"].delete.security;
    await expect(startTessera({}, { document: careless })).rejects.toThrow(/deleteMe .* does not state its security/);
  });

  test.each([
    [{ status: 200, body: { status: "ok", passwordHash: "leak" } }, "does not declare body.passwordHash"],
    [{ status: 200, body: { status: "fine" } }, "must be equal to constant"],
    [{ status: 200 }, "has no body"],
    [{ status: 204 }, "204 is not declared"],
    [{ code: "PASSWORD_VALIDATION_ERROR" }, "must be equal to one of the allowed values"],
  ])("is held against every answer outside production: %j", async (result, reason) => {
    const drifted = await startTessera(
      {},
      { handlers: { ...handlers, checkHealth: async () => result }, expectsErrors: true },
    );
    expect(await outcome(drifted.api.GET("/healthz"))).toBe("INTERNAL_ERROR");
    expect(drifted.logs.find((line) => line.err).err.message).toContain(reason);
  });

  test("is served, with a reference that loads nothing from elsewhere", async () => {
    expect((await succeeds(t.api.GET("/openapi.json"))).paths).toEqual(document.paths);
    const page = await fetch(`${t.url}/docs`);
    expect(page.headers.get("Content-Security-Policy")).toContain("default-src 'self'");
    const assets = [...(await page.text()).matchAll(/(?:src|href)="(?!data:)(.+?)"/g)].map(
      ([, link]) => new URL(link, page.url),
    );
    expect(assets).toHaveLength(6);
    for (const asset of assets) expect([asset.origin, (await fetch(asset)).status]).toEqual([t.url, 200]);
  });
});

test("while the database is away, requests get 503 and never 401", async () => {
  const own = await startTessera();
  const member = await own.register();
  const name = new URL(own.settings.DATABASE_URL).pathname.slice(1);
  await t.sql(`alter database ${name} allow_connections false`);
  await t.sql("select pg_terminate_backend(pid, 5000) from pg_stat_activity where datname = $1", [name]);
  const during = [await own.check(member), await outcome(own.refresh(member)), await outcome(own.api.GET("/readyz"))];
  expect(during).toEqual(Array(3).fill("AUTH_SERVICE_UNAVAILABLE"));
  expect(await outcome(own.api.GET("/healthz"))).toBe(200);
  await t.sql(`alter database ${name} allow_connections true`);
  expect([await own.check(member), await outcome(own.api.GET("/readyz"))]).toEqual([200, 200]);
});
