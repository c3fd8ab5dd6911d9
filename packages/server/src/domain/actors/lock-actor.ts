import { type AdminCaller, type OperationId, policies } from "@tessera-auth/contract";
import { refuseOwnOwner } from "../../platform/runtime/api-key-refusals.ts";
import type { Context } from "../../platform/runtime/context.ts";
import { isProblem, type Problem, problem } from "../../platform/runtime/problem.ts";
import { transaction } from "../../platform/runtime/transaction.ts";
import { type KeyRefused, readKeyCaller } from "../api-keys/check.ts";
import { holdApiKey } from "../api-keys/queries.ts";
import { type Authority, checkCovers } from "../roles/authority.ts";
import { lockRoles } from "../roles/queries.ts";
import { lockCaller, type SessionEnded } from "../sessions/lock-caller.ts";
import { lockUser, lockUserByEmail, type UserRow } from "../users/queries.ts";

export type Denial = SessionEnded | KeyRefused | Problem<"AUTH_FORBIDDEN">;
export type NotRecent = Problem<"AUTH_REAUTH_REQUIRED">;

/** The user or service account behind a change, with as much of their authority as their credential carries. */
export interface Actor extends Authority {
  id: string;
}

/** Reads the caller again, and keeps their session or key from ending until the transaction does. */
export async function lockCredential(
  context: Context,
  caller: AdminCaller,
): Promise<Actor | SessionEnded | KeyRefused> {
  if (!("apiKeyId" in caller)) return lockCaller(context, caller);
  if (caller.userId) await lockUser(context.db, caller.userId);
  await holdApiKey(context.db, caller.apiKeyId);
  const key = await readKeyCaller(context, caller.apiKeyId);
  if (isProblem(key)) return key;
  return { id: (key.userId ?? key.serviceAccountId) as string, roles: key.roles, permissions: key.permissions };
}

/**
 * Begins every change that an admin makes. Nobody's authority changes until the transaction ends, and the caller's is
 * read again, since they may have been demoted or disabled while this request waited for its turn.
 */
export async function lockActor(context: Context, caller: AdminCaller, id: OperationId): Promise<Actor | Denial> {
  await lockRoles(context.db);
  const actor = await lockCredential(context, caller);
  if (isProblem(actor)) return actor;
  return checkCovers(actor, { roles: [], permissions: policies[id].permissions }) ?? actor;
}

/** Begins a change to an account, which must hold nothing that the caller lacks. */
export async function lockActorAndUser(
  context: Context,
  caller: AdminCaller,
  id: OperationId,
  userId: string,
): Promise<{ actor: Actor; user: UserRow } | Denial | Problem<"NOT_FOUND">> {
  const actor = await lockActor(context, caller, id);
  if (isProblem(actor)) return actor;
  const user = await lockUser(context.db, userId);
  if (!user) return problem("NOT_FOUND");
  return checkCovers(actor, user) ?? { actor, user };
}

/** Runs a change to an account, in a transaction and under `lockActorAndUser`. */
export function changeAccount<Outcome>(
  context: Context,
  caller: AdminCaller,
  id: OperationId,
  userId: string,
  change: (context: Context, user: UserRow) => Promise<Outcome>,
): Promise<Outcome | Denial | Problem<"NOT_FOUND">> {
  return transaction(context, async (context) => {
    const locked = await lockActorAndUser(context, caller, id, userId);
    return isProblem(locked) ? locked : change(context, locked.user);
  });
}

/** Vouching takes the address from an account that never proved it, which is a change to that account too. */
export async function checkMayVouch(
  { db, request }: Context,
  actor: Actor,
  email: string,
): Promise<Problem<"AUTH_FORBIDDEN"> | undefined> {
  const holder = await lockUserByEmail(db, email);
  if (!holder || holder.emailVerified) return undefined;
  return request.apiKey && holder.id === actor.id ? refuseOwnOwner() : checkCovers(actor, holder);
}
