import type { Remarks } from "./account.ts";
import type { Field, Fields } from "./fields.ts";
import type { ImportOptions } from "./options.ts";

export type Standing = "active" | "disabled" | "deleted";

/** A row of another system while it is being read. */
export interface Draft {
  fields: Fields;
  options: ImportOptions;
  now: Date;
  remarks: Remarks;
  /** Values that were read, but that belong in `metadata`. */
  leftovers: Leftover[];
  /** What a format or `--map-value` has found out about whether the user may sign in. */
  standings: Standing[];
  /** Roles from nested data, beside those in the ordinary columns. */
  nestedRoles: unknown[];
  /** The paths of `--map` and its like that this row has. */
  foundPaths: string[];
  /** Where a second file may hold the hash, if not under the row's own id. Empty if the user has no password. */
  passwordIds?: string[];
  /** It had too few cells, so each may stand under its neighbour's name. */
  isShort?: boolean;
  /** Other tables or a file of hashes were given, whether or not they hold anything of this user. */
  hasTables?: boolean;
}

export interface Leftover extends Field {
  /** Why it does not fit its own field. */
  misfit?: string;
}

export const STATE = "whether the user may sign in";

/** For a value that does not fit its field. */
export function setAside({ leftovers }: Draft, field: Field, why: string): null {
  leftovers.push(Object.assign(field, { misfit: why, fate: undefined }));
  return null;
}
