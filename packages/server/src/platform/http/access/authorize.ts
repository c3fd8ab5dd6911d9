import type { AdminCaller, Caller, KeyCaller } from "@tessera-auth/contract";
import { isSameId } from "../../identifiers/uuid.ts";
import { refuseOwnOwner } from "../../runtime/api-key-refusals.ts";
import type { Context, Need } from "../../runtime/context.ts";
import { type Problem, problem } from "../../runtime/problem.ts";
import type { Input } from "../request/validate.ts";
import type { Operation } from "../routes.ts";

type LiveCaller = Caller | KeyCaller;

const SESSION_LACKS_MFA = {
  en: "Your role needs two-step verification or a passkey.",
  zh: "你的角色需要使用两步验证或通行密钥。",
};
const KEY_LACKS_MFA = {
  en: "This key was made without the two-step verification or passkey that its owner's role needs. Make a new one.",
  zh: "创建此密钥时未使用其所有者的角色所要求的两步验证或通行密钥，请重新创建。",
};

/** The rules that need no input. They come first, so that a stranger learns nothing from validation. */
export async function authorize(
  context: Context,
  operation: Operation,
  caller: LiveCaller,
): Promise<Problem | undefined> {
  const isGuest = "session" in caller && caller.userId === null;
  if (isGuest && !operation.guests) return problem("AUTH_FORBIDDEN", { reason: "guest" });
  return (
    checkPermissions(caller, operation.permissions) ??
    checkNeed(context, caller, {
      recentSignIn: operation.recentSignIn === true,
      recentFactor: operation.recentFactor === true && !namesUser(operation),
    })
  );
}

export async function authorizeInput(
  context: Context,
  operation: Operation,
  caller: LiveCaller,
  input: Input,
): Promise<Problem | undefined> {
  const userId = input.path.userId ?? input.query.userId ?? input.body?.userId;
  const isAboutOther = typeof userId === "string" && !isSameId(userId, caller.userId);
  if ("apiKeyId" in caller && changesOwner(operation, caller, input, userId)) return refuseOwnOwner();
  const { recentSignIn, recentFactor } = operation;
  const setsAnyOf = (fields: Operation["recentFactor"]): boolean =>
    typeof fields === "object" && fields.some((field) => input.body?.[field] !== undefined);
  return (
    checkPermissions(caller, isAboutOther ? operation.permissionsForOthers : []) ??
    checkNeed(context, caller, {
      recentSignIn: setsAnyOf(recentSignIn),
      // An admin who aims an admin operation at their own account is changing their own credentials.
      recentFactor: !isAboutOther && (setsAnyOf(recentFactor) || (recentFactor === true && namesUser(operation))),
    })
  );
}

/** An operation that can be about others is about the caller when it names nobody. */
function changesOwner(operation: Operation, key: KeyCaller, input: Input, userId: unknown): boolean {
  if (operation.method === "GET") return false;
  if (userId === undefined && operation.permissionsForOthers.length > 0) return true;
  const ownerId = key.userId ?? key.serviceAccountId;
  return [userId, input.path.serviceAccountId].some((id) => typeof id === "string" && isSameId(id, ownerId));
}

function namesUser({ path }: Operation): boolean {
  return path.includes("{userId}");
}

function checkPermissions(caller: LiveCaller, needed: readonly string[]): Problem | undefined {
  const missingPermissions = needed.filter((permission) => !caller.permissions.includes(permission));
  if (missingPermissions.length === 0) return undefined;
  const { mfaRequired } = "session" in caller ? caller.session : caller;
  if (!mfaRequired) return problem("AUTH_FORBIDDEN", { params: { missingPermissions } });
  const message = "session" in caller ? SESSION_LACKS_MFA : KEY_LACKS_MFA;
  return problem("AUTH_FORBIDDEN", { params: { missingPermissions, mfaRequired: true }, message });
}

/** The document lets only operations for signed-in users have a need. */
function checkNeed(context: Context, caller: LiveCaller, need: Need): Promise<Problem | undefined> | undefined {
  return need.recentSignIn || need.recentFactor ? context.checkStrength(caller as AdminCaller, need) : undefined;
}
