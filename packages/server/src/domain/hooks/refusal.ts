import { type Problem, problem } from "../../platform/runtime/problem.ts";

export type Refused = Problem<"AUTH_REFUSED">;

/** The hook chose its own language. */
export function refusedBy(hook: "beforeSignUp" | "beforeSignIn", text: string): Refused {
  return problem("AUTH_REFUSED", { message: { en: text, zh: text }, reason: `the ${hook} hook` });
}
