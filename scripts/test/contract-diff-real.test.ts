import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { compareContracts } from "../contract-diff/compare.ts";
import { contractOf } from "../contract-diff/contract.ts";
import { review } from "../contract-diff/review.ts";
import { ref } from "./contract-diff.fixture.ts";

const source = JSON.stringify(parse(readFileSync("openapi/openapi.yaml", "utf8")));
const before = contractOf(JSON.parse(source));

/** The kinds that fail after an edit of the real document. The edit gets each operation and schema by name. */
function failuresAfter(edit) {
  const document = JSON.parse(source);
  const { schemas } = document.components;
  const operations = Object.values(document.paths).flatMap(Object.values);
  const byId = Object.fromEntries(operations.map((operation) => [operation.operationId, operation]));
  edit({ ...byId, ...schemas, ...document.components, operations, document, limits: document["x-rate-limits"] });
  const changes = compareContracts(before, contractOf(document));
  expect(changes).not.toEqual([]);
  return [...new Set(review(changes).failures.map(({ kind }) => kind))].sort().join(" ");
}

const set = (name, fields) => (parts) => Object.assign(parts[name], fields);
const drop = (name, key) => (parts) => delete parts[name][key];
const rate =
  (name, numbers) =>
  ({ limits }) =>
    Object.assign(limits[name], numbers);
const needs = (...permissions) => ({ security: [{ bearerAuth: permissions }, { cookieAuth: permissions }] });
const swapCode =
  (from, ...to) =>
  ({ login }) =>
    login["x-error-codes"].splice(login["x-error-codes"].indexOf(from), 1, ...to);
const newCode = { const: "NEW_CODE", "x-status": 409, description: "New.", "x-message": { en: "New." } };

test.each([
  ["made public", set("deleteUser", { security: [], "x-recent-factor": undefined })],
  ["a dropped permission", set("removeUserTotp", needs())],
  ["an optional credential", ({ getMe }) => getMe.security.push({})],
  ["guests", set("getMe", { "x-guests": true })],
  ["expired tokens", (parts) => set("getCurrentSession", { "x-allow-expired": true })(parts).security.push({})],
  ["no permission to act on others", drop("logoutAll", "x-permissions-for-others")],
  ["an empty list of permissions for others", set("logoutAll", { "x-permissions-for-others": [] })],
  ["no recent sign-in", drop("deleteMe", "x-recent-sign-in")],
  ["no recent second factor", drop("removeMyTotp", "x-recent-factor")],
  ["no sign-in method", drop("login", "x-sign-in-methods")],
  ["no recent sign-in for a grant", drop("setUserRoles", "x-grants-permissions")],
  ["a recent sign-in turned off", set("deleteMe", { "x-recent-sign-in": false })],
  ["a recent sign-in for no field", set("deleteMe", { "x-recent-sign-in": [] })],
  ["a recent sign-in for fewer fields", ({ updateUser }) => updateUser["x-recent-sign-in"].pop()],
  ["no rate limit", set("login", { "x-rate-limit": "none" })],
  ["a higher rate class", set("login", { "x-rate-limit": "standard" })],
  [
    "a twin rate class",
    ({ limits, login }) => {
      limits.twin = limits[login["x-rate-limit"]];
      login["x-rate-limit"] = "twin";
    },
  ],
  ["a higher count", rate("sign-in", { perAddress: 6000 })],
  ["a higher count for keys", rate("standard", { perKey: 60_000 })],
  ["a shorter window", rate("sign-in", { windowSeconds: 1 })],
  ["a dropped counter", rate("sign-in", { perSession: undefined })],
  ["another existing scheme", ({ getMe }) => getMe.security.push({ refreshCookie: [] })],
  [
    "a new scheme",
    ({ document, getMe }) => {
      document.components.securitySchemes.queryKey = { type: "apiKey", in: "query", name: "key" };
      getMe.security.push({ queryKey: [] });
    },
  ],
])("loosened access fails: %s", (_title, edit) => {
  expect(failuresAfter(edit)).toBe("loosened");
});

