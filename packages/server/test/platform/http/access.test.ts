import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import { newKey, newServiceKey } from "../../support/api-keys.ts";
import { startTessera } from "../../support/harness.ts";
import { ALL_METHODS } from "../../support/phones.ts";

// The source, not what is generated from it: a fault in the server's reading of the document must show here.
const document = parse(readFileSync(new URL("../../../../../openapi/openapi.yaml", import.meta.url), "utf8"));
const PERMISSIONS = Object.keys(document["x-permissions"]);
const ADMITTED = "admitted";

const tessera = await startTessera(ALL_METHODS);

/** A row says how to become that kind of caller, and what the document promises them. */
const callers = [
  {
    name: "an anonymous caller",
    signIn: async () => null,
    expected: ({ security }) => (isOpen(security) ? ADMITTED : "AUTH_UNAUTHORIZED"),
  },
  {
    name: "a guest",
    signIn: () => tessera.guest(),
    expected: ({ security, operation }) =>
      refusalOfSessions(security) ?? (security.length === 0 || operation["x-guests"] ? ADMITTED : "AUTH_FORBIDDEN"),
  },
  userRow("a plain user", []),
  ...PERMISSIONS.map((permission) => userRow(`a holder of ${permission}`, [permission])),
  userRow("a holder of every permission who signed in an hour ago", PERMISSIONS, { isRecent: false }),
  keyRow("an admin's key with every permission", PERMISSIONS, newKey),
  keyRow("an admin's key with no permission", [], newKey),
  keyRow("a service account's key with every permission", PERMISSIONS, newServiceKey),
];

function keyRow(name, held, make) {
  let made = null;
  return {
    name,
    // No call can change a key or its owner, so one serves the whole row.
    async signIn() {
      if (made) return made;
      const admin = await tessera.register();
      await tessera.makeAdmin(admin);
      made = { tokens: { accessToken: (await make(tessera, admin, held)).key } };
      return made;
    },
    expected({ security, operation, permissionsForOthers, needsRecentSignIn }) {
      const scopes = scopesOf(security, "apiKeyAuth");
      // It looks past any bad token for a refresh token, and its handler finds none.
      if (operation["x-allow-expired"]) return ADMITTED;
      if (!scopes) return scopesOf(security, "bearerAuth") ? "AUTH_TOKEN_INVALID" : callers[0].expected({ security });
      const missing = [...scopes, ...permissionsForOthers].filter((permission) => !held.includes(permission));
      const isAboutOwner = operation["x-permissions-for-others"] && permissionsForOthers.length === 0;
      if (missing.length > 0 || isAboutOwner) return `AUTH_FORBIDDEN ${missing}`.trim();
      return needsRecentSignIn ? "AUTH_REAUTH_REQUIRED" : ADMITTED;
    },
  };
}

function scopesOf(security, scheme) {
  return security.find((requirement) => requirement[scheme])?.[scheme];
}

/** What someone with a session is told by an operation that is for keys alone. */
function refusalOfSessions(security) {
  return scopesOf(security, "apiKeyAuth") && !scopesOf(security, "bearerAuth") ? "AUTH_TOKEN_INVALID" : undefined;
}

function userRow(name, held, { isRecent = true } = {}) {
  return {
    name,
    async signIn() {
      const caller = await tessera.register();
      if (held.length > 0) await tessera.grant(caller, ...held);
      const age = "update sessions set authenticated_at = now() - interval '1 hour' where user_id = $1";
      if (!isRecent) await tessera.sql(age, [caller.user.id]);
      return caller;
    },
    expected({ security, permissionsForOthers, needsRecentSignIn }) {
      if (refusalOfSessions(security)) return refusalOfSessions(security);
      const scopes = security.flatMap((requirement) => requirement.bearerAuth ?? []);
      const missing = [...scopes, ...permissionsForOthers].filter((permission) => !held.includes(permission));
      if (missing.length > 0) return `AUTH_FORBIDDEN ${missing}`;
      return needsRecentSignIn && !isRecent ? "AUTH_REAUTH_REQUIRED" : ADMITTED;
    },
  };
}

function isOpen(security) {
  return security.length === 0 || security.some((requirement) => Object.keys(requirement).length === 0);
}

function resolve(node) {
  if (!node?.$ref) return node;
  const keys = node.$ref.split("/").slice(1);
  return resolve(keys.reduce((parent, key) => parent[key], document));
}

