export const identityAliases = `
  -- A second id under which a provider knows the same person, such as WeChat's unionid.
  create table tessera_identity_aliases (
    provider text collate "C" not null,
    alias text collate "C" not null,
    identity_id uuid not null references identities on delete cascade,
    primary key (provider, alias)
  );
  create index tessera_identity_aliases_identity on tessera_identity_aliases (identity_id);
`;
