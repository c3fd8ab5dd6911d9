import { createHash, randomBytes } from "node:crypto";
import { succeeds } from "./harness.ts";

export const CALLBACK = "https://app.example/callback";
export const DEVICE = "urn:ietf:params:oauth:grant-type:device_code";
export const [NOTES, MCP] = ["https://notes.example", "https://mcp.example/mcp"];
export const RESOURCES = { APPS_RESOURCES: `${NOTES} notes:read notes:write, ${MCP} tools` };

/** Leaves out what is undefined, and repeats a name for each item of a list. */
export const formOf = (fields) =>
  new URLSearchParams(
    Object.entries(fields).flatMap(([name, value = []]) => [value].flat().map((each) => [name, each])),
  );

export function newPkce() {
  const verifier = randomBytes(32).toString("base64url");
  const code_challenge = createHash("sha256").update(verifier).digest("base64url");
  return { verifier, challenge: { code_challenge, code_challenge_method: "S256" } };
}

/** What a browser that is signed in as `person` sends. */
export const cookiesOf = (person) =>
  person
    ? { Cookie: `tessera_access=${person.tokens.accessToken}; tessera_refresh=${person.tokens.refreshToken}` }
    : {};

export const basicOf = (app) => ({ Authorization: `Basic ${btoa(`${app.clientId}:${app.clientSecret}`)}` });

/** What the consent page sends. */
export const answer = (person, request, allow = true) =>
  person.api.POST("/api/v1/auth/app-request/answer", { body: { request, allow }, headers: cookiesOf(person) });

export const answerDevice = (person, userCode, allow = true) =>
  person.api.POST("/api/v1/auth/device-request/answer", { body: { userCode, allow }, headers: cookiesOf(person) });

/** The request that waits at `to`, which is the consent page or the sign-in page before it. */
export const requestAt = (to) => new URL(to.searchParams.get("redirectTo") ?? to).searchParams.get("request");

/** Speaks OAuth to `t` as an app would, over plain HTTP. `admin` registers the apps. */
export function appsOf(t, admin) {
  async function call(path, init) {
    const response = await fetch(t.url + path, { redirect: "manual", ...init });
    const text = await response.text();
    const isJson = response.headers.get("Content-Type")?.includes("json");
    return { status: response.status, headers: response.headers, text, ...(isJson && JSON.parse(text)) };
  }

  /** A form with the app's credentials in its body. */
  const post = (path, app, fields, headers = {}) =>
    call(path, {
      method: "POST",
      headers,
      body: formOf({ client_id: app?.clientId, client_secret: app?.clientSecret, ...fields }),
    });

  /** One step of a browser. `to` is where it is sent, and `answer` that URL's query. */
  async function visit(path, person, query, headers = {}) {
    const result = await call(`${path}?${formOf(query)}`, { headers: { ...cookiesOf(person), ...headers } });
    const to = URL.parse(result.headers.get("Location") ?? "");
    return { ...result, to, answer: Object.fromEntries(to?.searchParams ?? []) };
  }

  const begin = (app, person, query = {}, headers = {}) =>
    visit(
      "/oauth/authorize",
      person,
      { client_id: app.clientId, redirect_uri: app.redirectUris[0], response_type: "code", scope: "openid", ...query },
      headers,
    );

  /** The query that the app gets back. A consent page, if there is one, is answered with yes. */
  async function authorize(app, person, query = {}) {
    const first = (await begin(app, person, query)).answer;
    if (!first.request) return first;
    const { redirectTo } = await succeeds(answer(person, first.request));
    return Object.fromEntries(new URL(redirectTo).searchParams);
  }

  const exchange = (app, code, fields = {}) =>
    post("/oauth/token", app, { grant_type: "authorization_code", code, redirect_uri: app.redirectUris[0], ...fields });

  const withToken = (path) => (tokens) => call(path, { headers: { Authorization: `Bearer ${tokens.access_token}` } });

  return {
    call,
    post,
    visit,
    begin,
    authorize,
    exchange,
    newApp: (fields = {}) =>
      succeeds(
        admin.api.POST("/api/v1/admin/apps", {
          body: { name: "Wiki", type: "confidential", redirectUris: [CALLBACK], ...fields },
        }),
      ),
    /** The answer to an app that registers itself, which also serves as that app. */
    async register(fields = {}) {
      const body = JSON.stringify({ redirect_uris: [CALLBACK], ...fields });
      const app = await call("/oauth/register", {
        method: "POST",
        headers: { "Content-Type": "application/json" },
        body,
      });
      return { ...app, clientId: app.client_id, clientSecret: app.client_secret, redirectUris: app.redirect_uris };
    },
    /** Oldest first. */
    async eventsOf(app) {
      const { items } = await succeeds(admin.api.GET("/api/v1/admin/audit-events"));
      return items.filter(({ details }) => details.appId === app.id).reverse();
    },
    /** The tokens of a whole code flow, with PKCE. */
    async signIn(app, person, query = {}) {
      const { verifier, challenge } = newPkce();
      const { code, error_description } = await authorize(app, person, { ...challenge, ...query });
      const tokens = await exchange(app, code, { code_verifier: verifier });
      if (tokens.status !== 200) throw new Error(`Expected tokens, got: ${error_description ?? tokens.text}`);
      return tokens;
    },
    refresh: (app, { refresh_token }, fields = {}) =>
      post("/oauth/token", app, { grant_type: "refresh_token", refresh_token, ...fields }),
    userInfo: withToken("/oauth/userinfo"),
    tokenInfo: withToken("/oauth/tokeninfo"),
  };
}

/** The OAuth error of an answer, or its status. */
export const verdict = async (pending) => (await pending).error ?? (await pending).status;
