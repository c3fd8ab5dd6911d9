// Generated from the files in ../migrations by `npm run generate`. Do not edit.

import { accounts as migration1 } from "../migrations/0001-accounts.ts";
import { codes as migration2 } from "../migrations/0002-codes.ts";
import { admin as migration3 } from "../migrations/0003-admin.ts";
import { guests as migration4 } from "../migrations/0004-guests.ts";
import { providers as migration5 } from "../migrations/0005-providers.ts";
import { factors as migration6 } from "../migrations/0006-factors.ts";
import { recovery as migration7 } from "../migrations/0007-recovery.ts";
import { jobs as migration8 } from "../migrations/0008-jobs.ts";
import { phones as migration9 } from "../migrations/0009-phones.ts";
import { identityAliases as migration10 } from "../migrations/0010-identity-aliases.ts";
import { apiKeys as migration11 } from "../migrations/0011-api-keys.ts";
import { apps as migration12 } from "../migrations/0012-apps.ts";

/** SQL by name, applied in the order of the names. A released migration is never edited: add another. */
export const migrations: Record<string, string> = {
  "0001-accounts": migration1,
  "0002-codes": migration2,
  "0003-admin": migration3,
  "0004-guests": migration4,
  "0005-providers": migration5,
  "0006-factors": migration6,
  "0007-recovery": migration7,
  "0008-jobs": migration8,
  "0009-phones": migration9,
  "0010-identity-aliases": migration10,
  "0011-api-keys": migration11,
  "0012-apps": migration12,
};
