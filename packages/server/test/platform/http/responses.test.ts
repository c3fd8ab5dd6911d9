import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { findUser } from "../../../src/domain/users/queries.ts";
import { toUser } from "../../../src/domain/users/views.ts";
import { handlers } from "../../../src/generated/handlers.ts";
import { serializerOf } from "../../../src/platform/http/response/serialize.ts";
import { problem } from "../../../src/platform/runtime/problem.ts";
import { outcome, startTessera, succeeds } from "../../support/harness.ts";

/** Each compiles, since TypeScript does not look for excess fields in what is spread. */
const careless = {
  ...handlers,
  async getMe({ caller }, { db }) {
    const row = await findUser(db, caller.userId);
    return { status: 200, body: { ...row, ...toUser(row) } };
  },
  async getUser({ path }, context) {
    return careless.getMe({ caller: path }, context);
  },
  async listUsers({ caller }, context) {
    return { status: 200, body: { items: [(await careless.getMe({ caller }, context)).body], nextCursor: null } };
  },
  async getMySecurity({ caller }, { db }) {
    return problem("AUTH_FORBIDDEN", { params: { ...(await findUser(db, caller.userId)), triesLeft: 1 } });
  },
  async deleteMe(input, context) {
    return { ...(await careless.getMe(input, context)), status: 204 };
  },
};

describe("a handler that spreads a row", () => {
  test("sends only what the document declares in production: in a union, a list, a problem and a 204", async () => {
    const t = await startTessera({ NODE_ENV: "production" }, { handlers: careless });
    const member = await t.register();
    await t.grant(member, "USER_READ");
    const { api, user } = await t.login(member);

    expect(await succeeds(api.GET("/api/v1/users/me"))).toEqual(user);
    expect(await succeeds(api.GET("/api/v1/users/{userId}", { params: { path: { userId: user.id } } }))).toEqual(user);
    expect(await succeeds(api.GET("/api/v1/admin/users"))).toEqual({ items: [user], nextCursor: null });
    expect((await api.GET("/api/v1/users/me/security")).error.params).toEqual({ triesLeft: 1 });
    expect((await api.DELETE("/api/v1/users/me")).response.headers.get("Content-Type")).toBe(null);
  });

  test("fails in development with the field's name, and never its value", async () => {
    const t = await startTessera({ NODE_ENV: "development" }, { handlers: careless, expectsErrors: true });
    const member = await t.register();
    await t.grant(member, "USER_READ");

    const errors = [];
    for (const path of ["users/me", "admin/users", "users/me/security"])
      errors.push((await member.api.GET(`/api/v1/${path}`)).error);
    expect(errors.map(({ message }) => message)).toEqual([
      expect.stringMatching(/^getMe broke the contract: the document does not declare .*body\.passwordHash/),
      expect.stringContaining("body.items[].passwordHash"),
      expect.stringContaining("body.params.passwordHash"),
    ]);
    expect(JSON.stringify([errors, t.logs])).not.toContain("$argon2");
  });
});

test("in production, an answer that lacks a field is a plain 500, and the log names the field", async () => {
  const checkHealth = async () => ({ status: 200, body: {} });
  const t = await startTessera(
    { NODE_ENV: "production" },
    { handlers: { ...handlers, checkHealth }, expectsErrors: true },
  );
  expect((await t.api.GET("/healthz")).error).toMatchObject({
    status: 500,
    message: "Something went wrong on our side.",
  });
  expect(t.logs.find((line) => line.err).err.message).toContain('"status" is required');
});

test("a stored value that is longer than the document allows is still read whole", async () => {
  const t = await startTessera({ NODE_ENV: "production" });
  const { api, user } = await t.register();
  await t.sql("update users set bio = repeat('x', 600)");
  const call = api.GET("/api/v1/users/{userId}", { params: { path: { userId: user.id } } });
  expect(await succeeds(call)).toEqual({ ...user, bio: "x".repeat(600) });
  expect(await outcome(api.GET("/api/v1/users/me"))).toBe(200);
});

test("any text and any metadata come out as JSON.stringify writes them", () => {
  const serialize = serializerOf("WebhookEvent");
  const text = fc.option(
    fc.string({
      unit: fc.oneof(fc.constantFrom('"', "\\", "\ud83d", "\n"), fc.string({ unit: "binary", maxLength: 1 })),
    }),
  );
  const names = ["username", "email", "pendingEmail", "phone", "nickname", "firstName", "lastName", "avatarUrl", "bio"];
  const profile = fc.record({
    ...Object.fromEntries(names.map((name) => [name, text])),
    metadata: fc.dictionary(fc.string(), fc.jsonValue()),
  });
  fc.assert(
    fc.property(profile, fc.constantFrom("user.created", "user.updated"), (fields, type) => {
      const user = toUser({
        id: "1",
        emailVerified: true,
        phoneVerified: false,
        pendingPhone: null,
        roles: ["a"],
        permissions: [],
        isActive: false,
        createdAt: new Date(0),
        ...fields,
      });
      const event = { type, timestamp: "now", data: { userId: "1", user } };
      expect(JSON.parse(serialize(event))).toEqual(JSON.parse(JSON.stringify(event)));
    }),
    { seed: 1, numRuns: 200 },
  );
});
