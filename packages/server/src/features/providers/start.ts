import type { ResultOf } from "@tessera-auth/contract";
import { calculatePKCECodeChallenge, generateRandomCodeVerifier } from "oauth4webapi";
import { buildAuthorizeUrl, returnUrlOf } from "../../domain/credentials/providers/protocol/code-flow.ts";
import { askProvider } from "../../domain/credentials/providers/protocol/errors.ts";
import { providersOf } from "../../domain/credentials/providers/registry.ts";
import { loopbackAliasOf } from "../../platform/http/access/origins.ts";
import { checkRedirectTarget } from "../../platform/http/access/redirect-target.ts";
import type { Context } from "../../platform/runtime/context.ts";
import { isProblem, problem } from "../../platform/runtime/problem.ts";
import { cookieNameOf, describeAttempt, type Flow, flows, newState } from "./flow.ts";

export async function startFlow(
  context: Context,
  { provider: id, redirectTo, linkFor }: Partial<Flow>,
): Promise<ResultOf<"beginProviderSignIn">> {
  const refusal = redirectTo && checkRedirectTarget(context, redirectTo);
  if (refusal) return refusal;
  const provider = id && providersOf(context).get(id);
  if (!id || !provider) return problem("OAUTH2_NOT_CONFIGURED");
  const server = await askProvider(provider.metadata);
  if (isProblem(server)) return problem("OAUTH2_ENDPOINT_ERROR", server.details);

  const verifier = generateRandomCodeVerifier();
  const challenge = await calculatePKCECodeChallenge(verifier);
  const { guestSessionId, headers } = context.request;
  const alias = redirectTo && loopbackAliasOf(context, headers?.host);
  const flow = { provider: id, challenge, redirectTo, alias, linkFor, guestSessionId };
  const state = newState();
  await flows.keep(context, state, flow, linkFor?.userId);
  const authorizeUrl = buildAuthorizeUrl(provider, server, { ...describeAttempt(context, provider, state), challenge });
  const cookie = { name: cookieNameOf(state), value: verifier, maxAgeSeconds: flows.ttlSeconds };
  const returnUrl = returnUrlOf(context.settings, context.publicUrl);
  return { status: 200, body: { authorizeUrl, returnUrl, state, verifier }, cookies: [cookie] };
}
