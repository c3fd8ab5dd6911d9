import { availableParallelism } from "node:os";
import { fileURLToPath } from "node:url";
import { policies } from "@tessera-auth/contract";
import { atLeast, compareThroughput, type Result, type Side, saturate } from "../compare.ts";
import { buildRequest, expectText, inRotation, type Load } from "../load/exchange.ts";
import { PASSWORD } from "../stage/population.ts";
import { runToEnd } from "../stage/processes.ts";
import type { Stage } from "../stage/stage.ts";
import type { Tessera } from "../stage/tessera.ts";

const BARE_ARGON2 = fileURLToPath(new URL("bare-argon2.js", import.meta.url));
/** As many as Tessera hashes at once with Node's default thread pool. */
const HASH_THREADS = Math.min(availableParallelism(), 3);
/** Enough that a hash is always waiting. */
export const LOGIN_CONNECTIONS = 4 * HASH_THREADS;

export async function login(stage: Stage): Promise<Result[]> {
  const tessera = await stage.tessera();
  return [
    await compareThroughput(stage, {
      work: "Password login",
      target: atLeast(0.78, "bare argon2 verification"),
      subject: saturate(stage, tessera, logins(tessera), LOGIN_CONNECTIONS),
      baseline: bareArgon2(stage, tessera.admin.passwordHash),
    }),
  ];
}

export function logins({ port, members }: Tessera): Load {
  const exchanges = members.map(({ email, userId }) => {
    const request = buildRequest(port, policies.login, [], { email, password: PASSWORD });
    return expectText(request, `"userId":"${userId}"`, '"accessToken":"');
  });
  return inRotation(port, exchanges);
}

function bareArgon2({ node, resources }: Stage, hash: string): Side {
  return {
    name: `${hash.split("$").slice(1, 4).join(" ")}, ${HASH_THREADS} at once`,
    async run(seconds) {
      const task = JSON.stringify({ hash, password: PASSWORD, threads: HASH_THREADS, seconds });
      return JSON.parse(await runToEnd(resources, [node, BARE_ARGON2, task], { env: {} }));
    },
  };
}
