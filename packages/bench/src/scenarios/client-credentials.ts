import { atLeast, compareThroughput, type Result, type Side, saturate } from "../compare.ts";
import { sendAll } from "../load/closed-loop.ts";
import { buildRequest, inRotation, stringField } from "../load/exchange.ts";
import { type Issuer, RESOURCE, SCOPE, startPeerIssuer, startTesseraIssuer } from "../stage/issuers.ts";
import type { Stage } from "../stage/stage.ts";

const FORM = new URLSearchParams({ grant_type: "client_credentials", resource: RESOURCE, scope: SCOPE });
const WARM_UP_COUNT = 3000;
/** In base64url, under a key of 2048 bits. */
const SIGNATURE_LENGTH = 342;

/** The same work on both sides: read the client from PostgreSQL, check its secret, and sign an RS256 token. */
export async function clientCredentials(stage: Stage): Promise<Result[]> {
  const tessera = await startTesseraIssuer(stage);
  const subject = await open(stage, tessera, isSignedFor);

  const signing = stage.options.peer ? await startPeerIssuer(stage, "jwt") : undefined;
  const baseline = signing && (await open(stage, signing, isSignedFor));
  const target = atLeast(2, "oidc-provider");
  const results = [await compareThroughput(stage, { work: "Client credentials", target, subject, baseline })];
  await signing?.stop();

  if (stage.options.peer) {
    // By default it signs nothing, and stores each token instead.
    const storing = await startPeerIssuer(stage, "opaque");
    const baseline = await open(stage, storing, (token) => !token.includes("."));
    const work = "Client credentials, against opaque tokens";
    results.push(await compareThroughput(stage, { work, subject, baseline }));
    await storing.stop();
  }
  await tessera.stop();
  return results;
}

/** An answer counts if it has the scope, and a token of the right kind that no earlier answer had. */
async function open(
  stage: Stage,
  issuer: Issuer,
  isRight: (token: string, clientId: string) => boolean,
): Promise<Side> {
  const { port, tokenPath, clients } = issuer;
  const seen = new Set<string>();
  const exchanges = clients.map(({ id, secret }) => ({
    request: buildRequest(
      port,
      { method: "POST", path: tokenPath },
      [`Authorization: Basic ${btoa(`${id}:${secret}`)}`],
      FORM,
    ),
    judge({ status, body }: { status: number; body: string }): boolean {
      const token = stringField(body, "access_token");
      if (status !== 200 || !token || stringField(body, "scope") !== SCOPE || !isRight(token, id)) return false;
      // A copy, since a slice would keep its whole answer in memory.
      const ending = Buffer.from(token.slice(-24)).toString();
      return !seen.has(ending) && Boolean(seen.add(ending));
    },
  }));
  const load = inRotation(port, exchanges);
  await sendAll(load, WARM_UP_COUNT, `warming up ${issuer.name}`);
  return saturate(stage, issuer, load);
}

function isSignedFor(token: string, clientId: string): boolean {
  const [header, claims] = token.split(".", 2).map((part) => Buffer.from(part, "base64url").toString());
  const isRs256 = header?.includes('"alg":"RS256"') && token.length - token.lastIndexOf(".") - 1 === SIGNATURE_LENGTH;
  return Boolean(isRs256 && claims?.includes(`"aud":"${RESOURCE}"`) && claims.includes(`"client_id":"${clientId}"`));
}
