import { anonymous } from "better-auth/plugins/anonymous";
import pg from "pg";

const { AUTH_SECRET, DATABASE_POOL_SIZE, DATABASE_URL, HOST, PORT } = process.env;

export const options = {
  database: new pg.Pool({ connectionString: DATABASE_URL, max: Number(DATABASE_POOL_SIZE) }),
  secret: AUTH_SECRET,
  baseURL: `http://${HOST}:${PORT}`,
  plugins: [anonymous()],
  telemetry: { enabled: false },
  rateLimit: { enabled: false },
  // The cache would keep a revoked session alive.
  session: { cookieCache: { enabled: false } },
  // Off by default. It lets get-session read the session and its user in one query instead of two.
  advanced: { database: { joins: true } },
};
