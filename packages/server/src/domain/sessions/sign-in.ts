import { randomUUID } from "node:crypto";
import type { Schemas } from "@tessera-auth/contract";
import type { SignInMethod } from "../../platform/hooks/types.ts";
import type { Channel } from "../../platform/messaging/message.ts";
import { earliest } from "../../platform/runtime/clock.ts";
import type { Context } from "../../platform/runtime/context.ts";
import { isProblem, type Problem, problem } from "../../platform/runtime/problem.ts";
import { sameInEveryRun, transaction } from "../../platform/runtime/transaction.ts";
import { announce } from "../audit/announce.ts";
import { describeEvent } from "../audit/record.ts";
import type { Refused } from "../hooks/refusal.ts";
import { lockUser } from "../users/queries.ts";
import { admit } from "./admit.ts";
import { askSignInHooks, hasSignInHooks } from "./before-sign-in.ts";
import { withGuest } from "./guest.ts";
import { issueTokens } from "./issue.ts";
import { askForSecondFactor, type Deferred } from "./mfa-challenge.ts";
import { describeNewSession } from "./open.ts";
import type { SessionRow } from "./queries.ts";
import type { CustomClaims } from "./token-claims.ts";

export interface Proof {
  userId: string;
  /** As hooks are told it. */
  method: SignInMethod;
  /** How it was proved. With `mfa` among them, no second factor is asked for. */
  amr: string[];
  /** The stored hash that the password matched. */
  passwordHash?: string | null;
  /** The OAuth2 provider that vouches for the user. */
  provider?: string;
  /** The passkey or identity that was shown. */
  credentialId?: string;
  deferred?: Deferred;
  /** This very transaction created the user. */
  isNewUser?: boolean;
  /** A guest's session, live and locked, that becomes the user's in place of a new one. */
  guest?: SessionRow;
  /** The session that vouches for the user. Its sign-in is shared, not renewed. */
  parent?: SessionRow;
  /** When the parent's token stops vouching, if the session must not outlast that. */
  endsAt?: Date;
}

export type FullSignInRefusal = Problem<"AUTH_INVALID_CREDENTIALS" | "USER_DISABLED"> | Refused;
export type SignInOutcome = Schemas["AuthResult"] | FullSignInRefusal | Problem<"AUTH_MFA_REQUIRED">;

/** Every way of signing in ends here, in the transaction that spent its credential if there is one. */
export function signIn(context: Context, proof: Proof): Promise<SignInOutcome> {
  // Hooks must see the user before anything is written. Without them, one statement both checks and writes.
  const enter = hasSignInHooks(context) ? signInUnderLock : openSession;
  if (!context.request.guestSessionId) return enter(context, proof);
  return withGuest(context, (context, guest) => enter(context, { ...proof, guest }));
}

async function openSession(
  context: Context,
  proof: Proof,
  session: SessionRow = describeSession(context, proof),
  claims?: CustomClaims,
): Promise<SignInOutcome> {
  const { userId, amr, provider, guest, isNewUser = false } = proof;
  const details = { sessionId: session.id, amr, provider };
  const event = describeEvent(context, { type: "sign_in.succeeded", targetId: userId, byTarget: true, details });
  const user = await admit(context.db, session, event, proof.passwordHash);
  if (!user) return signInUnderLock(context, proof);
  if (guest) await announce(context, { type: "session.bound", userId, sessionId: session.id });
  return { ...(await issueTokens(context, session, user, claims)), isNewUser };
}

export function signInWithBothFactors(
  context: Context,
  proof: Proof,
): Promise<Schemas["AuthResult"] | FullSignInRefusal> {
  return signIn(context, { ...proof, amr: [...proof.amr, "mfa"] }) as Promise<
    Schemas["AuthResult"] | FullSignInRefusal
  >;
}

/** For a user whom this very transaction created, and whom only a hook can therefore refuse. */
export async function signInNewUser(
  context: Context,
  { userId, method }: Pick<Proof, "userId" | "method">,
  shown: "pwd" | Channel = "pwd",
): Promise<Schemas["AuthResult"] | Refused> {
  const outcome = await signIn(context, { userId, method, amr: [shown], isNewUser: true });
  if (!isProblem(outcome) || outcome.code === "AUTH_REFUSED") return outcome;
  throw new Error(`A new user was refused with ${outcome.code}.`);
}

/** Checks the conditions of `admit` one by one, to say which fails. If none does, the hooks have the last word. */
function signInUnderLock(context: Context, proof: Proof): Promise<SignInOutcome> {
  const { userId, method, amr, passwordHash, provider, deferred, guest, isNewUser = false } = proof;
  return transaction(context, async (context) => {
    const user = await lockUser(context.db, userId);
    if (!user || (passwordHash && passwordHash !== user.passwordHash))
      return problem("AUTH_INVALID_CREDENTIALS", { userId });
    if (!user.isActive) return problem("USER_DISABLED", { userId });
    if (user.totpSecret && !amr.includes("mfa")) {
      return askForSecondFactor(context, user, { userId, method, amr, provider, deferred, guestSessionId: guest?.id });
    }
    if (!hasSignInHooks(context)) return openSession(context, proof);
    const session = describeSession(context, proof);
    const claims = await askSignInHooks(context, session, user, { method, isNewUser });
    return isProblem(claims) ? claims : openSession(context, proof, session, claims);
  });
}

function describeSession(context: Context, proof: Proof): SessionRow {
  const { userId, amr, provider, credentialId, guest, parent, endsAt } = proof;
  return {
    ...describeNewSession(context, userId),
    id: sameInEveryRun(context, `session:${userId}`, randomUUID),
    amr,
    oauthProvider: provider ?? null,
    factorShownAt: amr.includes("mfa") ? context.clock.now() : null,
    // An MFA token of the previous release names its provider but no identity. Null has the session matched by that.
    credentialIds: credentialId ? [credentialId] : provider ? null : [],
    // Tokens name their user, so the guest's own stop matching the session.
    ...(guest && { id: guest.id, createdAt: guest.createdAt, context: guest.context }),
    ...(parent && {
      parentId: parent.id,
      oauthProvider: parent.oauthProvider,
      authenticatedAt: parent.authenticatedAt,
      factorShownAt: parent.factorShownAt,
      credentialIds: parent.credentialIds,
      expiresAt: earliest(parent.expiresAt, endsAt ?? parent.endsAt),
      endsAt: earliest(parent.endsAt, endsAt ?? parent.endsAt),
    }),
  };
}
