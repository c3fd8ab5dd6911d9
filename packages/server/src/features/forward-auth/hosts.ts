import type { Services } from "../../platform/runtime/context.ts";
import { type Problem, problem } from "../../platform/runtime/problem.ts";

export interface Host {
  origin: string;
  role: string | undefined;
}

const byOrigin = new WeakMap<Services["settings"], Map<string, Host>>();

export function findHost({ settings, publicUrl }: Services, origin: string): Host | undefined {
  let hosts = byOrigin.get(settings);
  if (!hosts) {
    // Where Tessera itself is on https, a cookie crosses the network in the clear only if the operator has said so.
    const usual = publicUrl.startsWith("https:") ? ["https"] : ["http", "https"];
    const listed = (settings.FORWARD_AUTH_HOSTS ?? []).flatMap(({ scheme, name, port, role }) =>
      (scheme ? [scheme] : usual).map((each) => ({ origin: new URL(`${each}://${name}${port}`).origin, role })),
    );
    hosts = new Map(listed.map((host) => [host.origin, host]));
    byOrigin.set(settings, hosts);
  }
  return hosts.get(origin);
}

export function refuseUnlisted(origin: string): Problem<"FORWARD_AUTH_HOST_UNLISTED"> {
  const message = {
    en: `${origin} is not set up for signing in. Its administrator can add it to FORWARD_AUTH_HOSTS.`,
    zh: `${origin} 尚未配置登录。管理员可以将其加入 FORWARD_AUTH_HOSTS。`,
  };
  return problem("FORWARD_AUTH_HOST_UNLISTED", { message, reason: `${origin} is not in FORWARD_AUTH_HOSTS` });
}

/** No two roles differ in letter case alone, so the setting need not get it right. */
export function checkRole({ origin, role }: Host, roles: readonly string[]): Problem<"AUTH_FORBIDDEN"> | undefined {
  if (!role || roles.some((held) => held.toLowerCase() === role.toLowerCase())) return undefined;
  const message = {
    en: `${origin} is for users with the role ${role}, which your account does not have. Ask an administrator for it.`,
    zh: `${origin} 仅对拥有 ${role} 角色的用户开放，你的账号没有该角色。请联系管理员。`,
  };
  return problem("AUTH_FORBIDDEN", { message, reason: `${origin} needs the role ${role}` });
}
