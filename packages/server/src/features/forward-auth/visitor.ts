import { noteSeen } from "../../domain/sessions/find-caller.ts";
import { standingOf } from "../../domain/sessions/strength.ts";
import type { Context } from "../../platform/runtime/context.ts";
import { findVisitorRow, type VisitorRow } from "./queries.ts";

export interface Visitor extends Pick<VisitorRow, "userId" | "email" | "name" | "roles"> {
  mfaRequired: boolean;
}

/** Read afresh for every request, so that a logout or a lost role counts at once. */
export async function findVisitor(context: Context, sessionId: string): Promise<Visitor | undefined> {
  // Those who are signed in must not be slowed down by a flood of those who are trying to.
  context.hasher.spareCore();
  const row = await findVisitorRow(context.db, sessionId);
  const now = context.clock.now();
  if (!row || row.expiresAt <= now) return undefined;
  await noteSeen(context, row, now);
  const { roles, mfaRequired } = standingOf(context.settings, { roles: row.roles, permissions: [] }, row.amr);
  return { userId: row.userId, email: row.email, name: row.name, roles, mfaRequired };
}
