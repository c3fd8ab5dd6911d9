import type { Schemas } from "@tessera-auth/contract";
import { type Body, createCall } from "./call.ts";
import { createKeyChecks } from "./key-checks.ts";
import { AUTH_MODES, type GuardOptions } from "./options.ts";
import { type Failure, UNAVAILABLE } from "./refusal.ts";
import { type Service, visitorHeaders } from "./service.ts";
import { createSessionChecks } from "./session-checks.ts";

/** Tessera, over the network. */
export function connect(options: GuardOptions): Service {
  const call = createCall(options);
  return {
    readMode: () => call("getAuthConfig", {}, ({ authMode }) => AUTH_MODES.find((mode) => mode === authMode)),

    readKeys: () =>
      call("getJwks", {}, ({ keys }) => (keys?.length && keys.every((key) => key.kid) ? { keys } : undefined)),

    checkSession: createSessionChecks(call),
    checkApiKey: createKeyChecks(call),

    async createGuest(request, requestId) {
      const headers = visitorHeaders(request, requestId);
      return (await call("createGuestSession", { headers }, understandGuest)) ?? UNAVAILABLE;
    },
  };
}

function understandGuest(body: Body): Schemas["AuthResult"] | Failure | undefined {
  if (body.code === "AUTH_RATE_LIMITED") return { code: body.code, params: body.params };
  return body.session && body.tokens?.refreshToken ? (body as Schemas["AuthResult"]) : undefined;
}
