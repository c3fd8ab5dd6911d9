import { policies } from "@tessera-auth/contract";
import { writeRefreshToken } from "../../../server/src/platform/crypto/refresh-token.ts";
import { loadSecrets } from "../../../server/src/platform/crypto/secrets.ts";
import { sendAll } from "../load/closed-loop.ts";
import { buildRequest, expectFresh, inRotation, type Load, stringField } from "../load/exchange.ts";
import { ensureSeeded, query, removeRows } from "./database.ts";
import { idOf, SEEDED_USER_AGENT, spread } from "./population.ts";
import { AUTH_SECRET, askWhoCalls, type Product, profiled, serve } from "./server.ts";
import type { Site } from "./site.ts";
import { TESSERA, tesseraSeed, withDatabase } from "./tessera-seed.ts";

/** A seeded user whose session the loads use. */
export interface Member {
  userId: string;
  sessionId: string;
  generation: number;
  username: string;
  email: string;
  firstName: string;
  lastName: string;
  passwordHash: string;
  refreshToken: string;
  accessToken: string;
}

export interface Tessera extends Product {
  userCount: number;
  members: Member[];
  admin: Member;
  refreshes: Load;
}

export async function startTessera(site: Site, userCount: number): Promise<Tessera> {
  const databaseUrl = await ensureSeeded(site, tesseraSeed(site, userCount));
  const { port, child } = await serve(site, profiled(site, TESSERA), databaseUrl, policies.checkReadiness.path);

  const members = await findMembers(databaseUrl, spread(site.options.sessions, userCount));
  const refreshes = refreshChains(port, members);
  await sendAll(refreshes, members.length, "getting access tokens");
  const callers = members.map((member) => ({ ...member, credential: authorization(member) }));
  const guestRequest = buildRequest(port, policies.createGuestSession, [], {});
  return {
    name: `Tessera, ${userCount.toLocaleString("en")} users`,
    port,
    child,
    canProfile: true,
    userCount,
    databaseUrl,
    members,
    admin: members[0] as Member,
    refreshes,
    callers,
    sessionChecks: askWhoCalls(port, policies.getCurrentSession, callers),
    guestCreations: () => inRotation(port, [expectFresh(guestRequest, "sessionId", '"accessToken":"')]),
    reset: () => removeRows(databaseUrl, "sessions", `user_agent <> '${SEEDED_USER_AGENT}'`),
  };
}

export function authorization({ accessToken }: Member): string {
  return `Authorization: Bearer ${accessToken}`;
}

async function findMembers(url: string, personNumbers: number[]): Promise<Member[]> {
  const secrets = await withDatabase(url, (db) => loadSecrets(db, AUTH_SECRET));
  const rows = await query<Omit<Member, "refreshToken" | "accessToken">>(
    url,
    `select users.id as "userId", sessions.id as "sessionId", refresh_generation as generation, username, email,
       first_name as "firstName", last_name as "lastName", password_hash as "passwordHash"
     from sessions join users on users.id = user_id where sessions.id = any($1) order by users.created_at`,
    [personNumbers.map((personNumber) => idOf("session", personNumber))],
  );
  if (rows.length < personNumbers.length) throw new Error("Seeded sessions have gone. Delete the --keep folder.");
  return rows.map((row) => ({ ...row, refreshToken: writeRefreshToken(secrets, row), accessToken: "" }));
}

/** A session waits for its answer before it is refreshed again, so every request spends a newest token. */
function refreshChains(port: number, members: Member[]): Load {
  const waiting = [...members];
  return {
    port,
    next() {
      const member = waiting.shift() as Member;
      return {
        request: buildRequest(port, policies.refreshSession, [], { refreshToken: member.refreshToken }),
        judge({ status, body }) {
          waiting.push(member);
          if (status !== 200 || stringField(body, "sessionId") !== member.sessionId) return false;
          const accessToken = stringField(body, "accessToken");
          const refreshToken = stringField(body, "refreshToken");
          if (!accessToken || !refreshToken || refreshToken === member.refreshToken) return false;
          Object.assign(member, { accessToken, refreshToken });
          return true;
        },
      };
    },
  };
}
