import type { Selectable } from "kysely";
import type { PasskeyRow } from "../../domain/credentials/passkeys/queries.ts";
import type { IdentityRow } from "../../domain/credentials/providers/queries.ts";
import type { Tables } from "../../platform/db/tables.ts";
import type { Values } from "./files/row.ts";

type LocalState = "totpPendingSecret" | "factorFailedTries" | "factorLockedUntil" | "phoneVerifiedAt" | "pendingPhone";
export type ImportedUser = Omit<Selectable<Tables["users"]>, LocalState>;

/** What the operator is told about a row, if it is imported. */
export interface Remarks {
  /** Listed with the row's line. */
  notes: string[];
  /** True of many rows alike, and so counted. */
  tallies: string[];
  /** Why the password is not carried over. */
  lostPassword?: string;
}

/** A row, ready to be written. */
export interface Account {
  line: number;
  /** What tells this user from the file's others: the old id or, failing that, a login. */
  origin: string;
  user: ImportedUser;
  /** The id and the creation time are both the file's own. */
  isDatedUuid: boolean;
  roles: string[];
  identities: IdentityRow[];
  passkeys: PasskeyRow[];
  remarks: Remarks;
  /** The ids under which a second file may hold the hash. */
  passwordIds?: string[];
}

/** One row's fate before the database is asked. */
export type Entry = Account | { line: number; fault: string };

export interface Reader {
  /** Undefined for a record that is no user. Throws a Rejection for one that cannot be imported. */
  read(values: Values, line: number): Account | Promise<Account | undefined>;
  faultAtEnd?(): string | undefined;
}
