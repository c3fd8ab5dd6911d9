import type { Schemas } from "@tessera-auth/contract";
import type { Body, Call } from "./call.ts";
import type { Claims } from "./credential.ts";
import type { Failure } from "./refusal.ts";
import { type Identity, identityOf, type Service } from "./service.ts";
import { type Check, isRefusedCall, shareChecks } from "./shared-checks.ts";

interface SessionCheck extends Check {
  claims: Claims;
}

type Verdict = Identity | Failure;

const TOKEN_FAULTS: Schemas["SessionFault"][] = ["AUTH_TOKEN_INVALID", "AUTH_TOKEN_EXPIRED", "AUTH_SESSION_EXPIRED"];

export function createSessionChecks(call: Call): Service["checkSession"] {
  const check = shareChecks<SessionCheck, Verdict>(
    ({ token, claims, requestId }) => {
      const headers = { Authorization: `Bearer ${token}`, "X-Request-Id": requestId };
      return call("getCurrentSession", { headers }, (body) => understandOne(body, claims));
    },
    (checks) => {
      const body = { checks: checks.map(({ token, requestId }) => ({ accessToken: token, requestId })) };
      return call("checkSessions", { body }, (answer, status) =>
        isRefusedCall(status) ? "refused" : understandSeveral(answer, checks),
      );
    },
  );
  return (token, claims, requestId) => check({ token, claims, requestId });
}

function understandSeveral({ results }: Body, checks: SessionCheck[]): Verdict[] | undefined {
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
