import { randomBytes } from "node:crypto";
import { addSeconds } from "../../platform/runtime/clock.ts";
import type { Services } from "../../platform/runtime/context.ts";

export interface Ticket<Data> {
  data: Data;
  /** Neither spent nor expired. */
  isOpen: boolean;
}

/** A random token that stands for some data, for a short while and for one use, on any instance. */
export interface TicketKind<Data> {
  readonly ttlSeconds: number;
  /** With a `userId`, it goes when that user does. */
  issue(services: Services, data: Data, userId?: string): Promise<string>;
  /** The same under a token of the caller's choosing, in place of any that has it. */
  keep(services: Services, token: string, data: Data, userId?: string): Promise<void>;
  find(services: Services, token: string): Promise<Ticket<Data> | undefined>;
  /** Removes it, and gives its data if it was open. */
  take(services: Services, token: string): Promise<Data | undefined>;
  /** True for exactly one of any number of callers. */
  spend(services: Services, token: string): Promise<boolean>;
}

export function ticketKind<Data>(kind: string, ttlSeconds: number): TicketKind<Data> {
  async function keep(services: Services, token: string, data: Data, userId?: string): Promise<void> {
    const expiresAt = addSeconds(services.clock.now(), ttlSeconds);
    const row = { userId, data: JSON.stringify(data), expiresAt };
    await services.db
      .insertInto("tickets")
      .values({ key: keyOf(services, kind, token), ...row })
      .onConflict((conflict) => conflict.column("key").doUpdateSet(row))
      .execute();
  }

  return {
    ttlSeconds,
    keep,
    async issue(services, data, userId) {
      const token = randomBytes(32).toString("base64url");
      await keep(services, token, data, userId);
      return token;
    },
    async find(services, token) {
      const { db, clock } = services;
      const row = await db
        .selectFrom("tickets")
        .selectAll()
        .where("key", "=", keyOf(services, kind, token))
        .executeTakeFirst();
      return row && { data: row.data as Data, isOpen: !row.isSpent && row.expiresAt > clock.now() };
    },
    async take(services, token) {
      const row = await services.db
        .deleteFrom("tickets")
        .where("key", "=", keyOf(services, kind, token))
        .returning(["data", "isSpent", "expiresAt"])
        .executeTakeFirst();
      return row && !row.isSpent && row.expiresAt > services.clock.now() ? (row.data as Data) : undefined;
    },
    async spend(services, token) {
      const { numUpdatedRows } = await services.db
        .updateTable("tickets")
        .set({ isSpent: true })
        .where("key", "=", keyOf(services, kind, token))
        .where("isSpent", "=", false)
        .where("expiresAt", ">", services.clock.now())
        .executeTakeFirstOrThrow();
      return numUpdatedRows > 0n;
    },
  };
}

/** For a token that someone else issued: true the first time only. It is remembered until it expires by itself. */
export async function spendForeignToken(services: Services, token: string, expiresAt: Date): Promise<boolean> {
  const { numInsertedOrUpdatedRows } = await services.db
    .insertInto("tickets")
    .values({ key: keyOf(services, "foreign", token), data: "{}", isSpent: true, expiresAt })
    .onConflict((conflict) => conflict.doNothing())
    .executeTakeFirstOrThrow();
  return numInsertedOrUpdatedRows === 1n;
}

export async function isForeignTokenSpent(services: Services, token: string): Promise<boolean> {
  const key = keyOf(services, "foreign", token);
  return !!(await services.db.selectFrom("tickets").select("key").where("key", "=", key).executeTakeFirst());
}

function keyOf({ secrets }: Services, kind: string, token: string): Buffer {
  return secrets.mac("ticket", `${kind}:${token}`);
}

export async function dropTickets({ db }: Services, userId: string): Promise<void> {
  await db.updateTable("tickets").set({ isSpent: true }).where("userId", "=", userId).execute();
}
