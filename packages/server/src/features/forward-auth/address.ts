/** A URL that is split, but otherwise as the visitor wrote it. */
export interface Address {
  origin: string;
  /** The path and the query. */
  target: string;
}

// Stricter than the URL standard, which would also find a host behind an `@` or before a backslash.
const WHOLE_URL = /^(https?:\/\/(?:[\w.-]{1,253}|\[[\da-f:.]{2,45}\])(?::\d{1,5})?)([/?].*)?$/is;

export function readAddress(url: string): Address | undefined {
  const [, written, target = "/"] = WHOLE_URL.exec(url) ?? [];
  const origin = written && URL.parse(written)?.origin;
  return origin ? { origin, target } : undefined;
}

/** A URL that is safe in `Location`. Node reads a header's bytes as Latin-1, so each character here is one byte. */
export function writeAddress({ origin, target }: Address): string {
  const escapeByte = (byte: string): string => `%${Buffer.from(byte, "latin1").toString("hex").toUpperCase()}`;
  return origin + target.replace(/[^!-~]/g, escapeByte);
}
