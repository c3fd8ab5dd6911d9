import { hash, sign } from "node:crypto";
import type { Schemas, TokenHolder } from "@tessera-auth/contract";
import { type CryptoKey, compactVerify } from "jose";
import { LRUCache } from "lru-cache";
import { ignoreForgery, signedPartOf } from "./jwt.ts";
import { findPublicKey, type Keyring } from "./keyring.ts";
import { SESSION_KEYS } from "./signing-keys.ts";

type Claims = Schemas["AccessTokenClaims"];

export interface GenuineToken extends TokenHolder {
  expiresAtMs: number;
}

export interface AccessTokens {
  sign(claims: Claims): Promise<string>;
  /** Checks the signature alone. Whether the token has expired, and its session, are the caller's to check. */
  read(token: string): Promise<GenuineToken | undefined>;
}

interface Remembered extends GenuineToken {
  keyId: string;
}

/** About 300 bytes each, whatever the size of the tokens. */
const REMEMBERED_TOKENS = 200_000;
const ALGORITHM = SESSION_KEYS.algorithm;

export function createAccessTokens(keyring: Keyring): AccessTokens {
  // A signature stays good, and checking one costs more than the rest of a request. The key is the token's SHA-256.
  // By size, since `max` would allocate every slot at the start.
  const remembered = new LRUCache<string, Remembered>({ maxSize: REMEMBERED_TOKENS, sizeCalculation: () => 1 });

  /** Expired tokens make room first, so that the memory follows the tokens in use and not all that ever were. */
  function remember(digest: string, token: Remembered): Remembered {
    const nowMs = Date.now();
    while ((remembered.rvalues().next().value?.expiresAtMs ?? nowMs) < nowMs) remembered.pop();
    remembered.set(digest, token);
    return token;
  }

  const findKey = ({ kid }: { kid?: string }): Promise<CryptoKey> => findPublicKey(keyring, kid);

  // `iss` is not compared: only this database's keys verify, and its instances may have different addresses.
  async function verify(token: string, digest: string): Promise<Remembered | undefined> {
    const verified = await compactVerify(token, findKey, { algorithms: [ALGORITHM] }).catch(ignoreForgery);
    // The keyring's own string, of which one copy serves every token.
    const keyId = verified && keyring.find(verified.protectedHeader.kid)?.id;
    if (!keyId) return undefined;
    const { type, aud, sid, sub, exp }: Claims = JSON.parse(Buffer.from(verified.payload).toString());
    if (type !== "access" || aud !== "tessera") return undefined;
    return remember(digest, { sessionId: sid, userId: sub ?? null, expiresAtMs: exp * 1000, keyId });
  }

  return {
    // Not through jose, whose trip to the thread pool costs more than the signature, and wakes a thread among the hashes.
    async sign(claims) {
      const { id, privateKey } = keyring.at(claims.iat * 1000);
      const signed = signedPartOf({ alg: ALGORITHM, typ: "JWT", kid: id }, claims);
      const key = { key: privateKey, dsaEncoding: "ieee-p1363" } as const;
      return `${signed}.${sign("sha256", Buffer.from(signed), key).toString("base64url")}`;
    },
    async read(token) {
      const digest = hash("sha256", token, "binary");
      const genuine = remembered.get(digest) ?? (await verify(token, digest));
      // Its key may have been withdrawn since.
      return genuine && keyring.find(genuine.keyId) ? genuine : undefined;
    },
  };
}
