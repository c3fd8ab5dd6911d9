import { randomBytes } from "node:crypto";
import type { Schemas, TokenHolder } from "@tessera-auth/contract";
import { redirectUriOf } from "../../domain/credentials/providers/protocol/code-flow.ts";
import type { Attempt, Provider } from "../../domain/credentials/providers/protocol/provider.ts";
import { ticketKind } from "../../domain/tickets/tickets.ts";
import type { Services } from "../../platform/runtime/context.ts";

export interface Flow {
  provider: Schemas["ProviderId"];
  /** Of the PKCE verifier, which only the browser keeps. Showing the verifier is what proves that it is that browser. */
  challenge: string;
  redirectTo?: string;
  /** The origin that holds the flow's cookie, if that is the public one under another loopback name. */
  alias?: string;
  guestSessionId?: string;
  /** The session that asked to link the identity, if this is no sign-in. */
  linkFor?: TokenHolder & { userId: string };
}

/** A flow's token is its `state`. */
export const flows = ticketKind<Flow>("oauth-flow", 10 * 60);

/** In hex, since WeChat takes only letters and digits. */
export function newState(): string {
  return randomBytes(32).toString("hex");
}

/** One cookie for each flow, so that tabs can finish in any order. */
export function cookieNameOf(state: string): string {
  return `tessera_flow_${state.slice(0, 12)}`;
}

export function describeAttempt(
  { settings, publicUrl, secrets }: Services,
  provider: Provider,
  state: string,
): Attempt {
  return {
    redirectUri: redirectUriOf(provider, settings, publicUrl),
    state,
    nonce: secrets.mac("ticket", `nonce:${state}`).toString("base64url"),
  };
}
