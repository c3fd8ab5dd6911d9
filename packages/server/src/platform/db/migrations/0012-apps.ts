export const apps = `
  -- Apart from signing_keys, whose every key an instance of the first release would take for one of its own.
  create table tessera_app_keys (
    id text primary key,
    public_key jsonb not null,
    sealed_private_key bytea not null,
    signs_from timestamptz(3) not null
  );

  create table tessera_apps (
    id uuid primary key,
    client_id text collate "C" not null unique,
    name text not null,
    type text not null,
    origin text not null,
    secret_hash bytea,
    secret_id uuid,
    redirect_uris text[] not null,
    grant_types text[] not null,
    skip_consent boolean not null,
    post_logout_redirect_uris text[] not null,
    backchannel_logout_uri text,
    allowed_scopes text[],
    allowed_resources text[],
    served_resources text[] not null,
    created_at timestamptz(3) not null,
    fresh_until timestamptz(3),
    unused_since timestamptz(3)
  );
  create index tessera_apps_created on tessera_apps (created_at, id);
  create index tessera_apps_unused on tessera_apps (unused_since) where unused_since is not null;

  create table tessera_app_consents (
    user_id uuid not null references users on delete cascade,
    app_id uuid not null references tessera_apps on delete cascade,
    scopes text[] not null,
    resources text[] not null,
    approved text[] not null,
    created_at timestamptz(3) not null,
    last_authorized_at timestamptz(3) not null,
    primary key (user_id, app_id)
  );
  create index tessera_app_consents_app on tessera_app_consents (app_id);

  create table tessera_app_grants (
    id uuid primary key,
    app_id uuid not null references tessera_apps on delete cascade,
    user_id uuid not null references users on delete cascade,
    session_id uuid not null references sessions on delete cascade,
    scopes text[] not null,
    resources text[] not null,
    outlasts_sign_out boolean not null,
    amr text[] not null,
    authenticated_at timestamptz(3) not null,
    code_binding jsonb,
    is_redeemed boolean not null default false,
    refresh_generation integer not null default 0,
    refresh_spent jsonb not null default '[]',
    expires_at timestamptz(3) not null,
    ends_at timestamptz(3) not null,
    revoked_at timestamptz(3)
  );
  create index tessera_app_grants_session on tessera_app_grants (session_id);
  create index tessera_app_grants_user on tessera_app_grants (user_id, app_id);
  create index tessera_app_grants_app on tessera_app_grants (app_id);
  create index tessera_app_grants_end on tessera_app_grants
    (least(revoked_at, case when is_redeemed then ends_at else expires_at end));

  create table tessera_device_requests (
    id uuid primary key,
    user_code_hash bytea not null unique,
    app_id uuid not null references tessera_apps on delete cascade,
    scopes text[] not null,
    resources text[] not null,
    expires_at timestamptz(3) not null,
    interval_seconds integer not null,
    polled_at timestamptz(3),
    user_id uuid references users on delete cascade,
    is_denied boolean not null default false,
    grant_id uuid
  );
  create index tessera_device_requests_expiry on tessera_device_requests (expires_at);
  create index tessera_device_requests_user on tessera_device_requests (user_id) where user_id is not null;
`;
