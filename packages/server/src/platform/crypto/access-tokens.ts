import { hash } from "node:crypto";
import type { Schemas, TokenHolder } from "@tessera-auth/contract";
import { CompactSign, type CryptoKey, compactVerify, errors } from "jose";
import { LRUCache } from "lru-cache";
import { DatabaseUnavailableError } from "../db/errors.ts";
import type { Keyring } from "./keyring.ts";
import { ALGORITHM } from "./signing-keys.ts";

type Claims = Schemas["AccessTokenClaims"];

export interface GenuineToken extends TokenHolder {
  expiresAtMs: number;
}

export interface AccessTokens {
  sign(claims: Claims): Promise<string>;
  /** Checks the signature alone. Whether the token has expired, and its session, are the caller's to check. */
  read(token: string): Promise<GenuineToken | undefined>;
}

/** About 25 MB when they are all in use, whatever the size of the tokens. */
const REMEMBERED_TOKENS = 250_000;
const THUMBPRINT = /^[\w-]{43}$/;

export function createAccessTokens(keyring: Keyring): AccessTokens {
  // A signature stays good, and checking one costs more than the rest of a request. From a token's SHA-256 to its key's id.
  // By size, since `max` would allocate every slot at the start.
  const remembered = new LRUCache<string, string>({ maxSize: REMEMBERED_TOKENS, sizeCalculation: () => 1 });

  async function findKey({ kid }: { kid?: string }): Promise<CryptoKey> {
    // Another instance may have loaded a key a moment before this one.
    if (typeof kid === "string" && !keyring.find(kid) && THUMBPRINT.test(kid)) await keyring.reload();
    const key = keyring.find(kid);
    if (!key) throw new errors.JWKSNoMatchingKey();
    return key.publicKey;
  }

  /** Resolves with the id of the key that signed it. */
  async function verify(token: string, digest: string): Promise<string | undefined> {
    const verified = await compactVerify(token, findKey, { algorithms: [ALGORITHM] }).catch(ignoreForgery);
    // The keyring's own string, of which one copy serves every token.
    const keyId = verified && keyring.find(verified.protectedHeader.kid)?.id;
    if (keyId) remembered.set(digest, keyId);
    return keyId;
  }

  return {
    sign(claims) {
      const { id, privateKey } = keyring.at(claims.iat * 1000);
      return new CompactSign(Buffer.from(JSON.stringify(claims)))
        .setProtectedHeader({ alg: ALGORITHM, typ: "JWT", kid: id })
        .sign(privateKey);
    },
    async read(token) {
      const digest = hash("sha256", token, "binary");
      const keyId = remembered.get(digest) ?? (await verify(token, digest));
      // Its key may have been withdrawn since.
      return keyring.find(keyId) && holderOf(token);
    },
  };
}

/** `iss` is not compared: only this database's keys verify, and its instances may have different addresses. */
function holderOf(token: string): GenuineToken | undefined {
  const payload = token.slice(token.indexOf(".") + 1, token.lastIndexOf("."));
  const { type, aud, sid, sub, exp }: Claims = JSON.parse(Buffer.from(payload, "base64url").toString());
  if (type !== "access" || aud !== "tessera") return undefined;
  return { sessionId: sid, userId: sub ?? null, expiresAtMs: exp * 1000 };
}

/** When the keys cannot be read, the token may well be good, and a 401 would sign its holder out. */
function ignoreForgery(error: unknown): undefined {
  if (error instanceof DatabaseUnavailableError) throw error;
}
