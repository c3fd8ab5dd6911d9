import type { Schemas } from "@tessera-auth/contract";
import { createKeeper, type Keeper } from "./keeper.ts";
import { isEqual, isSameLogin, type Login, loginIn } from "./login.ts";
import { createRetry } from "./retry.ts";
import { isRefusal, type Reply, type Service } from "./service.ts";
import { warnOfMissingCookies } from "./sites.ts";
import type { State } from "./state.ts";
import type { AuthStore } from "./stores.ts";
import { sleep, type Turns } from "./waiting.ts";

export type GuestOffer = Pick<Schemas["TokenBundle"], "accessToken" | "refreshToken">;

/** The life of the session: restoring, refreshing and ending it. */
export interface Session {
  keeper: Keeper;
  ready: Promise<void>;
  /** A guard's guest that is not adopted yet. The next refresh that finds nobody signed in adopts it. */
  offer?: GuestOffer;
  /** Lets work that began before a logout notice it. */
  logoutCount: number;
  /** Shared by all who ask meanwhile. False if Tessera gave no verdict, in which case it is tried again later. */
  refresh(): Promise<boolean>;
  /** For a guest whose session has ended. */
  replaceGuest(ended: Login): Promise<void>;
  /** Takes the result of a sign-in, unless a logout has come since it was sent. */
  accept(login: Login, logoutCountAtStart: number): Promise<unknown>;
  logout(): Promise<boolean>;
  dispose(): void;
}

export interface SessionParts {
  service: Service;
  store: AuthStore;
  state: State;
  usesCookies: boolean;
  /** For whatever rotates tokens or sets cookies: a browser keeps the cookies of whichever answer comes last. */
  inTurn: Turns;
}

const REFRESH = "/api/v1/auth/refresh";
const LOGOUT = "/api/v1/auth/logout";
const BIND_PATIENCE_MS = 5000;
const BIND_POLL_MS = 50;

