import { createHash } from "node:crypto";
import type { ForeignHash } from "./family.ts";

// Django writes "bcrypt$" in front, or "bcrypt_sha256$" if it digested the password first.
const BCRYPT = /^(?:bcrypt(_sha256)?\$)?(\$2[aby]\$(\d\d)\$[./A-Za-z0-9]{53})$/;
const MIN_COST = 4;
const MAX_COST = 15;
const READ_BYTES = 72;
const ALPHABET = "./ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789";
const SALT_END = 28;

export function readBcrypt(text: string): ForeignHash | undefined {
  const [, isDigested, hash, cost] = BCRYPT.exec(text) ?? [];
  if (!hash || Number(cost) < MIN_COST) return undefined;
  return {
    isTooCostly: Number(cost) > MAX_COST,
    async matches(password) {
      const { verify } = await import("@node-rs/bcrypt");
      const input = isDigested ? createHash("sha256").update(password).digest("hex") : bcryptInput(password);
      return verify(input, withoutSpareBits(hash));
    },
  };
}

/** The salt's last character has four bits to spare. They do not enter the hash, but our library refuses them. */
function withoutSpareBits(hash: string): string {
  const last = ALPHABET.charAt(ALPHABET.indexOf(hash.charAt(SALT_END)) & 0b110000);
  return hash.slice(0, SALT_END) + last + hash.slice(SALT_END + 1);
}

export function bcryptInput(password: string): Buffer {
  return Buffer.from(password).subarray(0, READ_BYTES);
}

/** Whether a match with this hash says nothing about how the password ends. */
export function ignoresEndOf(text: string, password: string): boolean {
  return /^(?:\{[\w@]+\})*(?:bcrypt\$)?\$2/.test(text) && Buffer.byteLength(password) >= READ_BYTES;
}
