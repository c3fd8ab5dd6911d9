import { availableParallelism, cpus, release, totalmem, type } from "node:os";
import type { Measurement, Result } from "./compare.ts";
import { query } from "./stage/database.ts";
import { POOL_SIZE } from "./stage/server.ts";
import { nodeVersionOf, type Site } from "./stage/site.ts";

export function renderResults(results: Result[]): string {
  const verdicts = results.map((result) => {
    const { work, target, ratio, figures } = result;
    return [
      work,
      target?.text ?? "none",
      ratio === undefined ? figures : `${ratio.toPrecision(3)}× (${figures})`,
      verdictOn(result),
    ];
  });
  const details = results.flatMap(({ work, measurements }) => measurements.map((side) => [work, ...describe(side)]));
  const wrongAnswers = results.flatMap(({ work, measurements }) =>
    measurements.flatMap(({ name, firstWrong }) =>
      firstWrong ? `First wrong (${work}; ${name}): \`${firstWrong}\`` : [],
    ),
  );
  return [
    table(["Work", "Target", "Result", "Verdict"], verdicts),
    table(["Work", "Side", "Median per second", "Rounds", "p50 ms", "p99 ms", "Wrong answers"], details),
    ...wrongAnswers,
  ].join("\n\n");
}

export function hasWrongAnswers({ measurements }: Result): boolean {
  return measurements.some(({ wrongCount }) => wrongCount > 0);
}

export async function renderConditions(site: Site): Promise<string> {
  const { users, sessions, rounds, seconds, connections } = site.options;
  const settings = await query<{ text: string }>(
    site.postgresUrl,
    "select name || ' ' || current_setting(name) as text from unnest($1::text[]) name",
    [["server_version", "fsync", "synchronous_commit", "shared_buffers", "max_wal_size"]],
  );
  const machine = `${availableParallelism()} cores of ${cpus()[0]?.model}, ${whole(totalmem() / 2 ** 30)} GiB`;
  return [
    `- ${machine}, ${type()} ${release()}, shared by the server, PostgreSQL and the load generator`,
    `- Node ${await nodeVersionOf(site)}, one process for each server, with a pool of ${POOL_SIZE} connections`,
    `- PostgreSQL: ${settings.map(({ text }) => text).join(", ")}`,
    `- ${whole(users)} users and sessions, ${whole(sessions)} of them in use, up to ${connections} clients for each load`,
    `- Alternating rounds of ${seconds} s: one to warm up, then ${rounds} measured`,
  ].join("\n");
}

/** Wrong answers on either side void a comparison: a failing peer would make Tessera look quick. */
function verdictOn(result: Result): string {
  if (hasWrongAnswers(result)) return "void: wrong answers";
  if (result.ratio === undefined) return "not compared";
  if (!result.target) return "";
  return result.target.isMetBy(result.ratio) ? "met" : "missed";
}

function describe({ name, perSecond, leastPerSecond, mostPerSecond, p50Ms, p99Ms, wrongCount }: Measurement): string[] {
  const range = `${whole(leastPerSecond)} to ${whole(mostPerSecond)}`;
  return [name, whole(perSecond), range, p50Ms.toFixed(1), p99Ms.toFixed(1), whole(wrongCount)];
}

function table(headings: string[], rows: string[][]): string {
  return [headings, headings.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}

function whole(value: number): string {
  return Math.round(value).toLocaleString("en");
}
