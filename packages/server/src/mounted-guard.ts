import { cookieNames, policies } from "@tessera-auth/contract";
import { document, lookUp } from "@tessera-auth/contract/document";
import type { ExpressGuardOptions, Guard } from "@tessera-auth/guard";
import {
  appTokenOf,
  createGuardOver,
  type GuardRequest,
  INVALID,
  INVALID_KEY,
  identityOf,
  keyIdentityOf,
  type RenewalCalls,
  readHeader,
  type Service,
  UNAVAILABLE,
} from "@tessera-auth/guard/internal";
import { toApiKeyAccess } from "./domain/api-keys/views.ts";
import { checkAccessToken } from "./features/oauth/tokens/check.ts";
import { handlers } from "./generated/handlers.ts";
import { readCookieHolders } from "./platform/http/access/choose-cookie.ts";
import { writeCookie } from "./platform/http/access/cookies.ts";
import { MAX_HEADER_LENGTH } from "./platform/http/request/facts.ts";
import { explainFailure } from "./platform/http/response/failures.ts";
import { parseAddress } from "./platform/identifiers/network.ts";
import { isHttpUrl } from "./platform/identifiers/url.ts";
import { limitRequest } from "./platform/limits/requests.ts";
import { checkToken } from "./platform/runtime/check-token.ts";
import type { Context, Services } from "./platform/runtime/context.ts";
import { isProblem } from "./platform/runtime/problem.ts";

/** The guard's other options follow from Tessera's settings. */
export type MountedGuardOptions = Pick<
  ExpressGuardOptions,
  "mode" | "onInvalidSession" | "allowedOrigins" | "forms" | "renew" | "apiKeys"
>;

type Unavailable = typeof UNAVAILABLE;

const NO_INPUT = { path: {}, query: {}, headers: {}, caller: null };
const MAX_URL_LENGTH = lookUp(document, "#/components/schemas/PageUrl/maxLength") as number;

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
    apiKeys: options.apiKeys,
    sharedCookie: settings.COOKIE_DOMAIN !== undefined,
    cookieName: settings.COOKIE_NAME,
  });
}

function withinProcess(services: Services): Service & RenewalCalls {
  let isFailing = false;
  let hasWarnedOfOrigin = false;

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
    readAppKeys: async () => ({ keys: await services.appKeys.published() }),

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

    async checkApiKey(key, requestId) {
      try {
        services.hasher.spareCore();
        const caller = await services.checkApiKey(key);
        if (isProblem(caller)) return INVALID_KEY;
        isFailing = false;
        return keyIdentityOf(toApiKeyAccess(caller));
      } catch (error) {
        return unavailable(error, requestId);
      }
    },

    async checkAppToken(token, requestId) {
      try {
        const holder = await checkAccessToken(services, token);
        if (holder) isFailing = false;
        return (holder && appTokenOf(holder.info)) ?? INVALID;
      } catch (error) {
        return unavailable(error, requestId);
      }
    },

    async createGuest(request, requestId) {
      try {
        const context = contextOf(services, request, requestId);
        const excess = await limitRequest(context, policies.createGuestSession.rateLimit, undefined);
        if (excess) return { code: excess.code, params: excess.details.params };
        const result = await handlers.createGuestSession({ ...NO_INPUT, body: {} }, context);
        return "body" in result ? result.body : UNAVAILABLE;
      } catch (error) {
        return unavailable(error, requestId);
      }
    },

    async renew(request, requestId) {
      try {
        const context = contextOf(services, request, requestId);
        const [holder] = await readCookieHolders(context);
        const excess = await limitRequest(context, policies.renewCookies.rateLimit, holder?.sessionId);
        if (excess) return { code: excess.code, params: excess.details.params };
        const result = await handlers.renewCookies(NO_INPUT, context);
        const cookies = "status" in result ? result.cookies : undefined;
        const access = cookies?.find(({ name }) => name === cookieNames.cookieAuth);
        return access?.value ? writeCookie(services, access) : { code: "AUTH_SESSION_EXPIRED" };
      } catch (error) {
        return unavailable(error, requestId);
      }
    },

    async wouldReturnTo(redirectTo, requestId) {
      if (!isHttpUrl(redirectTo) || redirectTo.length > MAX_URL_LENGTH) return false;
      try {
        const context = contextOf(services, { method: "GET", headers: {} }, requestId);
        const result = await handlers.renewCookies({ ...NO_INPUT, query: { redirectTo } }, context);
        if ("status" in result) return true;
        const { origin } = new URL(redirectTo);
        if (!hasWarnedOfOrigin)
          context.log.warn({ origin }, "the guard's origin is not PUBLIC_URL's or in CORS_ORIGINS");
        hasWarnedOfOrigin = true;
      } catch (error) {
        unavailable(error, requestId);
      }
      return false;
    },
  };
}

function contextOf(services: Services, visitor: GuardRequest, id: string): Context {
  const address = parseAddress(visitor.address ?? "") ?? null;
  const userAgent = readHeader(visitor, "user-agent")?.slice(0, MAX_HEADER_LENGTH) ?? null;
  const cookies = readHeader(visitor, "cookie");
  return {
    ...services,
    request: { id, address, userAgent, cookies, locale: "en" },
    log: services.log.child({ requestId: id }),
  };
}
