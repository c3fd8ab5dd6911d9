import { apiKeyPrefixOf, type KeyCaller, type Schemas } from "@tessera-auth/contract";
import type { ApiKeyRow } from "./queries.ts";

export function toApiKey(key: ApiKeyRow): Schemas["ApiKey"] {
  const { id, name, permissions, createdBy } = key;
  return {
    id,
    name,
    prefix: apiKeyPrefixOf(id),
    permissions,
    createdBy,
    createdAt: key.createdAt.toISOString(),
    expiresAt: key.expiresAt?.toISOString() ?? null,
    lastUsedAt: key.lastUsedAt?.toISOString() ?? null,
  };
}

export function toApiKeyAccess({
  apiKeyId,
  userId,
  serviceAccountId,
  permissions,
}: KeyCaller): Schemas["ApiKeyAccess"] {
  return { id: apiKeyId, userId, serviceAccountId, permissions };
}
