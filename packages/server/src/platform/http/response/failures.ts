import { HasherBusyError } from "../../crypto/hasher.ts";
import { DatabaseUnavailableError } from "../../db/errors.ts";
import { HookError } from "../../hooks/call.ts";
import type { Context } from "../../runtime/context.ts";
import { type Problem, problem } from "../../runtime/problem.ts";

/** An outage is 503 and never 401, since clients sign people out on a 401. */
export function explainFailure({ log }: Pick<Context, "log">, error: unknown): Problem {
  if (error instanceof DatabaseUnavailableError || error instanceof HasherBusyError) {
    return problem("AUTH_SERVICE_UNAVAILABLE", { params: { retryAfterSeconds: 1 }, reason: String(error) });
  }
  if (error instanceof HookError) {
    log.error({ reason: error.message }, "a hook failed");
    return problem("AUTH_SERVICE_UNAVAILABLE", { params: { retryAfterSeconds: 1 }, reason: "a hook failed" });
  }
  log.error({ err: error }, "unexpected failure");
  return problem("INTERNAL_ERROR");
}
