// What Express alone can serve, which no guard can exceed.
import { serveRoute } from "./route.js";

const id = "00000000-0000-4000-8000-000000000000";

serveRoute((request, _, next) => {
  request.authContext = { sessionId: id, userId: id, authMode: "guest", authStatus: "authenticated" };
  next();
});
