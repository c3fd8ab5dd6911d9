import type { Logger } from "pino";
import { type Problem, problem } from "../../../../platform/runtime/problem.ts";

type FailureCode = "OAUTH2_TOKEN_ERROR" | "OAUTH2_USERINFO_ERROR" | "OAUTH2_ENDPOINT_ERROR";

export type ProviderFailure = Problem<FailureCode>;

/**
 * Thrown rather than returned, since it must cross oauth4webapi and jose. Its message is logged, so of an answer it may
 * quote only the `summary`.
 */
export class ProviderError extends Error {
  readonly code: FailureCode;

  constructor(code: FailureCode, reason: string, options?: ErrorOptions) {
    super(reason, options);
    this.code = code;
  }
}

export async function askProvider<Answer>(ask: () => Promise<Answer>): Promise<Answer | ProviderFailure> {
  try {
    return await ask();
  } catch (error) {
    if (error instanceof ProviderError) return problem(error.code, { reason: error.message });
    throw error;
  }
}

/** For a call that a sign-in may be able to do without. Its failure is logged, and given in place of its result. */
export async function tolerate<Result>(log: Logger, call: Promise<Result>): Promise<Result | ProviderError> {
  try {
    return await call;
  } catch (error) {
    if (!(error instanceof ProviderError)) throw error;
    log.warn({ reason: error.message }, "a provider gave only part of a profile");
    return error;
  }
}

/** A handler for `catch`, which turns a library's refusal into ours and lets ours through. */
export function failAs(code: FailureCode): (error: unknown) => never {
  return (error) => {
    throw error instanceof ProviderError ? error : new ProviderError(code, (error as Error).message);
  };
}
