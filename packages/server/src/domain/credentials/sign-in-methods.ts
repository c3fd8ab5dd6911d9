import { enabledProviders } from "../../platform/config/enabled-providers.ts";
import { channelIsOn } from "../../platform/messaging/channels.ts";
import type { Context } from "../../platform/runtime/context.ts";
import { type Problem, problem } from "../../platform/runtime/problem.ts";
import { findUser } from "../users/queries.ts";
import { listPasskeys } from "./passkeys/queries.ts";
import { findIdentities } from "./providers/queries.ts";

/** Call it after removing a way to sign in, in the same transaction and under the user's lock. */
export async function checkCanStillSignIn(
  context: Context,
  userId: string,
): Promise<Problem<"LAST_SIGN_IN_METHOD"> | undefined> {
  const { db, settings } = context;
  const user = await findUser(db, userId);
  const providers: string[] = enabledProviders(settings);
  const ways = [
    user?.passwordHash && (user.username || user.email || user.phoneVerified),
    user?.emailVerified && channelIsOn(context, "email"),
    (await listPasskeys(db, userId)).items.length > 0,
    (await findIdentities(db, userId)).some(({ provider }) => providers.includes(provider)),
  ];
  return ways.some(Boolean) ? undefined : problem("LAST_SIGN_IN_METHOD");
}
