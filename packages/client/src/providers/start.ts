import type { components, Schemas } from "@tessera-auth/contract";
import type { Auth } from "../auth.ts";
import { CALLBACK, checkIsPage } from "./finish.ts";
import { keepVerifier, noteFlow } from "./verifiers.ts";

export interface ProviderFlowOptions {
  provider?: Schemas["ProviderId"];
  /**
   * Where Tessera sends the browser at the end, with cookies. It may be relative. Without it, the flow ends on the page
   * that `OAUTH2_CALLBACK_PATH` names.
   */
  redirectTo?: string;
}

/** Without an `error`, the browser is on its way to the provider. */
type Started = { error?: Schemas["Problem"] };
type Answer = Started & { data?: components["responses"]["ProviderFlow"]["content"]["application/json"] };

/** Sends the browser to the provider. The page that it comes back to calls `finishProviderFlow`. */
export async function signInWithProvider(auth: Auth, options: ProviderFlowOptions = {}): Promise<Started> {
  const query = toFields(auth, options);
  const begin = (credentials?: "omit"): Promise<Answer & { response: Response }> =>
    auth.api.GET("/api/v1/auth/oauth2/authorize", { params: { query }, credentials });
  // A logout that Tessera has not heard of yet could end the session that this flow is about to open.
  if (auth.getState().status === "signed-out") await auth.refresh();
  // With the flow's cookie, a tab that lacks the verifier would be shown the tokens as a page of JSON.
  const answer = await begin(query.redirectTo ? undefined : "omit");
  // Omitting credentials also omits the password of a proxy in front of Tessera, whose 401 has no code.
  const needsPassword = answer.response.status === 401 && !answer.error?.code;
  return leave(auth, query, needsPassword ? await begin() : answer);
}

/** The same, to add the provider to the account of a user who signed in recently. */
export async function linkProvider(auth: Auth, options: ProviderFlowOptions = {}): Promise<Started> {
  const body = toFields(auth, options);
  return leave(auth, body, await auth.api.POST("/api/v1/users/me/identities", { body }));
}

function toFields(auth: Auth, { provider, redirectTo }: ProviderFlowOptions): ProviderFlowOptions {
  checkIsPage();
  if (redirectTo === undefined) return { provider };
  if (!auth.usesCookies) throw new TypeError('redirectTo works by cookies, so it needs the storage "cookies".');
  return { provider, redirectTo: new URL(redirectTo, location.href).href };
}

function leave(auth: Auth, { redirectTo }: ProviderFlowOptions, { data, error }: Answer): Started {
  if (error?.code) return { error };
  if (!data?.authorizeUrl) throw new Error(`The answer from ${auth.baseUrl} is not Tessera's.`);
  // The first release of the server has no `returnUrl`.
  const returnUrl = data.returnUrl ?? new URL(data.authorizeUrl).searchParams.get("redirect_uri") ?? "";
  const returnsHere = returnUrl !== auth.baseUrl + CALLBACK && new URL(returnUrl).origin === location.origin;
  if (redirectTo) {
    if (returnsHere) noteFlow(data.state);
  } else {
    // Only a page of this origin can read the verifier.
    if (!returnsHere) throw new TypeError(describeMisdirection(returnUrl));
    keepVerifier(data.state, data.verifier);
  }
  location.assign(data.authorizeUrl);
  return {};
}

function describeMisdirection(returnUrl: string): string {
  return `The provider would return to ${returnUrl}. Pass redirectTo, or set OAUTH2_CALLBACK_PATH to a page of ${location.origin}.`;
}
