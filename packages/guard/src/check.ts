import type { Permission, Schemas } from "@tessera-auth/contract";
import type { CustomClaims } from "./claims.ts";
import { createIdentify, type Finding, type Identify } from "./identify.ts";
import { AUTH_MODES, type AuthMode, checkChoice, checkPositive, type GuardOptions } from "./options.ts";
import { type Failure, INVALID_KEY, type Refusal, refuse, UNAVAILABLE } from "./refusal.ts";
import { remember } from "./remembered.ts";
import { type GuardRequest, isPageView, readRequestId } from "./request.ts";
import type { Identity, Service } from "./service.ts";
import { checkStrength, NEEDS_MFA, noSignIn, type SignIn, type Strength } from "./strength.ts";

export type AuthContext = Schemas["AuthContext"];
/** One of Tessera's own, or any that your roles define. */
export type PermissionName = Permission | (string & {});

export interface Rule extends Strength {
  mode?: AuthMode;
  /** Only a signed-in user passes, and no guest is created. */
  user?: boolean;
  /** Only a user who holds all of these passes, or under `apiKeys` a key that does. */
  permissions?: readonly PermissionName[];
}

export interface Admission {
  ok: true;
  authContext: AuthContext;
  /** Empty unless the service has just confirmed them. */
  permissions: string[];
  signIn: SignIn;
  /** What the `claims` hook put into the token, when that was issued. */
  claims: CustomClaims;
  requestId: string;
  /** To add to the response. They carry the tokens of a new guest. */
  headers: Record<string, string>;
}

export interface GuardCore {
  check(request: GuardRequest, rule?: Rule): Promise<Admission | Refusal>;
}

/** The check in its two steps, so that a cookie can be renewed between them. */
export interface Checker {
  identify: Identify;
  check(request: GuardRequest, rule?: Rule, known?: Known): Promise<Admission | Refusal>;
}

interface Known {
  found: Finding;
  /** The caller knows that no script will see the answer's headers, whatever the request looks like. */
  isPage?: boolean;
}

interface Pass extends Pick<AuthContext, "sessionId" | "userId" | "authStatus"> {
  permissions: string[];
  signIn: SignIn;
  claims: CustomClaims;
  key?: Identity["key"];
  mfaRequired?: boolean;
  headers?: Record<string, string>;
}

/** What the guard decides, under any framework and however it reaches Tessera. */
export function createCheck(options: GuardOptions, service: Service): Checker {
  const identify = createIdentify(options, service);
  const serviceMode = remember(service.readMode);
  if (!options.mode) serviceMode.loadEarly();

  async function createGuest(request: GuardRequest, id: string, status: Pass["authStatus"]): Promise<Pass | Failure> {
    const guest = await service.createGuest(request, id);
    if ("code" in guest) return guest;
    const tokens = {
      "X-Guest-Access-Token": guest.tokens.accessToken,
      "X-Guest-Refresh-Token": guest.tokens.refreshToken ?? "",
    };
    const exposed = Object.keys(tokens).join(", ");
    const headers = { ...tokens, "Access-Control-Expose-Headers": exposed, "Cache-Control": "no-store" };
    return { ...nobody(), sessionId: guest.session.sessionId, authStatus: status, headers };
  }

  async function applyMode(
    mode: AuthMode,
    found: Finding,
    request: GuardRequest,
    id: string,
    isPage = false,
  ): Promise<Pass | Failure> {
    if (!("code" in found)) return admit(mode, found);
    if (found.code === "AUTH_SERVICE_UNAVAILABLE" || found.code === "AUTH_CSRF_INVALID") return found;
    // A preflight carries no credential and cannot receive one.
    if (mode === "legacy" || request.method.toUpperCase() === "OPTIONS") return nobody();
    // A refresh mends an expired token, while a new guest would cost the client its user.
    if (found.code === "AUTH_TOKEN_EXPIRED") return found;
    // A script would go on as a guest, and never learn that its key has ended.
    if (found === INVALID_KEY) return found;
    const isNew = found.code === "AUTH_UNAUTHORIZED";
    if (!isNew && !(mode === "hybrid" && options.onInvalidSession === "new-guest")) return found;
    return isPage || isPageView(request) ? nobody() : createGuest(request, id, isNew ? "guest" : "degraded");
  }

  async function check(request: GuardRequest, rule: Rule = {}, known?: Known): Promise<Admission | Refusal> {
    checkChoice("mode", rule.mode, AUTH_MODES);
    const { recentSignIn = false } = rule;
    if (typeof recentSignIn !== "boolean") checkPositive("recentSignIn", recentSignIn);
    const requestId = readRequestId(request);
    // Never guessed: `legacy` would open routes that the operator meant to close.
    const authMode = rule.mode ?? options.mode ?? (await serviceMode.get());
    if (!authMode) return refuse(UNAVAILABLE, request, requestId);

    const found = known?.found ?? (await identify(request, requestId, Boolean(rule.permissions?.length)));
    const result = needsUser(rule)
      ? requireUser(authMode, found, rule)
      : await applyMode(authMode, found, request, requestId, known?.isPage);
    if ("code" in result) return refuse(result, request, requestId);

    const { sessionId, userId, authStatus, permissions, signIn, claims } = result;
    const headers = { "X-Request-Id": requestId, ...result.headers };
    const authContext = { sessionId, userId, authMode, authStatus, ...result.key };
    return { ok: true, authContext, permissions, signIn, claims, requestId, headers };
  }

  return { identify, check };
}

export function needsUser({ user, permissions, mfa, recentSignIn }: Rule): boolean {
  return Boolean(user || permissions || mfa || recentSignIn);
}

function nobody(): Pass {
  return { sessionId: null, userId: null, authStatus: "legacy", permissions: [], signIn: noSignIn(), claims: {} };
}

function admit(mode: AuthMode, found: Exclude<Finding, Failure>): Pass | Failure {
  if (found.isDegraded) return mode === "hybrid" ? { ...found, authStatus: "degraded" } : UNAVAILABLE;
  return { ...found, authStatus: found.userId || found.key ? "authenticated" : "guest" };
}

function requireUser(mode: AuthMode, found: Finding, rule: Rule): Pass | Failure {
  const pass = "code" in found ? found : admit(mode, found);
  if ("code" in pass) return pass;
  // A service account is no user, so only a rule that asks for nothing but permissions lets it in.
  const admitsService = pass.key && !rule.user && rule.permissions?.length;
  if (!pass.userId && !admitsService) return { code: "AUTH_FORBIDDEN" };
  const missingPermissions = (rule.permissions ?? []).filter((permission) => !pass.permissions.includes(permission));
  if (missingPermissions.length === 0) return checkStrength(pass.signIn, rule) ?? pass;
  const refusal: Failure = pass.mfaRequired ? NEEDS_MFA : { code: "AUTH_FORBIDDEN" };
  return { ...refusal, params: { missingPermissions, ...refusal.params } };
}
