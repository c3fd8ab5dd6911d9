import type { Schemas } from "@tessera-auth/contract";
import { isEqual, isSameLogin, type Login, loginIn, mayActFor } from "./login.ts";
import { copyWith, isWrite, sendAs } from "./send.ts";
import { type Fetch, readReply } from "./service.ts";
import type { Session } from "./session.ts";
import type { Turns } from "./waiting.ts";

const PUBLIC_READ = /\/auth\/(config|oauth2)|\/\.well-known\/|\/(healthz|readyz|\w+\.json)$/;

/** The fetch under `auth.api`. It reads each answer for what it says about the sign-in. */
export function createTesseraFetch(session: Session, fetch: Fetch, usesCookies: boolean, inTurn: Turns): Fetch {
  const { keeper } = session;

  function authorize(request: Request, login: Login | undefined): Request {
    if (!usesCookies) return copyWith(request, login?.tokens?.accessToken);
    const cookiesFit = login ? mayActFor(login, keeper.login) : !keeper.login && !keeper.owedLogout;
    // Cookies that are someone else's must not count. A write lacks their CSRF token, and a private read goes without
    // them. Other calls keep their credentials, which include the password of a proxy in front of Tessera.
    const hidesCookies = !cookiesFit && !isWrite(request) && !PUBLIC_READ.test(new URL(request.url).pathname);
    const credentials = hidesCookies || request.credentials === "omit" ? "omit" : "include";
    const copy = copyWith(request, undefined, cookiesFit ? login?.tokens?.csrfToken : undefined, credentials);
    copy.headers.set("X-Auth-Transport", "cookie");
    return copy;
  }

  async function exchange(request: Request, sender: Login | undefined, logoutCount: number): Promise<Response> {
    const response = await fetch(authorize(request, sender));
    if (!response.ok) return response;
    const { body } = await readReply(response);
    // A proxy's or a portal's page says nothing about the session.
    if (!body && response.status !== 204) return response;
    await keeper.sync();
    const next = loginIn(body);
    if (next) await session.accept(next, logoutCount);
    else if (sender) await follow(request, sender, body as Schemas["User"] | undefined);
    return response;
  }

  async function follow(request: Request, sender: Login, user: Schemas["User"] | undefined): Promise<void> {
    const { login } = keeper;
    if (!login || !isSameLogin(sender, login)) return;
    if (await endsSession(request, sender)) return keeper.keep({});
    const isMe = user?.permissions && user.id === login.user?.id;
    const isOutdated = !isWrite(request) && !isEqual(sender.user, login.user);
    if (isMe && !isOutdated && !isEqual(user, login.user)) return keeper.keep({ login: { ...login, user } });
  }

  return async (request) => {
    const { logoutCount } = session;
    await session.ready;
    const attempt = (login?: Login): Promise<Response> => {
      const run = (): Promise<Response> => exchange(request, login, logoutCount);
      // A refresh must not overwrite the cookies of a sign-in, which any write or a provider's callback may be.
      const maySignIn = isWrite(request) || request.headers.has("X-OAuth-Verifier");
      return usesCookies && maySignIn ? inTurn(run) : run();
    };
    const sender = request.headers.has("Authorization") ? undefined : keeper.login;
    return sender ? sendAs(session, sender, attempt, false) : attempt();
  };
}

async function endsSession(request: Request, { user, session }: Login): Promise<boolean> {
  const [target, owner] = new URL(request.url).pathname.toLowerCase().split("/").reverse();
  if (target === "secure") return ["me", user?.id].includes(owner);
  if (request.method === "DELETE") return ["me", user?.id, session.sessionId].includes(target);
  if (target !== "logout-all") return target === "logout";
  const body = await request
    .clone()
    .json()
    .catch(() => {});
  return !body?.userId || body.userId.toLowerCase() === user?.id;
}
