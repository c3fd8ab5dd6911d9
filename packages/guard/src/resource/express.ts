import type { Request, Response } from "express";
import { type Middleware, setHeaders } from "../express-parts.ts";
import type { GuardOptions } from "../options.ts";
import type { Service } from "../service.ts";
import { type AppAccess, type Caller, createResourceCheck } from "./check.ts";
import { checkResourceRule, type ResourceOptions, type ResourceRule } from "./options.ts";

declare global {
  namespace Express {
    interface Request {
      /** Set on every request that the guard of a resource has let through. The MCP SDK finds it as `auth`. */
      authApp: AppAccess;
    }
  }
}

export interface ResourceGuard {
  /** Serves the resource's metadata, and passes every other request on. Use it at the root of the app. */
  metadata: Middleware;
  /** Lets any token for this resource through. */
  authenticate: Middleware;
  /** Lets only a token through that a user allowed, and none that an app got for itself. */
  requireUser: Middleware;
  /** Lets only a token through that has all of these. */
  requireScope(...scopes: [string, ...string[]]): Middleware;
}

export function toResourceMiddleware(
  options: GuardOptions,
  service: Service,
  resource: ResourceOptions,
): ResourceGuard {
  const checker = createResourceCheck(options, service, resource);
  const callers = new WeakMap<object, Caller>();

  async function lets(request: Request<unknown>, response: Response, rule: ResourceRule): Promise<boolean> {
    const caller = callers.get(request) ?? (await checker.identify(request));
    callers.set(request, caller);
    const verdict = checker.judge(request, caller, rule);
    if (!verdict.ok) {
      setHeaders(response, verdict.headers);
      response.status(verdict.status).end(JSON.stringify(verdict.problem));
      return false;
    }
    response.setHeader("X-Request-Id", caller.requestId);
    // `auth` is not declared, since other libraries declare it with types of their own.
    Object.assign(request, { authApp: verdict.app, auth: verdict.app, requestId: caller.requestId });
    return true;
  }

  function middleware(rule: ResourceRule): Middleware {
    checkResourceRule(resource, rule);
    return (request, response, next) => void lets(request, response, rule).then((ok) => ok && next(), next);
  }

  return {
    metadata(request, response, next) {
      const answer = checker.metadata.answer(request.method, request.originalUrl);
      if (answer) response.writeHead(answer.status, answer.headers).end(answer.body);
      else next();
    },
    authenticate: middleware({}),
    requireUser: middleware({ user: true }),
    requireScope(...scopes) {
      if (scopes.length === 0) throw new TypeError("requireScope needs at least one scope.");
      // Express passes its request here when the call was forgotten.
      if (typeof scopes[0] === "object")
        throw new TypeError('Call requireScope with scopes, as in requireScope("a", "b").');
      return middleware({ scopes });
    },
  };
}
