import { saveIdentity } from "../../domain/credentials/providers/attach.ts";
import type { Profile } from "../../domain/credentials/providers/protocol/profile.ts";
import { lockIdentity } from "../../domain/credentials/providers/queries.ts";
import { lockCaller, type SessionEnded, type UserSession } from "../../domain/sessions/lock-caller.ts";
import { notify } from "../../domain/users/notify.ts";
import type { Context } from "../../platform/runtime/context.ts";
import { isProblem, type Problem, problem } from "../../platform/runtime/problem.ts";

export type LinkRefusal = SessionEnded | Problem<"IDENTITY_IN_USE">;

export async function linkIdentity(
  context: Context,
  caller: UserSession,
  provider: string,
  profile: Profile,
): Promise<LinkRefusal | undefined> {
  const known = await lockIdentity(context.db, { ...profile, provider });
  const user = await lockCaller(context, caller);
  if (isProblem(user)) return user;

  if (known) return known.userId === user.id ? undefined : problem("IDENTITY_IN_USE");
  await saveIdentity(context, user.id, { ...profile, provider });
  await notify(context, user, "sign-in-method-added");
}
