import type { Context } from "../../platform/runtime/context.ts";
import { record } from "../audit/record.ts";
import { forgetDevices } from "../sessions/queries.ts";
import type { Proof } from "../sessions/sign-in.ts";
import { notify } from "../users/notify.ts";
import { type UserRow, updateUser } from "../users/queries.ts";
import { endOutstanding } from "./outstanding.ts";
import { deletePasskeys } from "./passkeys/queries.ts";
import { deleteIdentities } from "./providers/queries.ts";

/**
 * The proof of whoever has just shown that they read this account's email. An account that held it unproved is claimed:
 * at once, or after its second factor if it has one. Call it under the user's lock.
 */
export async function proveByMailbox(context: Context, user: UserRow): Promise<Pick<Proof, "userId" | "deferred">> {
  if (user.emailVerified || !user.email) return { userId: user.id };
  if (user.totpSecret) return { userId: user.id, deferred: { claimEmail: user.email } };
  await claimAccount(context, user);
  return { userId: user.id };
}

/**
 * A stranger may have made the account and be waiting inside, so every earlier way in ends. A second factor stays,
 * since the claimant has shown it. Returns the user as they are now.
 */
export async function claimAccount(context: Context, user: UserRow): Promise<UserRow> {
  const { db } = context;
  const changes = { emailVerified: true, passwordHash: null, phoneVerified: false };
  await updateUser(db, user.id, changes);
  await deleteIdentities(db, user.id);
  await deletePasskeys(db, user.id);
  await record(context, { type: "user.claimed", targetId: user.id, byTarget: true });
  await endOutstanding(context, user, "all");
  await forgetDevices(db, user.id);
  await notify(context, { ...user, ...changes, firstName: null }, "account-claimed");
  return { ...user, ...changes, pendingEmail: null, pendingPhone: null };
}
