import type { SessionRow } from "../../domain/sessions/queries.ts";

export type Chain = Pick<SessionRow, "refreshGeneration" | "refreshUsed" | "refreshSpent">;

/** `false` still replaces a successor that was lost. `"never"` is for a caller who could not keep the new one. */
export type Rotate = boolean | "never";

interface Attempt {
  generation: number;
  rotate: Rotate;
  nowMs: number;
  graceMs: number;
}

/** Bounds the row. Only a client that rotates this often within the grace time can lose grace for an older token. */
const MAX_SPENT = 32;

/** The refresh rules: the chain after a token has come in, or "stolen". The answer carries the chain's current token. */
export function advance(chain: Chain, attempt: Attempt): Chain | "stolen" {
  const { generation, rotate, nowMs, graceMs } = attempt;
  if (generation === chain.refreshGeneration)
    return rotate === true ? succeed(chain, attempt) : { ...chain, refreshUsed: true };

  const spent = chain.refreshSpent.find(([spentGeneration]) => spentGeneration === generation);
  if (!spent) return "stolen";
  // Tabs that raced all get the current token, and converge.
  if (graceMs > 0 && nowMs - spent[1] <= graceMs) return chain;
  // The answer was lost. The successor that it carried is forgotten, so whoever shows it later has stolen it.
  if (spent === chain.refreshSpent[0] && !chain.refreshUsed)
    return rotate === "never" ? chain : succeed(chain, attempt);
  return "stolen";
}

function succeed(chain: Chain, { generation, nowMs, graceMs }: Attempt): Chain {
  const inGrace = chain.refreshSpent.filter(([, spentAtMs]) => graceMs > 0 && nowMs - spentAtMs <= graceMs);
  return {
    refreshGeneration: chain.refreshGeneration + 1,
    refreshUsed: false,
    refreshSpent: [[generation, nowMs], ...inGrace.slice(0, MAX_SPENT - 1)],
  };
}
