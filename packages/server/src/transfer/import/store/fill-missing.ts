import { sql } from "kysely";
import type { IdentityRow } from "../../../domain/credentials/providers/queries.ts";
import type { Database } from "../../../platform/db/connect.ts";
import { insertRows } from "../../../platform/db/json-rows.ts";
import type { Account } from "../account.ts";
import type { ImportOptions } from "../options.ts";
import { findTaken } from "./queries.ts";
import { preferIndexes } from "./temporary-tables.ts";

/** Trying the old password in vain is just what the owner of such an account does. */
const HARMLESS_EVENTS = ["sign_in.failed", "user.roles_changed"];

export interface Filling {
  /** In the report's words. */
  given: string[];
  /** Why the account gets nothing, although it lacks something that the file has. */
  refusal?: string;
}

interface Stored {
  id: string;
  email: string | null;
  emailVerified: boolean;
  isActive: boolean;
  hasPassword: boolean;
  hasTotp: boolean;
  lastLoginAt: Date | null;
  /** The providers at which it has an identity. */
  providers: string[];
  /** It has a session, or was made or changed by something other than an import. */
  isTouched: boolean;
  firstImportAt: Date | null;
}

/** Adds to accounts that an import made and nobody has used. Under the users' locks, so a first sign-in comes before or after. */
export function fillMissing(
  db: Database,
  accounts: Account[],
  { dryRun, assumeVerified }: ImportOptions,
): Promise<Map<Account, Filling>> {
  return db.transaction().execute(async (db) => {
    await preferIndexes(db);
    const ids = accounts.map(({ user }) => user.id);
    if (!dryRun) await sql`select from users where id = any(${ids}) order by id for no key update`.execute(db);
    const [stored, taken] = [await findStored(db, ids), await findTaken(db, accounts)];
    const fillings = new Map<Account, Filling>();
    const [changes, identities]: [object[], IdentityRow[]] = [[], []];

    for (const account of accounts) {
      const { user, remarks } = account;
      const here = stored.get(user.id);
      if (!here) continue;
      const passwordHash = here.hasPassword ? null : user.passwordHash;
      const lacking = account.identities.filter(({ provider }) => !here.providers.includes(provider));
      const free = lacking.filter(({ provider, subject }) => !taken.has(`identity ${subject} at ${provider}`));
      // A password without the second factor that guarded it would leave the account weaker than it was.
      const totpSecret = here.hasTotp ? null : user.totpSecret;
      const verifies = Boolean(
        assumeVerified && remarks.isUnsureOfEmail && !here.emailVerified && here.email === user.email,
      );
      const given = [
        passwordHash && "a password",
        free.length > 0 && "an identity",
        totpSecret && "a second factor",
        verifies && "a verified email",
      ].filter((part) => typeof part === "string");
      const refusal =
        given.length > 0
          ? refuse(account, here)
          : lacking.length > 0
            ? "the identity belongs to another user"
            : undefined;
      fillings.set(account, { given: refusal ? [] : given, refusal });
      if (refusal || given.length === 0) continue;
      for (const { provider, subject } of free) taken.add(`identity ${subject} at ${provider}`);
      identities.push(...free.map((identity) => ({ ...identity, userId: user.id })));
      changes.push({
        id: user.id,
        password_hash: passwordHash,
        totp_secret: totpSecret && `\\x${totpSecret.toString("hex")}`,
        email_verified: verifies,
      });
    }

    if (dryRun || changes.length === 0) return fillings;
    await sql`
      update users set password_hash = coalesce(users.password_hash, given.password_hash),
        totp_secret = coalesce(users.totp_secret, given.totp_secret), email_verified = users.email_verified or given.email_verified
      from jsonb_populate_recordset(null::users, ${JSON.stringify(changes)}) given where users.id = given.id`.execute(
      db,
    );
    if (identities.length > 0) await sql`${insertRows("identities", identities)} on conflict do nothing`.execute(db);
    return fillings;
  });
}

function refuse({ user }: Account, here: Stored): string | undefined {
  // The time of the last sign-in is imported too. One that is neither the file's nor older than every import was made here.
  const { lastLoginAt: last, firstImportAt } = here;
  const isImported =
    !last ||
    (user.lastLoginAt &&
      (+last === +user.lastLoginAt || (last < user.lastLoginAt && firstImportAt && last < firstImportAt)));
  if (here.isTouched || !isImported) return "the account has been used or changed here";
  if (here.email !== null && here.email !== user.email) return "the account has another email here";
  return here.isActive && !user.isActive ? "the file bars this user" : undefined;
}

async function findStored(db: Database, ids: string[]): Promise<Map<string, Stored>> {
  const { rows } = await sql<Stored>`
    select id, email, email_verified, is_active, last_login_at,
      password_hash is not null as has_password, totp_secret is not null as has_totp,
      array(select provider::text from identities where user_id = users.id) as providers,
      exists (select from sessions where user_id = users.id offset 0)
        or exists (select from audit_events where target_id = users.id and type <> all(${HARMLESS_EVENTS}) offset 0) as is_touched,
      (select min(created_at) from audit_events where type = 'users.imported') as first_import_at
    from users where id = any(${ids})`.execute(db);
  return new Map(rows.map((row) => [row.id, row]));
}
