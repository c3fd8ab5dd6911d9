import type { AppCaller } from "@tessera-auth/contract";
import type { Resource } from "../../platform/config/groups/apps.ts";
import type { Settings } from "../../platform/config/table.ts";
import { canonicalResource } from "../../platform/identifiers/resource.ts";
import { type Problem, problem } from "../../platform/runtime/problem.ts";

/** What an app may do. Resources are written as `APPS_RESOURCES` has them. */
export interface Access {
  scopes: string[];
  resources: string[];
}

export type UnknownResource = Problem<"APP_RESOURCE_INVALID">;

export const USER_SCOPES = ["openid", "profile", "email", "phone", "groups", "offline_access"];
export const DEVICE_GRANT = "urn:ietf:params:oauth:grant-type:device_code";

export function readScopes(text: string | undefined): string[] {
  return [...new Set(text?.match(/\S+/g))];
}

/**
 * What can be granted of a request. A scope that cannot is dropped, since clients ask for those of other servers, but a
 * resource is refused. Many clients cannot name one, so without any, a scope that only one resource has stands for it.
 */
export function readAccess(
  settings: Settings,
  app: AppCaller,
  request: { scope?: string; resource?: string[] },
): Access | UnknownResource {
  const offered = resourcesFor(settings, app);
  const scopes = readScopes(request.scope);
  const named = request.resource?.map((text) => offered.find(({ url }) => isSameResource(url, text)));
  if (named?.includes(undefined)) return problem("APP_RESOURCE_INVALID");
  const implied = scopes.flatMap((scope) => {
    const owners = USER_SCOPES.includes(scope) ? [] : offered.filter((each) => each.scopes.includes(scope));
    return owners.length === 1 ? owners : [];
  });
  const resources = [...new Set((named ?? implied) as Resource[])].map(({ url }) => url);
  return stillAllowed(settings, app, { scopes, resources });
}

/** What is left of it under today's settings and the app's own limits. */
export function stillAllowed(settings: Settings, app: AppCaller, { scopes, resources }: Access): Access {
  const kept = resourcesFor(settings, app).filter(({ url }) => resources.some((each) => isSameResource(each, url)));
  const known = [...USER_SCOPES, ...kept.flatMap((resource) => resource.scopes)];
  const isGrantable = (scope: string): boolean =>
    known.includes(scope) &&
    (app.allowedScopes?.includes(scope) ?? true) &&
    (scope !== "offline_access" || app.grantTypes.includes("refresh_token"));
  return { scopes: scopes.filter(isGrantable), resources: kept.map(({ url }) => url) };
}

export function isSameResource(first: string, second: string): boolean {
  return canonicalResource(first) === (canonicalResource(second) ?? null);
}

function resourcesFor({ APPS_RESOURCES = [] }: Settings, { allowedResources }: AppCaller): Resource[] {
  return APPS_RESOURCES.filter(({ url }) => allowedResources?.some((each) => isSameResource(each, url)) ?? true);
}
