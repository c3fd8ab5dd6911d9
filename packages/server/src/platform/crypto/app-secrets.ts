import { randomBytes, timingSafeEqual } from "node:crypto";
import { uuidFromBytes, uuidToBytes } from "../identifiers/uuid.ts";
import type { Secrets } from "./secrets.ts";

// The prefixes let secret scanners recognise a leak.
const PREFIXES = { code: "tsc_", refresh: "tsa_", device: "tsd_" };
const SIGNED_BYTES = 20;

type Kind = keyof typeof PREFIXES;

export interface AppHandle {
  /** Of a grant, or of a device's request. */
  id: string;
  generation: number;
}

/** A code or a refresh token is a row's id under a MAC, so the database holds nothing that could be shown in its place. */
export function writeAppHandle(secrets: Secrets, kind: Kind, id: string, generation = 0): string {
  const signed = Buffer.concat([uuidToBytes(id)], SIGNED_BYTES);
  signed.writeUInt32BE(generation, 16);
  const mac = secrets.mac("app-handle", Buffer.concat([Buffer.from(kind), signed]));
  return PREFIXES[kind] + Buffer.concat([signed, mac]).toString("base64url");
}

/** Undefined for anything that this service did not issue as that kind. */
export function readAppHandle(secrets: Secrets, kind: Kind, text: string): AppHandle | undefined {
  if (!/^ts[a-z]_[\w-]{70}$/.test(text)) return undefined;
  const bytes = Buffer.from(text.slice(4), "base64url");
  const handle = { id: uuidFromBytes(bytes.subarray(0, 16)), generation: bytes.readUInt32BE(16) };
  const genuine = writeAppHandle(secrets, kind, handle.id, handle.generation);
  return timingSafeEqual(Buffer.from(genuine), Buffer.from(text)) ? handle : undefined;
}

/** It has no `+`, `%` or `:`, so it reads the same whether or not a client form-encodes it. */
export function newAppSecret(): string {
  return `tss_${randomBytes(32).toString("base64url")}`;
}

export function hashAppSecret(secrets: Secrets, secret: string): Buffer {
  return secrets.mac("app-secret", secret);
}
