import { findUserByLogin, lockUser, type UserRow } from "../domain/users/queries.ts";
import { normalizeEmail } from "../platform/identifiers/email.ts";
import type { Login } from "../platform/identifiers/login.ts";
import { storedUsername } from "../platform/identifiers/placeholder-username.ts";
import type { Context } from "../platform/runtime/context.ts";
import { checkFormat } from "./check-format.ts";
import { CommandError } from "./command-error.ts";

/** The flags by which a command names an account. */
export interface UserFlags {
  email?: string;
  username?: string;
  id?: string;
}

export function checkUserFlags({ email, id }: UserFlags): void {
  if (email !== undefined) checkFormat("--email", email, "email-address");
  if (id !== undefined) checkFormat("--id", id, "uuid");
}

export async function lockNamedUser({ db }: Context, { email, username = "", id }: UserFlags): Promise<UserRow> {
  const login: Login = email
    ? { kind: "email", value: normalizeEmail(email) }
    : { kind: "username", value: storedUsername(username.trim().toLowerCase()) };
  const userId = id ?? (await findUserByLogin(db, login))?.id;
  const user = userId && (await lockUser(db, userId));
  if (!user) throw new CommandError(`No account has that ${id ? "id" : login.kind}.`);
  return user;
}
