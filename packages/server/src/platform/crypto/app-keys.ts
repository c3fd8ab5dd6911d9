import { sign } from "node:crypto";
import { promisify } from "node:util";
import type { Schemas } from "@tessera-auth/contract";
import { type CryptoKey, compactVerify } from "jose";
import { ignoreForgery, signedPartOf } from "./jwt.ts";
import { findPublicKey, type Keyring, loadKeyring } from "./keyring.ts";
import { APP_KEYS, ensureFirstKey, type KeyStore } from "./signing-keys.ts";

/** The `typ` of an access token, an ID token and a logout token, so that none passes for another. */
type TokenType = "at+jwt" | "JWT" | "logout+jwt";

/** The keys of apps' tokens. The first is made when it is needed, so a deployment without apps has none. */
export interface AppKeys {
  published(): Promise<Schemas["AppPublicKey"][]>;
  sign(type: TokenType, claims: { iat: number }): Promise<string>;
  /** Checks the signature and the type alone. */
  read<Claims>(type: TokenType, token: string): Promise<Claims | undefined>;
  reload(): Promise<void>;
}

/** An RSA signature would hold the event loop for most of a millisecond. jose's way there, by WebCrypto, costs more. */
const signOnThreadPool = promisify(sign);

export function createAppKeys(store: KeyStore): AppKeys {
  let loading: Promise<Keyring<Schemas["AppPublicKey"]>> | undefined;

  function load(): Promise<Keyring<Schemas["AppPublicKey"]>> {
    loading ??= ensureFirstKey(store, APP_KEYS)
      .then(() => loadKeyring<Schemas["AppPublicKey"]>(store.db, store.secrets, APP_KEYS))
      .catch((error: unknown) => {
        loading = undefined;
        throw error;
      });
    return loading;
  }

  return {
    published: async () => (await load()).published(),
    async sign(typ, claims) {
      const { id, privateKey } = (await load()).at(claims.iat * 1000);
      const header = { alg: APP_KEYS.algorithm, typ, kid: id };
      const signed = signedPartOf(header, claims);
      const signature = await signOnThreadPool("sha256", Buffer.from(signed), privateKey);
      return `${signed}.${signature.toString("base64url")}`;
    },
    async read(type, token) {
      const findKey = async ({ kid }: { kid?: string }): Promise<CryptoKey> => findPublicKey(await load(), kid);
      const verified = await compactVerify(token, findKey, { algorithms: [APP_KEYS.algorithm] }).catch(ignoreForgery);
      return verified?.protectedHeader.typ === type ? JSON.parse(Buffer.from(verified.payload).toString()) : undefined;
    },
    reload: async () => (await loading)?.reload(),
  };
}
