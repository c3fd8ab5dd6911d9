import { checkPassword, type TooManyGuesses } from "../../domain/credentials/passwords/guesses.ts";
import { replaceImportedHash } from "../../domain/credentials/passwords/rehash.ts";
import { type SignInOutcome, signIn } from "../../domain/sessions/sign-in.ts";
import { findUserByLogin } from "../../domain/users/queries.ts";
import type { Login } from "../../platform/identifiers/login.ts";
import { storedUsername } from "../../platform/identifiers/placeholder-username.ts";
import type { Context } from "../../platform/runtime/context.ts";
import { isProblem, problem } from "../../platform/runtime/problem.ts";

export async function logIn(context: Context, login: Login, password: string): Promise<SignInOutcome | TooManyGuesses> {
  const value = login.kind === "username" ? storedUsername(login.value) : login.value;
  const user = await findUserByLogin(context.db, { ...login, value });
  const account = user?.id ?? `unknown:${value}`;
  const matches = await checkPassword(context, { name: value, account, storedHash: user?.passwordHash, password });
  if (isProblem(matches)) return matches;
  const passwordHash = user && matches && (await replaceImportedHash(context, user, password));
  if (!passwordHash) return problem("AUTH_INVALID_CREDENTIALS", { userId: user?.id });
  return signIn(context, { userId: user.id, method: "password", amr: ["pwd"], passwordHash });
}
