import { type RawBuilder, sql } from "kysely";
import { rolesOf } from "../../domain/roles/queries.ts";
import type { Database } from "../../platform/db/connect.ts";
import type { ServiceAccountLine, UserLine } from "./format.ts";

const BATCH_ROWS = 1000;

type StoredUser = Omit<UserLine, "type" | "createdAt" | "lastLoginAt" | "phoneVerifiedAt" | "totpSecret"> & {
  phoneVerifiedAt: Date | null;
  createdAt: Date;
  lastLoginAt: Date | null;
  totpSecret: Buffer | null;
};

/** Call it in a transaction. Each column is named, so that a new one does not change the format unnoticed. */
export async function* readUsers(db: Database): AsyncGenerator<StoredUser[]> {
  // A slow disk may keep the transaction waiting, and the times inside JSON follow the session's zone.
  await sql`set local idle_in_transaction_session_timeout = 0; set local time zone 'UTC'; set local jit = off`.execute(
    db,
  );
  await sql`
    declare exporting no scroll cursor for
    select id, username, email, email_verified, pending_email, phone, phone_verified, phone_verified_at, pending_phone,
      password_hash, nickname, first_name, last_name, avatar_url, bio, metadata, is_active, created_at, last_login_at,
      totp_secret, totp_used_steps, recovery_hashes, ${rolesOf("users.id")} as roles,
      to_json(array(
        select json_build_object(
          'id', id, 'provider', provider, 'subject', subject, 'username', username, 'email', email, 'createdAt', created_at,
          'aliases', array(select alias from tessera_identity_aliases where identity_id = identities.id order by alias)
        ) from identities where user_id = users.id order by created_at, id
      )) as identities,
      to_json(array(
        select json_build_object(
          'id', id, 'credentialId', encode(credential_id, 'hex'), 'publicKey', encode(public_key, 'hex'),
          'signCount', sign_count, 'transports', transports, 'isSynced', is_synced, 'name', name,
          'createdAt', created_at, 'lastUsedAt', last_used_at
        ) from passkeys where user_id = users.id order by created_at, id
      )) as passkeys,
      to_json(array(
        select json_build_object('email', email, 'tokenHash', encode(token_hash, 'hex'), 'createdAt', created_at)
        from email_undos where user_id = users.id order by created_at, token_hash
      )) as email_undos,
      ${apiKeysWhere(sql`user_id = users.id`)} as api_keys
    from users order by created_at, id`.execute(db);
  while (true) {
    const { rows } = await sql<StoredUser>`fetch ${sql.lit(BATCH_ROWS)} from exporting`.execute(db);
    if (rows.length === 0) return;
    yield rows;
  }
}

type StoredServiceAccount = Omit<ServiceAccountLine, "type" | "createdAt"> & { createdAt: Date };

/** Call it in a transaction. */
export async function readServiceAccounts(db: Database): Promise<StoredServiceAccount[]> {
  await sql`set local time zone 'UTC'`.execute(db);
  const { rows } = await sql<StoredServiceAccount>`
    select id, name, description, is_active, created_at,
      array(select role from tessera_service_account_roles where service_account_id = accounts.id order by 1) as roles,
      ${apiKeysWhere(sql`service_account_id = accounts.id`)} as api_keys
    from tessera_service_accounts accounts order by created_at, id`.execute(db);
  return rows;
}

function apiKeysWhere(isOwned: RawBuilder<unknown>): RawBuilder<unknown> {
  return sql`to_json(array(
    select json_build_object(
      'id', id, 'keyHash', encode(key_hash, 'hex'), 'name', name, 'permissions', permissions, 'createdBy', created_by,
      'amr', amr, 'credentialIds', credential_ids, 'oauthProvider', oauth_provider,
      'createdAt', created_at, 'expiresAt', expires_at, 'lastUsedAt', last_used_at
    ) from tessera_api_keys where ${isOwned} order by created_at, id
  ))`;
}
