import type { UserCaller } from "@tessera-auth/contract";
import { writeAppHandle } from "../../platform/crypto/app-secrets.ts";
import type { CodeBinding } from "../../platform/db/app-tables.ts";
import { addSeconds } from "../../platform/runtime/clock.ts";
import type { Context } from "../../platform/runtime/context.ts";
import { ticketKind } from "../tickets/tickets.ts";
import { hasConsented, type Terms } from "./consents.ts";
import { createGrant } from "./grant.ts";
import type { AppRow } from "./queries.ts";
import { isOnDevice, withParameters } from "./redirect-uris.ts";

/** Where an app gets its answer. The URI is one that it has registered. */
export interface ReturnAddress {
  redirectUri: string;
  state?: string;
  isInFragment: boolean;
}

/** What an app asked at `/oauth/authorize`, once it has been found valid. */
export interface Authorization extends ReturnAddress, CodeBinding {
  appId: string;
  terms: Terms;
  /** The app wants the page shown, whatever was allowed before. */
  isPageDemanded: boolean;
  /** From `prompt=login` or `max_age`. */
  signedInSinceMs?: number;
  /** From `id_token_hint`. */
  expectedUserId?: string;
}

const CODE_TTL_SECONDS = 60;

/** Long enough to sign up on the way. */
export const waitingAuthorizations = ticketKind<Authorization>("authorization", 3600);

/** Every answer names the issuer, against mix-ups between servers (RFC 9207). */
export function answerUrl(
  { publicUrl }: Context,
  { redirectUri, state, isInFragment }: ReturnAddress,
  answer: { code: string } | { error: string; error_description: string },
): string {
  return withParameters(redirectUri, { ...answer, state, iss: publicUrl }, isInFragment);
}

export function isSignInTooOld({ signedInSinceMs = 0 }: Authorization, caller: UserCaller): boolean {
  return caller.authenticatedAt.getTime() < signedInSinceMs;
}

export function isSomeoneElse({ expectedUserId }: Authorization, caller: UserCaller): boolean {
  return expectedUserId !== undefined && expectedUserId !== caller.userId;
}

export async function needsConsent(
  { db }: Context,
  { userId }: UserCaller,
  app: AppRow,
  { isPageDemanded, redirectUri, terms }: Authorization,
): Promise<boolean> {
  if (isPageDemanded || app.skipConsent) return isPageDemanded;
  // Any program can claim such an app's client id, and would get in on the user's earlier word (RFC 8252 section 8.6).
  if (app.type === "public" && isOnDevice(redirectUri)) return true;
  return !(await hasConsented(db, userId, app.id, terms));
}

/** Returns where the browser goes with the code. Call it under `lockCaller` and `lockApp`. */
export async function issueCode(
  context: Context,
  caller: UserCaller,
  app: AppRow,
  authorization: Authorization,
): Promise<string> {
  const { terms, redirectUri, isUriNamed, codeChallenge, nonce } = authorization;
  const grantId = await createGrant(context, caller, app, terms, {
    expiresAt: addSeconds(context.clock.now(), CODE_TTL_SECONDS),
    binding: { redirectUri, isUriNamed, codeChallenge, nonce },
  });
  return answerUrl(context, authorization, { code: writeAppHandle(context.secrets, "code", grantId) });
}
