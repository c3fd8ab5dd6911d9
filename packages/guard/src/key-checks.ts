import { apiKeyIdOf, type Schemas } from "@tessera-auth/contract";
import type { Call } from "./call.ts";
import { type Failure, INVALID_KEY } from "./refusal.ts";
import { type Identity, keyIdentityOf, type Service } from "./service.ts";
import { type Check, isRefusedCall, shareChecks } from "./shared-checks.ts";

type Verdict = Identity | Failure;

export function createKeyChecks(call: Call): Service["checkApiKey"] {
  const check = shareChecks<Check, Verdict>(
    ({ token, requestId }) => {
      const headers = { Authorization: `Bearer ${token}`, "X-Request-Id": requestId };
      return call("getCurrentApiKey", { headers }, (body) => understand(body, token));
    },
    (checks) => {
      const body = { checks: checks.map(({ token, requestId }) => ({ key: token, requestId })) };
      return call("checkApiKeys", { body }, ({ results }, status) => {
        if (isRefusedCall(status)) return "refused";
        const verdicts = checks.map(({ token }, index) => understand(results?.[index] ?? {}, token));
        return verdicts.every((verdict) => verdict !== undefined) ? verdicts : undefined;
      });
    },
  );
  return (token, requestId) => check({ token, requestId });
}

function understand(
  { apiKey, code }: { apiKey?: Schemas["ApiKeyAccess"]; code?: string },
  key: string,
): Verdict | undefined {
  // Only its place ties a result to its request, and nobody may ever be taken for their neighbour.
  if (apiKey) return apiKey.id === apiKeyIdOf(key) ? keyIdentityOf(apiKey) : undefined;
  return code === INVALID_KEY.code ? INVALID_KEY : undefined;
}
