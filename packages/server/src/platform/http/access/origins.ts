import type { IncomingHttpHeaders } from "node:http";
import type { Services } from "../../runtime/context.ts";

const LOOPBACK_NAMES = ["localhost", "127.0.0.1", "[::1]"];

export function isAllowedOrigin({ settings, publicUrl }: Services, origin: string): boolean {
  return settings.CORS_ORIGINS?.includes(origin) || origin === new URL(publicUrl).origin;
}

export function comesFromAllowedOrigin(services: Services, { origin, host }: IncomingHttpHeaders): boolean {
  if (!origin) return false;
  if (isAllowedOrigin(services, origin) || origin === loopbackAliasOf(services, host)) return true;
  // With no PUBLIC_URL, the server's own pages may be opened under any name of its machine.
  return !services.settings.PUBLIC_URL && origin === `http://${host}`;
}

/**
 * The origin that a request was sent to, if that is the public one under another name of this machine. It goes by `Host`
 * because another program can listen on the same port of the other address, and its pages are not Tessera's.
 */
export function loopbackAliasOf({ publicUrl }: Services, host: string | undefined): string | undefined {
  const { protocol, hostname, port } = new URL(publicUrl);
  const others = LOOPBACK_NAMES.includes(hostname) ? LOOPBACK_NAMES.filter((name) => name !== hostname) : [];
  return others.some((name) => host === (port ? `${name}:${port}` : name)) ? `${protocol}//${host}` : undefined;
}
