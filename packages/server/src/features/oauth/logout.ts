import { cookieNames, type Effects, type InputOf, policies } from "@tessera-auth/contract";
import { decodeJwt } from "jose";
import { findAppByClientId } from "../../domain/apps/queries.ts";
import { isRegistered, withParameters } from "../../domain/apps/redirect-uris.ts";
import { endGrants } from "../../domain/grants/end.ts";
import { revokeSession } from "../../domain/sessions/revoke.ts";
import { lockUser } from "../../domain/users/queries.ts";
import { removalsOf } from "../../platform/http/access/cookies.ts";
import type { Context } from "../../platform/runtime/context.ts";
import { type Problem, problem } from "../../platform/runtime/problem.ts";
import { transaction } from "../../platform/runtime/transaction.ts";
import { findUserOfBrowser, mayHideCookies, ownUrl } from "./browser.ts";
import { type IdClaims, sessionIdFor } from "./tokens/claims.ts";

type Outcome = ({ location: string } & Effects) | Problem<"APP_UNKNOWN" | "APP_REDIRECT_URI_UNKNOWN">;

export async function logOutFromApp(context: Context, query: InputOf<"beginAppLogout">["query"]): Promise<Outcome> {
  const { id_token_hint: hint, post_logout_redirect_uri: target, state } = query;
  const clientId = query.client_id ?? audienceOf(hint);
  const app = clientId ? await findAppByClientId(context.db, clientId) : undefined;
  if (target && !app) return problem("APP_UNKNOWN", { reason: "a redirect needs a known client_id or id_token_hint" });
  if (target && !isRegistered(app?.postLogoutRedirectUris ?? [], target)) {
    return problem("APP_REDIRECT_URI_UNKNOWN", {
      reason: `${clientId} named ${target.split("?")[0]} for after a logout`,
    });
  }
  const location = target ? withParameters(target, { state }) : ownUrl(context, "/login");

  const caller = await findUserOfBrowser(context);
  if (!caller && !mayHideCookies(context)) return { location };
  const proof = hint ? await context.appKeys.read<IdClaims>("JWT", hint) : undefined;
  // Any site can send a browser here. Only an app that this session signed in to may end it unasked.
  if (!caller || !app || proof?.sid !== sessionIdFor(context, app, caller.sessionId)) {
    const again = ownUrl(context, policies.beginAppLogout.path, {
      ...query,
      id_token_hint: undefined,
      client_id: app?.clientId,
    });
    return { location: ownUrl(context, "/oauth/sign-out", { redirectTo: again }) };
  }

  const { userId, sessionId } = caller;
  context.request.actorId = userId;
  await transaction(context, async (context) => {
    await lockUser(context.db, userId);
    // The app that asks gives up its own tokens, also those that would outlast a sign-out.
    await endGrants(context, { userId, appId: app.id, sessionIds: [sessionId] });
    await revokeSession(context, caller, { isSignOut: true });
  });
  return { location, cookies: removalsOf(Object.values(cookieNames)) };
}

/** It counts for no more than a `client_id`, so it need not verify. An old hint's key may be gone. */
function audienceOf(hint: string | undefined): string | undefined {
  try {
    const { aud } = decodeJwt(hint ?? "");
    return typeof aud === "string" && /^[!-~]+$/.test(aud) ? aud : undefined;
  } catch {
    return undefined;
  }
}
