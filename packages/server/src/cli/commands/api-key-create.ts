import type { Schemas } from "@tessera-auth/contract";
import { document } from "@tessera-auth/contract/document";
import { issueApiKey } from "../../domain/api-keys/issue.ts";
import { lockRoles } from "../../domain/roles/queries.ts";
import { resolveRoles } from "../../domain/roles/resolve.ts";
import { createServiceAccount } from "../../domain/service-accounts/create.ts";
import {
  findServiceAccount,
  findServiceAccountByName,
  type ServiceAccountRow,
} from "../../domain/service-accounts/queries.ts";
import { notify } from "../../domain/users/notify.ts";
import type { Settings } from "../../platform/config/table.ts";
import { isUuid } from "../../platform/identifiers/uuid.ts";
import type { Context } from "../../platform/runtime/context.ts";
import { isProblem, type Problem } from "../../platform/runtime/problem.ts";
import { transaction } from "../../platform/runtime/transaction.ts";
import { checkFormat } from "../check-format.ts";
import { CommandError } from "../command-error.ts";
import { withContext } from "../context.ts";
import { checkUserFlags, lockNamedUser, type UserFlags } from "../named-user.ts";

interface Options extends UserFlags {
  serviceAccount?: string;
  role?: string[];
  name: string;
  permission?: string[];
  expiresAt?: string;
}

type Made = Promise<Schemas["CreatedApiKey"] | Problem>;

const LABEL = document.components.schemas.Label;

export async function createApiKeyCommand(settings: Settings, options: Options): Promise<void> {
  const { email, username, id, serviceAccount, role: roles = [] } = options;
  if ([email, username, id, serviceAccount].filter((name) => name !== undefined).length !== 1) {
    throw new CommandError("Name the key's owner with exactly one of --email, --username, --id and --service-account.");
  }
  if (roles.length > 0 && serviceAccount === undefined) throw new CommandError("--role needs --service-account.");
  checkUserFlags(options);
  checkLabel("--name", options.name);
  if (serviceAccount !== undefined) checkLabel("--service-account", serviceAccount);
  const expiresAt = options.expiresAt?.replace(/^\d{4}-\d\d-\d\d$/, "$&T00:00:00Z");
  if (expiresAt !== undefined) checkFormat("--expires-at", expiresAt, "date-time");
  const wanted = { name: options.name, permissions: [...new Set(options.permission)], expiresAt };

  const made = await withContext<Schemas["CreatedApiKey"]>(settings, (context) =>
    transaction(context, async (context) => {
      await lockRoles(context.db);
      return serviceAccount
        ? forService(context, serviceAccount.trim(), roles, wanted)
        : forUser(context, options, wanted);
    }),
  );
  const holds = made.permissions.join(", ") || "no permissions (name them with --permission)";
  console.error(`Made the key ${made.id}, with ${holds}. It cannot be shown again.`);
  console.log(made.key);
}

function checkLabel(flag: string, text: string): void {
  const fits = new RegExp(LABEL.pattern, "u").test(text) && [...text].length <= LABEL.maxLength;
  if (!fits) throw new CommandError(`${flag} ${LABEL["x-message"].en}.`);
}

async function forUser(context: Context, flags: UserFlags, wanted: Schemas["NewApiKey"]): Made {
  const user = await lockNamedUser(context, flags);
  if (!user.isActive) throw new CommandError("That account is disabled.");
  const made = await issueApiKey(context, { owner: { userId: user.id }, held: user.permissions }, wanted);
  if (!isProblem(made)) await notify(context, user, "api-key-added");
  return made;
}

async function forService(context: Context, name: string, roles: string[], wanted: Schemas["NewApiKey"]): Made {
  const account = await findOrCreate(context, name, roles);
  if (isProblem(account)) return account;
  if (!account.isActive) throw new CommandError("That service account is disabled.");
  return issueApiKey(context, { owner: { serviceAccountId: account.id }, held: account.permissions }, wanted);
}

/** Only `--role` makes one, so that a mistyped name does not. It never widens one that exists, whose other keys would gain. */
async function findOrCreate(context: Context, name: string, names: string[]): Promise<ServiceAccountRow | Problem> {
  const roles = await resolveRoles(context, names, "--role");
  if (isProblem(roles)) return roles;
  const found = await (isUuid(name) ? findServiceAccount : findServiceAccountByName)(context.db, name);
  if (found) {
    const lacking = names.find((role) => !found.roles.includes(role));
    if (lacking)
      throw new CommandError(`That service account exists without the role ${lacking}. Give it in the console.`);
    return found;
  }
  if (isUuid(name)) throw new CommandError("No service account has that id.");
  if (names.length === 0) throw new CommandError("No service account has that name. To make it, add --role.");
  return createServiceAccount(context, { name }, roles);
}