export function createSession({ service, store, state, usesCookies, inTurn }: SessionParts): Session {
  let refreshing: Promise<boolean> | undefined;
  let inFlight: AbortController | undefined;
  let isReady = false;
  let isDisposed = false;
  /** Without cookies, the tokens of a logout that Tessera has not heard of. The next logout sends them again. */
  let unrevoked: Login | undefined;
  const retry = createRetry(refreshInBackground);

  const keeper = createKeeper(store, usesCookies, (previous, reason) => {
    // An answer about the previous login is worthless now, and its cookies would undo the change.
    if (!isSameLogin(previous, keeper.login)) inFlight?.abort();
    if (keeper.login) session.offer = undefined;
    if (isReady) state.show(keeper.login);
    if (previous && !keeper.login) state.announceSignOut({ reason, user: previous.user });
  });
  const unsubscribe = store.subscribe?.(keeper.sync);
  globalThis.addEventListener?.("online", retry.now);

  async function start(): Promise<void> {
    await keeper.sync();
    await refreshInBackground();
    isReady = true;
    state.show(keeper.login);
  }

  /** Nobody is there to catch a fault, so it goes to the console. */
  function refreshInBackground(): Promise<unknown> {
    return refresh().catch(console.error);
  }

  function refresh(): Promise<boolean> {
    refreshing ??= inTurn(async () => {
      try {
        await keeper.sync();
        const failure = isDisposed ? undefined : await renew();
        if (failure && !isDisposed) retry.later(failure.retryAfterMs);
        else retry.cancel();
        return !failure;
      } finally {
        refreshing = undefined;
      }
    });
    return refreshing;
  }

  /** Returns the reply if it settled nothing. */
  async function renew(offer?: GuestOffer, hasWaited = false): Promise<Reply | undefined> {
    const { login: sent, owedLogout } = keeper;
    const refreshToken = (offer ?? sent?.tokens)?.refreshToken;
    if (!refreshToken && !usesCookies) return session.offer && renew(session.offer);
    inFlight = new AbortController();
    const { signal } = inFlight;
    const reply = await (refreshToken
      ? service.post(REFRESH, { body: { refreshToken }, signal })
      : service.postWithCookies(REFRESH, { csrfToken: sent?.tokens?.csrfToken, signal }));
    const isOvertaken = async (): Promise<boolean> => {
      await keeper.sync();
      return signal.aborted || keeper.login?.tokens?.refreshToken !== sent?.tokens?.refreshToken;
    };
    if (await isOvertaken()) return;

    const next = loginIn(reply.body);
    if (next) {
      if (!offer && (owedLogout === true || owedLogout === next.session.sessionId)) {
        return (await revoke(next)) ? session.offer && renew(session.offer) : {};
      }
      // A profile that was changed meanwhile is newer than the one in this answer.
      if (keeper.login && isSameLogin(sent, next) && !isEqual(sent?.user, keeper.login.user))
        next.user = keeper.login.user;
      return void (await keeper.keep({ login: next }));
    }
    if (!isRefusal(reply)) return reply;

    // This is how a guest learns that it was bound, and the tab that bound it may still be waiting for the new tokens.
    if (sent && !sent.user && reply.code === "AUTH_REFRESH_TOKEN_INVALID" && !hasWaited) {
      for (let waitedMs = 0; waitedMs < BIND_PATIENCE_MS; waitedMs += BIND_POLL_MS) {
        await sleep(BIND_POLL_MS);
        if (await isOvertaken()) return;
      }
      if (usesCookies) return renew(undefined, true);
    }
    if (usesCookies && sent && /UNAUTHORIZED|MISSING/.test(reply.code ?? "")) warnOfMissingCookies();
    if (offer) session.offer = undefined;
    if (sent || owedLogout) await keeper.keep({}, "expired");
    return session.offer && renew(session.offer);
  }

  async function revoke(login: Login | undefined): Promise<boolean> {
    const { accessToken, refreshToken, csrfToken } = login?.tokens ?? {};
    if (!accessToken && !usesCookies) return true;
    // The token names this tab's session, whichever the cookies name by now.
    const call = usesCookies ? { body: { accessToken } } : { body: { refreshToken }, bearer: accessToken };
    let reply = accessToken && (await service.post(LOGOUT, call));
    // An older Tessera refuses a token in the body, and any refuses one whose key was withdrawn.
    if (!reply || (usesCookies && reply.code)) reply = await service.postWithCookies(LOGOUT, { csrfToken });
    const isOver = !!(reply.body as { sessionId?: string } | undefined)?.sessionId || isRefusal(reply);
    if (!usesCookies) unrevoked = isOver ? undefined : login;
    await keeper.sync();
    if (isOver && keeper.owedLogout) await keeper.keep({});
    return isOver;
  }

  /** The state goes first, so that neither a slow server nor a closed tab can leave someone signed in. */
  async function logout(): Promise<boolean> {
    session.logoutCount++;
    session.offer = undefined;
    inFlight?.abort();
    if (!isReady) await keeper.sync();
    const login = keeper.login ?? unrevoked;
    const saving = leave(login);
    const csrfToken = login?.tokens?.csrfToken;
    // A page that is leaving never gets its turn. One that stays clears the cookies again, after any late refresh.
    const early = csrfToken && service.post(LOGOUT, { csrfToken });
    const end = (): Promise<[boolean, unknown]> => Promise.all([revoke(login), early]);
    const [isOver] = await (usesCookies ? inTurn(end) : end());
    if (!isOver && usesCookies && !isDisposed) retry.later();
    await saving;
    return isOver;
  }

  function leave(login: Login | undefined): Promise<void> {
    return keeper.keep(usesCookies ? { owedLogout: login?.session.sessionId ?? true } : {});
  }

  async function accept(login: Login, logoutCountAtStart: number): Promise<unknown> {
    if (logoutCountAtStart === session.logoutCount) return keeper.keep({ login });
    if (!keeper.login) await leave(login);
    return revoke(login);
  }

  function replaceGuest(ended: Login): Promise<void> {
    const { logoutCount } = session;
    return inTurn(async () => {
      await keeper.sync();
      if (keeper.login) return;
      const reply = await service.post("/api/v1/auth/session/guest", { body: ended.session.context ?? {} });
      const login = loginIn(reply.body);
      await keeper.sync();
      if (login && !keeper.login) await accept(login, logoutCount);
    });
  }

  function dispose(): void {
    isDisposed = true;
    retry.cancel();
    unsubscribe?.();
    globalThis.removeEventListener?.("online", retry.now);
  }

  const session: Session = { keeper, ready: start(), logoutCount: 0, refresh, replaceGuest, accept, logout, dispose };
  return session;
}
