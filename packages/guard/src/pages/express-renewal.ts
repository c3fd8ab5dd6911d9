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
  response.writeHead = ((...args: Parameters<typeof writeHead>) => {
    response.set(UNCACHED);
    return writeHead.apply(response, args);
  }) as typeof writeHead;
}
