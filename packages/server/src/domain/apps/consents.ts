import type { Schemas } from "@tessera-auth/contract";
import type { Database } from "../../platform/db/connect.ts";
import { mapPage, type Page, type PageQuery, readPage } from "../../platform/db/paging.ts";
import type { Services } from "../../platform/runtime/context.ts";
import { type Access, USER_SCOPES } from "./access.ts";

/** What a consent page shows. */
export interface Terms extends Access {
  outlastsSignOut: boolean;
}

function itemsOf({ scopes, resources, outlastsSignOut }: Terms): string[] {
  const placesOf = (scope: string): string[] => (USER_SCOPES.includes(scope) ? ["user"] : resources);
  const placed = scopes.flatMap((scope) => placesOf(scope).map((place) => `${place} ${scope}`));
  return [...resources, ...placed, ...(outlastsSignOut ? ["outlasts sign-out"] : [])];
}

function findConsent(
  db: Database,
  userId: string,
  appId: string,
): Promise<(Access & { approved: string[] }) | undefined> {
  const consents = db.selectFrom("tesseraAppConsents").select(["scopes", "resources", "approved"]);
  return consents.where("userId", "=", userId).where("appId", "=", appId).executeTakeFirst();
}

export async function hasConsented(db: Database, userId: string, appId: string, terms: Terms): Promise<boolean> {
  const consent = await findConsent(db, userId, appId);
  return !!consent && itemsOf(terms).every((item) => consent.approved.includes(item));
}

/** Adds to what the user allowed before. Call it under their lock. */
export async function saveConsent({ db, clock }: Services, userId: string, appId: string, terms: Terms): Promise<void> {
  const before = await findConsent(db, userId, appId);
  const both = (earlier: string[] | undefined, added: string[]): string[] => [
    ...new Set([...(earlier ?? []), ...added]),
  ];
  const fields = {
    scopes: both(before?.scopes, terms.scopes),
    resources: both(before?.resources, terms.resources),
    approved: both(before?.approved, itemsOf(terms)),
    lastAuthorizedAt: clock.now(),
  };
  await db
    .insertInto("tesseraAppConsents")
    .values({ userId, appId, createdAt: fields.lastAuthorizedAt, ...fields })
    .onConflict((conflict) => conflict.columns(["userId", "appId"]).doUpdateSet(fields))
    .execute();
}

export async function deleteConsent(db: Database, userId: string, appId: string): Promise<boolean> {
  const consent = db.deleteFrom("tesseraAppConsents").where("userId", "=", userId).where("appId", "=", appId);
  return (await consent.executeTakeFirstOrThrow()).numDeletedRows > 0n;
}

export async function listAllowedApps(
  db: Database,
  userId: string,
  query: PageQuery,
): Promise<Page<Schemas["AllowedApp"]>> {
  const allowed = db
    .selectFrom("tesseraAppConsents as consents")
    .innerJoin("tesseraApps as apps", "apps.id", "consents.appId")
    .select(["id", "clientId", "name", "origin", "scopes", "resources", "consents.createdAt", "lastAuthorizedAt"])
    .where("userId", "=", userId);
  const page = await readPage(db.selectFrom(allowed.as("allowed")).selectAll(), "allowed", query);
  return mapPage(page, (row) => ({
    ...row,
    createdAt: row.createdAt.toISOString(),
    lastAuthorizedAt: row.lastAuthorizedAt.toISOString(),
  }));
}
