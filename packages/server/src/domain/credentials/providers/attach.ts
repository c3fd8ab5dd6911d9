import { randomUUID } from "node:crypto";
import type { Context } from "../../../platform/runtime/context.ts";
import { record } from "../../audit/record.ts";
import type { Deferred } from "../../sessions/mfa-challenge.ts";
import { type IdentityRow, insertAliases, insertIdentity, updateIdentity } from "./queries.ts";

export type SeenIdentity = NonNullable<Deferred["identity"]>;

/** Links the identity, or notes what a `known` one looks like now. Returns its id. Call it under `lockIdentity`. */
export async function saveIdentity(
  context: Context,
  userId: string,
  seen: SeenIdentity,
  known?: IdentityRow,
): Promise<string> {
  const { db, clock } = context;
  const { provider, subject, username, email } = seen;
  if (known) {
    await updateIdentity(db, known.id, { subject, username, email });
    await insertAliases(db, known.id, seen);
    return known.id;
  }
  const id = randomUUID();
  await insertIdentity(db, { id, userId, provider, subject, username, email, createdAt: clock.now() });
  await insertAliases(db, id, seen);
  await record(context, { type: "identity.linked", targetId: userId, byTarget: true, details: { provider } });
  return id;
}
