import type { AppCaller, AppTokenCaller, Schemas } from "@tessera-auth/contract";
import { isSameResource, readScopes, stillAllowed } from "../../../domain/apps/access.ts";
import { findAppByClientId } from "../../../domain/apps/queries.ts";
import { findGrant, updateGrant } from "../../../domain/grants/queries.ts";
import { isForeignTokenSpent, spendForeignToken } from "../../../domain/tickets/tickets.ts";
import { findUser } from "../../../domain/users/queries.ts";
import { readAppHandle } from "../../../platform/crypto/app-secrets.ts";
import type { Services } from "../../../platform/runtime/context.ts";
import { type AccessClaims, toSeconds, userClaims } from "./claims.ts";
import { defaultAudience } from "./issue.ts";

/** What an access token is good for now. Nothing is remembered between requests, so revocation is immediate. */
export async function checkAccessToken(services: Services, token: string): Promise<AppTokenCaller | undefined> {
  const { db, clock, settings, appKeys } = services;
  const claims = await appKeys.read<AccessClaims>("at+jwt", token);
  if (!claims || claims.exp <= toSeconds(clock.now())) return undefined;
  const { iss, sub, client_id, iat, exp } = claims;
  const isOwn = sub === client_id;
  const [app, grant, user, isRevoked] = await Promise.all([
    findAppByClientId(db, client_id),
    isOwn ? undefined : findGrant(db, claims.tessera_grant),
    isOwn ? undefined : findUser(db, sub),
    isOwn && isForeignTokenSpent(services, nameOf(claims)),
  ]);
  const isLive = isOwn
    ? app?.secretId === claims.tessera_grant && app.grantTypes.includes("client_credentials") && !isRevoked
    : grant && !grant.revokedAt && user?.isActive;
  if (!app || !isLive) return undefined;

  const { scopes, resources } = stillAllowed(settings, app, {
    scopes: readScopes(claims.scope),
    resources: [claims.aud].flat(),
  });
  const known = grant && user ? userClaims(settings, user, scopes, grant.amr) : undefined;
  const aud = resources.length > 0 ? resources : [defaultAudience(services)];
  const scope = scopes.join(" ") || undefined;
  return {
    info: { active: true, token_type: "Bearer", iss, sub, client_id, aud, scope, groups: known?.groups, iat, exp },
    user: scopes.includes("openid") ? known : undefined,
  };
}

export async function introspect(services: Services, app: AppCaller, token: string): Promise<Schemas["TokenInfo"]> {
  const info = (await checkAccessToken(services, token))?.info ?? (await checkRefreshToken(services, app, token));
  const isServed = info?.aud?.some((url) => app.servedResources.some((served) => isSameResource(served, url)));
  return info && (info.client_id === app.clientId || isServed) ? info : { active: false };
}

async function checkRefreshToken(
  { db, clock, secrets, publicUrl }: Services,
  app: AppCaller,
  token: string,
): Promise<Schemas["TokenInfo"] | undefined> {
  const handle = readAppHandle(secrets, "refresh", token);
  const grant = handle && (await findGrant(db, handle.id));
  if (grant?.appId !== app.id || grant.revokedAt || grant.expiresAt <= clock.now()) return undefined;
  if (handle?.generation !== grant.refreshGeneration) return undefined;
  const scope = grant.scopes.join(" ") || undefined;
  return {
    active: true,
    iss: publicUrl,
    sub: grant.userId,
    client_id: app.clientId,
    scope,
    exp: toSeconds(grant.expiresAt),
  };
}

export async function revokeToken(services: Services, app: AppCaller, token: string): Promise<void> {
  const { db, clock, secrets, appKeys } = services;
  const claims = await appKeys.read<AccessClaims>("at+jwt", token);
  if (claims && claims.sub === claims.client_id) {
    if (claims.sub === app.clientId) await spendForeignToken(services, nameOf(claims), new Date(claims.exp * 1000));
    return;
  }
  const grantId = claims?.tessera_grant ?? readAppHandle(secrets, "refresh", token)?.id;
  const grant = grantId ? await findGrant(db, grantId) : undefined;
  if (grant?.appId === app.id && !grant.revokedAt) await updateGrant(db, grant.id, { revokedAt: clock.now() });
}

/** A token that an app got for itself has no row, so it gets one only if it is revoked. */
function nameOf({ jti }: AccessClaims): string {
  return `app-token:${jti}`;
}
