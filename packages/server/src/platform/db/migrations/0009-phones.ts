export const phones = `
  -- A phone that an earlier release or an import marked as verified has no time, and so gains no new powers by itself.
  alter table users add pending_phone text collate "C", add phone_verified_at timestamptz(3);
`;
