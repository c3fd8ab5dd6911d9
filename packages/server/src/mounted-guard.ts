import { policies } from "@tessera-auth/contract";
import type { ExpressGuardOptions, Guard } from "@tessera-auth/guard";
import {
  createGuardOver,
  type GuardRequest,
  identityOf,
  readHeader,
  type Service,
  UNAVAILABLE,
} from "@tessera-auth/guard/internal";
import { handlers } from "./generated/handlers.ts";
import { MAX_HEADER_LENGTH } from "./platform/http/request/facts.ts";
import { explainFailure } from "./platform/http/response/failures.ts";
import { parseAddress } from "./platform/identifiers/network.ts";
import { limitRequest } from "./platform/limits/requests.ts";
import { checkToken } from "./platform/runtime/check-token.ts";
import type { Context, Services } from "./platform/runtime/context.ts";
import { isProblem } from "./platform/runtime/problem.ts";

/** The guard's other options follow from Tessera's settings. */
export type MountedGuardOptions = Pick<
  ExpressGuardOptions,
  "mode" | "onInvalidSession" | "allowedOrigins" | "forms" | "renew"
>;

type Unavailable = typeof UNAVAILABLE;

/** The guard of an app that mounts Tessera. It decides as any other does, and asks without a network in between. */
export function createMountedGuard(services: Services, options: MountedGuardOptions = {}): Guard {
  const { settings, publicUrl } = services;
  return createGuardOver(withinProcess(services), {
    baseUrl: publicUrl,
    mode: options.mode ?? settings.AUTH_MODE,
    onInvalidSession: options.onInvalidSession,
    allowedOrigins: options.allowedOrigins ?? [new URL(publicUrl).origin, ...(settings.CORS_ORIGINS ?? [])],
    forms: options.forms,
    renew: options.renew,
    sharedCookie: settings.COOKIE_DOMAIN !== undefined,
    cookieName: settings.COOKIE_NAME,
  });
}

function withinProcess(services: Services): Service {
  let isFailing = false;

  /** Said once for an outage, since these checks have no line of their own in the log. */
  function unavailable(error: unknown, requestId: string): Unavailable {
    const log = services.log.child({ requestId });
    if (!isFailing) log.warn({ reason: explainFailure({ log }, error).details.reason }, "the guard cannot ask Tessera");
    isFailing = true;
    return UNAVAILABLE;
  }

  return {
    readMode: async () => services.settings.AUTH_MODE,
    readKeys: async () => ({ keys: services.keyring.published() }),

    async checkSession(token, claims, requestId) {
      try {
        const caller = await checkToken(services, token);
        if (isProblem(caller)) return { code: caller.code };
        isFailing = false;
        return identityOf(caller.session, claims);
      } catch (error) {
        return unavailable(error, requestId);
      }
    },

    async createGuest(request, requestId) {
      try {
        const context = contextOf(services, request, requestId);
        const excess = await limitRequest(context, policies.createGuestSession.rateLimit, undefined);
        if (excess) return { code: excess.code, params: excess.details.params };
        const input = { path: {}, query: {}, headers: {}, body: {}, caller: null };
        const result = await handlers.createGuestSession(input, context);
        return "body" in result ? result.body : UNAVAILABLE;
      } catch (error) {
        return unavailable(error, requestId);
      }
    },
  };
}

function contextOf(services: Services, visitor: GuardRequest, id: string): Context {
  const address = parseAddress(visitor.address ?? "") ?? null;
  const userAgent = readHeader(visitor, "user-agent")?.slice(0, MAX_HEADER_LENGTH) ?? null;
  return { ...services, request: { id, address, userAgent, locale: "en" }, log: services.log.child({ requestId: id }) };
}
