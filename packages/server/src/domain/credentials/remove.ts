import type { InputOf } from "@tessera-auth/contract";
import { isSameId } from "../../platform/identifiers/uuid.ts";
import type { Context } from "../../platform/runtime/context.ts";
import { type Problem, problem } from "../../platform/runtime/problem.ts";
import { record } from "../audit/record.ts";
import { listInvitesBy } from "../invites/queries.ts";
import { withdrawInvite } from "../invites/withdraw.ts";
import { notify } from "../users/notify.ts";
import { type UserRow, updateUser } from "../users/queries.ts";
import { AUTHENTICATOR, endOutstanding } from "./outstanding.ts";
import { deletePasskeys, findPasskeys } from "./passkeys/queries.ts";
import { deleteIdentities, findIdentities, type IdentityRow } from "./providers/queries.ts";
import { NO_LOCK } from "./second-factors/check.ts";

type Missing = Problem<"NOT_FOUND"> | undefined;

// Each runs under the user's lock, tells the owner, and spares the session that asked, if that is the owner's.

export async function removePasskey(context: Context, user: UserRow, id: string, sessionId: string): Promise<Missing> {
  if (!(await dropPasskey(context, user.id, id))) return problem("NOT_FOUND");
  await endOutstanding(context, user, { methods: ["passkey"], credentialId: id }, { sessionId });
  await notify(context, user, "sign-in-method-removed");
}

export async function removeIdentity(context: Context, user: UserRow, id: string, sessionId: string): Promise<Missing> {
  const identity = await dropIdentity(context, user.id, id);
  if (!identity) return problem("NOT_FOUND");
  await endOutstanding(
    context,
    user,
    { methods: ["oauth"], credentialId: id, provider: identity.provider },
    { sessionId },
  );
  await notify(context, user, "sign-in-method-removed");
}

export async function removeTotp(context: Context, user: UserRow, sessionId: string): Promise<Missing> {
  if (!user.totpSecret) return problem("NOT_FOUND");
  await dropTotp(context, user.id);
  await endOutstanding(context, user, AUTHENTICATOR, { sessionId });
  await notify(context, user, "second-factor-removed");
}

/** What a sweep leaves of an account's credentials. */
export interface Kept {
  isKept(passkeyOrIdentity: { id: string; createdAt: Date }): boolean;
  password: boolean;
  totp: boolean;
  phone: boolean;
  pendingEmail: boolean;
  invites: boolean;
  apiKeyIds?: readonly string[];
}

/** Shuts an intruder out: every session ends, and whatever is not kept goes. The caller tells the owner. */
export async function sweepAccount(context: Context, user: UserRow, kept: Kept): Promise<void> {
  const { db } = context;
  for (const passkey of await findPasskeys(db, user.id)) {
    if (!kept.isKept(passkey)) await dropPasskey(context, user.id, passkey.id);
  }
  for (const identity of await findIdentities(db, user.id)) {
    if (!kept.isKept(identity)) await dropIdentity(context, user.id, identity.id);
  }
  if (!kept.totp && user.totpSecret) await dropTotp(context, user.id);
  if (!kept.password && user.passwordHash) {
    await updateUser(db, user.id, { passwordHash: null });
    await record(context, { type: "password.changed", targetId: user.id });
  }
  if (!kept.phone && user.phoneVerified) {
    await updateUser(db, user.id, { phoneVerified: false });
    await record(context, { type: "user.updated", targetId: user.id, details: { fields: ["phoneVerified"] } });
  }
  if (!kept.invites) for (const invite of await listInvitesBy(db, user.id)) await withdrawInvite(context, invite);
  await endOutstanding(context, user, "all", { pendingEmail: kept.pendingEmail, apiKeyIds: kept.apiKeyIds });
}

/** "Secure my account", for its owner and for an admin. */
export async function secureAccount(
  context: Context,
  user: UserRow,
  choice: InputOf<"secureMyAccount">["body"],
): Promise<void> {
  const keptIds = [...choice.keepPasskeyIds, ...choice.keepIdentityIds];
  await sweepAccount(context, user, {
    isKept: ({ id }) => keptIds.some((keptId) => isSameId(keptId, id)),
    password: choice.keepPassword,
    totp: choice.keepTotp,
    phone: choice.keepPhone,
    pendingEmail: choice.keepPendingEmail,
    invites: choice.keepInvites,
    apiKeyIds: choice.keepApiKeyIds,
  });
  await record(context, { type: "user.secured", targetId: user.id });
  await notify(context, user, "account-secured");
}

async function dropPasskey(context: Context, userId: string, id: string): Promise<boolean> {
  const [passkey] = await deletePasskeys(context.db, userId, id);
  if (passkey) await record(context, { type: "passkey.removed", targetId: userId, details: { passkeyId: passkey.id } });
  return !!passkey;
}

async function dropIdentity(context: Context, userId: string, id: string): Promise<IdentityRow | undefined> {
  const [identity] = await deleteIdentities(context.db, userId, id);
  if (identity)
    await record(context, { type: "identity.unlinked", targetId: userId, details: { provider: identity.provider } });
  return identity;
}

async function dropTotp(context: Context, userId: string): Promise<void> {
  await updateUser(context.db, userId, { totpSecret: null, totpUsedSteps: null, recoveryHashes: null, ...NO_LOCK });
  await record(context, { type: "totp.removed", targetId: userId });
}
