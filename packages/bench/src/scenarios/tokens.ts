import { atLeast, compareThroughput, type Result, type Side, saturate } from "../compare.ts";
import { sendAll } from "../load/closed-loop.ts";
import { startPeer } from "../stage/peer.ts";
import { kill } from "../stage/processes.ts";
import type { Stage } from "../stage/stage.ts";
import { startTessera } from "../stage/tessera.ts";

/** A session's `lastSeenAt` is written once in this time, so each round has the whole share of writes. */
const ROUND_SECONDS = 60;
const MAX_ROUNDS = 3;
const PEER_ROUND_SECONDS = 10;

/** Every seeded session is in use. */
export async function tokens(usual: Stage): Promise<Result[]> {
  await usual.stopServers();
  const { users, rounds, peer: hasPeer } = usual.options;
  const options = { ...usual.options, sessions: users, rounds: Math.min(rounds, MAX_ROUNDS), seconds: ROUND_SECONDS };
  const stage = { ...usual, options };
  const tessera = await startTessera(stage, users);
  await sendAll(tessera.sessionChecks, users, "checking each token once");
  const peer = hasPeer ? await startPeer(stage) : undefined;

  const result = await compareThroughput(stage, {
    work: `Session check, ${users.toLocaleString("en")} tokens in use`,
    target: atLeast(8, "the peer's get-session"),
    subject: saturate(stage, tessera, tessera.sessionChecks),
    baseline: peer && briefly(saturate(stage, peer, peer.sessionChecks)),
  });
  for (const product of [tessera, peer]) if (product) await kill(product.child);
  return [result];
}

/** The peer writes nothing when it checks, so long rounds would tell no more. */
function briefly(side: Side): Side {
  return { ...side, run: () => side.run(PEER_ROUND_SECONDS) };
}
