import type { Context } from "../../../platform/runtime/context.ts";
import { isProblem, type Problem, problem } from "../../../platform/runtime/problem.ts";
import { sameInEveryRun } from "../../../platform/runtime/transaction.ts";
import type { Proof } from "../../sessions/sign-in.ts";
import { spendForeignToken } from "../../tickets/tickets.ts";
import { recordChanges } from "../../users/changes.ts";
import { createUser } from "../../users/create.ts";
import { notify } from "../../users/notify.ts";
import { findUserByLogin, lockUser, lockUserByEmail, type UserRow, updateUser } from "../../users/queries.ts";
import { proveByMailbox } from "../claim.ts";
import { type SeenIdentity, saveIdentity } from "./attach.ts";
import type { ProviderFailure } from "./protocol/errors.ts";
import type { Profile } from "./protocol/profile.ts";
import { findIdentities, type IdentityRow, lockIdentity } from "./queries.ts";
import { proposeUsername } from "./username.ts";

/** With `holder` if the account was there before. */
type Found = Pick<Proof, "userId" | "isNewUser" | "deferred"> & { holder?: UserRow };
export type IdentityRefusal = Problem<"AUTH_SIGNUP_DISABLED" | "AUTH_REFUSED" | "EMAIL_IN_USE"> | ProviderFailure;

/** Finds, joins or creates the user behind a profile. Call it in the transaction that signs them in. */
export async function proveByProfile(
  context: Context,
  provider: string,
  profile: Profile,
): Promise<Proof | IdentityRefusal> {
  const { db } = context;
  const { subject, aliases, importedAs, username, email, emailFailure, singleUse } = profile;
  if (singleUse && !(await spendForeignToken(context, singleUse.token, singleUse.expiresAt))) {
    return problem("OAUTH2_TOKEN_ERROR", { reason: "the token was used before" });
  }
  const identity = { provider, subject, aliases, importedAs, username, email };
  const known = await lockIdentity(db, identity);
  // The user first, since a claim or an unlink removes identities under that lock.
  const holder = known && (await lockUser(db, known.userId));
  if (holder && (await findIdentities(db, holder.id)).some(({ id }) => id === known.id)) {
    await verifyOwnEmail(context, holder, profile);
    const seen = emailFailure ? { ...identity, email: known.email } : identity;
    return withIdentity(context, { userId: holder.id, holder }, seen, known);
  }
  if (emailFailure) return problem(emailFailure.code, { reason: emailFailure.message });

  let found = (await joinByEmail(context, profile)) ?? (await createFromProfile(context, provider, profile));
  // Another sign-in with the same address may have just made the account.
  if (isProblem(found) && found.code === "EMAIL_IN_USE") found = (await joinByEmail(context, profile)) ?? found;
  return isProblem(found) ? found : withIdentity(context, found, identity, undefined);
}

/**
 * The provider may have begun to vouch for the address that the account holds unproved. This is no claim, since whoever
 * shows the mailbox is in the account already. With a second factor still to come, nothing may be written.
 */
async function verifyOwnEmail(context: Context, holder: UserRow, { email, emailIsVouched }: Profile): Promise<void> {
  if (!emailIsVouched || holder.email !== email || holder.emailVerified || holder.totpSecret) return;
  await updateUser(context.db, holder.id, { emailVerified: true });
  await recordChanges(context, holder, { ...holder, emailVerified: true });
}

async function withIdentity(
  context: Context,
  { holder, ...found }: Found,
  identity: SeenIdentity,
  known: IdentityRow | undefined,
): Promise<Proof> {
  const proof: Proof = { ...found, method: "provider", amr: ["oauth"], provider: identity.provider };
  if (holder?.totpSecret) return { ...proof, deferred: { ...found.deferred, identity } };
  if (holder && !known) await notify(context, holder, "sign-in-method-added");
  return { ...proof, credentialId: await saveIdentity(context, found.userId, identity, known) };
}

async function joinByEmail(context: Context, { email, emailIsVouched }: Profile): Promise<Found | undefined> {
  const holder = email && emailIsVouched ? await lockUserByEmail(context.db, email) : undefined;
  return holder && { ...(await proveByMailbox(context, holder)), holder: { ...holder, emailVerified: true } };
}

async function createFromProfile(
  context: Context,
  provider: string,
  profile: Profile,
): Promise<Found | IdentityRefusal> {
  const { email, emailIsVouched: emailVerified, nickname, firstName, lastName, avatarUrl } = profile;
  // Before the signup setting, since linking is open to this person even then.
  if (email && (await findUserByLogin(context.db, { kind: "email", value: email }))) return problem("EMAIL_IN_USE");
  if (!context.settings.SIGNUP_ENABLED) return problem("AUTH_SIGNUP_DISABLED");
  for (let attempt = 0; ; attempt++) {
    const username = sameInEveryRun(context, `username:${attempt}`, () => proposeUsername(profile, attempt));
    const fields = { username, email, emailVerified, nickname, firstName, lastName, avatarUrl };
    const created = await createUser(context, fields, { method: "provider", provider });
    if (!isProblem(created)) return { ...created, isNewUser: true };
    if (created.code === "AUTH_REFUSED") return created;
    if (created.code === "EMAIL_IN_USE") return problem("EMAIL_IN_USE");
  }
}
