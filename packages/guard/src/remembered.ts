import { SHARES_CALLS } from "./runtime.ts";

export interface Remembered<Value> {
  /** The last good value, however long the service has been down. Undefined if there never was one. */
  get(): Promise<Value | undefined>;
  /** A new value, or undefined if the service gives none. */
  reload(): Promise<Value | undefined>;
  /** Before any request needs it, where the runtime allows a call outside one. */
  loadEarly(): void;
}

const FRESH_FOR_MS = 60_000;
const PAUSE_MS = 1000;

/** Callers share one load, and loads keep a pause between them, so no stream of requests can flood the service. */
export function remember<Value>(load: () => Promise<Value | undefined>): Remembered<Value> {
  let value: Value | undefined;
  let pending: Promise<Value | undefined> | undefined;
  let triedAtMs = Number.NEGATIVE_INFINITY;
  let hasFailed = false;

  async function loadAfterPause(): Promise<Value | undefined> {
    const lastTriedAtMs = triedAtMs;
    const waitMs = triedAtMs + PAUSE_MS - performance.now();
    if (waitMs > 0) await new Promise((resolve) => setTimeout(resolve, waitMs));
    // Where callers cannot share a load, one may have ended during the pause.
    if (triedAtMs !== lastTriedAtMs) return hasFailed ? undefined : value;
    const loaded = await load();
    triedAtMs = performance.now();
    hasFailed = loaded === undefined;
    value = loaded ?? value;
    return loaded;
  }

  function reload(): Promise<Value | undefined> {
    if (!SHARES_CALLS) return loadAfterPause();
    pending ??= loadAfterPause().finally(() => {
      pending = undefined;
    });
    return pending;
  }

  async function get(): Promise<Value | undefined> {
    // Once the service is known to be down, nobody waits for it who can be served without.
    if (value !== undefined && hasFailed) void reload();
    else if (value === undefined || performance.now() - triedAtMs > FRESH_FOR_MS) await reload();
    return value;
  }

  return { get, reload, loadEarly: () => void (SHARES_CALLS && get()) };
}
