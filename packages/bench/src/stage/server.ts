import type { ChildProcess } from "node:child_process";
import { once } from "node:events";
import { closeSync, openSync, readFileSync } from "node:fs";
import { type AddressInfo, createServer } from "node:net";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { buildRequest, expectText, HOST, inRotation, type Load, type Route } from "../load/exchange.ts";
import { isRunning, runToEnd, start } from "./processes.ts";
import type { Site } from "./site.ts";

/** Fixed, so that a kept database opens again. It guards nothing but generated users. */
export const AUTH_SECRET = "kQ3vZ8-benchmark-only-Jx7Lw2Rn5Tb9Hc4Yd6Mf1Pg0Us";
export const POOL_SIZE = 10;
export const PROTECTED_HOST = "wiki.example";

const START_TIMEOUT_MS = 60_000;
const PROFILER = new URL("../profile/preload.js", import.meta.url).href;

export interface Caller {
  /** The header that carries the session. */
  credential: string;
  sessionId: string;
  userId: string;
}

export interface Server {
  port: number;
  child: ChildProcess;
}

export interface NamedServer extends Server {
  name: string;
  canProfile: boolean;
  /** The server that it asks. */
  behind?: Server;
}

/** What both Tessera and the peer can do. */
export interface Product extends NamedServer {
  databaseUrl: string;
  /** Whose sessions are in use. */
  callers: Caller[];
  sessionChecks: Load;
  guestCreations(): Load;
  /** Removes the rows that loads have added, so that each scenario meets the seeded size. */
  reset(): Promise<void>;
}

/** Each caller in turn. An answer counts if it names their session, as `idField`, and their user. */
export function askWhoCalls(port: number, route: Route, callers: Caller[], idField = "sessionId"): Load {
  const exchanges = callers.map(({ credential, sessionId, userId }) =>
    expectText(buildRequest(port, route, [credential]), `"${idField}":"${sessionId}"`, `"userId":"${userId}"`),
  );
  return inRotation(port, exchanges);
}

/** The arguments that make Node run a program, under the profiler if that is asked for. */
export function profiled({ options }: Site, program: string): string[] {
  return options.profile ? ["--import", PROFILER, program] : [program];
}

export async function migrate(site: Site, program: string, databaseUrl: string): Promise<void> {
  const env = environment(databaseUrl, 0);
  await runToEnd(site.resources, [site.node, program, "migrate"], { cwd: site.scratchDir, env });
}

export async function serve(
  site: Site,
  args: string[],
  databaseUrl: string,
  readyPath: string,
  settings: NodeJS.ProcessEnv = {},
): Promise<Server> {
  const port = await freePort();
  const logFile = join(site.scratchDir, `${port}.log`);
  const log = openSync(logFile, "w");
  const child = start(site.resources, [site.node, ...args, "serve"], {
    cwd: site.scratchDir,
    env: { ...environment(databaseUrl, port), ...settings },
    stdio: ["ignore", log, log, site.options.profile ? "ipc" : "ignore"],
  });
  closeSync(log);

  const signal = AbortSignal.timeout(START_TIMEOUT_MS);
  while (isRunning(child) && !signal.aborted) {
    const response = await fetch(`http://${HOST}:${port}${readyPath}`, { signal }).catch(() => undefined);
    if (response?.ok) return { port, child };
    await sleep(50);
  }
  throw new Error(`${args.at(-1)} did not start:\n${readFileSync(logFile, "utf8").slice(-2000)}`);
}

/** The same for both products, and nothing inherited. */
export function environment(databaseUrl: string, port: number): NodeJS.ProcessEnv {
  return {
    NODE_ENV: "production",
    HOST,
    PORT: String(port),
    DATABASE_URL: databaseUrl,
    DATABASE_POOL_SIZE: String(POOL_SIZE),
    AUTH_SECRET,
    RATE_LIMIT_ENABLED: "false",
    FORWARD_AUTH_HOSTS: `${PROTECTED_HOST}=user`,
  };
}

async function freePort(): Promise<number> {
  const placeholder = createServer();
  await once(placeholder.listen(0, HOST), "listening");
  try {
    return (placeholder.address() as AddressInfo).port;
  } finally {
    placeholder.close();
  }
}
