import type { Schemas } from "@tessera-auth/contract";
import { endApiKeys } from "../../domain/api-keys/end.ts";
import { issueApiKey } from "../../domain/api-keys/issue.ts";
import { listApiKeys } from "../../domain/api-keys/queries.ts";
import { toApiKey } from "../../domain/api-keys/views.ts";
import {
  findServiceAccount,
  listServiceAccounts,
  type ServiceAccountRow,
} from "../../domain/service-accounts/queries.ts";
import { mapPage } from "../../platform/db/paging.ts";
import type { HandlersOf } from "../../platform/runtime/context.ts";
import { answer, isProblem, problem } from "../../platform/runtime/problem.ts";
import { addServiceAccount, changeServiceAccount, editServiceAccount, removeServiceAccount } from "./manage.ts";

export const handlers: HandlersOf<"Service accounts"> = {
  async listServiceAccounts({ query }, { db }) {
    return { status: 200, body: mapPage(await listServiceAccounts(db, query), toServiceAccount) };
  },

  async createServiceAccount({ caller, body }, context) {
    const account = await addServiceAccount(context, caller, body);
    return isProblem(account) ? account : { status: 201, body: toServiceAccount(account) };
  },

  async getServiceAccount({ path }, { db }) {
    const account = await findServiceAccount(db, path.serviceAccountId);
    return account ? { status: 200, body: toServiceAccount(account) } : problem("NOT_FOUND");
  },

  async updateServiceAccount({ caller, path, body }, context) {
    const account = await editServiceAccount(context, caller, path.serviceAccountId, body);
    return isProblem(account) ? account : { status: 200, body: toServiceAccount(account) };
  },

  async deleteServiceAccount({ caller, path }, context) {
    return (await removeServiceAccount(context, caller, path.serviceAccountId)) ?? { status: 204 };
  },

  async listServiceAccountApiKeys({ path, query }, { db }) {
    if (!(await findServiceAccount(db, path.serviceAccountId))) return problem("NOT_FOUND");
    return { status: 200, body: mapPage(await listApiKeys(db, path, query), toApiKey) };
  },

  async createServiceAccountApiKey({ caller, path, body }, context) {
    const key = await changeServiceAccount(
      context,
      caller,
      "createServiceAccountApiKey",
      path.serviceAccountId,
      (context, { id, permissions }) =>
        issueApiKey(context, { owner: { serviceAccountId: id }, held: permissions }, body),
    );
    return answer(201, key);
  },

  async deleteServiceAccountApiKey({ caller, path }, context) {
    const ended = await changeServiceAccount(
      context,
      caller,
      "deleteServiceAccountApiKey",
      path.serviceAccountId,
      (context, { id }) => endApiKeys(context, { serviceAccountId: id }, { id: path.apiKeyId }),
    );
    if (isProblem(ended)) return ended;
    return ended ? { status: 204 } : problem("NOT_FOUND");
  },
};

function toServiceAccount(account: ServiceAccountRow): Schemas["ServiceAccount"] {
  const { id, name, description, isActive, roles, permissions } = account;
  return { id, name, description, isActive, roles, permissions, createdAt: account.createdAt.toISOString() };
}
