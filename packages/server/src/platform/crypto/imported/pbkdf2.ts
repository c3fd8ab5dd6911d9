import { pbkdf2 } from "node:crypto";
import { promisify } from "node:util";
import {
  cutShortIf,
  type ForeignHash,
  fromBase64,
  fromPasslib,
  isKeySized,
  isSameKey,
  looksCut,
  toBase64,
} from "./family.ts";

const DJANGO = /^pbkdf2_(sha1|sha256|sha512)\$(\d+)\$([!-#%-~]+)\$([\w+/-]+=*)$/;
const PHC = /^\$pbkdf2-(sha1|sha256|sha512)\$i=(\d+)(?:,l=\d+)?\$([\w+/-]+=*)\$([\w+/-]+=*)$/;
const PASSLIB = /^\$pbkdf2(?:-(sha256|sha512))?\$(\d+)\$([\w+/.]+)=*\$([\w+/.]+)=*$/;
const WERKZEUG = /^pbkdf2:(sha1|sha256|sha512):(\d+)\$([!-#%-~]+)\$([0-9a-f]+)$/;
const HEX_KEY = /^[0-9a-f]{40,}$/;
const DIGEST_BYTES: Record<string, number> = { sha1: 20, sha256: 32, sha512: 64 };
const MAX_ROUNDS = 6_000_000;

export function readPbkdf2(text: string): ForeignHash | undefined {
  const django = DJANGO.exec(text);
  const [, digest, iterations, salt = "", key = ""] = django ?? PHC.exec(text) ?? [];
  // Other systems write Django's form with the key in hex. Read as base64, it would match nothing, and nobody be told.
  if (!digest || HEX_KEY.test(key)) return undefined;
  const bytes = fromBase64(key);
  const stated = django && !key.endsWith("=") ? DIGEST_BYTES[digest] : /,l=(\d+)\$/.exec(text)?.[1];
  return cutShortIf(
    stated ? bytes.length < Number(stated) : !key.endsWith("=") && looksCut(key),
    pbkdf2Hash(digest, Number(iterations), django ? Buffer.from(salt) : fromBase64(salt), bytes),
  );
}

export function readPasslibPbkdf2(text: string): ForeignHash | undefined {
  const [, digest = "sha1", iterations, salt, key = ""] = PASSLIB.exec(text) ?? [];
  if (!salt) return undefined;
  return wholeDigestHash(digest, Number(iterations), fromBase64(fromPasslib(salt)), fromBase64(fromPasslib(key)));
}

export function readWerkzeugPbkdf2(text: string): ForeignHash | undefined {
  const [, digest, iterations, salt = "", key = ""] = WERKZEUG.exec(text) ?? [];
  return digest ? wholeDigestHash(digest, Number(iterations), Buffer.from(salt), Buffer.from(key, "hex")) : undefined;
}

/** For the kinds whose key is always as long as the digest. */
function wholeDigestHash(digest: string, iterations: number, salt: Buffer, key: Buffer): ForeignHash | undefined {
  return cutShortIf(key.length < (DIGEST_BYTES[digest] ?? 0), pbkdf2Hash(digest, iterations, salt, key));
}

/** For sources that keep the parts in separate fields. */
export function writePbkdf2(digest: string, iterations: unknown, salt: Buffer, key: Buffer): string {
  return `$pbkdf2-${digest}$i=${iterations}$${toBase64(salt)}$${toBase64(key)}`;
}

export function pbkdf2Hash(digest: string, iterations: number, salt: Buffer, key: Buffer): ForeignHash | undefined {
  if (iterations < 1 || !isKeySized(key)) return undefined;
  // Each block of the key goes through all iterations.
  const blocks = Math.ceil(key.length / (DIGEST_BYTES[digest] ?? 1));
  return {
    isTooCostly: iterations * blocks > MAX_ROUNDS,
    matches: async (password) =>
      isSameKey(await promisify(pbkdf2)(password, salt, iterations, key.length, digest), key),
  };
}
