import type { InputOf, Schemas } from "@tessera-auth/contract";
import { hashNewPassword } from "../../domain/credentials/passwords/policy.ts";
import { withGuest } from "../../domain/sessions/guest.ts";
import { signInNewUser } from "../../domain/sessions/sign-in.ts";
import { checkDomainAllowed } from "../../domain/users/allowed-domains.ts";
import { createUser } from "../../domain/users/create.ts";
import { normalizeEmail } from "../../platform/identifiers/email.ts";
import type { Context } from "../../platform/runtime/context.ts";
import { isProblem, type Problem, problem } from "../../platform/runtime/problem.ts";

type Refusal = Problem<
  "AUTH_SIGNUP_DISABLED" | "PASSWORD_VALIDATION_ERROR" | "USERNAME_IN_USE" | "EMAIL_IN_USE" | "AUTH_REFUSED"
>;

export async function register(
  context: Context,
  { username, password, email, nickname }: InputOf<"register">["body"],
): Promise<Schemas["AuthResult"] | Refusal> {
  if (!context.settings.SIGNUP_ENABLED) return problem("AUTH_SIGNUP_DISABLED");
  // `createUser` would refuse it too, but only after the password was judged and hashed.
  const unproved = checkDomainAllowed(context.settings, null);
  if (unproved) return unproved;
  const passwordHash = await hashNewPassword(context, password, "password");
  if (isProblem(passwordHash)) return passwordHash;

  return withGuest(context, async (context) => {
    const fields = { username, passwordHash, nickname, email: email && normalizeEmail(email) };
    const created = await createUser(context, fields, { method: "password" });
    return isProblem(created) ? created : signInNewUser(context, created);
  });
}
