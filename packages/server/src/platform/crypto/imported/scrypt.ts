import { scrypt } from "node:crypto";
import {
  cutShortIf,
  type ForeignHash,
  fromBase64,
  fromPasslib,
  isKeySized,
  isSameKey,
  looksCut,
  MAX_MEMORY_BYTES,
  toBase64,
} from "./family.ts";

const BETTER_AUTH = /^([0-9a-f]{32}):([0-9a-f]{128})$/;
const DJANGO = /^scrypt\$(\d+)\$([!-#%-~]+)\$(\d+)\$(\d+)\$([\w+/-]+=*)$/;
const WERKZEUG = /^scrypt:(\d+):(\d+):(\d+)\$([!-#%-~]+)\$([0-9a-f]+)$/;
const PHC = /^\$scrypt\$ln=(\d+),r=(\d+),p=(\d+)\$([\w+/.-]+)=*\$([\w+/.-]+)=*$/;
/** What Django and Werkzeug derive. */
const KEY_BYTES = 64;
const BLOCK_BYTES = 128;
const MAX_BLOCKS = 2 ** 22;
const MAX_R_TIMES_P = 1024;

export interface ScryptCost {
  N: number;
  r: number;
  p: number;
}

export function readBetterAuthScrypt(text: string): ForeignHash | undefined {
  const [, salt, key = ""] = BETTER_AUTH.exec(text) ?? [];
  // The salt is the hex text itself, not the bytes that it spells.
  const hash = salt ? scryptHash({ N: 16384, r: 16, p: 1 }, Buffer.from(salt), Buffer.from(key, "hex")) : undefined;
  return hash && { ...hash, matches: (password) => hash.matches(password.normalize("NFKC")) };
}

export function readDjangoScrypt(text: string): ForeignHash | undefined {
  const [, N, salt, r, p, key = ""] = DJANGO.exec(text) ?? [];
  if (!salt) return undefined;
  const bytes = fromBase64(key);
  const hash = scryptHash({ N: Number(N), r: Number(r), p: Number(p) }, Buffer.from(salt), bytes);
  return cutShortIf(bytes.length < KEY_BYTES && !key.endsWith("="), hash);
}

export function readWerkzeugScrypt(text: string): ForeignHash | undefined {
  const [, N, r, p, salt, key = ""] = WERKZEUG.exec(text) ?? [];
  if (!salt) return undefined;
  const hash = scryptHash({ N: Number(N), r: Number(r), p: Number(p) }, Buffer.from(salt), Buffer.from(key, "hex"));
  return cutShortIf(key.length < 2 * KEY_BYTES, hash);
}

export function readPhcScrypt(text: string): ForeignHash | undefined {
  const [, cost, r, p, salt, key = ""] = PHC.exec(text) ?? [];
  if (!salt) return undefined;
  // Passlib writes the logarithm of N there, and Ory Kratos N itself.
  const N = Number(cost) < 32 ? 2 ** Number(cost) : Number(cost);
  const hash = scryptHash(
    { N, r: Number(r), p: Number(p) },
    fromBase64(fromPasslib(salt)),
    fromBase64(fromPasslib(key)),
  );
  return cutShortIf(looksCut(fromPasslib(key)), hash);
}

/** For sources that keep the parts in separate fields. */
export function writeScrypt({ N, r, p }: ScryptCost, salt: Buffer, key: Buffer): string {
  return `$scrypt$ln=${Math.log2(N)},r=${r},p=${p}$${toBase64(salt)}$${toBase64(key)}`;
}

/** `finish` is for a source that stored something made from a derived key of `derivedBytes`, not that key. */
export function scryptHash(
  { N, r, p }: ScryptCost,
  salt: Buffer,
  key: Buffer,
  { derivedBytes = key.length, finish = (derived: Buffer): Buffer => derived } = {},
): ForeignHash | undefined {
  // RFC 7914, section 2.
  if (N < 2 || !Number.isInteger(Math.log2(N)) || N >= 2 ** (16 * r) || p < 1 || !isKeySized(key)) return undefined;
  return {
    isTooCostly: BLOCK_BYTES * N * r > MAX_MEMORY_BYTES || N * r * p > MAX_BLOCKS || r * p > MAX_R_TIMES_P,
    matches: (password) =>
      new Promise((resolve, reject) => {
        scrypt(password, salt, derivedBytes, { N, r, p, maxmem: 2 * MAX_MEMORY_BYTES }, (error, derived) =>
          error ? reject(error) : resolve(isSameKey(finish(derived), key)),
        );
      }),
  };
}
