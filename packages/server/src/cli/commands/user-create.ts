import { hashNewPassword } from "../../domain/credentials/passwords/policy.ts";
import { lockRoles } from "../../domain/roles/queries.ts";
import { resolveRoles } from "../../domain/roles/resolve.ts";
import { createUser } from "../../domain/users/create.ts";
import type { Settings } from "../../platform/config/settings.ts";
import { normalizeEmail } from "../../platform/identifiers/email.ts";
import { isProblem } from "../../platform/runtime/problem.ts";
import { transaction } from "../../platform/runtime/transaction.ts";
import { checkFormat } from "../check-format.ts";
import { withContext } from "../context.ts";
import { readPassword } from "../read-password.ts";
import { warnIfShutOut } from "../warn-if-shut-out.ts";

interface Options {
  email: string;
  username?: string;
  role?: string[];
  passwordStdin?: boolean;
}

export async function createUserCommand(settings: Settings, options: Options): Promise<void> {
  const { username, role: roles = [] } = options;
  checkFormat("--email", options.email, "email-address");
  if (username !== undefined) checkFormat("--username", username, "username");
  const email = normalizeEmail(options.email);
  const password = await readPassword(settings, options.passwordStdin);

  const { userId } = await withContext<{ userId: string }>(settings, async (context) => {
    const passwordHash = password ? await hashNewPassword(context, password, "the password") : null;
    if (isProblem(passwordHash)) return passwordHash;
    return transaction(context, async (context) => {
      await lockRoles(context.db);
      const known = await resolveRoles(context, roles, "--role");
      if (isProblem(known)) return known;
      const fields = { email, emailVerified: true, username, passwordHash };
      const created = await createUser(context, fields, { method: "admin", roles });
      if (!isProblem(created)) await warnIfShutOut(context, created.userId);
      return created;
    });
  });
  console.log(`Created ${email} with the id ${userId}.`);
}
