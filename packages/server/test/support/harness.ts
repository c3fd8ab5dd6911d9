import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { createApi } from "@tessera-auth/client";
import { afterAll, expect, inject, onTestFinished, TestRunner } from "vitest";
import { parseSettings } from "../../src/platform/config/settings.ts";
import { startServer } from "../../src/server.ts";
import { createEmptyDatabase, openQueries } from "./database.ts";
import { withSharedHash } from "./hashes.ts";
import { startInbox } from "./inbox.ts";

export const PASSWORD = "SecurePass123";
export const AUTH_SECRET = "a-secret-for-tests-that-is-long-enough";

/** Cleans up after the current test or, at the top of a file, after the file. */
export function cleanUp(work) {
  (TestRunner.getCurrentTest() ? onTestFinished : afterAll)(work);
}

export async function emptyDatabaseUrl(template = undefined) {
  const database = await createEmptyDatabase(inject("postgresUrl"), template);
  cleanUp(database.drop);
  return database.url;
}

/** Runs like the real one, and jumps ahead on demand. */
function createClock() {
  let offsetMs = 0;
  return {
    now: () => new Date(Date.now() + offsetMs),
    advance(seconds) {
      offsetMs += seconds * 1000;
    },
  };
}

const inboxes = new Map();

/** One for each database, since any instance on it may send any message. */
export function inboxFor(databaseUrl) {
  if (!inboxes.has(databaseUrl)) {
    const inbox = startInbox(databaseUrl);
    inboxes.set(databaseUrl, inbox);
    cleanUp(async () => {
      inboxes.delete(databaseUrl);
      await (await inbox).close();
    });
  }
  return inboxes.get(databaseUrl);
}

let userCount = 0;

export const newEmail = () => `person${++userCount}@example.com`;

/**
 * A real server on a database of its own. It fails the test if it ever logged an error, unless `expectsErrors`.
 * Its messages go to `inbox`; `SMTP_URL: ""` or `TWILIO_ACCOUNT_SID: ""` leaves that channel unconfigured.
 */
export async function startTessera(values = {}, { expectsErrors = false, clock = createClock(), ...options } = {}) {
  const databaseUrl = values.DATABASE_URL ?? (await emptyDatabaseUrl(inject("template")));
  const inbox = await inboxFor(databaseUrl);
  const settings = parseSettings({
    PORT: "0",
    NODE_ENV: "test",
    AUTH_SECRET,
    DATABASE_URL: databaseUrl,
    // With a single connection, any flow that asks for a second one hangs. Tests of races ask for more.
    DATABASE_POOL_SIZE: "1",
    RATE_LIMIT_ENABLED: "false",
    ...(values.SMTP_URL === "" ? {} : inbox.mailSettings),
    ...(values.TWILIO_ACCOUNT_SID === "" ? {} : inbox.smsSettings),
    ...values,
  });
  const logs = [];
  const logDestination = { write: (line) => void logs.push(JSON.parse(line)) };
  const server = await startServer(settings, { clock, logDestination, ...options });
  cleanUp(async () => {
    await server.close();
    const succeeded = logs.filter((line) => line.operationId && line.status < 400 && !line.code);
    // The long suites are not held to every operation, and have no such folder.
    const folder = inject("exercisedFolder");
    if (folder)
      for (const id of new Set(succeeded.map((line) => line.operationId))) writeFileSync(join(folder, id), "");
    if (!expectsErrors) expect(logs.filter((line) => line.level >= 50)).toEqual([]);
  });

  const { query: sql, close: closeQueries } = openQueries(settings.DATABASE_URL);
  cleanUp(closeQueries);
  const clients = clientsFor(server.url);
  clients.register = withSharedHash(server.services.hasher, clients.register, PASSWORD);
  /** A user whose email is proved. */
  async function signInByCode(email = newEmail()) {
    await succeeds(clients.api.POST("/api/v1/auth/otp/send", { body: { email } }));
    const body = { email, token: await inbox.code(email) };
    return clients.signedIn(await succeeds(clients.api.POST("/api/v1/auth/email-session", { body })));
  }
  return { ...server, ...clients, signInByCode, settings, clock, logs, inbox, sql, ...databaseTools(sql) };
}

/** Calls through the generated client, for a server in this process or in another. */
export function clientsFor(baseUrl) {
  const api = createApi({ baseUrl });
  const as = ({ tokens }) => createApi({ baseUrl, headers: { Authorization: `Bearer ${tokens.accessToken}` } });
  /** An AuthResult, with a client that carries its token. */
  const signedIn = (result) => ({ ...result, api: as(result) });
  return {
    api,
    signedIn,
    async register(fields = {}) {
      const body = { username: `user_${++userCount}`, password: PASSWORD, ...fields };
      return signedIn(await succeeds(api.POST("/api/v1/auth/register", { body })));
    },
    guest: async (body = undefined) => signedIn(await succeeds(api.POST("/api/v1/auth/session/guest", { body }))),
    async login({ user }, password = PASSWORD) {
      const body = { username: user.username ?? user.email ?? user.phone, password };
      return signedIn(await succeeds(api.POST("/api/v1/auth/login", { body })));
    },
    refresh: ({ tokens }, fields = {}) =>
      api.POST("/api/v1/auth/refresh", { body: { refreshToken: tokens.refreshToken, ...fields } }),
    check: (result) => outcome(as(result).GET("/api/v1/auth/session/current")),
  };
}

function databaseTools(sql) {
  return {
    makeAdmin: ({ user }) => sql("insert into user_roles values ($1, 'admin')", [user.id]),
    /** Gives the user exactly these permissions, through a role of their own. */
    async grant({ user }, ...permissions) {
      const role = `role_${user.id.slice(0, 8)}`;
      const both = "with role as (insert into roles values ($1, null, $2)) insert into user_roles values ($3, $1)";
      await sql(both, [role, permissions, user.id]);
    },
    /** Every row of every table as text, with binary columns both in hex and as characters. */
    async dump(exceptTable = "") {
      const tables = await sql(
        "select schemaname, tablename from pg_tables where schemaname not in ('pg_catalog', 'information_schema') and tablename <> $1",
        [exceptTable],
      );
      const text = await sql(
        tables.map((table) => `select t::text from ${table.schemaname}.${table.tablename} t`).join(" union all "),
      ).then((rows) => rows.map((row) => row.t).join("\n"));
      return text.replace(/\\x([0-9a-f]+)/g, (all, hex) => `${all} ${Buffer.from(hex, "hex").toString("latin1")}`);
    },
  };
}

/** The body of a call that must succeed. */
export async function succeeds(call) {
  const { data, error, response } = await call;
  if (!response.ok) throw new Error(`Expected a success, got ${response.status} ${JSON.stringify(error)}`);
  return data;
}

/** The error code of a call, or the status of a success. */
export async function outcome(call) {
  const { error, response } = await call;
  return error?.code ?? response.status;
}

/** Makes `count` calls at once, and counts each outcome. */
export async function race(count, call) {
  const outcomes = await Promise.all(Array.from({ length: count }, (_, index) => outcome(call(index))));
  return Object.fromEntries([...new Set(outcomes)].map((key) => [key, outcomes.filter((each) => each === key).length]));
}
