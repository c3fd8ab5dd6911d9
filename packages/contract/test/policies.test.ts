import { describe, expect, test } from "vitest";
import { ContractError, document, readPolicies } from "../src/document.ts";
import { policies } from "../src/index.ts";

const PUBLIC = { operationId: "probe", security: [], "x-rate-limit": "none", "x-error-codes": [] };
const SIGNED_IN = { security: [{ bearerAuth: [] }] };
const OPTIONAL = { security: [{ bearerAuth: [] }, {}] };

function read(item) {
  const components = { ...document.components, securitySchemes: { bearerAuth: {}, otherAuth: {}, apiKeyAuth: {} } };
  return readPolicies({ ...document, components, paths: { "/probe": item } });
}

// Through JSON, so that a field set to undefined is left out.
const policyOf = (fields) => read({ post: JSON.parse(JSON.stringify({ ...PUBLIC, ...fields })) }).probe;

test("the generated policies are the ones that the generated document states", () => {
  expect(readPolicies(document)).toEqual(policies);
});

describe("a document is refused, with the place and the cause", () => {
  test.for([
    [{ head: PUBLIC }, '/probe has "head"'],
    [{ get: { ...PUBLIC, operationId: undefined } }, "GET /probe has no operationId"],
    [{ get: PUBLIC, post: PUBLIC }, "The operationId probe is used twice"],
  ])("when $1", ([item, message]) => {
    expect(() => read(item)).toThrow(ContractError);
    expect(() => read(item)).toThrow(message);
  });

  const FLAGS = ["x-guests", "x-allow-expired", "x-recent-sign-in", "x-eov-allow-unknown-query-parameters"];
  const LISTS = ["x-permissions-for-others", "x-error-codes"];
  const ADMITS_OTHERS = "asks for a permission or a recent sign-in, yet admits callers who are not signed-in users";

  test.for([
    ["does not state its security", { security: undefined }],
    ["does not state its security", { security: { bearerAuth: [] } }],
    ["does not state its x-rate-limit", { "x-rate-limit": undefined }],
    ["does not state its x-error-codes", { "x-error-codes": undefined }],
    ["has the unknown field x-recent-signin", { ...SIGNED_IN, "x-recent-signin": true }],
    ...[...FLAGS, ...LISTS].map((key) => [`has a value of the wrong type for ${key}`, { [key]: "false" }]),
    ["has a value of the wrong type for x-rate-limit", { "x-rate-limit": 60 }],
    ["names the unknown security scheme bearer", { security: [{ bearer: [] }] }],
    ["names the unknown permission USER_REED", { security: [{ bearerAuth: ["USER_REED"] }] }],
    ["names the unknown permission USER_REED", { ...SIGNED_IN, "x-permissions-for-others": ["USER_REED"] }],
    ["names the unknown rate-limit class endless", { "x-rate-limit": "endless" }],
    ["names the unknown error code OOPS", { "x-error-codes": ["OOPS"] }],
    ["must ask for the same permissions", { security: [{ bearerAuth: ["USER_READ"] }, { otherAuth: [] }] }],
    ["must list its security schemes as alternatives", { security: [{ bearerAuth: [], otherAuth: [] }] }],
    [ADMITS_OTHERS, { security: [{ bearerAuth: ["USER_READ"] }, {}] }],
    [ADMITS_OTHERS, { security: [{ bearerAuth: ["USER_READ"] }], "x-guests": true }],
    [ADMITS_OTHERS, { "x-permissions-for-others": ["USER_READ"] }],
    [ADMITS_OTHERS, { ...SIGNED_IN, "x-recent-sign-in": true, "x-allow-expired": true }],
    ["is public, so x-guests and x-allow-expired do not apply", { "x-guests": true }],
    ["is public, so x-guests and x-allow-expired do not apply", { "x-allow-expired": true }],
    ["names apiKeyAuth, yet needs a session", { security: [{ apiKeyAuth: [] }], "x-recent-sign-in": true }],
    ["has x-allow-expired, which needs", { ...OPTIONAL, "x-allow-expired": true }],
    ["has x-allow-expired, which needs", { ...SIGNED_IN, "x-guests": true, "x-allow-expired": true }],
  ])("when an operation %s: %j", ([fault, fields]) => {
    expect(() => policyOf(fields)).toThrow(ContractError);
    expect(() => policyOf(fields)).toThrow(`probe (POST /probe) ${fault}`);
  });
});

test.for([
  [[], { credential: "none", schemes: [], permissions: [] }],
  [OPTIONAL.security, { credential: "optional", schemes: ["bearerAuth"], permissions: [] }],
  [
    [{ bearerAuth: ["USER_READ"] }, { otherAuth: ["USER_READ"] }],
    { credential: "required", schemes: ["bearerAuth", "otherAuth"], permissions: ["USER_READ"] },
  ],
])("the security %j means %j", ([security, policy]) => {
  expect(policyOf({ security })).toMatchObject(policy);
});

describe("error codes", () => {
  const ALWAYS = ["VALIDATION_ERROR", "INTERNAL_ERROR", "AUTH_SERVICE_UNAVAILABLE"];
  const BODY = ["PAYLOAD_TOO_LARGE", "UNSUPPORTED_MEDIA_TYPE"];
  const SESSION = ["AUTH_UNAUTHORIZED", "AUTH_TOKEN_INVALID", "AUTH_TOKEN_EXPIRED", "AUTH_SESSION_EXPIRED"];
  const RECENT = [...SESSION, "AUTH_FORBIDDEN", "AUTH_REAUTH_REQUIRED"];
  const WATCHED = [...ALWAYS, ...BODY, ...RECENT, "AUTH_RATE_LIMITED", "NOT_FOUND"];

  test.for([
    [{}, []],
    [{ "x-error-codes": ["NOT_FOUND", "VALIDATION_ERROR"] }, ["NOT_FOUND"]],
    [{ requestBody: { required: false } }, BODY],
    [{ "x-rate-limit": "standard" }, ["AUTH_RATE_LIMITED"]],
    [{ ...SIGNED_IN, "x-guests": true }, SESSION],
    [SIGNED_IN, [...SESSION, "AUTH_FORBIDDEN"]],
    [{ ...SIGNED_IN, "x-recent-sign-in": true }, RECENT],
    [{ ...SIGNED_IN, "x-recent-sign-in": ["email"] }, RECENT],
    [{ ...OPTIONAL, "x-guests": true, "x-allow-expired": true }, []],
  ])("%j adds %j to those of every operation", ([fields, codes]) => {
    const watched = policyOf(fields).errorCodes.filter((code) => WATCHED.includes(code));
    expect(watched.sort()).toEqual([...ALWAYS, ...codes].sort());
  });
});
