import type { ErrorCode, Schemas } from "@tessera-auth/contract";
import type { Localized } from "./locale.ts";

export interface FieldError {
  field: string;
  message: Localized;
}

interface ProblemDetails {
  params?: Schemas["ProblemParams"];
  errors?: FieldError[];
  /** In place of the code's usual one. */
  message?: Localized;
  /** Those that the operation declares under this code's status. */
  headers?: Record<string, string>;
  /** For the log alone: what the caller must not learn. */
  reason?: string;
  /** For the audit log alone. */
  userId?: string;
}

/** A refusal. It is returned rather than thrown, so that the compiler can hold its code against the document. */
export class Problem<Code extends ErrorCode = ErrorCode> {
  readonly code: Code;
  readonly details: ProblemDetails;

  constructor(code: Code, details: ProblemDetails) {
    this.code = code;
    this.details = details;
  }
}

export function problem<const Code extends ErrorCode>(code: Code, details: ProblemDetails = {}): Problem<Code> {
  return new Problem(code, details);
}

/** A plain string is shown in every language. */
export function invalidField(field: string, text: Localized | string): Problem<"VALIDATION_ERROR"> {
  const message = typeof text === "string" ? { en: text, zh: text } : text;
  return problem("VALIDATION_ERROR", { errors: [{ field, message }] });
}

export function isProblem(value: unknown): value is Problem {
  return value instanceof Problem;
}

/** A handler's usual last line: the problem as it is, or anything else as the body. */
export function answer<const Status extends number, Outcome>(
  status: Status,
  outcome: Outcome,
): Extract<Outcome, Problem> | { status: Status; body: Exclude<Outcome, Problem> } {
  return isProblem(outcome)
    ? (outcome as Extract<Outcome, Problem>)
    : { status, body: outcome as Exclude<Outcome, Problem> };
}

/** Notes for the audit log whose sign-in was refused. */
export function blame<Refusal extends Problem>(refusal: Refusal, userId: string | undefined): Refusal {
  refusal.details.userId = userId;
  return refusal;
}
