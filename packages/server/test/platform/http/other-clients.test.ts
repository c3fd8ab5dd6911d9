import { policies } from "@tessera-auth/contract";
import { document } from "@tessera-auth/contract/document";
import { describe, expect, test } from "vitest";
import { dropNulls } from "../../../src/platform/http/request/nulls.ts";
import { newAuthenticator } from "../../support/authenticator.ts";
import { resolve } from "../../support/generated-requests/values.ts";
import { outcome, PASSWORD, startTessera, succeeds } from "../../support/harness.ts";

const t = await startTessera();
const admin = await t.register();
await t.makeAdmin(admin);

describe("null", () => {
  test("is dropped from every declared field of every operation, unless its type includes null", () => {
    const fill = ({ properties }, keeps) =>
      Object.fromEntries(
        Object.entries(properties ?? {}).flatMap(([name, node]) => {
          const schema = resolve(node);
          if (schema.properties) return [[name, fill(schema, keeps)]];
          return keeps(schema) ? [[name, null]] : [];
        }),
      );
    for (const { path, method } of Object.values(policies)) {
      const schema = document.paths[path][method.toLowerCase()].requestBody?.content["application/json"]?.schema ?? {};
      const body = fill(resolve(schema), () => true);
      dropNulls(document, [schema], body);
      expect(body, path).toEqual(fill(resolve(schema), ({ type }) => type?.includes("null")));
    }
  });

  test("is dropped inside lists and branches, and stays where a branch allows it", () => {
    const item = { properties: { a: { enum: [1] }, b: { oneOf: [{ type: "string" }, { type: "null" }] } } };
    const body = { list: [{ a: null, b: null }, null] };
    dropNulls(document, [{ anyOf: [{ properties: { list: { items: item } } }] }], body);
    expect(body).toEqual({ list: [{ b: null }, null] });
  });

  test("is absent in a sign-in, a refresh and a logout, and lets a default apply", async () => {
    const body = { username: admin.user.username, email: null, password: PASSWORD };
    const session = await succeeds(t.api.POST("/api/v1/auth/login", { body }));
    const { tokens } = await succeeds(t.refresh(session, { rotate: null }));
    expect(tokens.refreshToken).not.toBe(session.tokens.refreshToken);
    await succeeds(t.signedIn(session).api.POST("/api/v1/auth/logout", { body: { refreshToken: null } }));
    expect(await t.check(session)).toBe("AUTH_SESSION_EXPIRED");
  });

  test("is absent as a whole body", async () => {
    expect(await outcome((await t.guest()).api.POST("/api/v1/auth/logout", { body: null }))).toBe(200);
    const { error } = await t.api.POST("/api/v1/auth/login", { body: null });
    expect(error.errors).toEqual([{ field: "body", message: "is required" }]);
  });

  test("is absent as a passkey's userHandle", async () => {
    const [ada, device] = [await t.register(), newAuthenticator(t)];
    await succeeds(device.addTo(ada));
    expect((await succeeds(device.signIn({ userHandle: null }))).user.id).toBe(ada.user.id);
  });

  test("is refused, by name, for a required field and for an unknown one", async () => {
    const { error } = await t.api.POST("/api/v1/auth/register", { body: { username: "ada", password: null, x: null } });
    expect(error.errors.map(({ field }) => field).sort()).toEqual(["password", "x"]);
    expect(error.errors).toContainEqual({ field: "password", message: "is required" });
  });

  test("still clears, and stays in metadata", async () => {
    const params = { path: { userId: (await t.register()).user.id } };
    const update = (body) => succeeds(admin.api.PATCH("/api/v1/admin/users/{userId}", { params, body }));
    const metadata = { plan: null, deep: [{ a: null }] };
    await update({ nickname: "Ada", metadata });
    const user = await update({ nickname: null, metadata: null, password: null });
    expect([user.nickname, user.metadata]).toEqual([null, metadata]);
  });
});

test("a logout takes the access token in its body, and sets no cookie", async () => {
  const guest = await t.guest();
  const logOut = (accessToken) => t.api.POST("/api/v1/auth/logout", { body: { accessToken } });
  expect([await outcome(logOut("a.b.c")), await t.check(guest)]).toEqual(["AUTH_UNAUTHORIZED", 200]);
  const { response } = await logOut(guest.tokens.accessToken);
  expect([response.headers.getSetCookie(), await t.check(guest)]).toEqual([[], "AUTH_SESSION_EXPIRED"]);
});

test("WWW-Authenticate follows RFC 6750", async () => {
  const challenge = async ({ api }) => (await api.GET("/api/v1/admin/users")).response.headers.get("WWW-Authenticate");
  const invalid = /^Bearer error="invalid_token", error_description="[ !#-[\]-~]+"$/;
  const [ada, ended] = [await t.register(), await t.guest()];
  await ended.api.POST("/api/v1/auth/logout");
  expect(await challenge(t)).toBe("Bearer");
  expect(await challenge(ada)).toBe('Bearer error="insufficient_scope", scope="USER_READ"');
  expect(await challenge(t.signedIn({ tokens: { accessToken: "a.b.c" } }))).toMatch(invalid);
  expect(await challenge(ended)).toMatch(invalid);
  t.clock.advance(1800);
  expect(await challenge(ada)).toMatch(invalid);
});
