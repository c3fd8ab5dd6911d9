import { runClosedLoop } from "./load/closed-loop.ts";
import type { Load } from "./load/exchange.ts";
import type { Round } from "./load/round.ts";
import { type Summary, summarize } from "./load/statistics.ts";
import { profileRound } from "./profile/profile.ts";
import type { NamedServer } from "./stage/server.ts";
import type { Stage } from "./stage/stage.ts";

export interface Side {
  name: string;
  run(seconds: number): Promise<Round>;
  /** The server that does the work, if one does. */
  product?: NamedServer;
}

export interface Measurement extends Summary {
  name: string;
}

export interface Target {
  text: string;
  isMetBy(ratio: number): boolean;
}

/** One row of the table. */
export interface Result {
  work: string;
  /** Undefined for a figure that only puts others in proportion. */
  target: Target | undefined;
  /** Undefined if there was nothing to compare with. */
  ratio: number | undefined;
  figures: string;
  measurements: Measurement[];
}

export type Scenario = (stage: Stage) => Promise<Result[]>;

export function atLeast(least: number, ofWhat: string): Target {
  return { text: `at least ${least}× ${ofWhat}`, isMetBy: (ratio) => ratio >= least };
}

export function saturate(
  stage: Stage,
  product: NamedServer,
  load: Load,
  connections = stage.options.connections,
): Side {
  return { name: product.name, product, run: (seconds) => runClosedLoop(load, { connections, seconds }) };
}

/** Warms both sides up, then alternates them, each going first in turn, so that a drifting machine favours neither. */
export async function alternate(
  stage: Stage,
  work: string,
  subject: Side,
  baseline: Side | undefined,
): Promise<[Measurement, ...Measurement[]]> {
  const { rounds, seconds, profile } = stage.options;
  console.error(`measuring: ${work}`);
  const sides = (baseline ? [subject, baseline] : [subject]).map((side) => ({ ...side, rounds: [] as Round[] }));
  for (const side of sides) await side.run(seconds);
  for (let round = 0; round < rounds; round++) {
    for (const side of round % 2 ? sides.toReversed() : sides) side.rounds.push(await side.run(seconds));
  }
  for (const { name, product, run } of profile ? sides : []) {
    if (product?.canProfile) await profileRound(stage, product, `${work}: ${name}`, () => run(seconds));
  }
  return sides.map(({ name, rounds }) => ({ name, ...summarize(rounds) })) as [Measurement, ...Measurement[]];
}

export async function compareThroughput(
  stage: Stage,
  { work, target, subject, baseline }: { work: string; target?: Target; subject: Side; baseline: Side | undefined },
): Promise<Result> {
  const measurements = await alternate(stage, work, subject, baseline);
  const [ours, theirs] = measurements;
  const rates = measurements.map(({ perSecond }) => `${Math.round(perSecond).toLocaleString("en")}/s`);
  const ratio = theirs && ours.perSecond / theirs.perSecond;
  return { work, target, ratio, figures: rates.join(" against "), measurements };
}
