import { createHash, randomBytes } from "node:crypto";
import { API_KEY_PREFIX } from "@tessera-auth/contract";

const SECRET_BYTES = 24;

/** In hex, so that a double click selects all of it and no shell needs it quoted. */
export function newKey(id: string): string {
  return API_KEY_PREFIX + id.replaceAll("-", "") + randomBytes(SECRET_BYTES).toString("hex");
}

/** Nobody can search 192 random bits, so the hash needs neither cost nor a secret, and an export can carry it elsewhere. */
export function hashKey(key: string): Buffer {
  return createHash("sha256").update(key).digest();
}
