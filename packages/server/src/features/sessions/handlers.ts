import { listSessions } from "../../domain/sessions/queries.ts";
import { revokeSession } from "../../domain/sessions/revoke.ts";
import { toDeviceSession } from "../../domain/sessions/views.ts";
import { findUser } from "../../domain/users/queries.ts";
import { csrfTokenOf } from "../../platform/crypto/csrf.ts";
import { mapPage } from "../../platform/db/paging.ts";
import { checkRedirectTarget } from "../../platform/http/access/redirect-target.ts";
import { isSameId } from "../../platform/identifiers/uuid.ts";
import type { HandlersOf } from "../../platform/runtime/context.ts";
import { answer, isProblem, problem } from "../../platform/runtime/problem.ts";
import { checkSessions } from "./check.ts";
import { logOut, logOutEverywhere } from "./logout.ts";
import { refresh } from "./refresh.ts";
import { renewCookies, renewOnTheWay } from "./renew.ts";

export const handlers: HandlersOf<"Sessions"> = {
  async getCurrentSession({ caller }, { request }) {
    return { status: 200, body: { session: caller.session, requestId: request.id } };
  },

  async checkSessions({ body }, context) {
    return { status: 200, body: { results: await checkSessions(context, body.checks) } };
  },

  async refreshSession({ body }, context) {
    if (!body.refreshToken) return problem("AUTH_REFRESH_TOKEN_MISSING");
    return answer(200, await refresh(context, body.refreshToken, body.rotate));
  },

  async renewCookies({ query: { redirectTo } }, context) {
    const refusal = redirectTo && checkRedirectTarget(context, redirectTo);
    if (refusal) return refusal;
    if (redirectTo) return { status: 303, location: new URL(redirectTo).href, cookies: await renewOnTheWay(context) };
    const { renewed, cookies } = await renewCookies(context);
    return { status: 200, body: { renewed }, cookies };
  },

  async renewCookiesForForm({ query: { redirectTo } }, context) {
    const refusal = checkRedirectTarget(context, redirectTo);
    if (refusal) return refusal;
    return { status: 307, location: new URL(redirectTo).href, cookies: await renewOnTheWay(context) };
  },

  async logout({ caller, body }, context) {
    const ended = await logOut(context, caller, body.refreshToken);
    return isProblem(ended)
      ? ended
      : { status: 200, body: { ...ended, requestId: context.request.id }, signsOut: true };
  },

  async logoutAll({ caller, body }, context) {
    const userId = body.userId ?? caller.userId;
    const user = userId && (await findUser(context.db, userId));
    if (!user) return problem("NOT_FOUND");
    await logOutEverywhere(context, user.id);
    return { status: 204, signsOut: user.id === caller.userId };
  },

  async getCsrfToken({ caller }, { secrets }) {
    if (!caller) return problem("AUTH_UNAUTHORIZED");
    return { status: 200, body: { csrfToken: csrfTokenOf(secrets, caller.sessionId) } };
  },

  async listMySessions({ caller, query }, { db, clock }) {
    const now = clock.now();
    const page = await listSessions(db, caller.userId, now, query);
    return { status: 200, body: mapPage(page, (session) => toDeviceSession(session, caller.sessionId, now)) };
  },

  async revokeMySession({ caller, path }, context) {
    const revoked = await revokeSession(context, { sessionId: path.sessionId, userId: caller.userId });
    return revoked ? { status: 204, signsOut: isSameId(path.sessionId, caller.sessionId) } : problem("NOT_FOUND");
  },
};
