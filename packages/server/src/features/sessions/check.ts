import type { InputOf, Schemas } from "@tessera-auth/contract";
import { checkToken } from "../../platform/runtime/check-token.ts";
import type { Context } from "../../platform/runtime/context.ts";
import { isProblem } from "../../platform/runtime/problem.ts";

type Checks = InputOf<"checkSessions">["body"]["checks"];
type Results = Schemas["SessionChecks"]["results"];

export async function checkSessions(context: Context, checks: Checks): Promise<Results> {
  const verdicts = await Promise.all(checks.map(({ accessToken }) => checkToken(context, accessToken)));
  const results: Results = verdicts.map((each) => (isProblem(each) ? { code: each.code } : { session: each.session }));
  // Whoever follows one of a backend's requests finds its id here, as they would on a check of its own.
  const logged = checks.map(({ requestId }, index) => ({ requestId, code: results[index]?.code }));
  context.log.info({ checks: logged }, "sessions checked");
  return results;
}
