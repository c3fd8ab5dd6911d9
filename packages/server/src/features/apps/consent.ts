import type { InputOf, Schemas, UserCaller } from "@tessera-auth/contract";
import {
  type Authorization,
  answerUrl,
  isSignInTooOld,
  isSomeoneElse,
  issueCode,
  needsConsent,
  waitingAuthorizations,
} from "../../domain/apps/authorization.ts";
import { deleteConsent, type Terms } from "../../domain/apps/consents.ts";
import { type AppRow, lockApp } from "../../domain/apps/queries.ts";
import { isRegistered } from "../../domain/apps/redirect-uris.ts";
import { record } from "../../domain/audit/record.ts";
import { endGrants } from "../../domain/grants/end.ts";
import { findBrowserCaller } from "../../domain/sessions/browser-caller.ts";
import { asCaller, type SessionEnded } from "../../domain/sessions/lock-caller.ts";
import { isRecent } from "../../domain/sessions/strength.ts";
import { readSessionCookies } from "../../platform/http/access/choose-cookie.ts";
import type { Context } from "../../platform/runtime/context.ts";
import { isProblem, type Problem, problem } from "../../platform/runtime/problem.ts";

export type Closed = Problem<"APP_REQUEST_INVALID">;
export type TooWeak = Problem<"AUTH_REAUTH_REQUIRED" | "AUTH_FORBIDDEN">;

export function toAppRequest(app: AppRow, terms: Terms, redirectUri: string | null): Schemas["AppRequest"] {
  return { name: app.name, clientId: app.clientId, origin: app.origin, redirectUri, ...terms, needsConsent: true };
}

/** What an app gets outlasts an access token, so one that a backend has seen is not enough. */
export async function checkMayAllow(context: Context, caller: UserCaller): Promise<TooWeak | undefined> {
  if (caller.session.mfaRequired) return problem("AUTH_FORBIDDEN", { params: { mfaRequired: true } });
  if (isRecent(caller.authenticatedAt, context.clock)) return undefined;
  const holder = await findBrowserCaller(context, await readSessionCookies(context));
  return holder?.sessionId === caller.sessionId ? undefined : problem("AUTH_REAUTH_REQUIRED");
}

export async function previewRequest(
  context: Context,
  caller: UserCaller,
  token: string,
): Promise<Schemas["AppRequest"] | Closed> {
  const waiting = await findWaiting(context, token);
  if (isProblem(waiting)) return waiting;
  const { app, authorization } = waiting;
  const request = toAppRequest(app, authorization.terms, authorization.redirectUri);
  // The page is where someone whom the app did not expect can switch accounts.
  const isAsked = isSomeoneElse(authorization, caller) || (await needsConsent(context, caller, app, authorization));
  return { ...request, needsConsent: isAsked };
}

export async function answerRequest(
  context: Context,
  caller: UserCaller,
  { request, allow }: InputOf<"authorizeApp">["body"],
): Promise<{ redirectTo: string } | Closed | TooWeak | SessionEnded> {
  const tooWeak = allow ? await checkMayAllow(context, caller) : undefined;
  return asCaller(context, caller, async (context) => {
    const waiting = await findWaiting(context, request);
    if (isProblem(waiting)) return waiting;
    const { app, authorization } = waiting;
    const refusal = tooWeak ?? (allow && isSignInTooOld(authorization, caller) && problem("AUTH_REAUTH_REQUIRED"));
    if (refusal) return refusal;
    if (!(await waitingAuthorizations.spend(context, request))) return problem("APP_REQUEST_INVALID");

    if (allow && !isSomeoneElse(authorization, caller)) {
      return { redirectTo: await issueCode(context, caller, app, authorization) };
    }
    if (!allow) await record(context, { type: "app.denied", targetId: caller.userId, details: { appId: app.id } });
    const answer = allow
      ? { error: "login_required", error_description: "Another user is signed in than id_token_hint names." }
      : { error: "access_denied", error_description: "The user denied the request." };
    return { redirectTo: answerUrl(context, authorization, answer) };
  });
}

async function findWaiting(
  context: Context,
  token: string,
): Promise<{ app: AppRow; authorization: Authorization } | Closed> {
  const ticket = await waitingAuthorizations.find(context, token);
  const app = ticket?.isOpen ? await lockApp(context.db, ticket.data.appId, "share") : undefined;
  // An admin may have taken the URI or the grant type away while the user was signing in.
  const isOpen =
    ticket && app?.grantTypes.includes("authorization_code") && isRegistered(app.redirectUris, ticket.data.redirectUri);
  return app && isOpen ? { app, authorization: ticket.data } : problem("APP_REQUEST_INVALID");
}

export function withdrawApp(
  context: Context,
  caller: UserCaller,
  appId: string,
): Promise<Problem<"NOT_FOUND"> | SessionEnded | undefined> {
  return asCaller(context, caller, async (context, { id: userId }) => {
    if (!(await deleteConsent(context.db, userId, appId))) return problem("NOT_FOUND");
    await endGrants(context, { userId, appId });
    await record(context, { type: "app.withdrawn", targetId: userId, details: { appId: appId.toLowerCase() } });
  });
}
