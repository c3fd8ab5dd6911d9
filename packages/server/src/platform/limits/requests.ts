import { type RateLimit, rateLimits } from "@tessera-auth/contract";
import { networkOf } from "../identifiers/network.ts";
import type { Context } from "../runtime/context.ts";
import type { Problem } from "../runtime/problem.ts";
import { type Counter, consume } from "./counters.ts";

const classes: Partial<Record<string, RateLimit>> = rateLimits;

/** The operations of one class share its allowance. The class `none` touches no counter. */
export async function limitRequest(
  context: Context,
  className: string,
  sessionId: string | undefined,
): Promise<Problem<"AUTH_RATE_LIMITED"> | undefined> {
  const rule = classes[className];
  if (!rule || !context.settings.RATE_LIMIT_ENABLED) return undefined;
  const { windowSeconds, perAddress, perSession, perKey } = rule;
  const { apiKey } = context.request;
  // Not by address too, or a busy script would use up the allowance of the people beside it.
  if (apiKey && perKey)
    return consume(context, [{ name: `${className}:${apiKey.apiKeyId}`, limit: perKey, windowSeconds }]);
  const counters: Counter[] = [];
  if (perAddress)
    counters.push({ name: `${className}:${networkOf(context.request.address)}`, limit: perAddress, windowSeconds });
  if (sessionId && perSession) counters.push({ name: `${className}:${sessionId}`, limit: perSession, windowSeconds });
  return counters.length > 0 ? consume(context, counters) : undefined;
}