function exampleOf(name, holder) {
  const schema = resolve(holder.schema);
  const example = holder.example ?? schema.examples?.[0] ?? schema.enum?.[0];
  if (example !== undefined) return example;
  if ([schema.type].flat().includes("null")) return null;
  throw new Error(`Give ${name} an example in the document.`);
}

/** The operation's example, and a variant for each rule that depends on the input. An example id is never the caller's. */
function callsOf(path, method, operation) {
  const parameters = (operation.parameters ?? []).map(resolve);
  const content = resolve(operation.requestBody)?.content["application/json"];
  const fields = resolve(content?.schema)?.properties ?? {};
  const recent = operation["x-recent-sign-in"] ?? false;
  const forOthers = operation["x-permissions-for-others"];
  const recentFields = Array.isArray(recent) ? recent : [];

  function callWith(extra) {
    const given = parameters.filter(({ name, required }) => required || name === extra);
    const values = (place) =>
      given.filter((each) => each.in === place).map((each) => [each.name, exampleOf(each.name, each)]);
    const extraField = extra in fields && { [extra]: exampleOf(extra, { schema: fields[extra] }) };
    const body = content && { ...content.example, ...extraField };
    const isAboutOther = body?.userId !== undefined || given.some(({ name }) => name === "userId");
    const filled = values("path").reduce((text, [name, value]) => text.replace(`{${name}}`, value), path);
    return {
      title: extra ? `${operation.operationId} with ${extra}` : operation.operationId,
      operation,
      method: method.toUpperCase(),
      url: `${filled}?${new URLSearchParams(values("query"))}`,
      headers: Object.fromEntries(values("header")),
      body,
      security: operation.security,
      permissionsForOthers: (isAboutOther && forOthers) || [],
      needsRecentSignIn: recent === true || recentFields.some((field) => field in body),
    };
  }
  return [undefined, ...(forOthers ? ["userId"] : []), ...recentFields].map(callWith);
}

const calls = Object.entries(document.paths).flatMap(([path, item]) =>
  Object.entries(item).flatMap(([method, operation]) => callsOf(path, method, operation)),
);

async function send({ method, url, headers, body }, caller) {
  const response = await fetch(tessera.url + url, {
    method,
    redirect: "manual",
    body: body && JSON.stringify(body),
    headers: {
      ...headers,
      ...(body && { "Content-Type": "application/json" }),
      ...(caller && { Authorization: `Bearer ${caller.tokens.accessToken}` }),
    },
  });
  const text = await response.text();
  return response.status >= 400 ? JSON.parse(text) : undefined;
}

/** A handler may still refuse an admitted caller, but only with what its operation declares. */
function verdictOn({ operation }, problem) {
  if (!problem || [...operation["x-error-codes"], "VALIDATION_ERROR"].includes(problem.code)) return ADMITTED;
  const missing = problem.params?.missingPermissions ?? [];
  // An example may grant an application's permission, which no caller here holds.
  if (missing.length > 0 && !missing.some((permission) => PERMISSIONS.includes(permission))) return ADMITTED;
  return `${problem.code} ${missing}`.trim();
}

describe("every operation admits exactly whom the document says", () => {
  test.each(callers.map((row) => [row.name, row]))("%s", async (_name, row) => {
    const [actual, expected] = [{}, {}];
    let caller = await row.signIn();
    for (const call of calls) {
      const problem = await send(call, caller);
      expected[call.title] = row.expected(call);
      actual[call.title] = verdictOn(call, problem);
      // The call may have ended, renewed or deleted what the row set up.
      if (!problem && call.method !== "GET" && call.security.length > 0) caller = await row.signIn();
    }
    expect(actual).toEqual(expected);
    expect(Object.values(actual)).toContain(ADMITTED);
    expect(new Set(Object.values(actual)).size).toBeGreaterThan(1);
  });
});

test("no operation on one's own account takes a key, nor does one that makes a key", () => {
  const forKeys = calls.filter(({ security }) => scopesOf(security, "apiKeyAuth"));
  const isBarred = ({ url, method }) => url.includes("/users/me") || (method === "POST" && url.includes("/api-keys"));
  expect(calls.filter(isBarred).length).toBeGreaterThan(20);
  expect(forKeys.filter(isBarred)).toEqual([]);
});
