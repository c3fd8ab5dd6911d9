import type { AdminCaller, InputOf } from "@tessera-auth/contract";
import { checkMayVouch, type Denial, lockActorAndUser, type NotRecent } from "../../domain/actors/lock-actor.ts";
import { retireEmail } from "../../domain/credentials/email-change.ts";
import { dropEmailUndos } from "../../domain/credentials/email-undo.ts";
import { EMAILED_CODE, endOutstanding } from "../../domain/credentials/outstanding.ts";
import { hashNewPassword } from "../../domain/credentials/passwords/policy.ts";
import { retirePhone } from "../../domain/credentials/phones/change.ts";
import { isLastAdmin } from "../../domain/roles/queries.ts";
import { checkMayGrant } from "../../domain/sessions/strength.ts";
import { takeUnprovedEmail } from "../../domain/users/addresses.ts";
import { recordChanges } from "../../domain/users/changes.ts";
import { notify } from "../../domain/users/notify.ts";
import { type UserRow, updateUserUnlessTaken } from "../../domain/users/queries.ts";
import { normalizeEmail } from "../../platform/identifiers/email.ts";
import { normalizePhone } from "../../platform/identifiers/phone.ts";
import type { Context } from "../../platform/runtime/context.ts";
import { isProblem, type Problem, problem } from "../../platform/runtime/problem.ts";
import { transaction } from "../../platform/runtime/transaction.ts";
import { type BadFields, nothingToVouchFor } from "./add-user.ts";
import { readUser } from "./queries.ts";

type Body = InputOf<"updateUser">["body"];
type Addresses = Pick<UserRow, "email" | "emailVerified" | "phone" | "phoneVerified">;
type Refusal = Denial | Problem<"NOT_FOUND" | "LAST_ADMIN">;

export async function changeUser(
  context: Context,
  caller: AdminCaller,
  userId: string,
  { password, metadata, ...given }: Body,
): Promise<UserRow | BadFields | Refusal | NotRecent> {
  const passwordHash = password === undefined ? undefined : await hashNewPassword(context, password, "password");
  if (isProblem(passwordHash)) return passwordHash;

  return transaction(context, async (context) => {
    const { db } = context;
    const locked = await lockActorAndUser(context, caller, "updateUser", userId);
    if (isProblem(locked)) return locked;
    const { actor, user } = locked;
    const disables = given.isActive === false;
    if (disables && (await isLastAdmin(db, user.id))) return problem("LAST_ADMIN");

    const addresses = addressesAfter(user, given);
    const hasNewEmail = addresses.email !== user.email;
    const hasNewPhone = addresses.phone !== user.phone;
    // Enabling an account, or giving it a new way in, hands its permissions to whoever can then sign in to it.
    const opens = (given.isActive && !user.isActive) || passwordHash || hasNewEmail;
    const stale = opens && (await checkMayGrant(context, caller, user));
    if (stale) return stale;

    if (addresses.emailVerified && hasNewEmail && addresses.email) {
      const denial = await checkMayVouch(context, actor, addresses.email);
      if (denial) return denial;
      await takeUnprovedEmail(context, addresses.email, user.id);
    }
    if (addresses.emailVerified && !addresses.email) return nothingToVouchFor();

    const taken = await updateUserUnlessTaken(db, user.id, {
      ...given,
      ...addresses,
      passwordHash,
      metadata: metadata && JSON.stringify(metadata),
      // Whoever is being shut out may have left an address of their own waiting.
      pendingEmail: hasNewEmail || passwordHash ? null : undefined,
      pendingPhone: hasNewPhone ? null : undefined,
    });
    if (taken) return problem(taken === "username" ? "USERNAME_IN_USE" : "EMAIL_IN_USE");

    if (disables || passwordHash) await endOutstanding(context, user, "all");
    if (passwordHash) await notify(context, user, "password-changed");
    if (hasNewEmail && user.id === actor.id) await retireEmail(context, user, caller.sessionId);
    else if (hasNewEmail) await overruleEmail(context, user);
    if (hasNewPhone) await retirePhone(context, user, user.id === actor.id ? caller.sessionId : undefined);
    const changed = await readUser(db, user.id);
    await recordChanges(context, user, changed);
    return changed;
  });
}

/** An admin may be taking the account back from an intruder's address, so no earlier address can undo it. */
async function overruleEmail(context: Context, user: UserRow): Promise<void> {
  if (user.email) await endOutstanding(context, user, EMAILED_CODE);
  await dropEmailUndos(context.db, user.id);
  await notify(context, user, "email-changed");
}

/** A form sends back what it was shown, so an address that stays the same keeps its proof. */
function addressesAfter(user: UserRow, given: Body): Addresses {
  const email = given.email === undefined ? user.email : given.email && normalizeEmail(given.email);
  const phone = given.phone === undefined ? user.phone : given.phone && normalizePhone(given.phone);
  return {
    email,
    emailVerified: given.emailVerified ?? (user.emailVerified && email === user.email),
    phone,
    phoneVerified: user.phoneVerified && phone === user.phone,
  };
}
