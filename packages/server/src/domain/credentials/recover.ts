import type { Context } from "../../platform/runtime/context.ts";
import { type Problem, problem } from "../../platform/runtime/problem.ts";
import { record } from "../audit/record.ts";
import { grantRoles } from "../roles/queries.ts";
import { takeUnprovedEmail } from "../users/addresses.ts";
import { recordChanges } from "../users/changes.ts";
import { notify } from "../users/notify.ts";
import { type UserRow, updateUserUnlessTaken } from "../users/queries.ts";
import { dropEmailUndos } from "./email-undo.ts";
import { sweepAccount } from "./remove.ts";

interface Recovery {
  /** Null while passwords are off. */
  passwordHash: string | null;
  newEmail: string | undefined;
  roles: string[];
}

/** For the operator, who cannot tell the owner's credentials from an intruder's, so none stays. Under the user's lock. */
export async function recoverAccount(
  context: Context,
  user: UserRow,
  { passwordHash, newEmail, roles }: Recovery,
): Promise<UserRow | Problem<"EMAIL_IN_USE">> {
  const { db } = context;
  if (newEmail) await takeUnprovedEmail(context, newEmail, user.id);
  const changes = { passwordHash, isActive: true, ...(newEmail && { email: newEmail, emailVerified: true }) };
  if (await updateUserUnlessTaken(db, user.id, changes)) return problem("EMAIL_IN_USE");
  await sweepAccount(context, user, {
    isKept: () => false,
    password: true,
    totp: false,
    // It stays only where it is the account's one name.
    phone: !(newEmail || user.email || user.username),
    pendingEmail: false,
    invites: false,
  });
  await dropEmailUndos(db, user.id);

  const after = [...new Set([...user.roles, ...roles])].sort();
  if (after.length > user.roles.length) {
    await grantRoles(db, user.id, roles);
    await record(context, { type: "user.roles_changed", targetId: user.id, details: { before: user.roles, after } });
  }
  const recovered = { ...user, ...changes };
  await recordChanges(context, user, recovered);
  await record(context, { type: "user.secured", targetId: user.id });
  await notify(context, recovered, "account-secured");
  return { ...recovered, roles: after };
}
