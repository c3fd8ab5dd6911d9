import type { SignInMethod } from "../../platform/hooks/types.ts";
import type { Context } from "../../platform/runtime/context.ts";
import { type Problem, problem } from "../../platform/runtime/problem.ts";
import { committed } from "../../platform/runtime/transaction.ts";
import { ticketKind } from "../tickets/tickets.ts";
import { maySignUp } from "../users/allowed-domains.ts";
import type { UserRow } from "../users/queries.ts";
import { secondFactorsOf } from "../users/views.ts";

/** What a first factor would have written to the account, had there been no second to wait for. */
export interface Deferred {
  /** The account holds this address unproved, and is to be claimed. */
  claimEmail?: string;
  /** To be linked to the account, unless it is already. */
  identity?: {
    provider: string;
    subject: string;
    aliases?: string[];
    importedAs?: string[];
    username: string | null;
    email: string | null;
  };
}

/** A sign-in whose first factor was right. */
export interface HalfSignIn {
  userId: string;
  /** Absent in a token of the previous release. */
  method?: SignInMethod;
  amr: string[];
  provider?: string;
  guestSessionId?: string;
  deferred?: Deferred;
}

export function firstMethodOf({ method, amr, provider }: HalfSignIn): SignInMethod {
  return method ?? (provider ? "provider" : amr.includes("email") ? "email-code" : "password");
}

/** Whatever ends all of a user's sessions ends these too. */
export const halfSignIns = ticketKind<HalfSignIn>("mfa", 5 * 60);

/** Carries the token across a provider's redirect, since no token may go into a URL. */
export const MFA_COOKIE = "tessera_mfa";

/** Commits, since the first factor has been spent on the token. */
export async function askForSecondFactor(
  context: Context,
  user: UserRow,
  half: HalfSignIn,
): Promise<Problem<"AUTH_MFA_REQUIRED">> {
  const mfaToken = await halfSignIns.issue(context, half, user.id);
  const email = half.deferred?.claimEmail;
  const canSignUp = (email && maySignUp(context.settings, email)) || undefined;
  return committed(problem("AUTH_MFA_REQUIRED", { params: { mfaToken, methods: secondFactorsOf(user), canSignUp } }));
}
