export function sleep(ms: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, ms));
}

/** Stops waiting, and rejects, after `limitMs`. The work itself goes on. */
export function within<T>(limitMs: number, work: T | Promise<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(new Error("Timed out")), limitMs);
    Promise.resolve(work)
      .then(resolve, reject)
      .finally(() => clearTimeout(timer));
  });
}

/** Lets one caller give up on work that others share. */
export function unlessAborted<T>(signal: AbortSignal, work: Promise<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    // React Native's signals have no reason.
    const abort = (): void => reject(signal.reason ?? Object.assign(new Error("Aborted"), { name: "AbortError" }));
    if (signal.aborted) abort();
    signal.addEventListener("abort", abort);
    work.then(resolve, reject).finally(() => signal.removeEventListener("abort", abort));
  });
}

export type Turns = <T>(work: () => Promise<T>) => Promise<T>;

/**
 * Runs work one piece at a time: in this tab and, given a name, in all of them. Whoever has waited `patienceMs` for
 * either goes ahead, so a frozen tab or a hung request blocks nobody for good.
 */
export function takeTurns(patienceMs: number, name?: string | false): Turns {
  let last: Promise<unknown> | undefined;

  async function amongTabs<T>(work: () => Promise<T>): Promise<T> {
    if (!name) return work();
    let started: Promise<T> | undefined;
    try {
      await navigator.locks.request(name, { signal: AbortSignal.timeout(patienceMs) }, () => (started = work()));
    } catch {
      // Patience ran out, or the page has no Web Locks. A failure of the work itself is in `started`.
    }
    return started ?? work();
  }

  return (work) => {
    const run = (): ReturnType<typeof work> => amongTabs(work);
    const result = within(patienceMs, last).then(run, run);
    last = result.catch(() => {});
    return result;
  };
}
