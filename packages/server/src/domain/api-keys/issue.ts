import { randomUUID } from "node:crypto";
import type { Schemas } from "@tessera-auth/contract";
import type { Context } from "../../platform/runtime/context.ts";
import { invalidField, type Problem } from "../../platform/runtime/problem.ts";
import { record } from "../audit/record.ts";
import type { SessionRow } from "../sessions/queries.ts";
import { type ApiKeyRow, countApiKeys, insertApiKeys, type KeyOwner } from "./queries.ts";
import { hashKey, newKey } from "./secret.ts";
import { toApiKey } from "./views.ts";

const MAX_KEYS = 100;

interface Issue {
  owner: KeyOwner;
  /** What the owner holds now. */
  held: readonly string[];
  /** The owner's own session, if that is what asks. */
  session?: Pick<SessionRow, "amr" | "credentialIds" | "oauthProvider">;
}

/** Every key is made here, under its owner's lock. */
export async function issueApiKey(
  context: Context,
  { owner, held, session }: Issue,
  wanted: Schemas["NewApiKey"],
): Promise<Schemas["CreatedApiKey"] | Problem<"VALIDATION_ERROR">> {
  const { db, clock, request } = context;
  const lacking = wanted.permissions.filter((permission) => !held.includes(permission)).join(", ");
  if (lacking) {
    return invalidField("permissions", {
      en: `names ${lacking}, which the key's owner does not hold`,
      zh: `密钥的所有者没有这些权限：${lacking}`,
    });
  }
  const createdAt = clock.now();
  const expiresAt = wanted.expiresAt ? new Date(wanted.expiresAt) : null;
  if (expiresAt && !(expiresAt > createdAt && expiresAt.getUTCFullYear() <= 9999)) {
    return invalidField("expiresAt", { en: "must be in the future", zh: "必须是将来的时间" });
  }
  if ((await countApiKeys(db, owner)) >= MAX_KEYS) {
    return invalidField("body", {
      en: `would make more than ${MAX_KEYS} API keys; delete one first`,
      zh: `API 密钥不能超过 ${MAX_KEYS} 个，请先删除一个`,
    });
  }

  const id = randomUUID();
  const key = newKey(id);
  const { userId = null, serviceAccountId } = owner;
  const row: ApiKeyRow = {
    id,
    keyHash: hashKey(key),
    userId,
    serviceAccountId: serviceAccountId ?? null,
    name: wanted.name.trim(),
    permissions: wanted.permissions.toSorted(),
    createdBy: request.actorId ?? null,
    amr: session?.amr ?? null,
    credentialIds: session?.credentialIds ?? null,
    oauthProvider: session?.oauthProvider ?? null,
    createdAt,
    expiresAt,
    lastUsedAt: null,
  };
  await insertApiKeys(db, [row]);
  await record(context, {
    type: "api_key.created",
    targetId: userId ?? serviceAccountId,
    details: { apiKeyId: id, serviceAccountId, after: row.permissions },
  });
  return { ...toApiKey(row), key };
}
