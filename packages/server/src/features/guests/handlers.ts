import { recordingFailure } from "../../domain/audit/failures.ts";
import { insertSession } from "../../domain/sessions/batched-queries.ts";
import { issueTokens } from "../../domain/sessions/issue.ts";
import { describeNewSession } from "../../domain/sessions/open.ts";
import type { HandlersOf } from "../../platform/runtime/context.ts";
import { answer } from "../../platform/runtime/problem.ts";
import { bindUser } from "./bind.ts";

export const handlers: HandlersOf<"Guests"> = {
  async createGuestSession({ body }, context) {
    const session = await insertSession(context.db, {
      ...describeNewSession(context, null),
      context: body,
    });
    return { status: 200, body: await issueTokens(context, session, null, undefined) };
  },

  async bindUser({ caller, body }, context) {
    return answer(200, await recordingFailure(context, { provider: body.provider }, bindUser(context, caller, body)));
  },
};
