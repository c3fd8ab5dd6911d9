import { toAsciiDigits } from "./digits.ts";

/** Drops what pasting brings along, and reads full-width letters and the digits of any script. */
export function normalizeCode(text: string): string {
  return toAsciiDigits(text.normalize("NFKC")).replace(/[\s\p{Cf}\p{Pd}]/gu, "");
}
