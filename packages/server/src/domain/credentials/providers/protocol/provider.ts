import type { AuthorizationServer, ClientAuth } from "oauth4webapi";
import type { Profile } from "./profile.ts";
import type { Remote } from "./remote.ts";

export interface Grant {
  accessToken: string;
  idToken: unknown;
  nonce: string;
  /** All that the token endpoint said. */
  answer: Record<string, unknown>;
}

/** One flow, as far as a provider learns of it. */
export interface Attempt {
  redirectUri: string;
  state: string;
  nonce: string;
}

/** What tells one provider from another. The flow around it is the same for all. */
export interface Provider {
  name: string;
  clientId: string;
  clientAuth: ClientAuth;
  scope: string;
  remote: Remote;
  lacksPkce?: true;
  /** It has the browser post its answer as a form, and gives an ID token whatever the scope. */
  postsCallback?: true;
  /** Whether its callbacks may carry this `iss`, besides the one in its metadata. */
  isOtherIssuer?(iss: string): boolean;
  /** Its own way to say `access_denied`. */
  isCancellation?(error: string | undefined, code: string | undefined): boolean;
  metadata(): Promise<AuthorizationServer>;
  /** These two replace the requests of RFC 6749, for a provider that has its own. */
  authorizeUrl?(attempt: Attempt): string;
  requestTokens?(code: string): Promise<Response>;
  /** For `tessera doctor`: a request that succeeds only with the right secret, if a made-up code would not show that. */
  probeClient?: () => Promise<Response>;
  readProfile(grant: Grant): Promise<Profile>;
  /** For a token that an app got by itself. It must prove that the token was issued to this app. */
  readToken?(token: string): Promise<Profile>;
}

/** RFC 6749 section 2.3.1, but without oauth4webapi's escaping of `-`, `_` and `.`, which some servers never undo. */
export function basicAuth(clientId: string, clientSecret: string): string {
  return `Basic ${btoa(`${encodeURIComponent(clientId)}:${encodeURIComponent(clientSecret)}`)}`;
}
