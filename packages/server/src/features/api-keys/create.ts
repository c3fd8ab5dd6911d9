import type { Schemas, UserCaller } from "@tessera-auth/contract";
import { issueApiKey } from "../../domain/api-keys/issue.ts";
import { checkCovers } from "../../domain/roles/authority.ts";
import { asCaller, type SessionEnded } from "../../domain/sessions/lock-caller.ts";
import { lockSession } from "../../domain/sessions/queries.ts";
import { standingOf } from "../../domain/sessions/strength.ts";
import { notify } from "../../domain/users/notify.ts";
import type { Context } from "../../platform/runtime/context.ts";
import { isProblem, type Problem, problem } from "../../platform/runtime/problem.ts";

export function createOwnKey(
  context: Context,
  caller: UserCaller,
  wanted: Schemas["NewApiKey"],
): Promise<Schemas["CreatedApiKey"] | SessionEnded | Problem<"VALIDATION_ERROR" | "AUTH_FORBIDDEN">> {
  return asCaller(context, caller, async (context, user) => {
    const session = await lockSession(context.db, caller.sessionId);
    if (!session) return problem("AUTH_SESSION_EXPIRED");
    const standing = standingOf(context.settings, user, session.amr);
    const denial = checkCovers(standing, { roles: [], permissions: wanted.permissions });
    if (denial) return denial;
    const key = await issueApiKey(context, { owner: { userId: user.id }, held: standing.permissions, session }, wanted);
    if (!isProblem(key)) await notify(context, user, "api-key-added");
    return key;
  });
}
