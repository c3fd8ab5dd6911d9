import { createHash, randomBytes } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:http";
import { text as readText } from "node:stream/consumers";
import { cleanUp } from "../harness.ts";

let lastId = 1000;
export const newId = () => ++lastId;

export async function listen(handler) {
  const server = createServer(handler);
  await once(server.listen(0, "127.0.0.1"), "listening");
  const close = () => server.close().closeAllConnections();
  cleanUp(close);
  return { server, close, url: `http://127.0.0.1:${server.address().port}` };
}

export const json = (status, body) => (response) =>
  response.writeHead(status, { "Content-Type": "application/json" }).end(JSON.stringify(body));
export const html = (status) => (response) =>
  response.writeHead(status, { "Content-Type": "text/html" }).end("<h1>Just a moment</h1>");
export const hang = () => {};

/**
 * One host of a provider. `routes` maps "METHOD /path" to a function from a call to an answer, such as `json(…)`. An answer
 * put in `faults` under a path is given instead, and `calls` lists the paths that were asked for.
 */
export async function startHost(routes) {
  const host = { faults: {}, calls: [] };
  const listening = await listen(async (request, response) => {
    const { pathname, searchParams } = new URL(request.url, host.url);
    const [body, route] = [await readText(request), routes[`${request.method} ${pathname}`]];
    const isForm = request.headers["content-type"]?.startsWith("application/x-www-form-urlencoded");
    const form = Object.fromEntries(new URLSearchParams(isForm ? body : ""));
    const call = { url: request.url, headers: request.headers, query: Object.fromEntries(searchParams), form, body };
    host.calls.push(pathname);
    (host.faults[pathname] ?? (await route?.(call)) ?? html(404))(response);
  });
  return Object.assign(host, listening);
}

/**
 * What all OAuth2 providers share. The consent page sends the browser straight back as `person`, or with `access_denied`
 * if that is null. `secrets` collects every value that must stay out of logs and the database.
 */
export function createStandIn(id, newPerson) {
  const [clientId, clientSecret] = [`${id}-client`, `${id}_secret.for-tests`];
  const [codes, tokens] = [new Map(), new Map()];
  const standIn = { id, clientId, newPerson, person: newPerson(), redirectUris: [], secrets: [clientSecret] };

  function newSecret(prefix) {
    standIn.secrets.push(prefix + randomBytes(16).toString("base64url"));
    return standIn.secrets.at(-1);
  }

  return Object.assign(standIn, {
    clientSecret,
    newSecret,
    hasBasicAuth: ({ headers }) => headers.authorization === `Basic ${btoa(`${clientId}:${clientSecret}`)}`,
    hasBodyAuth: ({ form }) => form.client_id === clientId && form.client_secret === clientSecret,

    authorize({ query }, { codePrefix = "", extraQuery = "" } = {}) {
      const isRegistered = query.client_id === clientId && standIn.redirectUris.includes(query.redirect_uri);
      if (!isRegistered || query.response_type !== "code" || query.code_challenge_method !== "S256") return html(400);
      const code = standIn.person && standIn.issueCode(query, codePrefix);
      const result = code ? `code=${code}` : "error=access_denied&error_description=The+user+said+no.";
      const Location = `${query.redirect_uri}?${result}&state=${query.state}${extraQuery}`;
      return (response) => response.writeHead(302, { Location }).end();
    },

    issueCode(query, prefix = "") {
      const code = newSecret(prefix);
      codes.set(code, { ...query, person: standIn.person });
      return code;
    },
    /** The query that the code was issued for, with its `person`. */
    takeCode(code) {
      const grant = codes.get(code);
      codes.delete(code);
      return grant;
    },
    /** The same, if the request proves that the code is its own. */
    redeem({ form }, { hasPkce = true } = {}) {
      const grant = standIn.takeCode(form.code);
      const challenge = createHash("sha256").update(String(form.code_verifier)).digest("base64url");
      const isProved = (!hasPkce || grant?.code_challenge === challenge) && grant?.redirect_uri === form.redirect_uri;
      return isProved && form.grant_type === "authorization_code" ? grant : undefined;
    },

    issueAccessToken(person, { client_id = clientId, scope = "read:user user:email" } = {}) {
      const token = newSecret("token_");
      tokens.set(token, { person, client_id, scope });
      return token;
    },
    grantOf: (token) => tokens.get(token),
    bearerOf: ({ headers }) => tokens.get(/^Bearer (.+)/.exec(headers.authorization)?.[1]),
  });
}
