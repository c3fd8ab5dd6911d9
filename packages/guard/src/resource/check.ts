import { canonicalResource } from "@tessera-auth/contract";
import { peekClaims, readBearer } from "../credential.ts";
import type { GuardOptions } from "../options.ts";
import { type Failure, INVALID, type Refusal, refuse } from "../refusal.ts";
import { type GuardRequest, readRequestId } from "../request.ts";
import type { Service } from "../service.ts";
import { createMetadata, type Metadata } from "./metadata.ts";
import { checkResourceOptions, type ResourceOptions, type ResourceRule } from "./options.ts";
import { createAppTokenVerifier } from "./tokens.ts";

/** Which app is calling, and for whom. It is also an `AuthInfo` of the MCP SDK. */
export interface AppAccess {
  /** It is for this resource alone. Never pass it on. */
  token: string;
  clientId: string;
  /** Null if the app acts for itself. */
  userId: string | null;
  scopes: string[];
  /** The user's roles, with the scope `groups`. */
  groups: string[];
  /** In seconds since 1970. */
  expiresAt: number;
  resource: URL;
  /** Where the MCP SDK's types let a tool find them. */
  extra: { userId: string | null; groups: string[] };
}

/** Who is calling. It is found once for a request, however many rules are then applied. */
export interface Caller {
  found: AppAccess | Failure;
  requestId: string;
}

export interface ResourceChecker {
  metadata: Metadata;
  identify(request: GuardRequest): Promise<Caller>;
  judge(request: GuardRequest, caller: Caller, rule: ResourceRule): { ok: true; app: AppAccess } | Refusal;
}

const OTHER_AUDIENCE: Failure = {
  code: "AUTH_TOKEN_INVALID",
  message: { en: "The access token is not for this resource.", zh: "该访问令牌不适用于此资源。" },
};
const NEEDS_USER: Failure = {
  code: "AUTH_FORBIDDEN",
  message: { en: "This needs a token that a user has allowed.", zh: "此操作需要经用户授权的令牌。" },
};

/** What the guard of a resource decides, under any framework. No mode applies: there are no guests, and no degraded pass. */
export function createResourceCheck(
  options: GuardOptions,
  service: Service,
  resource: ResourceOptions,
): ResourceChecker {
  checkResourceOptions(resource);
  const metadata = createMetadata(options, resource);
  const audience = canonicalResource(resource.url);
  const checkToken = options.verify === "offline" ? createAppTokenVerifier(options, service) : service.checkAppToken;

  async function find(token: string | undefined, requestId: string): Promise<AppAccess | Failure> {
    if (!token) return { code: "AUTH_UNAUTHORIZED" };
    const checked = peekClaims(token) ? await checkToken(token, requestId) : INVALID;
    if ("code" in checked) return checked;
    const { audience: named, ...access } = checked;
    if (!named.some((url) => canonicalResource(url) === audience)) return OTHER_AUDIENCE;
    const { userId, groups } = access;
    return { ...access, token, resource: new URL(resource.url), extra: { userId, groups } };
  }

  function challenge(refusal: Refusal, error: string | undefined, scopes: readonly string[]): Refusal {
    const parameters = Object.entries({ error, scope: scopes.join(" "), resource_metadata: metadata.url });
    const written = parameters.flatMap(([name, value]) => (value ? `${name}=${JSON.stringify(value)}` : []));
    const headers = {
      "WWW-Authenticate": `Bearer ${written.join(", ")}`,
      "Access-Control-Expose-Headers": "WWW-Authenticate",
    };
    return { ...refusal, headers: { ...refusal.headers, ...headers } };
  }

  return {
    metadata,

    async identify(request) {
      const requestId = readRequestId(request);
      return { found: await find(readBearer(request), requestId), requestId };
    },

    judge(request, { found, requestId }, { scopes = [], user }) {
      if ("code" in found) {
        const refusal = refuse(found, request, requestId);
        // RFC 6750 section 3.1 names no error to a caller who sent no token.
        const error = found.code === "AUTH_UNAUTHORIZED" ? undefined : "invalid_token";
        return refusal.status === 401 ? challenge(refusal, error, scopes) : refusal;
      }
      if (user && !found.userId) return refuse(NEEDS_USER, request, requestId);
      const missing = scopes.filter((scope) => !found.scopes.includes(scope)).join(" ");
      if (!missing) return { ok: true, app: found };
      const message = { en: `The access token lacks a scope: ${missing}`, zh: `访问令牌缺少权限范围：${missing}` };
      // Some clients ask for exactly these next, and would lose the scopes that they have.
      const wanted = resource.scopes?.filter((scope) => scopes.includes(scope) || found.scopes.includes(scope));
      const refusal = refuse({ code: "AUTH_FORBIDDEN", message }, request, requestId);
      return challenge(refusal, "insufficient_scope", wanted ?? scopes);
    },
  };
}
