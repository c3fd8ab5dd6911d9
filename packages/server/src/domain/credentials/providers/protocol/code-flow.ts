import { policies } from "@tessera-auth/contract";
import * as oauth from "oauth4webapi";
import type { Settings } from "../../../../platform/config/settings.ts";
import { type Answer, describeMismatch, readAnswer } from "./answer.ts";
import { failAs, ProviderError } from "./errors.ts";
import { type Profile, textOf } from "./profile.ts";
import type { Attempt, Provider } from "./provider.ts";
import type { Remote } from "./remote.ts";

/** Options that send oauth4webapi's requests through `remote`, which allows plain http on loopback alone. */
export function through(remote: Remote): oauth.HttpRequestOptions<string, URLSearchParams | undefined> {
  return { [oauth.customFetch]: remote.fetch, [oauth.allowInsecureRequests]: true };
}

/** Where the browser arrives with a provider's answer in the query. */
export function returnUrlOf({ OAUTH2_CALLBACK_PATH }: Settings, publicUrl: string): string {
  const target = OAUTH2_CALLBACK_PATH ?? policies.finishProviderFlow.path;
  return target.startsWith("/") ? publicUrl + target : target;
}

/** A frontend's page cannot read a form that is posted to it, so such an answer goes there by way of Tessera. */
export function redirectUriOf(provider: Provider, settings: Settings, publicUrl: string): string {
  const needsServer = provider.postsCallback && !settings.OAUTH2_CALLBACK_PATH?.startsWith("/");
  return needsServer ? publicUrl + policies.acceptProviderCallback.path : returnUrlOf(settings, publicUrl);
}

export function buildAuthorizeUrl(
  provider: Provider,
  server: oauth.AuthorizationServer,
  attempt: Attempt & { challenge: string },
): string {
  if (provider.authorizeUrl) return provider.authorizeUrl(attempt);
  const { redirectUri, nonce, state, challenge } = attempt;
  const url = new URL(String(server.authorization_endpoint));
  const parameters = {
    response_type: "code",
    client_id: provider.clientId,
    redirect_uri: redirectUri,
    scope: provider.scope,
    state,
    ...(!provider.lacksPkce && { code_challenge: challenge, code_challenge_method: "S256" }),
    ...(provider.scope.split(" ").includes("openid") && { nonce }),
    ...(provider.postsCallback && { response_mode: "form_post", nonce }),
  };
  for (const [name, value] of Object.entries(parameters)) url.searchParams.set(name, value);
  // Apple asks for %20 between scopes, which every other provider reads too.
  url.search = url.search.replaceAll("+", "%20");
  return url.href;
}

/** RFC 9207: a code that came from one provider must never be shown to another. Undefined if it is this one's. */
export async function findIssuerFault(provider: Provider, iss: string | undefined): Promise<string | undefined> {
  const { issuer, authorization_response_iss_parameter_supported: sendsIss } = await provider.metadata();
  const isOwn = iss ? iss === issuer || provider.isOtherIssuer?.(iss) : !sendsIss;
  return isOwn ? undefined : describeMismatch("the callback's issuer", iss || undefined, issuer);
}

/** The token endpoint's answer, whatever it is. */
export async function requestTokens(
  provider: Provider,
  { redirectUri, code, verifier }: { redirectUri: string; code: string; verifier: string },
): Promise<Answer> {
  if (provider.requestTokens) return readAnswer(await provider.requestTokens(code));
  const server = await provider.metadata();
  const client = { client_id: provider.clientId };
  const callback = oauth.validateAuthResponse(server, client, new URLSearchParams({ code, iss: server.issuer }));
  const { clientAuth, remote } = provider;
  const proof = provider.lacksPkce ? oauth.nopkce : verifier;
  return readAnswer(
    await oauth.authorizationCodeGrantRequest(
      server,
      client,
      clientAuth,
      callback,
      redirectUri,
      proof,
      through(remote),
    ),
  );
}

export async function exchangeCode(
  provider: Provider,
  { nonce, ...grant }: Attempt & { code: string; verifier: string },
): Promise<Profile> {
  const server = await provider.metadata();
  const client = { client_id: provider.clientId };
  const { status, json: answer, summary } = await requestTokens(provider, grant);

  // The ID token is left to the provider's own file, which also checks its signature. Other fields are never used,
  // so an odd one must not fail the sign-in.
  const { id_token: idToken, access_token, token_type = "bearer" } = answer;
  // GitHub and WeChat refuse a code with status 200, so the status alone says nothing.
  if (status !== 200 || !/^[!-~]+$/.test(textOf(access_token))) {
    const reason = `${provider.name}'s token endpoint ${summary}, and gave no token. The redirect URI is ${grant.redirectUri}`;
    throw new ProviderError("OAUTH2_TOKEN_ERROR", reason);
  }
  const tokens = await oauth
    .processAuthorizationCodeResponse(server, client, Response.json({ access_token, token_type }))
    .catch(failAs("OAUTH2_TOKEN_ERROR"));
  return provider.readProfile({ accessToken: tokens.access_token, idToken, nonce, answer });
}
