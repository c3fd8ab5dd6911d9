import { timingSafeEqual } from "node:crypto";
import { apiKeyIdOf, type KeyCaller } from "@tessera-auth/contract";
import { addSeconds, secondsBetween } from "../../platform/runtime/clock.ts";
import type { Services } from "../../platform/runtime/context.ts";
import { isProblem, type Problem, problem } from "../../platform/runtime/problem.ts";
import { mustShowMfa } from "../sessions/strength.ts";
import { findKeyStanding, type KeyStanding, markUsed } from "./queries.ts";
import { hashKey } from "./secret.ts";

export type KeyRefused = Problem<"AUTH_TOKEN_INVALID">;
type Needs = Pick<Services, "db" | "clock" | "settings">;

const LAST_USE_PRECISION_SECONDS = 60;

const UNKNOWN = { en: "The API key is not valid, or was deleted.", zh: "API 密钥无效或已被删除。" };
const EXPIRED = { en: "The API key has expired.", zh: "API 密钥已过期。" };
const DISABLED = { en: "The API key's owner is disabled.", zh: "API 密钥的所有者已被停用。" };

/** Nothing about a key or its owner is remembered between requests, so every change counts at once on every instance. */
export function createCheckApiKey(services: Needs & Pick<Services, "log">): Services["checkApiKey"] {
  const { db, clock, log } = services;

  return async (key) => {
    const id = apiKeyIdOf(key);
    const row = id && (await findKeyStanding(db, id));
    if (!row || !timingSafeEqual(row.keyHash, hashKey(key))) return problem("AUTH_TOKEN_INVALID", { message: UNKNOWN });
    const caller = callerOf(services, row);
    const now = clock.now();
    const isDue = !row.lastUsedAt || secondsBetween(row.lastUsedAt, now) >= LAST_USE_PRECISION_SECONDS;
    if (isDue && !isProblem(caller)) {
      await markUsed(db, { id: row.id, now, unlessSince: addSeconds(now, -LAST_USE_PRECISION_SECONDS) }).catch(
        (err: unknown) => log.warn({ err }, "could not record when an API key was last used"),
      );
    }
    return caller;
  };
}

/** What a key may do now, for one whose secret was shown earlier. */
export async function readKeyCaller(services: Needs, id: string): Promise<KeyCaller | KeyRefused> {
  const row = await findKeyStanding(services.db, id);
  return row ? callerOf(services, row) : problem("AUTH_TOKEN_INVALID", { message: UNKNOWN });
}

/** It gets no roles, since `admin` would cover what the key does not list. */
function callerOf({ clock, settings }: Needs, row: KeyStanding): KeyCaller | KeyRefused {
  if (row.expiresAt && row.expiresAt <= clock.now()) return problem("AUTH_TOKEN_INVALID", { message: EXPIRED });
  if (!row.isOwnerActive) return problem("AUTH_TOKEN_INVALID", { message: DISABLED });
  // A password alone must not keep, through a key, what its session has lost since.
  const mfaRequired = row.hadMfa === false && mustShowMfa(settings, row.userRoles);
  const permissions = mfaRequired ? [] : row.permissions.filter((name) => row.ownerPermissions.includes(name));
  const { id: apiKeyId, userId, serviceAccountId } = row;
  return { apiKeyId, userId, serviceAccountId, roles: [], permissions, mfaRequired };
}
