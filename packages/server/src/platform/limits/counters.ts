import { sql } from "kysely";
import { precompiled } from "../db/precompiled.ts";
import { addSeconds, secondsBetween } from "../runtime/clock.ts";
import type { Services } from "../runtime/context.ts";
import { type Problem, problem } from "../runtime/problem.ts";

/**
 * A fixed window, which opens with the first event and is shared by every instance. A request has several, and they
 * share one statement, where rate-limiter-flexible would make a round trip for each.
 */
export interface Counter {
  name: string;
  limit: number;
  windowSeconds: number;
  /** It counts also while `RATE_LIMIT_ENABLED` is false. */
  isAlwaysOn?: true;
}

export interface Reading extends Counter {
  count: number;
  retryAfterSeconds: number;
}

interface Row {
  key: string;
  count: number;
  expiresAt: Date;
}

// The rows are written in the order of their keys, so that two requests cannot each hold a row that the other needs.
const countOne = precompiled<{ keys: string[]; windowEnds: Date[]; now: Date }, Row>(
  ({ keys, windowEnds, now }) => sql`
    insert into counters (key, count, expires_at)
    select key, 1, window_end from unnest(${keys}::text[], ${windowEnds}::timestamptz[]) given (key, window_end)
    order by key collate "C"
    on conflict (key) do update set
      count = case when counters.expires_at <= ${now} then 1 else counters.count + 1 end,
      expires_at = case when counters.expires_at <= ${now} then excluded.expires_at else counters.expires_at end
    returning key, count, expires_at`,
);

const selectOpen = precompiled<{ keys: string[]; now: Date }, Row>(
  ({ keys, now }) => sql`select key, count, expires_at from counters where key = any(${keys}) and expires_at > ${now}`,
);

/** Counts one event on each, and reads them with it included. With limits off, every reading is zero. */
export function increment(services: Services, counters: Counter[]): Promise<Reading[]> {
  return withRows(services, counters, (keys, now) => {
    const windowEnds = counters.map(({ windowSeconds }) => addSeconds(now, windowSeconds));
    return countOne(services.db, { keys, windowEnds, now });
  });
}

export function read(services: Services, counters: Counter[]): Promise<Reading[]> {
  return withRows(services, counters, (keys, now) => selectOpen(services.db, { keys, now }));
}

/** Keeps the count, and ends the window `seconds` from now. Zero clears the counter. */
export async function moveWindowEnd(services: Services, counter: Counter, seconds: number): Promise<void> {
  const expiresAt = addSeconds(services.clock.now(), seconds);
  await services.db.updateTable("counters").set({ expiresAt }).where("key", "=", keyOf(services, counter)).execute();
}

/** Counts one event, and refuses it if that is one too many for any of the counters. */
export async function consume(
  services: Services,
  counters: Counter[],
): Promise<Problem<"AUTH_RATE_LIMITED"> | undefined> {
  const exceeded = (await increment(services, counters)).filter(({ count, limit }) => count > limit);
  if (exceeded.length === 0) return undefined;
  const retryAfterSeconds = Math.max(...exceeded.map((reading) => reading.retryAfterSeconds));
  return problem("AUTH_RATE_LIMITED", { params: { retryAfterSeconds } });
}

async function withRows(
  services: Services,
  counters: Counter[],
  fetch: (keys: string[], now: Date) => Promise<Row[]>,
): Promise<Reading[]> {
  if (!services.settings.RATE_LIMIT_ENABLED && !counters.some(({ isAlwaysOn }) => isAlwaysOn))
    return counters.map((counter) => ({ ...counter, count: 0, retryAfterSeconds: 0 }));
  const now = services.clock.now();
  const keys = counters.map((counter) => keyOf(services, counter));
  const rows = await fetch(keys, now);
  return counters.map((counter, index) => {
    const row = rows.find(({ key }) => key === keys[index]);
    return {
      ...counter,
      count: row?.count ?? 0,
      retryAfterSeconds: Math.ceil(secondsBetween(now, row?.expiresAt ?? now)),
    };
  });
}

/** Names hold addresses and whatever was typed as a username, which is sometimes a password. */
function keyOf({ secrets }: Services, { name }: Counter): string {
  return secrets.mac("counter", name).toString("base64url", 0, 16);
}
