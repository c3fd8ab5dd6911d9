import type { Schemas } from "@tessera-auth/contract";
import { batched } from "./batch.ts";
import type { Body, Call } from "./call.ts";
import type { Claims } from "./credential.ts";
import { type Failure, UNAVAILABLE } from "./refusal.ts";
import { SHARES_CALLS } from "./runtime.ts";
import { type Identity, identityOf, type Service } from "./service.ts";

interface Check {
  token: string;
  claims: Claims;
  requestId: string;
}

type Verdict = Identity | Failure;

const TOKEN_FAULTS: Schemas["SessionFault"][] = ["AUTH_TOKEN_INVALID", "AUTH_TOKEN_EXPIRED", "AUTH_SESSION_EXPIRED"];

/** Within what `checkSessions` takes. JSON may escape every character of an id. */
const LIMITS = {
  maxCount: 100,
  maxBytes: 60_000,
  bytesOf: ({ token, requestId }: Check): number => token.length + 2 * requestId.length + 40,
};
const RETRY_BATCHES_AFTER_MS = 60_000;

/** Asks about the sessions of requests that arrive together in one call, where Tessera and the runtime allow it. */
export function createSessionChecks(call: Call): Service["checkSession"] {
  let refusedAtMs = Number.NEGATIVE_INFINITY;

  async function checkOne({ token, claims, requestId }: Check): Promise<Verdict> {
    const headers = { Authorization: `Bearer ${token}`, "X-Request-Id": requestId };
    return (await call("getCurrentSession", { headers }, (body) => understandOne(body, claims))) ?? UNAVAILABLE;
  }

  async function checkSeveral(checks: Check[]): Promise<Verdict[]> {
    if (checks.length === 1) return Promise.all(checks.map(checkOne));
    const body = { checks: checks.map(({ token, requestId }) => ({ accessToken: token, requestId })) };
    const verdicts = await call("checkSessions", { body }, (answer, status) =>
      // An older Tessera does not know the operation, and a gateway may not let it through.
      status >= 300 && status < 500 ? "refused" : understandSeveral(answer, checks),
    );
    if (verdicts !== "refused") return verdicts ?? checks.map(() => UNAVAILABLE);
    refusedAtMs = performance.now();
    return Promise.all(checks.map(checkOne));
  }

  const join = batched(checkSeveral, LIMITS);
  return (token, claims, requestId) => {
    const mayJoin = SHARES_CALLS && performance.now() - refusedAtMs > RETRY_BATCHES_AFTER_MS;
    return (mayJoin ? join : checkOne)({ token, claims, requestId });
  };
}

function understandSeveral({ results }: Body, checks: Check[]): Verdict[] | undefined {
  const verdicts = checks.map(({ claims }, index) => {
    const result = results?.[index] ?? {};
    // Only its place ties a result to its request, and nobody may ever be taken for their neighbour.
    return result.session && result.session.sessionId !== claims.sid ? undefined : understandOne(result, claims);
  });
  return verdicts.every((verdict) => verdict !== undefined) ? verdicts : undefined;
}

function understandOne({ session, code }: Pick<Body, "session" | "code">, claims: Claims): Verdict | undefined {
  if (session?.sessionId) return identityOf(session, claims);
  const fault = TOKEN_FAULTS.find((each) => each === code);
  return fault && { code: fault };
}
