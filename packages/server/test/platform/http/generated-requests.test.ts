import { cookieNames, policies } from "@tessera-auth/contract";
import { document } from "@tessera-auth/contract/document";
import fc from "fast-check";
import { expect, test } from "vitest";
import { startScene } from "../../support/generated-requests/scene.ts";
import { brokenValues, fitting, ODD_HEADERS, Raw, resolve } from "../../support/generated-requests/values.ts";
import { send } from "../../support/generated-requests/wire.ts";
import { APP } from "../../support/providers/flows.ts";

const SEED = 20_240_611;
/** `npm run test:faults` sends every broken value to every place. The ordinary run sends each place a third of them. */
const STRIDE = import.meta.env.MODE === "faults" ? 1 : 3;
/** Read by the server, although no operation lists them. */
const HEADERS =
  "Authorization Cookie Origin X-CSRF-Token Content-Type Accept-Language User-Agent X-Request-Id X-Forwarded-For".split(
    " ",
  );
const SHALLOW = ["VALIDATION_ERROR", "AUTH_UNAUTHORIZED", "AUTH_FORBIDDEN"];
const SHALLOW_IN_OAUTH = ["invalid_request", "invalid_client", "invalid_token"];
const ERROR_CODES = document.components.schemas.ErrorCode.oneOf;

const { t, known, preparations, callers } = await startScene();
const signedIn = {};
const succeeded = new Set();
let [draws, requestCount] = [0, 0];

const draw = (arbitrary) => fc.sample(arbitrary, { seed: SEED + draws++, numRuns: 1, unbiased: true })[0];

function describeOperation(id) {
  const policy = policies[id];
  const { parameters = [], requestBody, responses } = document.paths[policy.path][policy.method.toLowerCase()];
  const [bodyType = "application/json", content] = Object.entries(resolve(requestBody)?.content ?? {})[0] ?? [];
  const body = resolve(content?.schema);
  const inBody = Object.entries(body?.properties ?? {}).map(([name, schema]) => ({ in: "body", name, schema }));
  const oauthNameOf = (code) => ERROR_CODES.find((each) => each.const === code)["x-oauth-error"];
  const errorCodes = policy.protocol ? policy.errorCodes.map(oauthNameOf) : policy.errorCodes;
  return { ...policy, id, errorCodes, responses, body, bodyType, fields: [...parameters.map(resolve), ...inBody] };
}

/** With `isPlain`, it has nothing optional but what was prepared, and so is the most likely to succeed. */
function validRequest({ fields, body, bodyType }, caller, prepared, isPlain) {
  const Authorization = caller && `Bearer ${caller.tokens.accessToken}`;
  const request = { path: {}, query: {}, header: { Authorization, "Content-Type": bodyType } };
  for (const { in: place, name, schema, required } of fields) {
    if (place === "body" || !(required || (!isPlain && draw(fc.boolean())))) continue;
    const value = draw(fitting(schema, known, name));
    request[place][name] = place === "header" ? encodeURIComponent(value) : value;
  }
  if (body) {
    const form = body.oneOf?.find(({ required }) => required?.every((key) => key in (prepared.body ?? {})));
    const drawn = draw(fitting(form ? { ...body, oneOf: [form] } : body, known));
    const needed = [body, ...(body.oneOf ?? [])].flatMap(({ required = [] }) => required);
    request.body = Object.fromEntries(Object.entries(drawn).filter(([key]) => !isPlain || needed.includes(key)));
  }
  for (const [place, values] of Object.entries(prepared)) Object.assign(request[place], values);
  return request;
}

/** Functions that each break a valid request in one place. `share` chooses among the ways for that place. */
function breakages({ fields, body }, example, share) {
  const set = (place, name) => (value) => (request) => {
    // A field of one form of the body takes the place of the other forms, or it would never be looked at.
    const forms = (place === "body" && body.oneOf?.flatMap(({ required = [] }) => required)) || [];
    if (forms.includes(name)) for (const key of forms) delete request.body[key];
    request[place][name] = value;
  };
  const inFields = fields.flatMap(({ in: place, name, schema }) => {
    const drawn = draw(fitting(schema, known, name));
    const good = example[place][name] ?? (place === "header" ? encodeURIComponent(drawn) : drawn);
    return share(brokenValues(place, resolve(schema), good)).map(set(place, name));
  });
  const inHeaders = share(HEADERS).map((name) => set("header", name)(draw(fc.constantFrom(...ODD_HEADERS))));
  const wholeBodies = body ? [undefined, null, [], "text", new Raw("{"), { unknown: 1 }] : [];
  return [
    ...inFields,
    ...inHeaders,
    ...share(wholeBodies).map((body) => (request) => Object.assign(request, { body })),
  ];
}

