import { DatabaseUnavailableError } from "../db/errors.ts";
import type { Services } from "./context.ts";
import { isProblem, type Problem } from "./problem.ts";

const committing = new WeakSet<Problem>();

/** What each open transaction has carried over from its earlier runs. */
const memories = new WeakMap<object, Map<string, unknown>>();

const MAX_DEADLOCK_RETRIES = 2;
/** A sign-up needs two. More come only from races, which change what there is to ask. */
const MAX_INTERRUPTIONS = 8;

class Interruption {
  readonly resolve: () => Promise<unknown>;

  constructor(resolve: () => Promise<unknown>) {
    this.resolve = resolve;
  }
}

/**
 * Runs `work` in a transaction, or in the one that is already open. A returned problem rolls it back, so a request that
 * fails changes nothing. Name the inner context `context` too: a query on the outer one would wait for a second
 * connection while holding the first.
 */
export async function transaction<Context extends Pick<Services, "db">, Outcome>(
  context: Context,
  work: (context: Context) => Promise<Outcome>,
): Promise<Outcome> {
  if (context.db.isTransaction) return work(context);
  const memory = new Map<string, unknown>();
  for (let deadlocks = 0, interruptions = 0; ; ) {
    try {
      return await context.db.transaction().execute(async (db) => {
        memories.set(db, memory);
        const outcome = await work({ ...context, db });
        if (isProblem(outcome) && !committing.has(outcome)) throw outcome;
        return outcome;
      });
    } catch (thrown) {
      if (isProblem(thrown)) return thrown as Outcome;
      if (thrown instanceof Interruption) {
        if (++interruptions > MAX_INTERRUPTIONS) throw new Error("A transaction asked something new in every run.");
        await thrown.resolve();
        continue;
      }
      // Locks are taken in one order, but two users who swap addresses still need each other's rows.
      const isDeadlock = thrown instanceof DatabaseUnavailableError && thrown.isDeadlock;
      if (!isDeadlock || ++deadlocks > MAX_DEADLOCK_RETRIES) throw thrown;
    }
  }
}

/**
 * Waits for something slow, such as a hook, while holding no lock and no connection. An open transaction is rolled
 * back, and runs again from its start once `ask` has answered. This call then gives that answer, if `key` is the same.
 * So `ask` is reached only by a request that would succeed, nothing is spent if it fails, and all is checked again
 * after it. It must not use the transaction.
 */
export async function outsideTransaction<Answer>(
  { db }: Pick<Services, "db">,
  key: string,
  ask: () => Promise<Answer>,
): Promise<Answer> {
  if (!db.isTransaction) return ask();
  const memory = memories.get(db);
  if (!memory) throw new Error("Only a transaction that `transaction` opened can be run again.");
  if (memory.has(key)) return memory.get(key) as Answer;
  throw new Interruption(async () => memory.set(key, await ask()));
}

/** A random value that stays the same when the transaction runs again, so that the id which a hook saw is the real one. */
export function sameInEveryRun<Value>({ db }: Pick<Services, "db">, key: string, make: () => Value): Value {
  const memory = memories.get(db);
  if (!memory) return make();
  if (!memory.has(key)) memory.set(key, make());
  return memory.get(key) as Value;
}

/** Marks a problem whose transaction must commit although the request fails, as when a wrong guess is counted. */
export function committed<Refusal extends Problem>(refusal: Refusal): Refusal {
  committing.add(refusal);
  return refusal;
}
