import { type RawBuilder, sql } from "kysely";
import { insertApiKeys } from "../../../domain/api-keys/queries.ts";
import type { Database } from "../../../platform/db/connect.ts";
import { insertJsonRows, insertRows, jsonRows } from "../../../platform/db/json-rows.ts";
import type { Tables } from "../../../platform/db/tables.ts";
import type { Account, ImportedUser } from "../account.ts";

export type KnownUser = Pick<ImportedUser, "id" | "email" | "username" | "phone" | "createdAt" | "isActive"> & {
  hasPassword: boolean;
};

/** All that only one user can hold, each as its kind and its value. `findTaken` spells them alike. */
export function uniqueKeys({ user, identities, passkeys }: Account): string[] {
  const keys = identities.flatMap(({ id, provider, subject }) => [
    `identity ${subject} at ${provider}`,
    `identity ${id}`,
  ]);
  for (const { id, credentialId } of passkeys) keys.push(`passkey ${credentialId.toString("hex")}`, `passkey ${id}`);
  if (user.phoneVerified) keys.unshift(`phone ${user.phone}`);
  if (user.username) keys.unshift(`username ${user.username.toLowerCase()}`);
  if (user.email) keys.unshift(`email ${user.email}`);
  return keys;
}

export async function findTaken(db: Database, accounts: Account[]): Promise<Set<string>> {
  const users = accounts.map(({ user }) => user);
  const identities = accounts.flatMap((account) => account.identities);
  const passkeys = accounts.flatMap((account) => account.passkeys);
  const { rows } = await sql<{ key: string }>`
    select 'email ' || email as key from users where email = any(${users.flatMap(({ email }) => email ?? [])})
    union all select 'username ' || lower(username) from users
      where username is not null and lower(username) = any(${users.flatMap(({ username }) => username?.toLowerCase() ?? [])})
    union all select 'phone ' || phone from users
      where phone_verified and phone = any(${users.flatMap(({ phone }) => phone ?? [])})
    union all select 'identity ' || subject || ' at ' || provider
      from unnest(${identities.map(({ provider }) => provider)}::text[], ${identities.map(({ subject }) => subject)}::text[])
        as given (provider, subject)
      where exists (select from identities where (provider, subject) = (given.provider, given.subject) offset 0)
    union all select 'identity ' || id from identities where id = any(${identities.map(({ id }) => id)})
    union all select 'passkey ' || encode(credential_id, 'hex') from passkeys
      where credential_id = any(${passkeys.map(({ credentialId }) => credentialId)})
    union all select 'passkey ' || id from passkeys where id = any(${passkeys.map(({ id }) => id)})`.execute(db);
  return new Set(rows.map(({ key }) => key));
}

export async function findKnownUsers(db: Database, accounts: Account[]): Promise<Map<string, KnownUser>> {
  const users = await db
    .selectFrom("users")
    .select(["id", "email", "username", "phone", "createdAt", "isActive"])
    .select(sql<boolean>`password_hash is not null`.as("hasPassword"))
    .where(
      "id",
      "=",
      sql<string>`any(${accounts.flatMap(({ user, formerId }) => (formerId ? [user.id, formerId] : user.id))})`,
    )
    .execute();
  return new Map(users.map((user) => [user.id, user]));
}

/** Call it in a transaction, so that a user is there with everything or not at all. */
export async function insertAccounts(db: Database, accounts: Account[]): Promise<void> {
  const identityColumns = sql.raw("id, user_id, provider, subject, username, email, created_at");
  const passkeyColumns = sql.raw(
    "id, user_id, credential_id, public_key, sign_count, transports, is_synced, name, created_at, last_used_at",
  );
  const users = accounts.map(toUserRow);
  const roles = accounts.flatMap(({ user, roles }) => roles.map((role) => ({ userId: user.id, role })));
  const identities = accounts.flatMap((account) => account.identities);
  const passkeys = accounts
    .flatMap((account) => account.passkeys)
    .map((passkey) => ({
      ...passkey,
      credentialId: toBytea(passkey.credentialId),
      publicKey: toBytea(passkey.publicKey),
    }));
  await sql`
    with new_users as (${insertJsonRows("users", Object.keys(users[0] ?? {}), JSON.stringify(users))}),
      new_roles as (insert into user_roles (user_id, role) select user_id, role from ${rowsOf("userRoles", roles)}),
      new_identities as (insert into identities (${identityColumns}) select ${identityColumns} from ${rowsOf("identities", identities)})
    insert into passkeys (${passkeyColumns}) select ${passkeyColumns} from ${rowsOf("passkeys", passkeys)}`.execute(db);

  await insertApiKeys(
    db,
    accounts.flatMap((account) => account.apiKeys ?? []),
  );
  const aliases = accounts.flatMap((account) => account.aliases ?? []);
  if (aliases.length > 0)
    await sql`${insertRows("tesseraIdentityAliases", aliases)} on conflict do nothing`.execute(db);
  const undos = accounts.flatMap(({ emailUndos = [] }) =>
    emailUndos.map((undo) => ({ ...undo, tokenHash: toBytea(undo.tokenHash) })),
  );
  if (undos.length === 0) return;
  const undoColumns = sql.raw("token_hash, user_id, email, created_at");
  await sql`insert into email_undos (${undoColumns}) select ${undoColumns} from ${rowsOf("emailUndos", undos)} on conflict do nothing`.execute(
    db,
  );
}

/** Written out, since renaming each field of each user takes a tenth of an import's time. */
function toUserRow({ user }: Account): object {
  return {
    id: user.id,
    username: user.username,
    email: user.email,
    email_verified: user.emailVerified,
    pending_email: user.pendingEmail,
    phone: user.phone,
    phone_verified: user.phoneVerified,
    phone_verified_at: user.phoneVerifiedAt,
    pending_phone: user.pendingPhone,
    password_hash: user.passwordHash,
    nickname: user.nickname,
    first_name: user.firstName,
    last_name: user.lastName,
    avatar_url: user.avatarUrl,
    bio: user.bio,
    metadata: user.metadata,
    is_active: user.isActive,
    created_at: user.createdAt,
    last_login_at: user.lastLoginAt,
    totp_secret: user.totpSecret && toBytea(user.totpSecret),
    totp_used_steps: user.totpUsedSteps,
    recovery_hashes: user.recoveryHashes,
  };
}

/** Like `jsonRows`, for rows whose bytes are already text. */
function rowsOf(table: keyof Tables, rows: object[]): RawBuilder<unknown> {
  return jsonRows(table, rows);
}

function toBytea(bytes: Buffer): string {
  return `\\x${bytes.toString("hex")}`;
}
