import { randomUUID } from "node:crypto";
import { availableParallelism } from "node:os";
import { hash, verify } from "@node-rs/argon2";
import pLimit from "p-limit";
import { normalizePassword } from "../identifiers/password.ts";
import { bcryptInput, ignoresEndOf } from "./imported/bcrypt.ts";

/** With the library's default algorithm, argon2id. */
const ARGON2 = { memoryCost: 19 * 1024, timeCost: 2, parallelism: 1 };
const QUEUE_PER_THREAD = 64;
const SPARE_FOR_MS = 1000;

/** Stands before another system's hash, even one that looks like ours: its password was not normalised. */
export const IMPORTED = "imported:";
/** Stands before our own hash of the 72 bytes that bcrypt read of a longer password. */
export const FIRST_72_BYTES = "first72:";

export class HasherBusyError extends Error {
  override name = "HasherBusyError";
}

/** All throw a HasherBusyError rather than queue without bound. Call them outside a transaction: they are slow. */
export interface Hasher {
  hash(password: string): Promise<string>;
  /** Without a stored hash the answer is false, and takes just as long. */
  verify(storedHash: string | null | undefined, password: string): Promise<boolean>;
  /** Our own hash in place of an imported one, which the password has matched. */
  rehash(importedHash: string, password: string): Promise<string>;
  /** Says that there is other work. For the next second hashes leave one core to it, where they would take them all. */
  spareCore(): void;
}

export async function createHasher(): Promise<Hasher> {
  // Checks of signatures and DNS share Node's thread pool, so one thread always stays free of hashes.
  const poolThreads = Number(process.env.UV_THREADPOOL_SIZE) || 4;
  const threads = Math.max(1, Math.min(availableParallelism(), poolThreads - 1));
  // One more than there are cores, or a core would idle between the end of one hash and the start of the next.
  const busyThreads = Math.max(1, Math.min(threads + 1, poolThreads - 1));
  const limit = pLimit(busyThreads);
  const sparingThreads = Math.max(1, Math.min(threads, availableParallelism() - 1));
  let spareUntilMs = 0;
  const decoyHash = await hash(randomUUID(), ARGON2);

  async function queue<Result>(work: () => Promise<Result>): Promise<Result> {
    if (limit.pendingCount >= threads * QUEUE_PER_THREAD) throw new HasherBusyError("Too many passwords are waiting.");
    limit.concurrency = performance.now() < spareUntilMs ? sparingThreads : busyThreads;
    return limit(work);
  }

  return {
    spareCore() {
      spareUntilMs = performance.now() + SPARE_FOR_MS;
      if (limit.concurrency !== sparingThreads) limit.concurrency = sparingThreads;
    },
    hash: (password) => queue(() => hash(normalizePassword(password), ARGON2)),
    async verify(storedHash, password) {
      return (await queue(() => matches(storedHash ?? decoyHash, password))) && Boolean(storedHash);
    },
    rehash: (importedHash, password) =>
      queue(async () =>
        // Nothing has checked the rest of such a password. Hashing it too would make a typo there the password for good.
        ignoresEndOf(importedHash.slice(IMPORTED.length), password)
          ? FIRST_72_BYTES + (await hash(first72Bytes(password), ARGON2))
          : hash(normalizePassword(password), ARGON2),
      ),
  };
}

function matches(storedHash: string, password: string): Promise<boolean> {
  if (storedHash.startsWith(IMPORTED)) return matchesImported(storedHash.slice(IMPORTED.length), password);
  if (storedHash.startsWith(FIRST_72_BYTES))
    return verify(storedHash.slice(FIRST_72_BYTES.length), first72Bytes(password));
  return verify(storedHash, normalizePassword(password));
}

async function matchesImported(text: string, password: string): Promise<boolean> {
  const foreign = (await import("./imported/read.ts")).readForeignHash(text);
  if (!foreign || foreign.isTooCostly) throw new Error("A stored password hash is damaged.");
  return foreign.matches(password);
}

/** In hex, since the cut may fall inside a character. */
function first72Bytes(password: string): string {
  return bcryptInput(password).toString("hex");
}
