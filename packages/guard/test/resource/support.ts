import express from "express";
import { inject } from "vitest";
import { createTessera } from "../../../server/src/index.ts";
import { queryOnce } from "../../../server/test/support/database.ts";
import { AUTH_SECRET, cleanUp, clientsFor, emptyDatabaseUrl } from "../../../server/test/support/harness.ts";
import { listen } from "../support.ts";

/** An app that has its address before its routes, since a resource is named by its address. */
export async function startApp() {
  const app = express();
  return { app, url: await listen(app) };
}

/** Mounts Tessera at `/auth` of that app, and makes an admin. */
export async function mountTessera({ app, url }, settings) {
  const DATABASE_URL = await emptyDatabaseUrl(inject("template"));
  const own = { PUBLIC_URL: `${url}/auth`, LOG_LEVEL: "silent", DATABASE_URL, AUTH_SECRET, RATE_LIMIT_ENABLED: false };
  const tessera = await createTessera({ ...own, ...settings });
  cleanUp(tessera.close);
  app.use("/auth", tessera.handler);
  const clients = clientsFor(own.PUBLIC_URL);
  const admin = await clients.register();
  await queryOnce(DATABASE_URL, "insert into user_roles values ($1, 'admin')", [admin.user.id]);
  return { ...tessera, ...clients, url: own.PUBLIC_URL, admin };
}
