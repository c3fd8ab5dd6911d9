import { createHash, randomBytes, timingSafeEqual } from "node:crypto";
import { parse, serialize } from "cookie";
import type { Context, Services } from "../../platform/runtime/context.ts";

// The cookies of a protected host, which reach the browser by way of its proxy.

/** The most that browsers allow. The session decides how long it counts, so it never has to be renewed. */
const HOST_COOKIE_SECONDS = 400 * 24 * 60 * 60;
const TRIP_COOKIE_SECONDS = 10 * 60;
const HOST_TOKEN = /^([\da-f-]{36})\.[\w-]{43}$/;

/** Browsers share cookies between the ports of a host, so the name tells those apart. */
function nameOf({ settings }: Pick<Services, "settings">, origin: string, kind: "host" | "trip"): string {
  const port = /:(\d+)$/.exec(origin)?.[1];
  return `${origin.startsWith("https:") ? "__Host-" : ""}${settings.COOKIE_NAME}_${kind}${port ? `_${port}` : ""}`;
}

/** Always Lax: a stricter one would stay behind on the way back from signing in, and a looser one invites forgery. */
function write(name: string, value: string, maxAge: number): string {
  return serialize(name, value, {
    httpOnly: true,
    secure: name.startsWith("__Host-"),
    sameSite: "lax",
    path: "/",
    maxAge,
  });
}

function hostTokenOf({ secrets }: Pick<Services, "secrets">, origin: string, sessionId: string): string {
  return `${sessionId}.${secrets.mac("host-cookie", `${sessionId} ${origin}`).toString("base64url")}`;
}

/** Nothing is stored for it, and its MAC has a key of its own and covers the origin, so it opens nothing else. */
export function writeHostCookie(
  services: Pick<Services, "settings" | "secrets">,
  origin: string,
  sessionId: string,
): string {
  return write(nameOf(services, origin, "host"), hostTokenOf(services, origin, sessionId), HOST_COOKIE_SECONDS);
}

/** The id of the session that this host's cookie names, whether or not that has ended. */
export function readHostCookie(context: Context, origin: string): string | undefined {
  const token = parse(context.request.cookies ?? "")[nameOf(context, origin, "host")] ?? "";
  const sessionId = HOST_TOKEN.exec(token)?.[1];
  const isGenuine =
    sessionId && timingSafeEqual(Buffer.from(token), Buffer.from(hostTokenOf(context, origin, sessionId)));
  return isGenuine ? sessionId : undefined;
}

/** The hashes of the secrets that this browser was given when it was sent to sign in. */
export function readChallenges(context: Context, origin: string): string[] {
  const prefix = `${nameOf(context, origin, "trip")}.`;
  return Object.entries(parse(context.request.cookies ?? "")).flatMap(([name, secret]) =>
    name.startsWith(prefix) && secret ? challengeOf(secret) : [],
  );
}

/** Each secret has a cookie of its own, or tabs that open together would overwrite one another's. */
export function ensureChallenge(context: Context, origin: string): { challenge: string; setCookie?: string } {
  const held = readChallenges(context, origin).at(-1);
  if (held) return { challenge: held };
  const secret = randomBytes(32).toString("base64url");
  const challenge = challengeOf(secret);
  const name = `${nameOf(context, origin, "trip")}.${challenge.slice(0, 8)}`;
  return { challenge, setCookie: write(name, secret, TRIP_COOKIE_SECONDS) };
}

function challengeOf(secret: string): string {
  return createHash("sha256").update(secret).digest("base64url");
}
