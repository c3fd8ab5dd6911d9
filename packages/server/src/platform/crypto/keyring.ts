import { createPrivateKey, type KeyObject } from "node:crypto";
import type { Schemas } from "@tessera-auth/contract";
import { type CryptoKey, errors, importJWK } from "jose";
import type { Selectable } from "kysely";
import { ownCommand } from "../config/own-command.ts";
import type { Database } from "../db/connect.ts";
import type { Tables } from "../db/tables.ts";
import type { Secrets } from "./secrets.ts";
import { type KeySet, SESSION_KEYS } from "./signing-keys.ts";

/** How often each server reloads, and so how long a withdrawn key may still be honoured. */
export const KEY_RELOAD_SECONDS = 1;

const THUMBPRINT = /^[\w-]{43}$/;

interface SigningKey<Jwk> {
  id: string;
  signsFromMs: number;
  published: Jwk;
  publicKey: CryptoKey;
  privateKey: KeyObject;
}

/** This process's copy of the signing keys. Only `reload` asks the database. */
export interface Keyring<Jwk = Schemas["PublicKey"]> {
  at(timeMs: number): SigningKey<Jwk>;
  find(id: string | undefined): SigningKey<Jwk> | undefined;
  published(): Jwk[];
  /** Sees every change that committed before the call. However many call it, one query runs at a time. */
  reload(): Promise<void>;
}

export async function loadKeyring<Jwk = Schemas["PublicKey"]>(
  db: Database,
  secrets: Secrets,
  set: KeySet = SESSION_KEYS,
): Promise<Keyring<Jwk>> {
  let newestFirst: SigningKey<Jwk>[] = [];
  let running: Promise<unknown> = Promise.resolve();
  let waiting: Promise<void> | undefined;
  const find: Keyring<Jwk>["find"] = (id) => newestFirst.find((key) => key.id === id);

  async function load(): Promise<void> {
    waiting = undefined;
    const rows = await db.selectFrom(set.table).selectAll().orderBy("signsFrom", "desc").execute();
    if (rows.length === 0) throw new Error(`The database has no signing key. Run: ${ownCommand("keys withdraw")}`);
    newestFirst = await Promise.all(rows.map((row) => find(row.id) ?? importKey<Jwk>(secrets, row)));
  }

  function reload(): Promise<void> {
    if (!waiting) {
      waiting = running.then(load);
      running = waiting.catch(() => {});
    }
    return waiting;
  }

  await reload();
  return {
    // A clock that is behind the one that made the only key must sign all the same.
    at: (timeMs) => newestFirst.find((key) => key.signsFromMs <= timeMs) ?? (newestFirst.at(-1) as SigningKey<Jwk>),
    find,
    published: () => newestFirst.map((key) => key.published),
    reload,
  };
}

/** For jose, which expects a throw if there is no such key. */
export async function findPublicKey(keyring: Keyring<unknown>, kid: unknown): Promise<CryptoKey> {
  if (typeof kid !== "string") throw new errors.JWKSNoMatchingKey();
  // Another instance may have loaded a key a moment before this one.
  if (!keyring.find(kid) && THUMBPRINT.test(kid)) await keyring.reload();
  const key = keyring.find(kid);
  if (!key) throw new errors.JWKSNoMatchingKey();
  return key.publicKey;
}

async function importKey<Jwk>(secrets: Secrets, row: Selectable<Tables[KeySet["table"]]>): Promise<SigningKey<Jwk>> {
  const privateJwk = JSON.parse(secrets.unseal("signing-key", row.sealedPrivateKey));
  return {
    id: row.id,
    signsFromMs: row.signsFrom.getTime(),
    published: row.publicKey as Jwk,
    publicKey: (await importJWK(row.publicKey, row.publicKey.alg)) as CryptoKey,
    privateKey: createPrivateKey({ key: privateJwk, format: "jwk" }),
  };
}
