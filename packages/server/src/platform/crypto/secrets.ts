import { createHmac, type KeyObject, randomBytes } from "node:crypto";
import { StartupError } from "../config/startup-error.ts";
import type { Database } from "../db/connect.ts";
import { deriveKey, seal, unseal } from "./seal.ts";

/** Each purpose has a key of its own, so nothing made for one can pass for another. Stored data depends on the names. */
type Purpose =
  | "totp"
  | "ticket"
  | "csrf"
  | "host-cookie"
  | "signing-key"
  | "refresh-token"
  | "message"
  | "code"
  | "invite"
  | "email-undo"
  | "app-handle"
  | "app-secret"
  | "app-session"
  | "user-code"
  | "counter"
  | "import";

export interface Secrets {
  mac(purpose: Purpose, data: Buffer | string): Buffer;
  seal(purpose: Purpose, plaintext: string): Buffer;
  /** Throws if the data was not sealed here for this purpose. */
  unseal(purpose: Purpose, sealed: Buffer): string;
}

/** All keys derive from one data key, which the database holds sealed by `AUTH_SECRET`. A dump alone opens nothing. */
export async function loadSecrets(db: Database, authSecret: string, previousSecret?: string): Promise<Secrets> {
  const wrappingKey = deriveKey(authSecret, "data-key");
  await db
    .insertInto("dataKey")
    .values({ sealedKey: seal(wrappingKey, randomBytes(32)) })
    .onConflict((conflict) => conflict.doNothing())
    .execute();
  const { sealedKey } = await db.selectFrom("dataKey").select("sealedKey").executeTakeFirstOrThrow();
  const dataKey = openDataKey(authSecret, sealedKey);
  if (dataKey) return secretsFrom(dataKey);

  const inherited = previousSecret && openDataKey(previousSecret, sealedKey);
  if (!inherited) {
    throw new StartupError(
      previousSecret
        ? "Neither AUTH_SECRET nor AUTH_SECRET_PREVIOUS is the secret of this database."
        : "AUTH_SECRET is not the secret that this database was set up with. To change it, give the old one as AUTH_SECRET_PREVIOUS.",
    );
  }
  // The data key itself stays, so running instances and everything that they issued are unaffected.
  await db
    .updateTable("dataKey")
    .set({ sealedKey: seal(wrappingKey, inherited) })
    .execute();
  return secretsFrom(inherited);
}

/** Undefined if another secret sealed it. */
export function openDataKey(authSecret: string, sealedKey: Buffer): Buffer | undefined {
  return unseal(deriveKey(authSecret, "data-key"), sealedKey);
}

function secretsFrom(dataKey: Buffer): Secrets {
  const keys: Record<string, KeyObject> = {};
  const keyFor = (use: string): KeyObject => (keys[use] ??= deriveKey(dataKey, use));
  return {
    mac: (purpose, data) =>
      createHmac("sha256", keyFor(`mac:${purpose}`))
        .update(data)
        .digest(),
    seal: (purpose, plaintext) => seal(keyFor(`seal:${purpose}`), plaintext),
    unseal(purpose, sealed) {
      const plaintext = unseal(keyFor(`seal:${purpose}`), sealed);
      if (!plaintext) throw new Error(`A stored ${purpose} is damaged.`);
      return plaintext.toString();
    },
  };
}
