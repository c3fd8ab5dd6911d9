import { atLeast, compareThroughput, type Result, saturate } from "../compare.ts";
import type { Stage } from "../stage/stage.ts";

export async function session(stage: Stage): Promise<Result[]> {
  const [tessera, peer] = [await stage.tessera(), await stage.peer()];
  return [
    await compareThroughput(stage, {
      work: "Session check",
      target: atLeast(13, "the peer's get-session"),
      subject: saturate(stage, tessera, tessera.sessionChecks),
      baseline: peer && saturate(stage, peer, peer.sessionChecks),
    }),
  ];
}
