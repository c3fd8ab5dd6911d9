import { type InputOf, policies, type UserCaller } from "@tessera-auth/contract";
import {
  type Authorization,
  answerUrl,
  isSignInTooOld,
  isSomeoneElse,
  issueCode,
  needsConsent,
  waitingAuthorizations,
} from "../../domain/apps/authorization.ts";
import { type AppRow, lockApp } from "../../domain/apps/queries.ts";
import { isOnDevice, isRegistered } from "../../domain/apps/redirect-uris.ts";
import { asCaller } from "../../domain/sessions/lock-caller.ts";
import type { Context } from "../../platform/runtime/context.ts";
import { isProblem, type Problem, problem } from "../../platform/runtime/problem.ts";
import { type AppError, readAuthorization, readPrompts } from "./authorization-request.ts";
import { findUserOfBrowser, mayHideCookies, ownUrl } from "./browser.ts";
import { findNamedApp } from "./registration/metadata-document.ts";

type Query = InputOf<"beginAuthorization">["query"];

const CONSENT_PAGE = "/oauth/consent";

const SIGNED_OUT = { error: "login_required", error_description: "The user has to sign in." };
const NOT_ASKED = { error: "consent_required", error_description: "The user has to allow this request." };
const NO_FACTOR = { error: "interaction_required", error_description: "The user has to show a second factor." };

/** Where the browser goes next. Until the app and its URI are known to belong together, a fault is shown and not sent. */
export async function authorize(
  context: Context,
  query: Query,
): Promise<string | Problem<"APP_UNKNOWN" | "APP_REDIRECT_URI_UNKNOWN" | "AUTH_RATE_LIMITED" | "VALIDATION_ERROR">> {
  const app = await findNamedApp(context, query.client_id);
  if (isProblem(app)) return app;
  const redirectUri = query.redirect_uri ?? (app.redirectUris.length === 1 ? app.redirectUris[0] : undefined);
  if (!redirectUri || !isRegistered(app.redirectUris, redirectUri)) {
    return problem("APP_REDIRECT_URI_UNKNOWN", { reason: `${app.clientId} named ${redirectUri?.split("?")[0]}` });
  }
  const address = { redirectUri, state: query.state, isInFragment: query.response_mode === "fragment" };
  const authorization = await readAuthorization(context, app, address, query);
  if ("error" in authorization) {
    if (app.origin === "admin" || isOnDevice(redirectUri)) return answerUrl(context, address, authorization);
    // Anyone can register a site, and a faulty link would then lead there from ours (RFC 9700 section 4.11.2).
    const text = authorization.error_description;
    return problem("VALIDATION_ERROR", { message: { en: text, zh: `该应用的请求有误（${text}）` } });
  }

  const caller = await findUserOfBrowser(context);
  const answer = caller ? await answerAtOnce(context, caller, app, authorization) : SIGNED_OUT;
  if (typeof answer === "string") return answer;

  const prompts = readPrompts(query);
  if (prompts.includes("none") && !caller && mayHideCookies(context)) {
    return ownUrl(context, CONSENT_PAGE, { redirectTo: ownUrl(context, policies.beginAuthorization.path, query) });
  }
  if (prompts.includes("none") || !context.settings.PAGES_ENABLED) return answerUrl(context, address, answer);
  const page = ownUrl(context, CONSENT_PAGE, { request: await waitingAuthorizations.issue(context, authorization) });
  return caller ? page : ownUrl(context, prompts.includes("create") ? "/signup" : "/login", { redirectTo: page });
}

/** The URL with the code, or why the user must be shown a page first. */
async function answerAtOnce(
  context: Context,
  caller: UserCaller,
  app: AppRow,
  authorization: Authorization,
): Promise<string | AppError> {
  if (isSignInTooOld(authorization, caller) || isSomeoneElse(authorization, caller)) return SIGNED_OUT;
  if (caller.session.mfaRequired) return NO_FACTOR;
  // Consent is read under the user's lock, which withdrawing it holds too.
  const answer = await asCaller(context, caller, async (context) => {
    const held = await lockApp(context.db, app.id, "share");
    if (!held || (await needsConsent(context, caller, held, authorization))) return NOT_ASKED;
    return issueCode(context, caller, held, authorization);
  });
  return isProblem(answer) ? SIGNED_OUT : answer;
}