function sendByCookie({ header }, caller) {
  const { accessToken = "%", refreshToken = "%" } = caller?.tokens ?? {};
  const Cookie = `${cookieNames.cookieAuth}=${accessToken}; ${cookieNames.refreshCookie}=${refreshToken}`;
  Object.assign(header, { Authorization: undefined, Cookie, Origin: APP });
}

function mayCall({ credential, guests, permissions, protocol, schemes, id }, role) {
  // An app's credentials come with the preparation, whoever calls.
  if (protocol && schemes.length > 0) return role === "anonymous";
  if (role === "key") return schemes.includes("apiKeyAuth");
  if (schemes.join() === "apiKeyAuth") return false;
  if (id === "bindUser") return role === "guest";
  if (credential !== "required") return true;
  return permissions.length > 0 ? role === "admin" : role !== "anonymous" && (guests || role !== "guest");
}

async function exercise(operation, role) {
  const { id, method, responses, errorCodes } = operation;
  const [faults, codes] = [[], []];
  let prepared: object | undefined;

  async function nextRequest(isPlain) {
    signedIn[role] ??= await callers[role]();
    prepared ??= (await preparations[id]?.(signedIn[role])) ?? {};
    return validRequest(operation, signedIn[role], prepared, isPlain);
  }

  async function attempt(change, isPlain = true) {
    const request = await nextRequest(isPlain);
    change(request, signedIn[role]);
    const { status, code, sent } = await send(t.url, operation, request);
    requestCount++;
    codes.push(code);
    if (status >= 500 || !responses[status] || (status >= 400 && !errorCodes.includes(code))) {
      faults.push(
        `${role}: ${status} ${code} for ${sent} ${JSON.stringify({ ...request.header, Authorization: undefined }).slice(0, 200)}`,
      );
    }
    if (status >= 400) return;
    succeeded.add(id);
    // The success may have spent what was prepared, or ended the caller's session.
    prepared = undefined;
    if (method !== "GET" && signedIn[role] && (await t.check(signedIn[role])) !== 200) signedIn[role] = undefined;
  }

  const admitted = Object.keys(callers).filter((each) => mayCall(operation, each));
  // The broken values of a place are dealt out among the callers who are let in. Each of the others sends one.
  const share = (values) => {
    if (!admitted.includes(role)) return values.length > 0 ? [draw(fc.constantFrom(...values))] : [];
    const own = values.filter((_, index) => admitted[index % admitted.length] === role);
    const first = draw(fc.nat(STRIDE - 1));
    return own.filter((_, index) => index % STRIDE === first % own.length);
  };
  await attempt(() => {}, role === admitted[0]);
  await attempt(() => {}, false);
  if (operation.schemes.length > 0 || operation.protocol) await attempt(sendByCookie);
  for (const breakage of breakages(operation, await nextRequest(true), share)) await attempt(breakage);
  // Its password may be another by now.
  if (id === "changePassword") signedIn[role] = undefined;
  const shallow = operation.protocol ? SHALLOW_IN_OAUTH : SHALLOW;
  return { faults, gotDeep: codes.some((code) => !shallow.includes(code)) };
}

test.for(Object.keys(policies))("%s gives only declared answers and no 5xx, whatever is sent", async (id) => {
  const results = [];
  const roles = Object.keys(callers).filter((role) => role !== "key" || mayCall(policies[id], role));
  for (const role of roles) results.push(await exercise(describeOperation(id), role));
  expect(results.flatMap(({ faults }) => faults)).toEqual([]);
  expect(
    results.some(({ gotDeep }) => gotDeep),
    "No request reached the handler: add a preparation to scene.ts",
  ).toBe(true);
  expect(succeeded.has(id) || !preparations[id], "Its preparation led to no success").toBe(true);
});

test("the generated requests are good enough for most operations to succeed", async ({ annotate }) => {
  const missed = Object.keys(policies).filter((id) => !succeeded.has(id));
  await annotate(`${requestCount} requests. No success from: ${missed.join(", ") || "none"}`);
  expect(succeeded.size).toBeGreaterThan(3 * missed.length);
});
