import { betterAuth } from "better-auth";
import { fromNodeHeaders } from "better-auth/node";
import { serveRoute } from "../src/apps/route.js";
import { options } from "./options.js";

const auth = betterAuth(options);

// As its guide for Express has it.
serveRoute(async (request, response, next) => {
  const found = await auth.api.getSession({ headers: fromNodeHeaders(request.headers) });
  if (!found) return response.sendStatus(401);
  request.authContext = { sessionId: found.session.id, userId: found.user.id };
  next();
});
