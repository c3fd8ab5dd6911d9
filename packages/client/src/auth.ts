import { type Api, createApi } from "./api.ts";
import { createAppFetch } from "./app-fetch.ts";
import { isDue } from "./login.ts";
import { createService, type Fetch } from "./service.ts";
import { createSession } from "./session.ts";
import { checkSameSite } from "./sites.ts";
import { type AuthState, createState, type SignOutEvent } from "./state.ts";
import { openStore, type StorageChoice, TAB_DELAY_MS } from "./stores.ts";
import { createTesseraFetch } from "./tessera-fetch.ts";
import { originOf, parseUrl } from "./urls.ts";
import { takeTurns, unlessAborted } from "./waiting.ts";

export interface AuthOptions {
  /** Where Tessera is, without `/api/v1`. In a page it may be relative. */
  baseUrl: string;
  /** `"cookies"` by default, which needs the page and Tessera on one site. Outside a browser page, all three names mean `"memory"`. */
  storage?: StorageChoice;
  /** The origins of your own APIs. `auth.fetch` sends tokens to these and to Tessera's, and to no other. */
  apiOrigins?: string[];
  fetch?: (request: Request) => Promise<Response>;
}

/** Every function works detached from the object. */
export interface Auth {
  /** Absolute, and without a slash at its end. */
  readonly baseUrl: string;
  readonly usesCookies: boolean;
  /** Tessera's typed API. A call that signs in, signs out or changes the profile updates the state. */
  api: Api;
  /** `fetch` for your own APIs, with the session's token, one refresh and one retry. */
  fetch: typeof fetch;
  /** Resolves once the status is no longer `loading`. It never rejects. */
  ready: Promise<void>;
  /** The same object until something changes. */
  getState(): AuthState;
  /** Returns the function that unsubscribes. */
  subscribe(listener: (state: AuthState) => void): () => void;
  /** Called once for each session that ends. Returns the function that unsubscribes. */
  onSignOut(listener: (event: SignOutEvent) => void): () => void;
  /** Signs out, whatever happens. False if Tessera could not be told. */
  logout(): Promise<boolean>;
  /** Renews the tokens and the user. False if Tessera could not be reached, which leaves the state as it was. */
  refresh(): Promise<boolean>;
  /** For a WebSocket or another HTTP library. It refreshes first if the token is about to expire. */
  getAccessToken(): Promise<string | null>;
  /** Stops the retries and the following of other tabs. The session goes on. */
  dispose(): void;
}

const TOKEN_PATIENCE_MS = 3000;
const GUEST_PATIENCE_MS = 10_000;

export function createAuth(options: AuthOptions): Auth {
  const { storage = "cookies", fetch: baseFetch } = options;
  const isPage = typeof document !== "undefined";
  const usesCookies = isPage && storage === "cookies";
  // A relative URL has no meaning while rendering on a server, and must not fail there.
  const base = parseUrl("baseUrl", options.baseUrl, isPage ? location.href : "http://relative.invalid");
  // Whoever names "cookies" may have set COOKIE_SAME_SITE to none.
  if (isPage && !options.storage) checkSameSite(location.hostname, base.hostname);
  const ownOrigin = originOf(base.href);
  const baseUrl = ownOrigin + base.pathname.replace(/\/+$/, "");
  const apiOrigins = (options.apiOrigins ?? []).map((origin) => originOf(parseUrl("apiOrigins", origin).href));
  const key = `tessera ${typeof storage === "string" ? storage : "store"} ${baseUrl}`;
  const send: Fetch = async (request) => (baseFetch ?? fetch)(request);

  const state = createState();
  const inTurn = takeTurns(TOKEN_PATIENCE_MS, isPage && key);
  const service = createService(baseUrl, send, usesCookies);
  const session = createSession({ service, store: openStore(storage, key, isPage), state, usesCookies, inTurn });
  const { keeper, ready, logout, dispose } = session;
  const tesseraFetch = createTesseraFetch(session, send, usesCookies, inTurn);
  const appFetch = createAppFetch({
    session,
    fetch: send,
    apiOrigins,
    cookieHost: usesCookies ? base.hostname : undefined,
    inTurn: takeTurns(GUEST_PATIENCE_MS, isPage && `${key} guest`),
    tabDelayMs: isPage ? TAB_DELAY_MS : 0,
  });

  function route(request: Request, origins: string[], authenticated: Fetch): Promise<Response> {
    const isTrusted = [ownOrigin, ...origins].includes(originOf(request.url));
    return isTrusted ? unlessAborted(request.signal, authenticated(request)) : send(request);
  }

  return {
    baseUrl,
    usesCookies,
    api: createApi({ baseUrl, fetch: (request) => route(request, [], tesseraFetch) }),
    async fetch(input, init) {
      const request = new Request(input, init);
      return request.headers.has("Authorization") ? send(request) : route(request, apiOrigins, appFetch);
    },
    ready,
    getState: state.getState,
    subscribe: state.subscribe,
    onSignOut: state.onSignOut,
    logout,
    refresh: () => ready.then(session.refresh),
    async getAccessToken() {
      await ready;
      if (keeper.login && isDue(keeper.login)) await session.refresh();
      return keeper.login?.tokens?.accessToken ?? null;
    },
    dispose,
  };
}
