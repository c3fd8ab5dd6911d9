import type { Scenario } from "../compare.ts";
import { clientCredentials } from "./client-credentials.ts";
import { flood } from "./flood.ts";
import { forward } from "./forward.ts";
import { guard } from "./guard.ts";
import { guest } from "./guest.ts";
import { importing } from "./import.ts";
import { keys } from "./keys.ts";
import { login } from "./login.ts";
import { memory } from "./memory.ts";
import { refresh } from "./refresh.ts";
import { scale } from "./scale.ts";
import { session } from "./session.ts";
import { tokens } from "./tokens.ts";

const scenarios: Record<string, Scenario> = {
  ...guard,
  session,
  keys,
  forward,
  credentials: clientCredentials,
  guest,
  refresh,
  login,
  flood,
  ...scale,
  memory,
  tokens,
  import: importing,
};

/** What precedes a hyphen also names the whole group. */
export const scenarioNames = [...new Set(Object.keys(scenarios).flatMap(namesOf))];

export function selectScenarios(chosen: string[]): Scenario[] {
  return Object.entries(scenarios)
    .filter(([name]) => namesOf(name).some((alias) => chosen.includes(alias)))
    .map(([, scenario]) => scenario);
}

function namesOf(name: string): string[] {
  return [name.replace(/-.*/, ""), name];
}
