import { fileURLToPath } from "node:url";
import { atLeast, compareThroughput, type Result, type Scenario, type Side, saturate } from "../compare.ts";
import { sendAll } from "../load/closed-loop.ts";
import { HOST } from "../load/exchange.ts";
import { PEER_APP } from "../stage/peer.ts";
import { kill } from "../stage/processes.ts";
import { askWhoCalls, type Caller, type Product, profiled, type Server, serve } from "../stage/server.ts";
import type { Stage } from "../stage/stage.ts";

interface App {
  name: string;
  args: string[];
  /** Whose sessions and database it uses. */
  product: Product;
  callers?: Caller[];
  behind?: Server;
}

const ROUTE = { method: "GET", path: "/me" };
const NOBODY = "00000000-0000-4000-8000-000000000000";

/** One Express route, behind the guard and behind the peer's `auth.api.getSession`. */
export const guard: Record<string, Scenario> = {
  async "guard-remote"(stage) {
    const product = await stage.tessera();
    const args = [...program(stage, "guarded"), `http://${HOST}:${product.port}`];
    return compare(stage, "Guarded route", 4, { name: "The guard", args, product, behind: product });
  },

  async "guard-mounted"(stage) {
    const app = { name: "tessera.guard", args: program(stage, "mounted"), product: await stage.tessera() };
    return compare(stage, "Guarded route, Tessera mounted", 6, app);
  },

  async "guard-none"(stage) {
    const product = await stage.tessera();
    const callers = product.callers.map((caller) => ({ ...caller, sessionId: NOBODY, userId: NOBODY }));
    const app = { name: "Express alone", args: program(stage, "unguarded"), product, callers };
    return compare(stage, "The route with no guard", undefined, app);
  },
};

async function compare(stage: Stage, work: string, least: number | undefined, app: App): Promise<Result[]> {
  const peer = await stage.peer();
  const subject = await open(stage, app);
  const baseline = peer && (await open(stage, { name: peer.name, args: [PEER_APP], product: peer }));
  const target = least ? atLeast(least, "that route with the peer") : undefined;
  const result = await compareThroughput(stage, { work, target, subject, baseline });
  for (const side of [subject, baseline]) if (side?.product) await kill(side.product.child);
  return [result];
}

async function open(stage: Stage, { name, args, product, callers = product.callers, behind }: App): Promise<Side> {
  const server = await serve(stage, args, product.databaseUrl, "/ready");
  const load = askWhoCalls(server.port, ROUTE, callers);
  await sendAll(load, callers.length, `warming up ${name}`);
  return saturate(stage, { ...server, name, canProfile: product.canProfile, behind }, load);
}

function program(stage: Stage, name: string): string[] {
  return profiled(stage, fileURLToPath(new URL(`../apps/${name}.js`, import.meta.url)));
}
