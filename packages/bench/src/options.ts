import { Command, InvalidArgumentError, Option } from "commander";

export interface Options {
  only: string[];
  node?: string;
  users: number;
  sessions: number;
  rounds: number;
  seconds: number;
  connections: number;
  rate: number;
  peer: boolean;
  profile?: boolean;
  keep?: string;
}

export function readOptions(scenarioNames: string[]): Options {
  const options = new Command("npm run bench --")
    .option("--only <names>", "the scenarios to run, with commas between", someOf(scenarioNames), scenarioNames)
    .addOption(new Option("--node <major>", "the Node that runs the servers (default: this one)").choices(["20", "24"]))
    .option("--users <count>", "users and sessions; scale and import use ten times as many", whole(1000, 1e6), 100_000)
    .option("--sessions <count>", "how many of them the requests are spread over", whole(1000, 1e5), 5000)
    .option("--rounds <count>", "measured rounds for each side, after one to warm up", whole(1, 100), 5)
    .option("--seconds <seconds>", "the length of a round", between(0.1, 60), 2)
    .option("--connections <count>", "concurrent clients", whole(1, 500), 64)
    .option("--rate <count>", "session checks a second, at rest and in the flood", whole(1, 20_000), 1000)
    .option("--no-peer", "leave Better Auth and oidc-provider out")
    .option("--profile", "add a profiled round of each load on Tessera")
    .option("--keep <folder>", "keep the seeded databases there, and reuse them")
    .parse()
    .opts<Options>();
  return { ...options, sessions: Math.min(options.sessions, options.users) };
}

function someOf(known: string[]): (text: string) => string[] {
  return (text) => {
    const names = text.split(",");
    if (names.every((name) => known.includes(name))) return names;
    throw new InvalidArgumentError(`Choose from ${known.join(", ")}.`);
  };
}

function between(least: number, most: number): (text: string) => number {
  return (text) => {
    if (Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`Give a number from ${least} to ${most}.`);
  };
}

function whole(least: number, most: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text)) return between(least, most)(text);
    throw new InvalidArgumentError("Give a whole number.");
  };
}
