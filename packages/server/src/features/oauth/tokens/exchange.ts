import { hash } from "node:crypto";
import type { AppCaller, ErrorCodeOf, InputOf, Schemas } from "@tessera-auth/contract";
import { DEVICE_GRANT, readAccess, readScopes, stillAllowed, USER_SCOPES } from "../../../domain/apps/access.ts";
import { lockDeviceRequest, updateDeviceRequest } from "../../../domain/apps/devices.ts";
import { advance } from "../../../domain/sessions/rotation.ts";
import { readAppHandle } from "../../../platform/crypto/app-secrets.ts";
import type { CodeBinding } from "../../../platform/db/app-tables.ts";
import { secondsBetween } from "../../../platform/runtime/clock.ts";
import type { Context } from "../../../platform/runtime/context.ts";
import { invalidField, isProblem, type Problem, problem } from "../../../platform/runtime/problem.ts";
import { committed, transaction } from "../../../platform/runtime/transaction.ts";
import { issueOwnToken, issueUserTokens, type Redeemed } from "./issue.ts";
import { type BadGrant, badGrant, lockOwnGrant, punishReuse, redeem } from "./redeem.ts";

type Body = InputOf<"exchangeAppToken">["body"];
type Refusal = Problem<ErrorCodeOf<"exchangeAppToken">>;
type Spend = (context: Context, app: AppCaller, shown: string, body: Body) => Promise<Redeemed | Refusal>;

/** MCP hosts refresh from several processes, in bursts of over a minute. */
const REFRESH_GRACE_SECONDS = 120;
const SLOW_DOWN_SECONDS = 5;

const USER_GRANTS = new Map<string, [field: "code" | "refresh_token" | "device_code", spend: Spend]>([
  ["authorization_code", ["code", spendCode]],
  ["refresh_token", ["refresh_token", spendRefreshToken]],
  [DEVICE_GRANT, ["device_code", spendDeviceCode]],
]);

export const GRANT_TYPES = [...USER_GRANTS.keys(), "client_credentials"];

export async function exchange(context: Context, app: AppCaller, body: Body): Promise<Schemas["AppTokens"] | Refusal> {
  if (!GRANT_TYPES.includes(body.grant_type)) return problem("APP_GRANT_TYPE_UNSUPPORTED");
  if (!app.grantTypes.some((type) => type === body.grant_type)) return problem("APP_GRANT_TYPE_FORBIDDEN");
  const [field, spend] = USER_GRANTS.get(body.grant_type) ?? [];
  if (!field || !spend) return grantToApp(context, app, body);
  const shown = body[field];
  if (!shown) return invalidField(field, "is required");
  const redeemed = await transaction(context, (context) => spend(context, app, shown, body));
  return isProblem(redeemed) ? redeemed : issueUserTokens(context, app, redeemed);
}

/** Without a `scope`, the app gets all that its resources have and that it is allowed. */
async function grantToApp(context: Context, app: AppCaller, body: Body): Promise<Schemas["AppTokens"] | Refusal> {
  const { settings } = context;
  const access = readAccess(settings, app, body);
  if (isProblem(access)) return access;
  const asked = body.scope ? access.scopes : (settings.APPS_RESOURCES ?? []).flatMap(({ scopes }) => scopes);
  const scopes = [...new Set(asked)].filter((scope) => !USER_SCOPES.includes(scope));
  return issueOwnToken(context, app, stillAllowed(settings, app, { ...access, scopes }));
}

async function spendCode(context: Context, app: AppCaller, code: string, body: Body): Promise<Redeemed | Refusal> {
  const grant = await lockOwnGrant(context, app, readAppHandle(context.secrets, "code", code)?.id);
  if (isProblem(grant)) return grant;
  const binding = grant.codeBinding as CodeBinding;
  // First, so that whoever only saw a used code cannot end the tokens that it gave.
  const mismatch = checkBinding(binding, body);
  if (mismatch) return mismatch;
  if (grant.isRedeemed) return punishReuse(context, grant);
  const redeemed = await redeem(context, app, grant, { resource: body.resource });
  return isProblem(redeemed) ? redeemed : { ...redeemed, nonce: binding.nonce };
}

function checkBinding({ redirectUri, isUriNamed, codeChallenge }: CodeBinding, body: Body): BadGrant | undefined {
  const { redirect_uri = isUriNamed ? undefined : redirectUri, code_verifier } = body;
  if (redirect_uri !== redirectUri) return badGrant("The redirect_uri is not that of the authorization request.");
  // A verifier for a code without a challenge means that someone took the challenge out (RFC 9700 section 2.1.1).
  if ((code_verifier && hash("sha256", code_verifier, "base64url")) === codeChallenge) return undefined;
  return badGrant("The code_verifier does not match the code_challenge of the authorization request.");
}

async function spendRefreshToken(
  context: Context,
  app: AppCaller,
  token: string,
  body: Body,
): Promise<Redeemed | Refusal> {
  const { secrets, settings, clock } = context;
  const handle = readAppHandle(secrets, "refresh", token);
  const grant = await lockOwnGrant(context, app, handle?.id);
  if (isProblem(grant)) return grant;
  const attempt = { generation: handle?.generation ?? -1, rotate: true, nowMs: clock.now().getTime() };
  // Unlike a session's, a spent token gets no second chance after its grace, even if its successor is unused.
  const chain = advance({ ...grant, refreshUsed: true }, { ...attempt, graceMs: REFRESH_GRACE_SECONDS * 1000 });
  if (chain === "stolen") return punishReuse(context, grant);
  // Clients repeat the scopes that were dropped from their first request. Only one that could have been granted is too much.
  const asked = stillAllowed(settings, app, { scopes: readScopes(body.scope), resources: grant.resources }).scopes;
  if (asked.some((scope) => scope !== "offline_access" && !grant.scopes.includes(scope)))
    return problem("APP_SCOPE_INVALID");
  return redeem(context, app, { ...grant, ...chain }, body);
}

async function spendDeviceCode(
  context: Context,
  app: AppCaller,
  code: string,
  body: Body,
): Promise<Redeemed | Refusal> {
  const handle = readAppHandle(context.secrets, "device", code);
  const request = handle && (await lockDeviceRequest(context, { id: handle.id }));
  if (request?.appId !== app.id) return badGrant("It is unknown, or was issued to another app.");
  const now = context.clock.now();
  if (request.expiresAt <= now) return problem("APP_DEVICE_EXPIRED");
  if (request.isDenied) return problem("APP_DEVICE_DENIED");
  if (request.grantId) {
    const grant = await lockOwnGrant(context, app, request.grantId);
    if (isProblem(grant)) return grant;
    // A device's own polls can overlap, so a second one is no sign of theft.
    return grant.isRedeemed
      ? badGrant("It was already used.")
      : redeem(context, app, grant, { resource: body.resource });
  }
  // A second is allowed for, since the previous poll may have been longer on its way than this one.
  const isEarly = !!request.polledAt && secondsBetween(request.polledAt, now) < request.intervalSeconds - 1;
  const intervalSeconds = request.intervalSeconds + (isEarly ? SLOW_DOWN_SECONDS : 0);
  await updateDeviceRequest(context.db, request.id, { polledAt: now, intervalSeconds });
  return committed(problem(isEarly ? "APP_DEVICE_TOO_FAST" : "APP_DEVICE_PENDING"));
}