test.each([
  ["a weaker permission", "loosened tightened", set("deleteUser", needs("USER_READ"))],
  [
    "a permission only for others",
    "loosened tightened",
    set("deleteUser", { ...needs(), "x-permissions-for-others": ["USER_WRITE"] }),
  ],
  ["a recent sign-in for another field", "loosened tightened", set("updateMe", { "x-recent-sign-in": ["bio"] })],
  ["a class without a session counter", "loosened tightened", set("login", { "x-rate-limit": "guest" })],
  ["a bearer token only", "tightened", set("getMe", { security: [{ bearerAuth: [] }], "x-bearer-only": true })],
  [
    "a misspelt rule",
    "loosened not-understood",
    set("deleteMe", { "x-recent-sign-in": undefined, "x-recent-signin": true }),
  ],
  ["a code replaced by another", "breaking", swapCode("AUTH_INVALID_CREDENTIALS", "INVITE_EXPIRED")],
  ["a code folded into one that was there", "breaking", swapCode("AUTH_ACCOUNT_LOCKED")],
  [
    "a code that is no longer implied",
    "breaking",
    ({ ErrorCode }) => delete ErrorCode.oneOf.find((code) => code.const === "AUTH_RATE_LIMITED")["x-implied-by"],
  ],
  [
    "a new code in a closed list",
    "breaking",
    (parts) => set("ErrorCode", { "x-open": false })(parts).oneOf.push(newCode),
  ],
  ["a changed tag", "breaking", set("deleteUser", { tags: ["Users"] })],
  ["a renamed tag", "breaking", ({ document }) => Object.assign(document.tags[0], { name: "People" })],
  ["a provider removed", "breaking", ({ BuiltInProviderId }) => BuiltInProviderId.enum.pop()],
  ["a lowered limit on a shared field", "breaking", set("NullableName", { maxLength: 8 })],
  ["an answer's field removed", "breaking", ({ User }) => delete User.properties.bio],
  ["an attached header removed", "breaking", ({ headers }) => delete headers["Retry-After"]],
  ["an attached header sent less often", "breaking", ({ headers }) => headers["Retry-After"]["x-applies-to"].pop()],
  [
    "an attached header of another type",
    "breaking",
    ({ headers }) => Object.assign(headers["Retry-After"].schema, { type: "string" }),
  ],
  [
    "an attached header renamed",
    "breaking",
    ({ parameters }) => Object.assign(parameters.CsrfToken, { name: "X-XSRF" }),
  ],
  [
    "an attached header made required",
    "breaking",
    ({ parameters }) => Object.assign(parameters.RequestId, { required: true }),
  ],
  ["a webhook removed", "breaking", ({ document }) => delete document.webhooks["user.created"]],
  ["security for the whole document", "not-understood", set("document", { security: [] })],
  ["another server for one operation", "not-understood", set("login", { servers: [{ url: "/v2" }] })],
  [
    "unknown query parameters allowed",
    "not-understood",
    set("getMe", { "x-eov-allow-unknown-query-parameters": true }),
  ],
  ["a keyword without a rule", "not-understood", set("Email", { not: { const: "" } })],
])("%s fails as %s", (_title, kinds, edit) => {
  expect(failuresAfter(edit)).toBe(kinds);
});

test.each([
  ["a new provider", ({ BuiltInProviderId }) => BuiltInProviderId.enum.push("new")],
  ["a new audit event", ({ AuditEventType }) => AuditEventType.enum.push("new.thing")],
  [
    "a new error code",
    ({ ErrorCode, login }) => ErrorCode.oneOf.push(newCode) && login["x-error-codes"].push("NEW_CODE"),
  ],
  [
    "a new webhook",
    ({ document, schemas, WebhookEvent, UserCreatedEvent }) => {
      schemas.NewEvent = structuredClone(UserCreatedEvent);
      schemas.NewEvent.properties.type.const = "new.thing";
      WebhookEvent.oneOf.push(ref("NewEvent"));
      const requestBody = { content: { "application/json": { schema: ref("NewEvent") } } };
      document.webhooks["new.thing"] = { post: { operationId: "newThing", requestBody } };
    },
  ],
  [
    "a new operation under a new tag",
    ({ document, getMe }) => {
      document.tags.push({ name: "Things" });
      document.paths["/things"] = { get: { ...getMe, operationId: "listThings", tags: ["Things"] } };
    },
  ],
  ["a raised limit on a shared name", set("NullableName", { maxLength: 640 })],
  ["a raised limit on shared metadata", set("Metadata", { maxProperties: 1000 })],
  ["a raised limit on a role's name", set("RoleName", { maxLength: 640 })],
  ["a reworded message", ({ ErrorCode }) => Object.assign(ErrorCode.oneOf[0], { "x-message": { en: "No." } })],
  [
    "an attached header sent everywhere",
    ({ headers }) => Object.assign(headers["Retry-After"], { "x-applies-to": "all" }),
  ],
  ["a reworded tag", ({ document }) => Object.assign(document.tags[0], { description: "People." })],
  [
    "optional headers everywhere",
    ({ document, operations }) => {
      const schema = { type: "string" };
      for (const operation of operations)
        operation.parameters = [...(operation.parameters ?? []), { name: "X-New", in: "header", schema }];
      const { Problem } = document.components.responses;
      Problem.headers = { ...Problem.headers, "X-New": { schema } };
    },
  ],
])("%s passes", (_title, edit) => {
  expect(failuresAfter(edit)).toBe("");
});
