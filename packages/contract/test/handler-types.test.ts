import { testTypeRules } from "./support/compiler.ts";

const PRELUDE = `
  import type { Handlers as HandlersWith, Schemas, TagHandlers } from "../src/index.ts";
  type Handlers = HandlersWith<unknown>;
  declare const all: Handlers;
  declare const user: Schemas["User"];
`;

const feature = (handlers) => `({ ${handlers} }) satisfies Partial<Handlers>;`;
const returning = (id) => feature(`async ${id}() { return §; }`);
const reading = (id) => feature(`async ${id}(input) { §; return { code: "INTERNAL_ERROR" }; }`);

testTypeRules(import.meta.url, PRELUDE, {
  "a missing handler does not compile": {
    code: "const { login, ...others } = all; const handlers: Handlers = { ...others, § };",
    right: "login",
    wrong: "",
    error: /'login' is missing/,
  },
  "an extra handler does not compile": {
    code: "const handlers: Handlers = { ...all, §: all.login };",
    right: "login",
    wrong: "undeclared",
    error: /'undeclared' does not exist/,
  },
  "an extra handler among a feature's own does not compile": {
    code: feature(`getMe: all.getMe, async §() { return { code: "INTERNAL_ERROR" }; }`),
    right: "login",
    wrong: "undeclared",
    error: /'undeclared' does not exist/,
  },
  "a feature must have every handler of its tag": {
    code: `const guests: TagHandlers<"Guests", unknown> = { bindUser: all.bindUser, § };`,
    right: "createGuestSession: all.createGuestSession",
    wrong: "",
    error: /'createGuestSession' is missing/,
  },
  "a wrong handler is reported alone, under its own name, in a few lines": {
    code: `const guests: TagHandlers<"Guests", unknown> = { createGuestSession: all.createGuestSession, async bindUser() { return { code: § }; } };`,
    right: `"AUTH_FORBIDDEN"`,
    wrong: `"LAST_ADMIN"`,
    error: /^.*"bindUser".*(\n.*){0,5}"LAST_ADMIN"' is not assignable.*$/,
  },
  "where a key may call, the caller need not have a session": {
    code: reading("listUsers"),
    right: "input.caller.permissions",
    wrong: "input.caller.session",
    error: /'session' does not exist/,
  },
  "a parameter with a default is never undefined": {
    code: reading("listUsers"),
    right: "input.query.limit.toFixed()",
    wrong: "input.query.cursor.length",
    error: /'input.query.cursor' is possibly 'undefined'/,
  },
  "nor is a field of the body, whose default may lie behind a reference": {
    code: reading("beginMyIdentityLink"),
    right: "input.body.provider.length",
    wrong: "input.body.redirectTo.length",
    error: /possibly 'undefined'/,
  },
  "a body with a field of the wrong type does not compile": {
    code: returning("getMe"),
    right: "{ status: 200, body: { ...user, emailVerified: true } }",
    wrong: `{ status: 200, body: { ...user, emailVerified: "yes" } }`,
    error: /emailVerified.*'string' is not assignable to type 'boolean'/s,
  },
  "a body that lacks fields does not compile": {
    code: returning("getMe"),
    right: "{ status: 200, body: user }",
    wrong: "{ status: 200, body: { id: user.id } }",
    error: /missing the following properties/,
  },
  "a success without its body does not compile": {
    code: returning("getMe"),
    right: "{ status: 200, body: user }",
    wrong: "{ status: 200 }",
    error: /'body' is missing/,
  },
  "a body where none is declared does not compile": {
    code: returning("deleteMe"),
    right: "{ status: 204 }",
    wrong: "{ status: 204, body: user }",
    error: /'body' are incompatible/,
  },
  "an undeclared status does not compile": {
    code: returning("getMe"),
    right: "{ status: 200, body: user }",
    wrong: "{ status: 201, body: user }",
    error: /'201' is not assignable to type '200'/,
  },
  "a failure is returned by its code, never by its status": {
    code: returning("getUser"),
    right: `{ code: "NOT_FOUND" }`,
    wrong: "{ status: 404 }",
    error: /status: 404.* is not assignable/,
  },
  "another operation's error code does not compile": {
    code: returning("login"),
    right: `{ code: "AUTH_INVALID_CREDENTIALS" }`,
    wrong: `{ code: "USERNAME_IN_USE" }`,
    error: /'"USERNAME_IN_USE"' is not assignable/,
  },
  "an answer must have the headers that the document requires": {
    code: feature(
      `async checkForCaddy() { return { status: 200, headers: { "Remote-User": "", "Remote-Email": "", "Remote-Name": "", § } }; }`,
    ),
    right: `"Remote-Groups": ""`,
    wrong: "",
    error: /"Remote-Groups"' is missing/,
  },
  "a public operation has no caller to read": {
    code: feature(`async §(input) { input.caller; return { code: "INTERNAL_ERROR" }; }`),
    right: "getMe",
    wrong: "checkHealth",
    error: /'input' is of type 'unknown'/,
  },
  "a public operation with a body has no caller either": {
    code: reading("login"),
    right: "input.body.password",
    wrong: "input.caller",
    error: /'caller' does not exist/,
  },
  "an undeclared field of the request cannot be read": {
    code: reading("register"),
    right: "input.body.username",
    wrong: "input.body.undeclared",
    error: /'undeclared' does not exist/,
  },
  "an optional caller must be checked for": {
    code: reading("logout"),
    right: "input.caller?.sessionId",
    wrong: "input.caller.sessionId",
    error: /possibly 'null'/,
  },
  "a caller whose token may have expired has no permissions to read": {
    code: reading("logout"),
    right: "input.caller?.userId",
    wrong: "input.caller?.permissions",
    error: /'permissions' does not exist/,
  },
  "where guests are admitted, the caller may have no user": {
    code: feature(`async §({ caller }) { caller.userId.length; return { code: "INTERNAL_ERROR" }; }`),
    right: "getMe",
    wrong: "getCurrentSession",
    error: /'caller.userId' is possibly 'null'/,
  },
});
