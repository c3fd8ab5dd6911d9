import type { Request, Response } from "express";
import { type Admission, type AuthContext, createCheck, type PermissionName, type Rule } from "./check.ts";
import type { CustomClaims } from "./claims.ts";
import { type Middleware, setHeaders } from "./express-parts.ts";
import { AUTH_MODES, type AuthMode, checkChoice, checkPositive, type ExpressGuardOptions } from "./options.ts";
import { checkRenewing } from "./pages/express-renewal.ts";
import { createRenewal } from "./pages/renewal.ts";
import type { RenewalCalls } from "./pages/renewal-calls.ts";
import { type ResourceGuard, toResourceMiddleware } from "./resource/express.ts";
import type { ResourceOptions } from "./resource/options.ts";
import type { Service } from "./service.ts";
import { checkStrength, RECENT_SECONDS, type SignIn } from "./strength.ts";

declare global {
  namespace Express {
    /** Set on every request that a guard has let through. */
    interface Request {
      authContext: AuthContext;
      /** Empty unless the service has just confirmed them. */
      authPermissions: string[];
      authSignIn: SignIn;
      /** What the `claims` hook put into the token, when that was issued. */
      authClaims: CustomClaims;
      requestId: string;
    }
  }
}

export interface Guard {
  /** Lets callers through as the mode says, and may create a guest. */
  authenticate: Middleware;
  /** Lets only a signed-in user through. */
  requireUser: Middleware;
  /** Lets only a user through who holds all of these, or under `apiKeys` a key that does. It always asks the service. */
  requirePermission(...permissions: [PermissionName, ...PermissionName[]]): Middleware;
  /** Lets only a user through whose session has shown a second factor or a passkey. */
  requireMfa: Middleware;
  /** Lets only a user through who signed in or reauthenticated within this time, 10 minutes by default. */
  requireRecentSignIn(maxAgeSeconds?: number): Middleware;
  /** The same guard under another mode, for some routes. */
  withMode(mode: AuthMode): Guard;
  /** The guard of an API or MCP server that takes the access tokens of apps, and nothing else. */
  resource(resource: ResourceOptions): ResourceGuard;
}

export function toMiddleware(options: ExpressGuardOptions, service: Service, calls?: RenewalCalls): Guard {
  const core = createCheck(options, service);
  const renewal = options.renew ? createRenewal(options, core, calls) : undefined;
  const admitted = new WeakMap<object, Admission>();

  async function lets(request: Request<unknown>, response: Response, rule: Rule): Promise<boolean> {
    const earlier = admitted.get(request);
    const headers = earlier ? { ...request.headers, "x-request-id": earlier.requestId } : request.headers;
    const asked = { method: request.method, headers, address: request.ip };
    const verdict =
      (earlier && reuse(earlier, rule)) ??
      (await (renewal ? checkRenewing(renewal, asked, rule, request, response) : core.check(asked, rule)));
    if (!verdict) return false;

    setHeaders(response, verdict.headers);
    if (!verdict.ok) {
      response.status(verdict.status).end(JSON.stringify(verdict.problem));
      return false;
    }
    admitted.set(request, verdict);
    request.authContext = verdict.authContext;
    request.authPermissions = verdict.permissions;
    request.authSignIn = verdict.signIn;
    request.authClaims = verdict.claims;
    request.requestId = verdict.requestId;
    return true;
  }

  function middleware(rule: Rule): Middleware {
    return (request, response, next) => void lets(request, response, rule).then((ok) => ok && next(), next);
  }

  function inMode(mode: AuthMode | undefined): Guard {
    checkChoice("mode", mode, AUTH_MODES);
    return {
      authenticate: middleware({ mode }),
      requireUser: middleware({ mode, user: true }),
      requirePermission(...permissions) {
        if (permissions.length === 0) throw new TypeError("requirePermission needs at least one permission.");
        return middleware({ mode, permissions });
      },
      requireMfa: middleware({ mode, user: true, mfa: true }),
      requireRecentSignIn(maxAgeSeconds = RECENT_SECONDS) {
        // Express passes its request here when the call's parentheses were forgotten.
        if (typeof maxAgeSeconds === "object") throw new TypeError("Call requireRecentSignIn() or give it seconds.");
        checkPositive("maxAgeSeconds", maxAgeSeconds);
        return middleware({ mode, user: true, recentSignIn: maxAgeSeconds });
      },
      withMode: inMode,
      resource: (resource) => toResourceMiddleware(options, service, resource),
    };
  }

  return inMode(undefined);
}

/** Stacked middleware neither asks the service twice nor creates a second guest. */
function reuse(earlier: Admission, rule: Rule): Admission | undefined {
  const { mode, user, permissions = [] } = rule;
  const { sessionId, apiKeyId, userId, authMode, authStatus } = earlier.authContext;
  const isNewGuest = "X-Guest-Access-Token" in earlier.headers;
  if (!(sessionId || apiKeyId) || (authStatus === "degraded" && !isNewGuest)) return undefined;
  if ((user && !userId) || permissions.some((permission) => !earlier.permissions.includes(permission)))
    return undefined;
  if (checkStrength(earlier.signIn, rule)) return undefined;
  if (authStatus === "degraded" && mode && mode !== authMode) return undefined;
  return { ...earlier, authContext: { ...earlier.authContext, authMode: mode ?? authMode }, headers: {} };
}
