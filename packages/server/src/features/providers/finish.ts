import { stringify } from "node:querystring";
import { type InputOf, policies, type ResultOf, type Schemas } from "@tessera-auth/contract";
import { calculatePKCECodeChallenge } from "oauth4webapi";
import { recordingFailure } from "../../domain/audit/failures.ts";
import { errorCodeOf } from "../../domain/credentials/providers/protocol/answer.ts";
import { exchangeCode, findIssuerFault } from "../../domain/credentials/providers/protocol/code-flow.ts";
import { askProvider, type ProviderFailure } from "../../domain/credentials/providers/protocol/errors.ts";
import type { Profile } from "../../domain/credentials/providers/protocol/profile.ts";
import { type IdentityRefusal, proveByProfile } from "../../domain/credentials/providers/prove.ts";
import { providersOf } from "../../domain/credentials/providers/registry.ts";
import { withGuest } from "../../domain/sessions/guest.ts";
import { halfSignIns, MFA_COOKIE } from "../../domain/sessions/mfa-challenge.ts";
import { type SignInOutcome, signIn } from "../../domain/sessions/sign-in.ts";
import { HookError } from "../../platform/hooks/call.ts";
import { readCookie } from "../../platform/http/access/cookies.ts";
import { explainFailure } from "../../platform/http/response/failures.ts";
import type { Context } from "../../platform/runtime/context.ts";
import { isProblem, type Problem, problem } from "../../platform/runtime/problem.ts";
import { cookieNameOf, describeAttempt, type Flow, flows } from "./flow.ts";
import { type LinkRefusal, linkIdentity } from "./link.ts";
import { withPostedName } from "./posted-name.ts";
import { keepRefusal } from "./refusal.ts";

type Input = InputOf<"finishProviderFlow">;
type Result = ResultOf<"finishProviderFlow">;
type NoProfile = ProviderFailure | Problem<"OAUTH2_STATE_ERROR" | "OAUTH2_NOT_CONFIGURED" | "OAUTH2_ACCESS_DENIED">;

export async function finishFlow(context: Context, { query, headers }: Input): Promise<Result> {
  const { state = "", code = "" } = query;
  const flow = (await flows.find(context, state))?.data;
  if (!flow) return problem("OAUTH2_STATE_ERROR", { reason: "unknown state" });

  context.request.guestSessionId = flow.guestSessionId;
  const cookie = { name: cookieNameOf(state), value: "", maxAgeSeconds: 0 };
  const verifier = headers["X-OAuth-Verifier"] ?? readCookie(context, context.request.cookies, cookie.name);
  // The provider knows only the public name, under which the browser has no cookie.
  if (!verifier && flow.alias && new URL(flow.alias).host !== context.request.headers?.host) {
    const { pathname } = new URL(context.publicUrl + policies.finishProviderFlow.path);
    return { status: 303, location: `${flow.alias}${pathname}?${stringify(query)}` };
  }
  const attempt = readProfile(context, flow, query, verifier).then(async (profile) => {
    if (isProblem(profile)) return profile;
    if (!providersOf(context).get(flow.provider)?.postsCallback) return act(context, flow, profile);
    const answer = { provider: flow.provider, state, code, profile };
    return withPostedName(context, answer, (named) => act(context, flow, named));
  });
  const ending = flow.linkFor
    ? attempt
    : recordingFailure(context, { amr: ["oauth"], provider: flow.provider }, attempt);

  if (flow.redirectTo) {
    // A person is looking, who needs their page back and not a 503 in JSON.
    const outcome = await ending.catch((error: unknown) => {
      if (error instanceof HookError) return explainFailure(context, error);
      throw error;
    });
    const { cookies = [], ...answer } = await redirect(context, flow.redirectTo, outcome);
    return { ...answer, cookies: [...cookies, cookie] };
  }
  const outcome = await ending;
  if (isProblem(outcome)) return outcome;
  return outcome ? { status: 200, body: outcome, cookies: [cookie] } : { status: 204, cookies: [cookie] };
}

async function readProfile(
  context: Context,
  flow: Flow,
  { state = "", code, iss, error }: Input["query"],
  verifier: string | undefined,
): Promise<Profile | NoProfile> {
  // Checked first, so that someone who has only seen the URL cannot spend the state.
  const isSameBrowser = verifier && (await calculatePKCECodeChallenge(verifier)) === flow.challenge;
  if (!isSameBrowser) return problem("OAUTH2_STATE_ERROR", { reason: "another browser" });
  if (!(await flows.spend(context, state))) return problem("OAUTH2_STATE_ERROR", { reason: "spent or expired" });
  const provider = providersOf(context).get(flow.provider);
  if (!provider) return problem("OAUTH2_NOT_CONFIGURED");
  if (error === "access_denied" || provider.isCancellation?.(error, code)) return problem("OAUTH2_ACCESS_DENIED");
  const attempt = describeAttempt(context, provider, state);
  if (error || !code) {
    const sent = error ? (errorCodeOf(error) ?? "an error") : "no code";
    const reason = `${provider.name} sent ${sent}. The redirect URI is ${attempt.redirectUri}`;
    return problem("OAUTH2_TOKEN_ERROR", { reason });
  }

  return askProvider(async () => {
    const reason = await findIssuerFault(provider, iss);
    return reason ? problem("OAUTH2_STATE_ERROR", { reason }) : exchangeCode(provider, { ...attempt, code, verifier });
  });
}

function act(
  context: Context,
  flow: Flow,
  profile: Profile,
): Promise<SignInOutcome | IdentityRefusal | LinkRefusal | undefined> {
  return withGuest(context, async (context) => {
    if (flow.linkFor) return linkIdentity(context, flow.linkFor, flow.provider, profile);
    const proof = await proveByProfile(context, flow.provider, profile);
    return isProblem(proof) ? proof : signIn(context, proof);
  });
}

/** Only an error's code goes into the URL. Tokens go into cookies. */
async function redirect(
  context: Context,
  redirectTo: string,
  outcome: Schemas["AuthResult"] | Problem | undefined,
): Promise<Extract<Result, { status: 303 }>> {
  const url = new URL(redirectTo);
  // A page that retries passes its own URL, with the last failure still in it.
  if (url.searchParams.has("error")) url.searchParams.delete("error");
  if (!isProblem(outcome)) return { status: 303, location: url.href, signsIn: outcome };
  context.log.info({ code: outcome.code, reason: outcome.details.reason }, "a provider flow failed");
  url.searchParams.set("error", outcome.code);
  const { message } = outcome.details;
  if (outcome.code === "AUTH_REFUSED" && message) {
    return { status: 303, location: url.href, cookies: await keepRefusal(context, message) };
  }
  const value = outcome.details.params?.mfaToken;
  const cookies = value ? [{ name: MFA_COOKIE, value, maxAgeSeconds: halfSignIns.ttlSeconds }] : [];
  return { status: 303, location: url.href, cookies };
}
