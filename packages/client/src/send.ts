import type { ErrorCode } from "@tessera-auth/contract";
import { isDue, type Login, mayActFor } from "./login.ts";
import { readReply } from "./service.ts";
import type { Session } from "./session.ts";

/** Sends a copy of the request, as `login` or as nobody. */
export type Attempt = (login: Login | undefined) => Promise<Response>;

const SESSION_CODES: (ErrorCode | undefined)[] = [
  "AUTH_TOKEN_EXPIRED",
  "AUTH_TOKEN_INVALID",
  "AUTH_SESSION_EXPIRED",
  "AUTH_UNAUTHORIZED",
  "AUTH_CSRF_INVALID",
];

/** Whether new tokens could change this answer. An app's own API need not speak Tessera's codes. */
export async function blamesSession(response: Response, isOwnApi: boolean): Promise<boolean> {
  if (response.status !== 401 && response.status !== 403) return false;
  const { code, status } = await readReply(response);
  return SESSION_CODES.includes(code) || (isOwnApi && status === 401 && code !== "AUTH_INVALID_CREDENTIALS");
}

/** At most one refresh and one retry, and never in another person's name. */
export async function sendAs(session: Session, sender: Login, attempt: Attempt, isOwnApi: boolean): Promise<Response> {
  const { keeper, logoutCount } = session;
  const successor = (): Login | undefined => (mayActFor(sender, keeper.login) ? keeper.login : undefined);
  const wasDue = isDue(sender);
  if (wasDue) await session.refresh();
  const used = successor() ?? sender;
  const response = await attempt(used);
  if (!(await blamesSession(response, isOwnApi))) return response;

  const isRenewed = (): boolean => keeper.login?.tokens?.accessToken !== used.tokens?.accessToken;
  if (successor() && !isRenewed() && !(wasDue && isDue(used))) await session.refresh();
  // With cookies, a login taken over from another tab comes without tokens.
  if (successor() && isRenewed() && !keeper.login?.tokens) await session.refresh();

  let next = isRenewed() ? successor() : undefined;
  if (isOwnApi && !sender.user && !successor() && logoutCount === session.logoutCount) {
    await session.replaceGuest(sender);
    if (keeper.login && isDue(keeper.login)) await session.refresh();
    if (!keeper.login?.user) next = keeper.login;
  }
  if (!next) return response;
  response.body?.cancel().catch(() => {});
  return attempt(next);
}

export function copyWith(
  request: Request,
  accessToken?: string,
  csrfToken?: string,
  credentials?: RequestCredentials,
): Request {
  const { referrer, referrerPolicy, signal } = request;
  const copy = new Request(request.clone(), { credentials, referrer, referrerPolicy, signal });
  if (accessToken) copy.headers.set("Authorization", `Bearer ${accessToken}`);
  if (csrfToken && isWrite(request)) copy.headers.set("X-CSRF-Token", csrfToken);
  return copy;
}

export function isWrite({ method }: Request): boolean {
  return method !== "GET" && method !== "HEAD";
}
