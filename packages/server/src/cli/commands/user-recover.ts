import { listAccountsKeyedBy } from "../../domain/api-keys/queries.ts";
import { hashNewPassword } from "../../domain/credentials/passwords/policy.ts";
import { recoverAccount } from "../../domain/credentials/recover.ts";
import { lockRoles } from "../../domain/roles/queries.ts";
import { resolveRoles } from "../../domain/roles/resolve.ts";
import type { UserRow } from "../../domain/users/queries.ts";
import type { Settings } from "../../platform/config/table.ts";
import { normalizeEmail } from "../../platform/identifiers/email.ts";
import { isProblem } from "../../platform/runtime/problem.ts";
import { transaction } from "../../platform/runtime/transaction.ts";
import { checkFormat } from "../check-format.ts";
import { CommandError } from "../command-error.ts";
import { withContext } from "../context.ts";
import { checkUserFlags, lockNamedUser, type UserFlags } from "../named-user.ts";
import { readPassword } from "../read-password.ts";
import { warnIfShutOut } from "../warn-if-shut-out.ts";

interface Options extends UserFlags {
  newEmail?: string;
  role?: string[];
  passwordStdin?: boolean;
}

export async function recoverUserCommand(settings: Settings, options: Options): Promise<void> {
  const { email, username, id, role: roles = [] } = options;
  if ([email, username, id].filter((name) => name !== undefined).length !== 1) {
    throw new CommandError("Name the account with exactly one of --email, --username and --id.");
  }
  checkUserFlags(options);
  if (options.newEmail !== undefined) checkFormat("--new-email", options.newEmail, "email-address");
  const newEmail = options.newEmail && normalizeEmail(options.newEmail);
  const password = await readPassword(settings, options.passwordStdin);

  const user = await withContext<UserRow & { keyed: string[] }>(settings, async (context) => {
    const passwordHash = password ? await hashNewPassword(context, password, "the password") : null;
    if (isProblem(passwordHash)) return passwordHash;
    return transaction(context, async (context) => {
      await lockRoles(context.db);
      const known = await resolveRoles(context, roles, "--role");
      if (isProblem(known)) return known;
      const user = await lockNamedUser(context, options);
      if (!(newEmail || user.email || user.username || user.phoneVerified)) {
        throw new CommandError("That account has no name to sign in with. Give it one with --new-email.");
      }
      const recovered = await recoverAccount(context, user, { passwordHash, newEmail, roles });
      if (isProblem(recovered)) return recovered;
      await warnIfShutOut(context, user.id);
      return { ...recovered, keyed: await listAccountsKeyedBy(context.db, user.id) };
    });
  });
  const name = user.email ?? user.username ?? user.phone;
  console.log(`Recovered ${name} with the id ${user.id} and the roles ${user.roles.join(", ") || "(none)"}.`);
  console.log("Its sessions, authenticator app, passkeys, providers and API keys are gone.");
  if (user.keyed.length > 0)
    console.log(`It made keys for service accounts, which still work. Check them: ${user.keyed.join(", ")}.`);
  if (user.email && !newEmail)
    console.log("Its email can still get in. If that is not the owner's, run this again with --new-email.");
}
