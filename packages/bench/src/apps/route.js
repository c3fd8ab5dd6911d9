import express from "express";

/**
 * The one application that every side guards.
 * @param {import("express").RequestHandler} guard It sets `authContext`.
 * @param {import("express").RequestHandler} [mounted] Serves `/auth`.
 * @returns {void}
 */
export function serveRoute(guard, mounted) {
  const app = express();
  if (mounted) app.use("/auth", mounted);
  app.get("/me", guard, ({ authContext: { sessionId, userId } }, response) => response.json({ sessionId, userId }));
  app.get("/ready", (_, response) => response.end());
  app.listen(Number(process.env.PORT), String(process.env.HOST));
}
