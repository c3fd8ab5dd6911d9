import type { Selectable } from "kysely";
import type { ApiKeyRow } from "../../domain/api-keys/queries.ts";
import type { PasskeyRow } from "../../domain/credentials/passkeys/queries.ts";
import type { IdentityRow } from "../../domain/credentials/providers/queries.ts";
import type { Tables } from "../../platform/db/tables.ts";
import type { RecordRow, Values } from "./files/row.ts";

type LocalState = "totpPendingSecret" | "factorFailedTries" | "factorLockedUntil";
export type ImportedUser = Omit<Selectable<Tables["users"]>, LocalState>;

/** What the operator is told about a row, if it is imported. */
export interface Remarks {
  /** Listed with the row's line. */
  notes: string[];
  /** True of many rows alike, and so counted. */
  tallies: string[];
  /** Why the password is not carried over. */
  lostPassword?: string;
  /** The file does not say whether the email is verified. */
  isUnsureOfEmail?: boolean;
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
  /** Only Tessera's own export has these three. */
  aliases?: Tables["tesseraIdentityAliases"][];
  emailUndos?: Tables["emailUndos"][];
  apiKeys?: ApiKeyRow[];
  remarks: Remarks;
  /** The ids under which a second file may hold the hash. */
  passwordIds?: string[];
  /** With `--fill-missing`: the id that an earlier import gave the user if it did not find their email. */
  formerId?: string;
  /** The user here who has this id. */
  known?: { isActive: boolean; hasPassword: boolean };
}

/** One row's fate before the database is asked. */
export type Entry = Account | { line: number; fault: string };

export interface Reader {
  /** Undefined for a record that is no user. Throws a Rejection for one that cannot be imported. */
  read(row: UserRow): Account | Promise<Account | undefined>;
  faultAtEnd?(): string | undefined;
}

export interface UserRow extends RecordRow {
  /** What other tables hold about the user. */
  related?: Related[];
}

/** A row of another table, such as one of a user's providers. */
export interface Related {
  kind: "accounts" | "meta" | "roles" | "factors" | "emails" | "bans" | "profile" | "passkeys";
  values: Values;
}
