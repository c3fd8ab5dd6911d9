import { createGuard } from "@tessera-auth/guard";
import { serveRoute } from "./route.js";

serveRoute(createGuard({ baseUrl: String(process.argv[2]) }).requireUser);
