import type { AdminCaller } from "@tessera-auth/contract";
import { methodIsOn } from "../../platform/config/methods.ts";
import type { Settings } from "../../platform/config/table.ts";
import type { Database } from "../../platform/db/connect.ts";
import { refuseAsNoSignIn } from "../../platform/runtime/api-key-refusals.ts";
import { type Clock, secondsBetween } from "../../platform/runtime/clock.ts";
import type { Context, Need, Services } from "../../platform/runtime/context.ts";
import { type Problem, problem } from "../../platform/runtime/problem.ts";
import { type Authority, isPrivileged } from "../roles/authority.ts";
import { listRoles } from "../roles/queries.ts";
import { findUser } from "../users/queries.ts";
import { secondFactorsOf } from "../users/views.ts";
import { findSession } from "./batched-queries.ts";

const RECENT_SECONDS = 10 * 60;

/** Whether this session may do what has this need, judged by what it has proved and when. A key has proved nothing. */
export async function checkStrength(
  { db, clock, settings }: Pick<Services, "db" | "clock" | "settings">,
  caller: AdminCaller,
  need: Need,
): Promise<Problem<"AUTH_REAUTH_REQUIRED"> | undefined> {
  if ("apiKeyId" in caller) return need.recentSignIn || need.recentFactor ? refuseAsNoSignIn() : undefined;
  const methods = need.recentFactor ? await listFactors(db, settings, caller.userId) : [];
  if (methods.length > 0 && !isRecent((await findSession(db, caller.sessionId))?.factorShownAt, clock)) {
    const message = {
      en: "Confirm with your authenticator app or a passkey to continue.",
      zh: "请使用身份验证器或通行密钥验证后继续。",
    };
    return problem("AUTH_REAUTH_REQUIRED", { params: { methods }, message });
  }
  return need.recentSignIn && !isRecent(caller.authenticatedAt, clock) ? problem("AUTH_REAUTH_REQUIRED") : undefined;
}

/**
 * For an operation with `x-grants-permissions`, once it knows what someone is about to gain. It asks for the caller's
 * second factor too, or their session and password could make another admin, who could then remove that factor.
 */
export function checkMayGrant(
  context: Context,
  caller: AdminCaller,
  gained: Authority,
): Promise<Problem<"AUTH_REAUTH_REQUIRED"> | undefined> {
  const isGuarded = isPrivileged(gained);
  return checkStrength(context, caller, { recentSignIn: isGuarded, recentFactor: isGuarded });
}

export function isRecent(time: Date | null | undefined, clock: Clock): boolean {
  return !!time && secondsBetween(time, clock.now()) <= RECENT_SECONDS;
}

export interface Standing {
  roles: string[];
  permissions: string[];
  mfaRequired: boolean;
}

/** What a session may use of its user's authority. Roles are held back too, since offline backends see nothing else. */
export function standingOf(
  settings: Settings,
  { roles, permissions }: Pick<Standing, "roles" | "permissions">,
  amr: readonly string[],
): Standing {
  const mfaRequired = mustShowMfa(settings, roles) && !amr.includes("mfa");
  return mfaRequired ? { roles: [], permissions: [], mfaRequired } : { roles, permissions, mfaRequired };
}

/** A mistyped name would protect nobody. It is only a warning, since the role may be about to be made. */
export async function warnOfUnknownMfaRoles({ db, settings, log }: Services): Promise<void> {
  if (!settings.MFA_REQUIRED_ROLES) return;
  const known = (await listRoles(db)).map(({ name }) => name.toLowerCase());
  const roles = settings.MFA_REQUIRED_ROLES.filter((name) => !known.includes(name.toLowerCase()));
  if (roles.length > 0) log.warn({ roles }, "MFA_REQUIRED_ROLES names roles that do not exist");
}

/** No two roles differ in letter case alone, so the setting need not get it right. */
export function mustShowMfa({ MFA_REQUIRED_ROLES }: Settings, roles: readonly string[]): boolean {
  return !!MFA_REQUIRED_ROLES?.some((name) => roles.some((role) => role.toLowerCase() === name.toLowerCase()));
}

/** The ways to show a factor, if the account's credentials are guarded by one. */
async function listFactors(db: Database, settings: Settings, userId: string): Promise<string[]> {
  const user = await findUser(db, userId);
  // Where a passkey is all that satisfies MFA_REQUIRED_ROLES, the password must not be enough to enrol another factor.
  if (!user || !(user.totpSecret || mustShowMfa(settings, user.roles))) return [];
  if (!methodIsOn(settings, "passkey")) return secondFactorsOf(user);
  const passkey = await db.selectFrom("passkeys").select("id").where("userId", "=", userId).limit(1).executeTakeFirst();
  return [...secondFactorsOf(user), ...(passkey ? ["passkey"] : [])];
}
