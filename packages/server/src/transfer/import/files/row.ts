export type Values = Record<string, unknown>;

interface Place {
  /** Where it starts. */
  line: number;
  /** The path of the list that it stands in, unless the file is one list. */
  part?: string;
}

export interface RecordRow extends Place {
  /** In characters. */
  size: number;
  values: Values;
  note?: string;
}

/** One record of a file, why one cannot be read, or something that stands beside the lists. */
export type Row = RecordRow | (Place & { fault: string }) | (Place & { other: "value" | "empty list" });

/** What a reader has to know of users, to find them in a file. */
export interface Clues {
  encoding?: string;
  isKnownColumn(name: string): boolean;
  /** Whether it says who a row is about. */
  isNamingColumn(name: string): boolean;
  /** Whether the object holds lists of records, where another is a record itself. */
  isWrapper(values: Values, isInList: boolean): boolean;
  /** The same from the start of its text, for one that is too long or too damaged to parse. */
  opensList(text: string): boolean;
  isUser(values: Values): boolean;
  namesUsers(part: string): boolean;
}

export const NOT_AN_OBJECT = "it is not an object";
export const MAX_RECORD_LENGTH = 1_000_000;
export const TOO_LONG = `the record is longer than ${MAX_RECORD_LENGTH.toLocaleString("en")} characters`;

export function isObject(value: unknown): value is Values {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
