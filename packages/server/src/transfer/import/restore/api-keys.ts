import type { ApiKeyRow, KeyOwner } from "../../../domain/api-keys/queries.ts";
import type { ExportedApiKey } from "../../export/format.ts";

export function restoreApiKeys(keys: ExportedApiKey[], { userId, serviceAccountId }: KeyOwner): ApiKeyRow[] {
  return keys.map(({ id, name, permissions, createdBy, amr, credentialIds, oauthProvider, ...key }) => ({
    id,
    keyHash: Buffer.from(key.keyHash, "hex"),
    userId: userId ?? null,
    serviceAccountId: serviceAccountId ?? null,
    name,
    permissions,
    createdBy,
    amr,
    credentialIds,
    oauthProvider,
    createdAt: new Date(key.createdAt),
    expiresAt: key.expiresAt ? new Date(key.expiresAt) : null,
    lastUsedAt: key.lastUsedAt ? new Date(key.lastUsedAt) : null,
  }));
}
