import { listIdentities } from "../../domain/credentials/providers/queries.ts";
import { toIdentity } from "../../domain/credentials/providers/views.ts";
import { removeIdentity } from "../../domain/credentials/remove.ts";
import { checkCanStillSignIn } from "../../domain/credentials/sign-in-methods.ts";
import { asCaller } from "../../domain/sessions/lock-caller.ts";
import { mapPage } from "../../platform/db/paging.ts";
import type { HandlersOf } from "../../platform/runtime/context.ts";
import { acceptForm } from "./accept-form.ts";
import { finishFlow } from "./finish.ts";
import { readRefusal } from "./refusal.ts";
import { startFlow } from "./start.ts";

export const handlers: HandlersOf<"Providers"> = {
  async beginProviderSignIn({ query }, context) {
    return startFlow(context, query);
  },

  async finishProviderFlow(input, context) {
    return finishFlow(context, input);
  },

  async acceptProviderCallback({ body }, context) {
    return acceptForm(context, body);
  },

  async getProviderRefusal(_, context) {
    return { status: 200, body: { message: await readRefusal(context) } };
  },

  async listMyIdentities({ caller, query }, { db }) {
    return { status: 200, body: mapPage(await listIdentities(db, caller.userId, query), toIdentity) };
  },

  async beginMyIdentityLink({ caller: { userId, sessionId }, body }, context) {
    return startFlow(context, { ...body, linkFor: { userId, sessionId } });
  },

  async unlinkMyIdentity({ caller, path }, context) {
    const refusal = await asCaller(
      context,
      caller,
      async (context, user) =>
        (await removeIdentity(context, user, path.identityId, caller.sessionId)) ??
        checkCanStillSignIn(context, user.id),
    );
    return refusal ?? { status: 204 };
  },
};
