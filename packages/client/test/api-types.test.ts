import { testTypeRules } from "../../contract/test/support/compiler.ts";

const PRELUDE = `
  import type { ErrorCodeOf } from "@tessera-auth/contract";
  import { createApi, type Schemas } from "../src/index.ts";
  const api = createApi({});
  const body = { username: "ada", password: "SecurePass123" };
`;
const LOGIN = `const { data, error } = await api.POST("/api/v1/auth/login", { body });`;

testTypeRules(import.meta.url, PRELUDE, {
  "a wrong path does not compile": {
    code: `api.GET("§");`,
    right: "/api/v1/users/me",
    wrong: "/api/v1/user/me",
    error: /'"\/api\/v1\/user\/me"' is not assignable/,
  },
  "the id of any provider that is on is a ProviderId, which starts its flow": {
    code: `
      const { data } = await api.GET("/api/v1/auth/config");
      const provider: Schemas["§"] | undefined = data?.providers[0]?.id;
      api.GET("/api/v1/auth/oauth2/authorize", { params: { query: { provider } } });`,
    right: "ProviderId",
    wrong: "BuiltInProviderId",
    error: /is not assignable/,
  },
  "a method that the path lacks does not compile": {
    code: `api.§("/healthz");`,
    right: "GET",
    wrong: "DELETE",
    error: /'"\/healthz"' is not assignable/,
  },
  "a call without its required body does not compile": {
    code: `api.POST("/api/v1/auth/register", §);`,
    right: "{ body }",
    wrong: "",
    error: /Expected 2 arguments/,
  },
  "a missing field does not compile": {
    code: `api.POST("/api/v1/auth/register", { body: { username: "ada", § } });`,
    right: `password: ""`,
    wrong: "",
    error: /'password' is missing/,
  },
  "a field of the wrong type does not compile": {
    code: `api.POST("/api/v1/auth/register", { body: { ...body, nickname: § } });`,
    right: `"Ada"`,
    wrong: "1",
    error: /'number' is not assignable to type 'string'/,
  },
  "an unknown field beside the right ones does not compile": {
    code: `api.POST("/api/v1/auth/register", { body: { username: "ada", password: "", §: "Ada" } });`,
    right: "nickname",
    wrong: "nickName",
    error: /'nickName' does not exist/,
  },
  "an unknown field of an optional body does not compile": {
    code: `api.POST("/api/v1/auth/refresh", { body: { refreshToken: "", §: false } });`,
    right: "rotate",
    wrong: "rotated",
    error: /'rotated' does not exist/,
  },
  "an unknown field does not compile when the method is an argument": {
    code: `api.request("post", "/api/v1/auth/login", { body: { password: "", §: "ada" } });`,
    right: "username",
    wrong: "userName",
    error: /'userName' does not exist/,
  },
  "an unknown query parameter does not compile": {
    code: `api.GET("/api/v1/users/me/sessions", { params: { query: { limit: 1, §: "" } } });`,
    right: "cursor",
    wrong: "undeclared",
    error: /'undeclared' does not exist/,
  },
  "a wrong path parameter does not compile": {
    code: `api.GET("/api/v1/users/{userId}", { params: { path: { §: "" } } });`,
    right: "userId",
    wrong: "id",
    error: /'id' does not exist/,
  },
  "an undeclared field of the answer cannot be read": {
    code: `const { data } = await api.GET("/api/v1/users/me"); data?.§;`,
    right: "username",
    wrong: "passwordHash",
    error: /'passwordHash' does not exist/,
  },
  "data can be read only once the error is ruled out": {
    code: `${LOGIN} § data.valueOf();`,
    right: "if (!error)",
    wrong: "",
    error: /'data' is possibly 'undefined'/,
  },
  "parseAs decides the type of the data": {
    code: `const { data } = await api.GET("/healthz", { § }); data?.toUpperCase();`,
    right: `parseAs: "text"`,
    wrong: "",
    error: /'toUpperCase' does not exist/,
  },
  "error.code cannot be compared with another operation's code": {
    code: `${LOGIN} error?.code === "§";`,
    right: "AUTH_INVALID_CREDENTIALS",
    wrong: "USERNAME_IN_USE",
    error: /have no overlap/,
  },
  "error.code is exactly the codes of its operation": {
    code: `${LOGIN} declare let codes: ErrorCodeOf<"§">; if (error) { codes satisfies typeof error.code; codes = error.code; }`,
    right: "login",
    wrong: "register",
    error: /does not satisfy.*is not assignable/s,
  },
});
