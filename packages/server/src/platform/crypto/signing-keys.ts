import { calculateJwkThumbprint, exportJWK, generateKeyPair } from "jose";
import { sql } from "kysely";
import type { Settings } from "../config/settings.ts";
import type { Database } from "../db/connect.ts";
import type { Secrets } from "./secrets.ts";

export interface KeySet {
  table: "signingKeys" | "tesseraAppKeys";
  algorithm: "ES256" | "RS256";
}

export const SESSION_KEYS: KeySet = { table: "signingKeys", algorithm: "ES256" };
/** Many OpenID Connect clients verify nothing but RS256, whatever the metadata says. */
export const APP_KEYS: KeySet = { table: "tesseraAppKeys", algorithm: "RS256" };

export interface KeyStore {
  db: Database;
  secrets: Secrets;
  settings: Settings;
  clock: { now(): Date };
}

/** A key signs from this moment until the next key's. */
interface KeyTerm {
  id: string;
  signsFrom: Date;
}

export function ensureFirstKey(store: KeyStore, set: KeySet = SESSION_KEYS): Promise<KeyTerm> {
  return withKeys(store, set, async (store, [newest]) => newest ?? addKey(store, set, 0));
}

/** Returns the key that signs next, which is a new one unless one is already waiting. */
export function rotateKeys(store: KeyStore): Promise<KeyTerm> {
  return inEachSet(store, async (store, set, [newest]) =>
    newest && newest.signsFrom > store.clock.now()
      ? newest
      : addKey(store, set, store.settings.SIGNING_KEY_LEAD_SECONDS),
  );
}

/** All of them, since whatever leaked one key could read the others. Returns their replacement, which signs at once. */
export function withdrawKeys(store: KeyStore): Promise<KeyTerm> {
  return inEachSet(store, async (store, set) => {
    await store.db.deleteFrom(set.table).execute();
    return addKey(store, set, 0);
  });
}

/** Adds the next key when it is due, and deletes those that no client can still need. */
export function maintainKeys(store: KeyStore): Promise<void> {
  const { SIGNING_KEY_ROTATION_SECONDS: termSeconds, SIGNING_KEY_LEAD_SECONDS: leadSeconds } = store.settings;
  // An expired token must still be recognised while its session lives: it can sign out, and its cookie is still sent.
  const tokenSeconds = Math.max(store.settings.ACCESS_TOKEN_TTL_SECONDS, store.settings.REFRESH_TOKEN_TTL_SECONDS);
  return inEachSet(store, async (store, set, keys) => {
    const ageSeconds = (key: KeyTerm): number => (store.clock.now().getTime() - key.signsFrom.getTime()) / 1000;
    const [newest] = keys;
    if (newest && termSeconds > 0 && ageSeconds(newest) >= Math.max(0, termSeconds - leadSeconds)) {
      await addKey(store, set, leadSeconds);
    }
    // The lead time again, for an instance whose clock is behind.
    const oldestNeeded = keys.find((key) => ageSeconds(key) > tokenSeconds + leadSeconds);
    if (oldestNeeded) await store.db.deleteFrom(set.table).where("signsFrom", "<", oldestNeeded.signsFrom).execute();
  });
}

/** The keys of apps are left out until there is one. The result is that of the sessions' keys. */
async function inEachSet<Result>(
  store: KeyStore,
  work: (store: KeyStore, set: KeySet, keys: KeyTerm[]) => Promise<Result>,
): Promise<Result> {
  await withKeys(store, APP_KEYS, async (store, keys) => keys.length > 0 && work(store, APP_KEYS, keys));
  return withKeys(store, SESSION_KEYS, (store, keys) => work(store, SESSION_KEYS, keys));
}

/** Instances take turns, so that they agree on each key. Readers are not held up. The keys come newest first. */
function withKeys<Result>(
  store: KeyStore,
  { table }: KeySet,
  work: (store: KeyStore, keys: KeyTerm[]) => Promise<Result>,
): Promise<Result> {
  return store.db.transaction().execute(async (db) => {
    await sql`lock table ${sql.table(table)} in exclusive mode`.execute(db);
    const keys = await db.selectFrom(table).select(["id", "signsFrom"]).orderBy("signsFrom", "desc").execute();
    return work({ ...store, db }, keys);
  });
}

async function addKey(
  { db, secrets, clock }: KeyStore,
  { table, algorithm }: KeySet,
  leadSeconds: number,
): Promise<KeyTerm> {
  const pair = await generateKeyPair(algorithm, { extractable: true });
  const publicKey = await exportJWK(pair.publicKey);
  const id = await calculateJwkThumbprint(publicKey);
  const signsFrom = new Date(clock.now().getTime() + leadSeconds * 1000);
  await db
    .insertInto(table)
    .values({
      id,
      signsFrom,
      publicKey: JSON.stringify({ ...publicKey, kid: id, alg: algorithm, use: "sig" }),
      sealedPrivateKey: secrets.seal("signing-key", JSON.stringify(await exportJWK(pair.privateKey))),
    })
    .execute();
  return { id, signsFrom };
}
