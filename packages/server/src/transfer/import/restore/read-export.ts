import { USER_ROLE } from "../../../domain/roles/built-in.ts";
import type { Context } from "../../../platform/runtime/context.ts";
import { type ServiceAccountLine, SINCE_VERSION_2, type UserLine, VERSION } from "../../export/format.ts";
import type { Account, Reader } from "../account.ts";
import { ImportError, Rejection } from "../errors.ts";
import { isBlank } from "../fields.ts";
import type { Values } from "../files/row.ts";
import type { ImportOptions } from "../options.ts";
import { quote } from "../redaction.ts";
import { checkRoleLine, checkServiceAccountLine, checkUserLine, findUnknownFields } from "./check-line.ts";
import { restoreRole } from "./roles.ts";
import { restoreServiceAccount } from "./service-account.ts";
import { restoreUser } from "./user.ts";

/** Reads what `tessera export` wrote. `header` is its first record. */
export function readExport(
  context: Context,
  header: Values,
  options: ImportOptions,
  say: (text: string) => void,
): Reader {
  checkVersion(header);
  const restoredRoles = new Set<string>();
  const seen = { roles: 0, serviceAccounts: 0, users: 0 };
  let end: Values | undefined;

  function grantedFor(name: string): string[] | undefined {
    return (
      options.roles?.get(name.toLowerCase()) ?? (name === USER_ROLE || restoredRoles.has(name) ? [name] : undefined)
    );
  }

  async function addServiceAccount(account: ServiceAccountLine, line: number): Promise<void> {
    // With half of its roles it would count as already there, and a second run could not mend it.
    const unmapped = account.roles.find((name) => !grantedFor(name));
    if (unmapped) throw new Rejection(`no --role maps the role ${unmapped} of this service account`);
    const roles = [...new Set(account.roles.flatMap((name) => grantedFor(name) ?? []))];
    const isNew = await restoreServiceAccount(context, { ...account, roles }, options.dryRun ?? false);
    const fate = isNew ? `imported, with the roles ${roles.join(", ") || "(none)"}` : "already there";
    say(`line ${line}: the service account ${account.name}: ${fate}.`);
  }

  function toAccount(user: UserLine, line: number): Account {
    const account = restoreUser(context.secrets, user);
    for (const field of findUnknownFields(user)) {
      if (!isBlank(user[field as keyof UserLine]))
        account.remarks.tallies.push(`Left out ${quote(field)}, which only a later Tessera knows`);
    }
    const roles = user.roles.flatMap((name) => {
      const granted = grantedFor(name);
      if (!granted) account.remarks.tallies.push(`Role ${quote(name)} not granted, since no --role maps it`);
      return granted ?? [];
    });
    return { ...account, line, roles: [...new Set(roles)] };
  }

  return {
    async read({ values, line }) {
      if (values === header) return undefined;
      if (end) throw new Rejection("it stands after the end of the export");
      if (values.type === "user") {
        seen.users++;
        return toAccount(checkUserLine({ ...SINCE_VERSION_2, ...values }), line);
      }
      if (values.type === "role") {
        seen.roles++;
        const role = checkRoleLine(values);
        if (await restoreRole(context, role, options.dryRun ?? false)) restoredRoles.add(role.name);
        else if (!options.roles?.has(role.name.toLowerCase())) {
          throw new Rejection(`the role ${role.name} has other permissions here. Map it with --role ${role.name}=ROLE`);
        }
      } else if (values.type === "service-account") {
        seen.serviceAccounts++;
        await addServiceAccount(checkServiceAccountLine(values), line);
      } else if (values.type === "end") end = values;
      else throw new Rejection("it is no role, service account or user. If a later Tessera wrote it, upgrade first");
    },
    faultAtEnd() {
      if (!end) return "the export is cut short: its last line is missing";
      const written = Number(end.serviceAccounts ?? 0);
      if (written !== seen.serviceAccounts)
        return `the export has ${seen.serviceAccounts} service accounts, but was written with ${written}`;
      if (end.users === seen.users && end.roles === seen.roles) return undefined;
      return `the export has ${seen.users} users and ${seen.roles} roles, but was written with ${Number(end.users)} and ${Number(end.roles)}`;
    },
  };
}

function checkVersion({ type, version }: Values): void {
  if (type !== "tessera-export" || !Number.isInteger(version) || Number(version) < 1) {
    throw new ImportError("The file does not begin as an export of Tessera does.");
  }
  if (Number(version) > VERSION) {
    throw new ImportError(
      `The export has version ${version}, and this Tessera reads up to ${VERSION}. Upgrade Tessera first.`,
    );
  }
}
