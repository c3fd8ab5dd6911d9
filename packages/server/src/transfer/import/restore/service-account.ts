import { insertApiKeys } from "../../../domain/api-keys/queries.ts";
import { record } from "../../../domain/audit/record.ts";
import { lockRoles } from "../../../domain/roles/queries.ts";
import {
  findServiceAccount,
  findServiceAccountByName,
  saveServiceAccount,
} from "../../../domain/service-accounts/queries.ts";
import type { Context } from "../../../platform/runtime/context.ts";
import { transaction } from "../../../platform/runtime/transaction.ts";
import type { ServiceAccountLine } from "../../export/format.ts";
import { Rejection } from "../errors.ts";
import { restoreApiKeys } from "./api-keys.ts";

/** False if it is already there. It then stays as it is, so that an old file brings no deleted key back. */
export function restoreServiceAccount(context: Context, line: ServiceAccountLine, isDryRun: boolean): Promise<boolean> {
  const { name, roles, apiKeys } = line;
  const id = line.id.toLowerCase();
  return transaction(context, async (context) => {
    const { db } = context;
    await lockRoles(db);
    if (await findServiceAccount(db, id)) return false;
    if (await findServiceAccountByName(db, name)) throw new Rejection("its name belongs to another service account");
    if (isDryRun) return true;
    await saveServiceAccount(db, { ...line, createdAt: new Date(line.createdAt) });
    await insertApiKeys(db, restoreApiKeys(apiKeys, { serviceAccountId: id }));
    await record(context, {
      type: "service_account.created",
      targetId: id,
      details: { serviceAccountId: id, after: roles },
    });
    return true;
  });
}
