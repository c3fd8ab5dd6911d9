import { once } from "node:events";
import { mkdir, writeFile } from "node:fs/promises";
import type { Profiler } from "node:inspector";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import type { Round } from "../load/round.ts";
import { query } from "../stage/database.ts";
import type { NamedServer, Server } from "../stage/server.ts";
import type { Site } from "../stage/site.ts";
import { usageOf } from "./usage.ts";

const PROFILES_DIR = fileURLToPath(new URL("../../profiles", import.meta.url));
const SHOWN_FUNCTIONS = 25;

/** Two more rounds, which count for no result: one for the CPU shares, then one under the profiler, which costs CPU. */
export async function profileRound(
  site: Site,
  server: NamedServer,
  title: string,
  run: () => Promise<Round>,
): Promise<void> {
  const before = await cpuSeconds(site, server);
  const { seconds, latenciesMs } = await run();
  const shares = Object.entries(await cpuSeconds(site, server)).map(([name, after]) => {
    const used = after - (before[name] ?? 0);
    return `${name} ${Math.round((100 * used) / seconds)}% (${Math.round((1e6 * used) / latenciesMs.length)} µs)`;
  });

  await command(server, "start");
  await run();
  const { profile } = await command(server, "stop");
  const file = join(PROFILES_DIR, `${title.toLowerCase().replaceAll(",", "").replace(/\W+/g, "-")}.cpuprofile`);
  await mkdir(PROFILES_DIR, { recursive: true });
  await writeFile(file, JSON.stringify(profile));

  const cpu = `CPU, of one core (and for each answer): ${shares.join(", ")}`;
  console.error(
    ["", title, cpu, `Self time on the main thread, from ${file}:`, ...topFunctions(profile), ""].join("\n"),
  );
}

async function command({ child }: Server, name: "start" | "stop"): Promise<Profiler.StopReturnType> {
  child.send(name);
  return (await once(child, "message"))[0];
}

async function cpuSeconds({ postgresUrl }: Site, { child, behind }: NamedServer): Promise<Record<string, number>> {
  const backends = await query<{ pid: number }>(postgresUrl, "select pid from pg_stat_activity");
  const usages = backends.map(({ pid }) => usageOf(pid));
  const postmaster = usageOf(usages.find(({ parentPid }) => parentPid)?.parentPid);
  const { user, system } = process.cpuUsage();
  return {
    server: usageOf(child.pid).cpuSeconds,
    ...(behind && { "Tessera behind it": usageOf(behind.child.pid).cpuSeconds }),
    PostgreSQL: usages.reduce((sum, usage) => sum + usage.cpuSeconds, postmaster.cpuSeconds),
    generator: (user + system) / 1e6,
  };
}

function topFunctions({ nodes }: Profiler.Profile): string[] {
  const hits = new Map<string, number>();
  for (const { callFrame, hitCount = 0 } of nodes) {
    const file = callFrame.url.replace(/.*\/(node_modules|packages)\//, "");
    const name = `${callFrame.functionName || "(anonymous)"} ${file && `${file}:${callFrame.lineNumber + 1}`}`;
    hits.set(name, (hits.get(name) ?? 0) + hitCount);
  }
  const total = nodes.reduce((sum, { hitCount = 0 }) => sum + hitCount, 0);
  return [...hits]
    .sort(([, first], [, second]) => second - first)
    .slice(0, SHOWN_FUNCTIONS)
    .map(([name, count]) => `${((100 * count) / total).toFixed(1).padStart(6)}%  ${name}`);
}
