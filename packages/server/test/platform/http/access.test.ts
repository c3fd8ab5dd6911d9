import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import { newKey, newServiceKey } from "../../support/api-keys.ts";
import { appsOf, formOf } from "../../support/apps.ts";
import { startTessera } from "../../support/harness.ts";
import { ALL_METHODS } from "../../support/phones.ts";

// The source, not what is generated from it: a fault in the server's reading of the document must show here.
const document = parse(readFileSync(new URL("../../../../../openapi/openapi.yaml", import.meta.url), "utf8"));
const PERMISSIONS = Object.keys(document["x-permissions"]);
const ERROR_CODES = document.components.schemas.ErrorCode.oneOf;
const ADMITTED = "admitted";
const FORM = "application/x-www-form-urlencoded";
/** What an operation that is for apps tells whoever lacks its credential. */
const APP_REFUSALS = { appAuth: "APP_CREDENTIALS_INVALID", appTokenAuth: "APP_TOKEN_INVALID" };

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
  appRow("an app with an admin's access token", "appTokenAuth", (_app, tokens) => `Bearer ${tokens.access_token}`),
  appRow("an app with an admin's ID token", null, (_app, tokens) => `Bearer ${tokens.id_token}`),
  appRow("an app with an admin's refresh token", null, (_app, tokens) => `Bearer ${tokens.refresh_token}`),
  appRow("an app with its secret", "appAuth", (app) => `Basic ${btoa(`${app.clientId}:${app.clientSecret}`)}`),
];

function appRow(name, scheme, authorizationOf) {
  let made = null;
  return {
    name,
    scheme,
    async signIn() {
      if (made) return made;
      const admin = await tessera.register();
      await tessera.makeAdmin(admin);
      const apps = appsOf(tessera, admin);
      const app = await apps.newApp();
      const tokens = await apps.signIn(app, admin, { scope: "openid profile groups" });
      made = { authorization: authorizationOf(app, tokens), clientId: app.clientId };
      return made;
    },
    expected({ security, operation }) {
      if (security.length === 0 || operation["x-allow-expired"]) return ADMITTED;
      // Basic is no credential of Tessera's own API, so the caller counts as anonymous.
      if (scheme === "appAuth") return callers[0].expected({ security });
      const readsBearer = scopesOf(security, "bearerAuth") || scopesOf(security, "apiKeyAuth");
      return readsBearer ? "AUTH_TOKEN_INVALID" : callers[0].expected({ security });
    },
  };
}

function expectedOf(row, call) {
  const scheme = Object.keys(APP_REFUSALS).find((each) => scopesOf(call.security, each));
  if (!scheme) return row.expected(call);
  return row.scheme === scheme ? ADMITTED : APP_REFUSALS[scheme];
}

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
  const [bodyType, content] = Object.entries(resolve(operation.requestBody)?.content ?? {})[0] ?? [];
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
      bodyType,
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

async function send({ operation, method, url, headers, body, bodyType }, caller) {
  // An app names itself, where an example names some other.
  const fields = body?.client_id && caller?.clientId ? { ...body, client_id: caller.clientId } : body;
  const response = await fetch(tessera.url + url, {
    method,
    redirect: "manual",
    body: body && (bodyType === FORM ? formOf(fields) : JSON.stringify(body)),
    headers: {
      ...headers,
      ...(body && { "Content-Type": bodyType }),
      ...(caller && { Authorization: caller.authorization ?? `Bearer ${caller.tokens.accessToken}` }),
    },
  });
  const text = await response.text();
  if (response.status < 400) return undefined;
  return operation["x-protocol"] ? problemOf(operation, response.status, JSON.parse(text)) : JSON.parse(text);
}

/** OAuth has fewer names than Tessera has codes, so a name stands for a code only together with its status. */
function problemOf(operation, status, { error }) {
  const fitting = ERROR_CODES.filter((each) => each["x-oauth-error"] === error && each["x-status"] === status);
  const codes = fitting.map((each) => each.const);
  const declared = [...operation["x-error-codes"], "VALIDATION_ERROR"].find((code) => codes.includes(code));
  return { code: declared ?? codes[0] ?? `${status} ${error}` };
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
      expected[call.title] = expectedOf(row, call);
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
