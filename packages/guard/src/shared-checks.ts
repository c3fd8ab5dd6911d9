import { batched } from "./batch.ts";
import { type Failure, UNAVAILABLE } from "./refusal.ts";
import { SHARES_CALLS } from "./runtime.ts";

export interface Check {
  token: string;
  requestId: string;
}

/** Within what Tessera takes in one call. JSON may escape every character of an id. */
const LIMITS = {
  maxCount: 100,
  maxBytes: 60_000,
  bytesOf: ({ token, requestId }: Check): number => token.length + 2 * requestId.length + 40,
};
const RETRY_BATCHES_AFTER_MS = 60_000;

/** An older Tessera does not know the operation, and a gateway may not let it through. */
export function isRefusedCall(status: number): boolean {
  return status >= 300 && status < 500;
}

/** Asks about the requests that arrive together in one call, where Tessera and the runtime allow it. Undefined is an outage. */
export function shareChecks<Asked extends Check, Verdict>(
  askOne: (check: Asked) => Promise<Verdict | undefined>,
  askSeveral: (checks: Asked[]) => Promise<Verdict[] | "refused" | undefined>,
): (check: Asked) => Promise<Verdict | Failure> {
  let refusedAtMs = Number.NEGATIVE_INFINITY;

  const checkOne = async (check: Asked): Promise<Verdict | Failure> => (await askOne(check)) ?? UNAVAILABLE;

  async function checkSeveral(checks: Asked[]): Promise<(Verdict | Failure)[]> {
    if (checks.length === 1) return Promise.all(checks.map(checkOne));
    const verdicts = await askSeveral(checks);
    if (verdicts !== "refused") return verdicts ?? checks.map(() => UNAVAILABLE);
    refusedAtMs = performance.now();
    return Promise.all(checks.map(checkOne));
  }

  const join = batched(checkSeveral, LIMITS);
  return (check) => {
    const mayJoin = SHARES_CALLS && performance.now() - refusedAtMs > RETRY_BATCHES_AFTER_MS;
    return (mayJoin ? join : checkOne)(check);
  };
}
