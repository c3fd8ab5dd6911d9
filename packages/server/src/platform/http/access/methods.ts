import { methodNeedsOf } from "@tessera-auth/contract/document";
import { type MethodName, methodIsOn } from "../../config/methods.ts";
import type { Context } from "../../runtime/context.ts";
import { type Problem, problem } from "../../runtime/problem.ts";
import type { Operation } from "../routes.ts";

/** Before validation, so that nobody is asked to mend a password that would then be refused. */
export function checkMethodsOn({ settings }: Context, operation: Operation, body: unknown): Problem | undefined {
  if (!operation.signInMethods) return undefined;
  const fields = (body ?? {}) as Record<string, unknown>;
  const isOff = methodNeedsOf(operation).some(
    ({ field, anyOf }) =>
      (!field || (fields[field] ?? null) !== null) && !methodIsOn(settings, ...(anyOf as MethodName[])),
  );
  return isOff ? problem("AUTH_METHOD_DISABLED") : undefined;
}
