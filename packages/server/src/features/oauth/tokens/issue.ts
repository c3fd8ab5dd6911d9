import { randomUUID } from "node:crypto";
import { type AppCaller, policies, type Schemas } from "@tessera-auth/contract";
import type { Access } from "../../../domain/apps/access.ts";
import type { GrantRow } from "../../../domain/grants/queries.ts";
import type { UserRow } from "../../../domain/users/queries.ts";
import { writeAppHandle } from "../../../platform/crypto/app-secrets.ts";
import type { Context } from "../../../platform/runtime/context.ts";
import { type AccessClaims, type IdClaims, sessionIdFor, toSeconds, userClaims } from "./claims.ts";

/** A grant whose code or refresh token was just accepted, and the part of it that the tokens are for. */
export interface Redeemed {
  grant: GrantRow;
  user: UserRow;
  access: Access;
  nonce?: string;
}

export async function issueOwnToken(context: Context, app: AppCaller, access: Access): Promise<Schemas["AppTokens"]> {
  const claims = accessClaims(context, app, access, { sub: app.clientId, tessera_grant: String(app.secretId) });
  return describe(await context.appKeys.sign("at+jwt", claims), claims);
}

export async function issueUserTokens(
  context: Context,
  app: AppCaller,
  { grant, user, access, nonce }: Redeemed,
): Promise<Schemas["AppTokens"]> {
  const { appKeys, secrets, settings } = context;
  const known = userClaims(settings, user, access.scopes, grant.amr);
  const auth_time = toSeconds(grant.authenticatedAt);
  const claims = accessClaims(context, app, access, { sub: user.id, tessera_grant: grant.id });
  // A resource that verifies offline must not honour a token beyond its grant.
  const exp = Math.min(claims.exp, Math.ceil(grant.endsAt.getTime() / 1000));
  const own: AccessClaims = { ...claims, exp, auth_time, groups: known.groups };
  const { iss, iat } = own;
  const sid = sessionIdFor(context, app, grant.sessionId);
  const identity: IdClaims = { ...known, iss, aud: app.clientId, iat, exp, auth_time, sid, amr: grant.amr, nonce };
  const [accessToken, id_token] = await Promise.all([
    appKeys.sign("at+jwt", own),
    access.scopes.includes("openid") ? appKeys.sign("JWT", identity) : undefined,
  ]);
  const refresh_token = app.grantTypes.includes("refresh_token")
    ? writeAppHandle(secrets, "refresh", grant.id, grant.refreshGeneration)
    : undefined;
  return { ...describe(accessToken, own), refresh_token, id_token };
}

/** No resource is this, so a token that names none opens none. Every audience is a URL, and so never a session's. */
export function defaultAudience({ publicUrl }: Pick<Context, "publicUrl">): string {
  return publicUrl + policies.getUserInfo.path;
}

function accessClaims(
  context: Context,
  app: AppCaller,
  { scopes, resources }: Access,
  subject: Pick<AccessClaims, "sub" | "tessera_grant">,
): AccessClaims {
  const iat = toSeconds(context.clock.now());
  return {
    iss: context.publicUrl,
    ...subject,
    aud: resources.length > 1 ? resources : (resources[0] ?? defaultAudience(context)),
    client_id: app.clientId,
    scope: scopes.join(" ") || undefined,
    jti: randomUUID(),
    iat,
    exp: iat + context.settings.ACCESS_TOKEN_TTL_SECONDS,
  };
}

function describe(access_token: string, { scope, iat, exp }: AccessClaims): Schemas["AppTokens"] {
  return { access_token, token_type: "Bearer", expires_in: exp - iat, scope };
}
