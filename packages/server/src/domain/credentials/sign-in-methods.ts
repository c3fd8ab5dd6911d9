import { type ExpressionBuilder, type ExpressionWrapper, type SqlBool, sql } from "kysely";
import { enabledProviders } from "../../platform/config/enabled-providers.ts";
import { methodIsOn } from "../../platform/config/methods.ts";
import { ownCommand } from "../../platform/config/own-command.ts";
import type { Tables } from "../../platform/db/tables.ts";
import { channelIsOn } from "../../platform/messaging/channels.ts";
import type { Services } from "../../platform/runtime/context.ts";
import { type Problem, problem } from "../../platform/runtime/problem.ts";
import { ADMIN_ROLE } from "../roles/built-in.ts";
import { hasActiveAdmin } from "../roles/queries.ts";

type Setup = Pick<Services, "db" | "settings" | "hookedChannels">;

/** Call it after removing a way to sign in, in the same transaction and under the user's lock. */
export async function checkCanStillSignIn(
  setup: Setup,
  userId: string,
): Promise<Problem<"LAST_SIGN_IN_METHOD"> | undefined> {
  const user = setup.db.selectFrom("users").select("id").where("id", "=", userId);
  const canSignIn = await user.where((where) => hasWayIn(setup, where)).executeTakeFirst();
  return canSignIn ? undefined : problem("LAST_SIGN_IN_METHOD");
}

/** What to tell the operator if there are admins, and none of them can sign in under these settings. */
export async function checkAdminsCanSignIn(setup: Setup): Promise<{ message: string; remedy: string } | undefined> {
  const admin = await setup.db
    .selectFrom("users")
    .select("id")
    .where("id", "in", ({ selectFrom }) => selectFrom("userRoles").select("userId").where("role", "=", ADMIN_ROLE))
    .where("isActive", "=", true)
    .where((where) => hasWayIn(setup, where))
    .limit(1)
    .executeTakeFirst();
  if (admin || !(await hasActiveAdmin(setup.db))) return undefined;
  const methods = setup.settings.SIGN_IN_METHODS.join(",") || "none";
  return {
    message: `No admin can sign in with SIGN_IN_METHODS=${methods} and the mail, SMS and providers that are set up.`,
    remedy: `Turn an admin's method back on until they have added another, or see: ${ownCommand("user recover --help")}`,
  };
}

/** The rule for phones is that of `checkPhoneMaySignIn`. A verified mailbox can also reset a password. */
function hasWayIn(
  setup: Setup,
  where: ExpressionBuilder<Tables, "users">,
): ExpressionWrapper<Tables, "users", SqlBool> {
  const { settings } = setup;
  const providers: string[] = enabledProviders(settings);
  const ways = [
    methodIsOn(settings, "password") &&
      sql<boolean>`(password_hash is not null and (username is not null or email is not null or phone_verified))`,
    methodIsOn(settings, "password", "email-code", "email-link") &&
      channelIsOn(setup, "email") &&
      sql<boolean>`email_verified`,
    methodIsOn(settings, "sms-code") &&
      channelIsOn(setup, "sms") &&
      sql<boolean>`(phone_verified and not (email_verified and password_hash is not null))`,
    methodIsOn(settings, "passkey") && sql<boolean>`exists (select from passkeys where user_id = users.id)`,
    sql<boolean>`exists (select from identities where user_id = users.id and provider = any(${providers}))`,
  ];
  return where.or(ways.filter((way) => way !== false));
}
