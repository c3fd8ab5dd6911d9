import { policies } from "@tessera-auth/contract";
import { writeHostCookie } from "../../../server/src/features/forward-auth/cookies.ts";
import { parseSettings } from "../../../server/src/platform/config/settings.ts";
import { loadSecrets } from "../../../server/src/platform/crypto/secrets.ts";
import { atLeast, compareThroughput, type Result, saturate } from "../compare.ts";
import { buildRequest, type Exchange, inRotation } from "../load/exchange.ts";
import { AUTH_SECRET, PROTECTED_HOST } from "../stage/server.ts";
import type { Stage } from "../stage/stage.ts";
import { withDatabase } from "../stage/tessera-seed.ts";

/** The check as Caddy sends it, for a host that needs a role. No proxy runs, since it would take a share of the cores. */
export async function forward(stage: Stage): Promise<Result[]> {
  const tessera = await stage.tessera();
  const secrets = await withDatabase(tessera.databaseUrl, (db) => loadSecrets(db, AUTH_SECRET));
  const settings = parseSettings({});
  const exchanges = tessera.members.map(({ sessionId, userId }): Exchange => {
    const [cookie] = writeHostCookie({ settings, secrets }, `https://${PROTECTED_HOST}`, sessionId).split(";");
    const request = buildRequest(tessera.port, policies.checkForCaddy, [
      `Cookie: ${cookie}`,
      "X-Forwarded-Method: GET",
      "X-Forwarded-Proto: https",
      `X-Forwarded-Host: ${PROTECTED_HOST}`,
      "X-Forwarded-Uri: /pages/7?tab=history",
    ]);
    return { request, judge: ({ status, head = "" }) => status === 200 && head.includes(`Remote-User: ${userId}`) };
  });
  return [
    await compareThroughput(stage, {
      work: "Forward-auth check",
      target: atLeast(0.8, "the session check"),
      subject: saturate(stage, tessera, inRotation(tessera.port, exchanges)),
      baseline: { ...saturate(stage, tessera, tessera.sessionChecks), name: "The session check" },
    }),
  ];
}
