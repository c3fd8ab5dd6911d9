import type { Context } from "../../platform/runtime/context.ts";
import { record } from "../audit/record.ts";
import { deleteApiKeys, type KeyFilter, type KeyOwner } from "./queries.ts";

/** Call it under the owner's lock. The invites that the keys sent go with them. False if none matched. */
export async function endApiKeys(context: Context, owner: KeyOwner, filter: KeyFilter = {}): Promise<boolean> {
  const ids = await deleteApiKeys(context.db, owner, filter);
  const { userId, serviceAccountId } = owner;
  const targetId = userId ?? serviceAccountId;
  await record(
    context,
    ...ids.map((apiKeyId) => ({ type: "api_key.deleted", targetId, details: { apiKeyId, serviceAccountId } }) as const),
  );
  return ids.length > 0;
}
