import { once } from "node:events";
import { Worker } from "node:worker_threads";

export type Digest = (algorithm: string, ...parts: Uint8Array[]) => Buffer;

/** Its source is sent to another thread, so it may use nothing but its arguments and the language's globals. */
export type Rounds = (
  digest: Digest,
  algorithm: string,
  password: Uint8Array,
  salt: Uint8Array,
  count: number,
) => Buffer;

const IDLE_MS = 10_000;
const SOURCE = `
  const { createHash } = require("node:crypto");
  const { parentPort } = require("node:worker_threads");
  const digest = (algorithm, ...parts) => parts.reduce((hash, part) => hash.update(part), createHash(algorithm)).digest();
  parentPort.on("message", (input) => parentPort.postMessage(rounds(digest, ...input)));`;

/**
 * For the hashes that are a loop in JavaScript, which Node's own thread pool cannot run. The hasher's queue bounds how
 * many threads there are, and one that has had no work for a while ends.
 */
export function inThread(
  rounds: Rounds,
): (algorithm: string, password: string, salt: string, count: number) => Promise<Buffer> {
  const idle = new Map<Worker, NodeJS.Timeout>();

  function retire(worker: Worker): void {
    idle.delete(worker);
    void worker.terminate();
  }

  return async (algorithm, password, salt, count) => {
    const [worker = new Worker(`const rounds = ${rounds};${SOURCE}`, { eval: true, execArgv: [] })] = idle.keys();
    clearTimeout(idle.get(worker));
    idle.delete(worker);
    worker.ref();
    const encoder = new TextEncoder();
    worker.postMessage([algorithm, encoder.encode(password), encoder.encode(salt), count]);
    const [result] = await once(worker, "message");
    worker.unref();
    idle.set(worker, setTimeout(retire, IDLE_MS, worker).unref());
    return Buffer.from(result);
  };
}
