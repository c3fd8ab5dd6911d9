import { changeAccount } from "../../domain/actors/lock-actor.ts";
import { endApiKeys } from "../../domain/api-keys/end.ts";
import { listApiKeys } from "../../domain/api-keys/queries.ts";
import { toApiKey, toApiKeyAccess } from "../../domain/api-keys/views.ts";
import { asCaller } from "../../domain/sessions/lock-caller.ts";
import { findUser } from "../../domain/users/queries.ts";
import { mapPage } from "../../platform/db/paging.ts";
import type { Context, HandlersOf } from "../../platform/runtime/context.ts";
import { answer, isProblem, type Problem, problem } from "../../platform/runtime/problem.ts";
import { createOwnKey } from "./create.ts";

export const handlers: HandlersOf<"API keys"> = {
  async listMyApiKeys({ caller, query }, { db }) {
    return { status: 200, body: mapPage(await listApiKeys(db, { userId: caller.userId }, query), toApiKey) };
  },

  async createMyApiKey({ caller, body }, context) {
    return answer(201, await createOwnKey(context, caller, body));
  },

  async deleteMyApiKey({ caller, path }, context) {
    const refusal = await asCaller(context, caller, (context, user) => deleteKey(context, user.id, path.apiKeyId));
    return refusal ?? { status: 204 };
  },

  async getCurrentApiKey({ caller }, { request }) {
    return { status: 200, body: { apiKey: toApiKeyAccess(caller), requestId: request.id } };
  },

  async checkApiKeys({ body: { checks } }, context) {
    context.hasher.spareCore();
    const verdicts = await Promise.all(checks.map(({ key }) => context.checkApiKey(key)));
    const results = verdicts.map((each) => (isProblem(each) ? { code: each.code } : { apiKey: toApiKeyAccess(each) }));
    const logged = results.map(({ code, apiKey }, index) => ({
      requestId: checks[index]?.requestId,
      code,
      apiKeyId: apiKey?.id,
    }));
    context.log.info({ checks: logged }, "API keys checked");
    return { status: 200, body: { results } };
  },

  async listUserApiKeys({ path, query }, { db }) {
    if (!(await findUser(db, path.userId))) return problem("NOT_FOUND");
    return { status: 200, body: mapPage(await listApiKeys(db, { userId: path.userId }, query), toApiKey) };
  },

  async deleteUserApiKey({ caller, path }, context) {
    const refusal = await changeAccount(context, caller, "deleteUserApiKey", path.userId, (context, user) =>
      deleteKey(context, user.id, path.apiKeyId),
    );
    return refusal ?? { status: 204 };
  },
};

async function deleteKey(context: Context, userId: string, id: string): Promise<Problem<"NOT_FOUND"> | undefined> {
  return (await endApiKeys(context, { userId }, { id })) ? undefined : problem("NOT_FOUND");
}
