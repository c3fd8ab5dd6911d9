import { timingSafeEqual } from "node:crypto";

/** Another system's hash, taken apart. */
export interface ForeignHash {
  /** Anyone can make the server check it, so one that takes many seconds or much memory is not accepted. */
  isTooCostly: boolean;
  /** Its key is shorter than its kind writes one. An import refuses it, but one that is stored already is still checked. */
  isCutShort?: boolean;
  /** Its kind allows a key of this length, but a cut is the likelier cause. */
  hasOddLength?: boolean;
  /** Treats the password as the source did, and works off the event loop. */
  matches(password: string): Promise<boolean>;
}

/** Undefined if the text is not a well-formed hash of this family. */
export type Family = (text: string) => ForeignHash | undefined;

export const MAX_MEMORY_BYTES = 256 * 2 ** 20;

/** A key that was cut short would be matched by wrong passwords too. */
export function isKeySized(key: Buffer): boolean {
  return key.length >= 16 && key.length <= 256;
}

export function isSameKey(derived: Buffer, stored: Buffer): boolean {
  return derived.length === stored.length && timingSafeEqual(derived, stored);
}

export function fromBase64(text: string): Buffer {
  return Buffer.from(text, "base64");
}

/** As PHC strings have it, without padding. */
export function toBase64(bytes: Buffer): string {
  return bytes.toString("base64").replace(/=+$/, "");
}

/** A cut falls anywhere, so it seldom leaves whole bytes in a round number. */
export function looksCut(base64: string): boolean {
  const bytes = fromBase64(base64);
  const usual = base64.replace(/=+$/, "").replaceAll("-", "+").replaceAll("_", "/");
  return bytes.length % 4 !== 0 || toBase64(bytes) !== usual;
}

/** Passlib writes a dot for the plus sign. */
export function fromPasslib(text: string): string {
  return text.replaceAll(".", "+");
}

export function cutShortIf(isCutShort: boolean, hash: ForeignHash | undefined): ForeignHash | undefined {
  return hash && { ...hash, isCutShort };
}

export const CRYPT_ALPHABET = "./0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";

/** The base64 of Unix's crypt, which takes the lowest bits first. */
export function toCryptBase64(bytes: Buffer): string {
  let text = "";
  for (let bit = 0; bit < bytes.length * 8; bit += 6) {
    const pair = (bytes[bit >> 3] ?? 0) | ((bytes[(bit >> 3) + 1] ?? 0) << 8);
    text += CRYPT_ALPHABET.charAt((pair >> (bit % 8)) & 63);
  }
  return text;
}
