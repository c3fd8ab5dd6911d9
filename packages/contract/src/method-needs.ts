import type { Policy } from "./policy.ts";

export interface MethodNeed {
  /** The body field that has this need. Without one, every call has it. */
  field?: string;
  anyOf: readonly string[];
}

/** Both forms of `x-sign-in-methods`, as one list. */
export function methodNeedsOf({ signInMethods = {} }: Pick<Policy, "signInMethods">): MethodNeed[] {
  if (Array.isArray(signInMethods)) return [{ anyOf: signInMethods }];
  return Object.entries(signInMethods).map(([field, anyOf]) => ({ field, anyOf }));
}
