import { createHmac } from "node:crypto";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { buildRequest, expectFresh, inRotation } from "../load/exchange.ts";
import { ensureSeeded, query, removeRows, type Seed } from "./database.ts";
import { install } from "./install.ts";
import { idOf, people, SEEDED_USER_AGENT, spread } from "./population.ts";
import { AUTH_SECRET, askWhoCalls, migrate, type Product, serve } from "./server.ts";
import type { Site } from "./site.ts";

const PEER_DIR = fileURLToPath(new URL("../../peer", import.meta.url));
const PEER = join(PEER_DIR, "server.js");
export const PEER_APP = join(PEER_DIR, "app.js");
const GET_SESSION = { method: "GET", path: "/api/auth/get-session" };
const SIGN_IN_ANONYMOUSLY = { method: "POST", path: "/api/auth/sign-in/anonymous" };

export async function startPeer(site: Site): Promise<Product> {
  const version = await install(site, PEER_DIR, "better-auth");
  const databaseUrl = await ensureSeeded(site, peerSeed(site, version));
  const { port, child } = await serve(site, [PEER], databaseUrl, "/api/auth/ok");

  const callers = spread(site.options.sessions, site.options.users).map((personNumber) => {
    const sessionId = compact(idOf("session", personNumber));
    return {
      credential: cookie([...sessionId].reverse().join("")),
      sessionId,
      userId: compact(idOf("user", personNumber)),
    };
  });
  const guestRequest = buildRequest(port, SIGN_IN_ANONYMOUSLY, [], {});
  return {
    name: `Better Auth ${version}`,
    port,
    child,
    canProfile: false,
    databaseUrl,
    callers,
    sessionChecks: askWhoCalls(port, GET_SESSION, callers, "id"),
    guestCreations: () => inRotation(port, [expectFresh(guestRequest, "token", '"isAnonymous":true')]),
    reset: () => removeRows(databaseUrl, '"user"', '"isAnonymous"'),
  };
}

/** Its migrations create the indexes that its performance guide asks for. */
function peerSeed(site: Site, version: string): Seed {
  const { users } = site.options;
  const [userId, sessionId] = ["user_id", "session_id"].map((column) => `replace(${column}::text, '-', '')`);
  // The far expiry spares it the write with which it renews a session once a day.
  const rows = `
    insert into "user" (id, name, email, "emailVerified", "createdAt", "updatedAt", "isAnonymous")
    select ${userId}, first_name || ' ' || last_name, email, true, created_at, created_at, false from ${people(users)};
    insert into session (id, token, "userId", "expiresAt", "createdAt", "updatedAt", "ipAddress", "userAgent")
    select ${sessionId}, reverse(${sessionId}), ${userId}, now() + '1 year', now(), now(), '192.0.2.1', '${SEEDED_USER_AGENT}'
    from ${people(users)}`;
  return {
    name: `peer_${version.replace(/\W/g, "_")}_${users}`,
    migrate: (url) => migrate(site, PEER, url),
    insertRows: (url) => query(url, rows),
  };
}

/** As long as the ids that it makes itself. */
function compact(uuid: string): string {
  return uuid.replaceAll("-", "");
}

function cookie(token: string): string {
  const signature = createHmac("sha256", AUTH_SECRET).update(token).digest("base64");
  return `Cookie: better-auth.session_token=${encodeURIComponent(`${token}.${signature}`)}`;
}
