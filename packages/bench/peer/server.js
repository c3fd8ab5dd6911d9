import { createServer } from "node:http";
import { betterAuth } from "better-auth";
import { getMigrations } from "better-auth/db/migration";
import { toNodeHandler } from "better-auth/node";
import { options } from "./options.js";

const { HOST, PORT } = process.env;

if (process.argv[2] === "migrate") {
  await (await getMigrations(options)).runMigrations();
  await options.database.end();
} else {
  // Its own Node handler with no framework in front, and no request log: the cheapest way to serve it.
  createServer(toNodeHandler(betterAuth(options))).listen(Number(PORT), HOST);
}
