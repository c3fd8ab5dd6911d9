import type { AdminCaller, InputOf } from "@tessera-auth/contract";
import { checkMayVouch, type Denial, lockActor, type NotRecent } from "../../domain/actors/lock-actor.ts";
import { hashNewPassword } from "../../domain/credentials/passwords/policy.ts";
import { authorityOf, checkCovers } from "../../domain/roles/authority.ts";
import { USER_ROLE } from "../../domain/roles/built-in.ts";
import { findRoles } from "../../domain/roles/queries.ts";
import { checkMayGrant } from "../../domain/sessions/strength.ts";
import { createUser } from "../../domain/users/create.ts";
import type { UserRow } from "../../domain/users/queries.ts";
import { normalizeEmail } from "../../platform/identifiers/email.ts";
import { normalizePhone } from "../../platform/identifiers/phone.ts";
import type { Context } from "../../platform/runtime/context.ts";
import { invalidField, isProblem, type Problem } from "../../platform/runtime/problem.ts";
import { transaction } from "../../platform/runtime/transaction.ts";
import { readUser } from "./queries.ts";

export type BadFields = Problem<"VALIDATION_ERROR" | "PASSWORD_VALIDATION_ERROR" | "USERNAME_IN_USE" | "EMAIL_IN_USE">;

export async function addUser(
  context: Context,
  caller: AdminCaller,
  { password, metadata, ...given }: InputOf<"createUser">["body"],
): Promise<UserRow | BadFields | Denial | NotRecent | Problem<"AUTH_REFUSED">> {
  if (!given.username && !given.email) {
    return invalidField("body", { en: "must have a username or an email", zh: "必须包含 username 或 email" });
  }
  if (given.emailVerified && !given.email) return nothingToVouchFor();
  const passwordHash = password === undefined ? undefined : await hashNewPassword(context, password, "password");
  if (isProblem(passwordHash)) return passwordHash;
  const email = given.email && normalizeEmail(given.email);
  const phone = given.phone && normalizePhone(given.phone);

  return transaction(context, async (context) => {
    const actor = await lockActor(context, caller, "createUser");
    if (isProblem(actor)) return actor;
    const checkMayGive = async (roles: readonly string[]): Promise<Denial | NotRecent | undefined> => {
      const granted = authorityOf(...(await findRoles(context.db, roles)));
      return checkCovers(actor, granted) ?? checkMayGrant(context, caller, granted);
    };
    const denial =
      (await checkMayGive([USER_ROLE])) ??
      (email && given.emailVerified ? await checkMayVouch(context, actor, email) : undefined);
    if (denial) return denial;
    const fields = { ...given, email, phone, passwordHash, metadata: metadata && JSON.stringify(metadata) };
    const created = await createUser(context, fields, { method: "admin" });
    if (isProblem(created)) return created;
    const user = await readUser(context.db, created.userId);
    // The caller chose this account's password, so a hook's roles must not make it stronger than they are.
    return (user.roles.length > 1 ? await checkMayGive(user.roles) : undefined) ?? user;
  });
}

export function nothingToVouchFor(): Problem<"VALIDATION_ERROR"> {
  return invalidField("emailVerified", { en: "needs an email", zh: "需要先有邮箱" });
}
