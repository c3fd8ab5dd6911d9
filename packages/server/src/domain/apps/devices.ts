import { randomInt, randomUUID } from "node:crypto";
import type { Selectable, Updateable } from "kysely";
import type { Database } from "../../platform/db/connect.ts";
import type { Tables } from "../../platform/db/tables.ts";
import { normalizeCode } from "../../platform/identifiers/code.ts";
import { addSeconds } from "../../platform/runtime/clock.ts";
import type { Services } from "../../platform/runtime/context.ts";
import type { Access } from "./access.ts";

export type DeviceRequest = Selectable<Tables["tesseraDeviceRequests"]>;

export const DEVICE_TTL_SECONDS = 600;
export const POLL_INTERVAL_SECONDS = 5;

/** Without vowels, so that no code is a word. Eight of them make 34 bits (RFC 8628 section 6.1). */
const LETTERS = "BCDFGHJKLMNPQRSTVWXZ";

function hashUserCode({ secrets }: Services, typed: string): Buffer {
  return secrets.mac("user-code", normalizeCode(typed).toUpperCase());
}

export async function insertDeviceRequest(
  services: Services,
  appId: string,
  access: Access,
): Promise<{ id: string; userCode: string }> {
  const group = (): string => Array.from({ length: 4 }, () => LETTERS[randomInt(LETTERS.length)]).join("");
  const [id, userCode] = [randomUUID(), `${group()}-${group()}`];
  const times = {
    expiresAt: addSeconds(services.clock.now(), DEVICE_TTL_SECONDS),
    intervalSeconds: POLL_INTERVAL_SECONDS,
  };
  const { numInsertedOrUpdatedRows } = await services.db
    .insertInto("tesseraDeviceRequests")
    .values({ id, appId, userCodeHash: hashUserCode(services, userCode), ...access, ...times })
    .onConflict((conflict) => conflict.doNothing())
    .executeTakeFirstOrThrow();
  return numInsertedOrUpdatedRows === 1n ? { id, userCode } : insertDeviceRequest(services, appId, access);
}

export function lockDeviceRequest(
  services: Services,
  by: { id: string } | { userCode: string },
): Promise<DeviceRequest | undefined> {
  const all = services.db.selectFrom("tesseraDeviceRequests").selectAll().forNoKeyUpdate();
  const one =
    "id" in by ? all.where("id", "=", by.id) : all.where("userCodeHash", "=", hashUserCode(services, by.userCode));
  return one.executeTakeFirst();
}

export async function updateDeviceRequest(
  db: Database,
  id: string,
  changes: Updateable<Tables["tesseraDeviceRequests"]>,
): Promise<void> {
  await db.updateTable("tesseraDeviceRequests").set(changes).where("id", "=", id).execute();
}
