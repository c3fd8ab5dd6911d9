import { createRequire } from "node:module";
import { toAsciiDigits } from "./digits.ts";

const require = createRequire(import.meta.url);

/** Loaded at its first use: it is over a hundred files, and most starts never see a phone. */
export function phoneLibrary(): typeof import("libphonenumber-js") {
  return require("libphonenumber-js");
}

/** E.164, or undefined. The country code is required: without it the same digits are different people's numbers. */
export function parsePhone(text: string): string | undefined {
  // Contact lists wrap numbers in invisible direction marks.
  const cleaned = toAsciiDigits(text.normalize("NFKC"))
    .replace(/\p{Cf}/gu, "")
    .trim()
    .replace(/^00/, "+");
  const phone = phoneLibrary().parsePhoneNumberFromString(cleaned, { extract: false });
  return phone?.isPossible() && !phone.ext ? phone.number : undefined;
}

/** For text that the document has already validated as `format: phone`. */
export function normalizePhone(text: string): string {
  const phone = parsePhone(text);
  if (!phone) throw new TypeError("A phone reached a handler without validation.");
  return phone;
}
