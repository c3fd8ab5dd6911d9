import { execFileSync } from "node:child_process";
import { createRequire } from "node:module";
import { policies } from "@tessera-auth/contract";
import { document } from "@tessera-auth/contract/document";
import { expect, test } from "vitest";
import { formats } from "../../../server/src/platform/http/request/formats.ts";
import { findTypeErrors } from "../../../server/test/docs/type-check.ts";
import { annotate } from "../../src/reference/annotate.ts";
import { resolve } from "../../src/reference/openapi.ts";
import { curlSnippet } from "../../src/reference/snippets.ts";

const BASE_URL = "https://example.com/auth";
const annotated = annotate(document, "Acme", BASE_URL);
const operationsOf = (items) => Object.values(items).flatMap((item) => Object.values(item));
const operations = operationsOf(annotated.paths);
const wordsOf = (id) => operations.find(({ operationId }) => operationId === id).description;

function findInvalidExamples(reference, chosen) {
  const fromServer = createRequire(new URL("../../../server/package.json", import.meta.url));
  const ajv = new (fromServer("ajv/dist/2020").default)({ strict: false, validateSchema: false, inlineRefs: false });
  fromServer("ajv-formats")(ajv);
  for (const [name, { validate }] of Object.entries(formats)) ajv.addFormat(name, validate);
  ajv.addSchema({ components: reference.components }, "document");
  // Most error answers share their schema, and Ajv compiles one object only once.
  const schemas = new Map();
  return chosen.flatMap(({ operationId, requestBody = {}, responses }) =>
    [requestBody, ...Object.values(responses)]
      .flatMap((message) => Object.values(resolve(reference, message).content ?? {}))
      .flatMap(({ schema, example, examples }) => {
        const text = JSON.stringify(schema).replaceAll('"#/', '"document#/');
        if (!schemas.has(text)) schemas.set(text, JSON.parse(text));
        return (examples ? Object.values(examples).map(({ value }) => value) : [example]).flatMap((value) => {
          if (/"(string|…|)"/.test(JSON.stringify(value))) return `${operationId} has a placeholder`;
          return ajv.validate(schemas.get(text), value) ? [] : `${operationId}: ${ajv.errorsText()}`;
        });
      }),
  );
}

test("every request and answer has an example that fits its schema", () => {
  expect(findInvalidExamples(annotated, [...operations, ...operationsOf(annotated.webhooks)])).toEqual([]);
});

test("every operation's snippet for the client compiles", () => {
  const blocks = operations.map((operation) => ({ language: "ts", text: operation["x-codeSamples"][1].source }));
  expect(blocks).toHaveLength(Object.keys(policies).length);
  expect(findTypeErrors([{ path: "docs/reference", blocks }])).toEqual([]);
});

test("a shell hands curl the snippet's values unchanged", () => {
  const value = { bio: 'It\'s "$HOME"\nand `more`' };
  const snippet = curlSnippet({
    baseUrl: BASE_URL,
    policy: { ...policies.changePassword, path: "/roles/{role}" },
    params: { path: { role: "a b" }, query: { x: "1&2", y: 3 }, header: {} },
    body: { type: "application/json", value },
  });
  const script = `curl() { printf '%s\\0' "$@"; }; ACCESS_TOKEN=abc; ${snippet}`;
  const given = execFileSync("sh", ["-c", script], { encoding: "utf8" }).split("\0");
  expect(given.slice(0, 5)).toEqual([
    ...["-X", "POST", `${BASE_URL}/roles/a%20b?x=1%262&y=3`],
    ...["-H", "Authorization: Bearer abc"],
  ]);
  expect(JSON.parse(given.at(-2))).toEqual(value);
});

test("a snippet for an app sends that app's credential, and never a session's cookies", () => {
  const curlOf = (id) => operations.find(({ operationId }) => operationId === id)["x-codeSamples"][0].source;
  expect(curlOf("exchangeAppToken")).toContain('-u "$CLIENT_ID:$CLIENT_SECRET"');
  expect(curlOf("getUserInfo")).toMatch(/Bearer \$APP_ACCESS_TOKEN"$/);
});

test("each operation names its permissions and all of its error codes", () => {
  const oauthNameOf = (code) =>
    document.components.schemas.ErrorCode.oneOf.find((each) => each.const === code)["x-oauth-error"];
  for (const [id, { permissions, permissionsForOthers, errorCodes, protocol }] of Object.entries(policies)) {
    const errors = protocol ? errorCodes.map(oauthNameOf) : errorCodes;
    for (const name of [...permissions, ...permissionsForOthers, ...errors]) {
      expect(wordsOf(id)).toContain(`\`${name}\``);
    }
  }
  expect(wordsOf("login")).toContain("Anyone, without signing in.");
  expect(wordsOf("login")).toContain("60 calls per minute from one network address. ");
  expect(wordsOf("changePassword")).toContain("Any signed-in user, by bearer token or cookie.");
  expect(wordsOf("changePassword")).toContain("and 10 from one session");
  expect(wordsOf("checkHealth")).toContain("**Limit.** None");
});

test("an operation added with no examples gets words, examples and snippets", () => {
  const note = {
    type: "object",
    required: ["id", "email", "shortTitle", "rank"],
    properties: {
      id: { type: "string", format: "uuid" },
      email: { type: "string" },
      shortTitle: { type: "string", maxLength: 8 },
      rank: { type: "integer", minimum: 5 },
      replies: { type: "array", items: { $ref: "#/components/schemas/Note" } },
    },
  };
  const content = { "application/json": { schema: { $ref: "#/components/schemas/Note" } } };
  const source = structuredClone(document);
  source.components.schemas.Note = note;
  source.paths["/api/v1/notes"] = {
    post: {
      operationId: "createNote",
      security: [{ bearerAuth: ["AUDIT_READ"] }],
      "x-recent-sign-in": true,
      "x-rate-limit": "send",
      "x-error-codes": ["NOT_FOUND"],
      requestBody: { content },
      responses: { 201: { content } },
    },
  };
  const reference = annotate(source, "Acme", BASE_URL);
  const { post } = reference.paths["/api/v1/notes"];
  expect(findInvalidExamples(reference, [post])).toEqual([]);
  expect(post.description).toContain("`AUDIT_READ` (read the audit log), by bearer token. The sign-in must be recent.");
  expect(post.description).toContain("60 calls per 10 minutes");
  expect(post.description).toContain("`NOT_FOUND` (404) There is no such thing.");
  for (const { source } of post["x-codeSamples"]) expect(source).toContain("ada@example.com");
});

test("a test request leaves an optional filter out until the reader ticks it", () => {
  const role = annotated.paths[policies.listUsers.path].get.parameters.find(({ name }) => name === "role");
  expect(role.examples.default).toEqual({ value: "CUSTOMER", "x-disabled": true });
});
