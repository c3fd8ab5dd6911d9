export const apiKeys = `
  -- Apart from users, so that no way of signing in, in this release or an earlier one, can ever find one.
  create table tessera_service_accounts (
    id uuid primary key,
    name text not null,
    description text,
    is_active boolean not null default true,
    created_at timestamptz(3) not null
  );
  create unique index tessera_service_accounts_name on tessera_service_accounts (lower(name));
  create index tessera_service_accounts_created on tessera_service_accounts (created_at, id);

  create table tessera_service_account_roles (
    service_account_id uuid not null references tessera_service_accounts on delete cascade,
    role text collate "C" not null references roles on delete cascade,
    primary key (service_account_id, role)
  );

  create table tessera_api_keys (
    id uuid primary key,
    key_hash bytea not null,
    user_id uuid references users on delete cascade,
    service_account_id uuid references tessera_service_accounts on delete cascade,
    name text not null,
    permissions text[] not null,
    created_by uuid,
    amr text[],
    credential_ids uuid[],
    oauth_provider text,
    created_at timestamptz(3) not null,
    expires_at timestamptz(3),
    last_used_at timestamptz(3),
    check (num_nonnulls(user_id, service_account_id) = 1)
  ) with (fillfactor = 85);
  create index tessera_api_keys_user on tessera_api_keys (user_id) where user_id is not null;
  create index tessera_api_keys_service_account on tessera_api_keys (service_account_id) where service_account_id is not null;

  alter table invites
    alter invited_by drop not null,
    add service_account_id uuid,
    add api_key_id uuid references tessera_api_keys on delete cascade;
  create index tessera_invites_api_key on invites (api_key_id) where api_key_id is not null;
`;
