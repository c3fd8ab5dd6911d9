/** Ends the run. What was written before stays, and running it again completes the job. */
export class ImportError extends Error {
  override name = "ImportError";
}

/** Ends one row. The message is the cause, and names a column but never quotes a cell. */
export class Rejection extends Error {
  override name = "Rejection";
}

/** A field that may bar a user, and cannot be read with confidence. */
export interface Doubt {
  path: string;
  /** Only one that cannot be a password. */
  value?: string;
  /** It is a date that could be either of two days. */
  needsDates?: boolean;
}
