import { createTessera } from "@tessera-auth/server";
import { serveRoute } from "./route.js";

const tessera = await createTessera({
  ...process.env,
  PUBLIC_URL: `http://${process.env.HOST}:${process.env.PORT}/auth`,
});
serveRoute(tessera.guard.requireUser, tessera.handler);
