import type { Request, Response } from "express";
import type { Admission, Rule } from "../check.ts";
import type { Refusal } from "../refusal.ts";
import type { GuardRequest } from "../request.ts";
import { type Renewal, UNCACHED } from "./renewal.ts";

/** Undefined if the browser was redirected. */
export async function checkRenewing(
  renewal: Renewal,
  asked: GuardRequest,
  rule: Rule,
  request: Request<unknown>,
  response: Response,
): Promise<Admission | Refusal | undefined> {
  const page = { ...asked, path: request.originalUrl };
  const visit = await renewal.visit(page, rule);
  if (visit.setCookies.length > 0) {
    response.append("Set-Cookie", visit.setCookies);
    keepUncached(response);
  }
  if ("location" in visit) return void response.status(visit.status).set(UNCACHED).location(visit.location).end();
  // Later middleware, the guard's included, sees the new token.
  Object.assign(request.headers, visit.changes);
  return renewal.judge(page, rule, visit);
}

/** At the last moment, since a handler or `express.static` sets its own. */
function keepUncached(response: Response): void {
  const { writeHead } = response;
  const names = Object.keys(UNCACHED).map((name) => name.toLowerCase());
  response.writeHead = ((status: number, ...rest: unknown[]) => {
    response.set(UNCACHED);
    // Headers that are passed here would win over those that were set.
    const given = rest.at(-1);
    if (given && typeof given === "object" && !Array.isArray(given)) {
      const kept = Object.entries(given).filter(([name]) => !names.includes(name.toLowerCase()));
      rest.splice(-1, 1, Object.fromEntries(kept));
    }
    return Reflect.apply(writeHead, response, [status, ...rest]);
  }) as typeof writeHead;
}
