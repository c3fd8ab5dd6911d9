import { isSameLogin, type Login } from "./login.ts";
import { blamesSession, copyWith, sendAs } from "./send.ts";
import type { Fetch } from "./service.ts";
import type { Session } from "./session.ts";
import { originOf } from "./urls.ts";
import { sleep, type Turns } from "./waiting.ts";

export interface AppFetchParts {
  session: Session;
  fetch: Fetch;
  apiOrigins: string[];
  /** The host that Tessera's cookies are sure to reach. Undefined without cookies. */
  cookieHost?: string;
  /** For calls without a session, each of which would get a guest of its own from the guard. */
  inTurn: Turns;
  tabDelayMs: number;
}

/** Keeps a request from passing as whoever the cookies name, or as a visitor who needs a guest session. */
const NO_TOKEN = "none";
const MAX_OPEN_ROUTES = 500;

/** The fetch for the app's own APIs. */
export function createAppFetch({ session, fetch, apiOrigins, cookieHost, inTurn, tabDelayMs }: AppFetchParts): Fetch {
  const { keeper } = session;
  /** Routes that served a visitor without making a guest. Their calls need not queue. */
  const openRoutes = new Set<string>();

  async function attempt(
    request: Request,
    logoutCount: number,
    login?: Login,
    omitsCookies = false,
  ): Promise<Response> {
    const getsCookies = new URL(request.url).hostname === cookieHost && request.credentials !== "omit";
    const cookiesFit = getsCookies && isSameLogin(login, keeper.login);
    const token = login
      ? (login.tokens?.accessToken ?? (cookiesFit ? undefined : NO_TOKEN))
      : session.offer?.accessToken;
    const credentials = omitsCookies ? "omit" : getsCookies ? "include" : undefined;
    const response = await fetch(copyWith(request, token, login?.tokens?.csrfToken, credentials));
    // A guard may answer a user's ended session with a guest. The refresh then finds out, before it adopts.
    const isOvertaken =
      logoutCount !== session.logoutCount || (keeper.login?.user && !isSameLogin(login, keeper.login));
    if (!isOvertaken) await adoptGuest(request, response);
    return response;
  }

  async function adoptGuest(request: Request, { headers, url }: Response): Promise<void> {
    const accessToken = headers.get("X-Guest-Access-Token");
    const refreshToken = headers.get("X-Guest-Refresh-Token");
    // After a redirect, `url` is where the answer really came from.
    const isTrusted = apiOrigins.includes(originOf(url || request.url));
    if (!accessToken || !refreshToken || !isTrusted) return;
    session.offer ??= { accessToken, refreshToken };
    await session.refresh();
    // The refresh that was joined may have been past the point of seeing the offer.
    if (session.offer) await session.refresh();
    await sleep(tabDelayMs);
  }

  async function sendAsVisitor(request: Request, logoutCount: number): Promise<Response> {
    const hasOwedLogout = !!keeper.owedLogout;
    const response = await attempt(request, logoutCount, undefined, hasOwedLogout);
    if (!cookieHost || hasOwedLogout || keeper.login || !(await blamesSession(response, false))) return response;
    // The cookies of a session that has ended stay in the browser, and keep the guard from making a guest.
    await session.refresh();
    return keeper.login ? response : attempt(request, logoutCount, undefined, true);
  }

  return async (request) => {
    await session.ready;
    const { logoutCount } = session;
    if (!keeper.login) {
      const origin = originOf(request.url);
      const route = request.method + origin + new URL(request.url).pathname;
      const visit = async (): Promise<Response | undefined> => {
        await (session.offer ? session.refresh() : keeper.sync());
        if (keeper.login || openRoutes.has(route)) return;
        const response = await sendAsVisitor(request, logoutCount);
        if (openRoutes.size >= MAX_OPEN_ROUTES) openRoutes.clear();
        if (response.ok && !response.headers.has("X-Guest-Access-Token") && !session.offer) openRoutes.add(route);
        return response;
      };
      const response = apiOrigins.includes(origin) && !openRoutes.has(route) && (await inTurn(visit));
      if (response) return response;
    }
    const sender = keeper.login;
    return sender
      ? sendAs(session, sender, (login) => attempt(request, logoutCount, login), true)
      : sendAsVisitor(request, logoutCount);
  };
}
