import type { Schemas } from "@tessera-auth/contract";
import type { JSONWebKeySet } from "jose";
import { type Body, createCall } from "./call.ts";
import { createKeyChecks } from "./key-checks.ts";
import { AUTH_MODES, type GuardOptions } from "./options.ts";
import { type Failure, UNAVAILABLE } from "./refusal.ts";
import { createAppTokenChecks } from "./resource/tokens.ts";
import { type Service, visitorHeaders } from "./service.ts";
import { createSessionChecks } from "./session-checks.ts";

/** Tessera, over the network. */
export function connect(options: GuardOptions): Service {
  const call = createCall(options);
  return {
    readMode: () => call("getAuthConfig", {}, ({ authMode }) => AUTH_MODES.find((mode) => mode === authMode)),

    readKeys: () => call("getJwks", {}, understandKeys),
    readAppKeys: () => call("getAppJwks", {}, understandKeys),

    checkSession: createSessionChecks(call),
    checkApiKey: createKeyChecks(call),
    checkAppToken: createAppTokenChecks(call),

    async createGuest(request, requestId) {
      const headers = visitorHeaders(request, requestId);
      return (await call("createGuestSession", { headers }, understandGuest)) ?? UNAVAILABLE;
    },
  };
}

function understandKeys({ keys }: Body): JSONWebKeySet | undefined {
  return keys?.length && keys.every((key) => key.kid) ? { keys } : undefined;
}

function understandGuest(body: Body): Schemas["AuthResult"] | Failure | undefined {
  if (body.code === "AUTH_RATE_LIMITED") return { code: body.code, params: body.params };
  return body.session && body.tokens?.refreshToken ? (body as Schemas["AuthResult"]) : undefined;
}
