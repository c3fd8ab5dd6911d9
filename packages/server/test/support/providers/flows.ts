import { outcome, startTessera, succeeds } from "../harness.ts";

export const APP = "https://allowed.example";
export const CALLBACK = "/api/v1/auth/oauth2/callback";

/** Keeps cookies, follows nothing by itself, and never leaves loopback. */
export function newBrowser() {
  const cookies = new Map();
  async function open(url) {
    if (new URL(url).hostname !== "127.0.0.1") throw new Error(`${url} is not on loopback.`);
    const Cookie = [...cookies].map((pair) => pair.join("=")).join("; ");
    const response = await fetch(url, { redirect: "manual", headers: { Cookie } });
    for (const line of response.headers.getSetCookie()) {
      const [, name, value] = /^([^=]+)=([^;]*)/.exec(line);
      value ? cookies.set(name, value) : cookies.delete(name);
    }
    return response;
  }
  return { cookies, open };
}

/** The URL to which the provider sends `person` back. With null, they refuse. */
export async function consent(provider, authorizeUrl, person = provider.newPerson()) {
  provider.person = person;
  const browser = newBrowser();
  let url = new URL(authorizeUrl);
  while (url.origin === new URL(authorizeUrl).origin) {
    const response = await browser.open(url);
    const { status, headers } = response;
    if (provider.postsCallback && response.ok) return submitForm(await response.text());
    if (!headers.has("Location")) throw new Error(`The provider answered ${status} to ${url}`);
    url = new URL(headers.get("Location"), url);
  }
  return url;
}

/** As a browser posts to another site: without cookies. Gives the URL to which the answer leads. */
async function submitForm(page) {
  const unescaped = (text) => text.replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code));
  const action = unescaped(/action="([^"]*)"/.exec(page)[1]);
  const fields = [...page.matchAll(/name="(\w+)" value="([^"]*)"/g)].map(([, name, value]) => [name, unescaped(value)]);
  let response = { status: 307, headers: new Headers({ Location: action }) };
  while (response.status === 307) {
    const url = response.headers.get("Location");
    if (new URL(url).hostname !== "127.0.0.1") throw new Error(`${url} is not on loopback.`);
    response = await fetch(url, { method: "POST", body: new URLSearchParams(fields), redirect: "manual" });
  }
  if (response.status !== 303) throw new Error(`The posted form got ${response.status} ${await response.text()}`);
  return new URL(response.headers.get("Location"));
}

/** A server with these providers turned on and its callback registered with them, and the steps of a frontend. */
export async function startWithProviders(providers, values = {}, options = {}) {
  const own = providers.map((provider) => provider.settings);
  const EXTRA_PROVIDERS = own.flatMap((settings) => settings.EXTRA_PROVIDERS ?? []).join();
  const settings = Object.assign({ CORS_ORIGINS: APP }, ...own, { EXTRA_PROVIDERS }, values);
  const t = await startTessera(settings, options);
  const callback = values.OAUTH2_CALLBACK_PATH ?? CALLBACK;
  const redirectUri = callback.startsWith("/") ? (values.PUBLIC_URL ?? t.url) + callback : callback;
  for (const { redirectUris, postsCallback } of providers) {
    redirectUris.push(postsCallback && !callback.startsWith("/") ? t.url + CALLBACK : redirectUri);
  }

  const start = (query) => t.api.GET("/api/v1/auth/oauth2/authorize", { params: { query } });
  const startLink = (caller, body) => caller.api.POST("/api/v1/users/me/identities", { body });

  /** A flow up to the provider's answer. With a `caller`, it is a link. */
  async function begin(provider, person, caller) {
    const fields = { provider: provider.id };
    const flow = await succeeds(caller ? startLink(caller, fields) : start(fields));
    provider.secrets.push(flow.state, flow.verifier);
    const { searchParams } = await consent(provider, flow.authorizeUrl, person);
    return { ...flow, query: Object.fromEntries(searchParams) };
  }
  const finish = ({ query, verifier }, changes = {}) =>
    t.api.GET(CALLBACK, { params: { query: { ...query, ...changes }, header: { "X-OAuth-Verifier": verifier } } });
  const attempt = async (...who) => finish(await begin(...who));

  return {
    ...t,
    start,
    startLink,
    begin,
    finish,
    signInWith: async (provider, person) => t.signedIn(await succeeds(attempt(provider, person))),
    outcomeWith: (provider, person) => outcome(attempt(provider, person)),
    link: (caller, provider, person) => outcome(attempt(provider, person, caller)),
    identitiesOf: async ({ api }) => (await succeeds(api.GET("/api/v1/users/me/identities"))).items,
    unlink: ({ api }, { id }) =>
      api.DELETE("/api/v1/users/me/identities/{identityId}", { params: { path: { identityId: id } } }),
    /** The same in a browser, up to the URL on which it would land. */
    async beginIn(browser, provider, person, redirectTo = `${APP}/home?tab=1#top`) {
      const query = new URLSearchParams({ provider: provider.id, redirectTo });
      const { authorizeUrl } = await (await browser.open(`${t.url}/api/v1/auth/oauth2/authorize?${query}`)).json();
      return consent(provider, authorizeUrl, person);
    },
  };
}
