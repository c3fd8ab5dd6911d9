import { basename, delimiter, dirname, join, relative } from "node:path";
import { fileURLToPath } from "node:url";
import { givenNames } from "./names.ts";
import { settingTable } from "./table.ts";

/** The same file from `src` and from `dist`. */
const MAIN = fileURLToPath(new URL("../../../dist/cli/main.js", import.meta.url));

/** The settings that decide which database a command opens, whether it can read it, and which passwords it takes. */
const CARRIED_SETTINGS = /^(DATA_DIR$|DATABASE_|AUTH_SECRET|PASSWORD_|SIGN_IN_METHODS$)/;
/** The driver fills in from these what `DATABASE_URL` leaves out. */
const DRIVER_VARIABLES = ["PGHOST", "PGPORT", "PGDATABASE", "PGUSER", "PGPASSWORD", "PGOPTIONS", "PGSSLMODE"];

interface Launch {
  script: string;
  directory: string;
  env: Record<string, string | undefined>;
}

/** A shell line that runs `tessera <args>` from any folder, on the database of this process. It holds no secret. */
export function ownCommand(args: string, launch: Launch = thisLaunch()): string {
  return lineFor(`${programOf(launch)} ${args}`, launch);
}

/** The same for another program, which reads the settings as Tessera does. */
export function lineFor(command: string, { directory, env }: Launch = thisLaunch()): string {
  // The folder matters because .env, config.yaml and a relative DATA_DIR are found from it.
  return `(cd ${shellWord(directory)} && ${[...assignmentsFor(env), command].join(" ")})`;
}

export function shellWord(text: string): string {
  return /^[\w@%+:,./-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
}

export function runsInCheckout({ script, directory }: Launch = thisLaunch()): boolean {
  return script === join(directory, "scripts", "tessera.js");
}

function thisLaunch(): Launch {
  return { script: process.argv[1] ?? "", directory: process.cwd(), env: process.env };
}

function programOf(launch: Launch): string {
  const { script, directory, env } = launch;
  if (runsInCheckout(launch)) return "npm run -s tessera --";
  if (basename(script) !== "tessera") return `${shellWord(process.execPath)} ${shellWord(MAIN)}`;
  // npm and npx put node_modules/.bin on the path of this process alone.
  if (basename(dirname(script)) !== ".bin" && env.PATH?.split(delimiter).includes(dirname(script))) return "tessera";
  const nearby = relative(directory, script);
  return shellWord(nearby.startsWith("node_modules") ? nearby : script);
}

function assignmentsFor(env: Launch["env"]): string[] {
  const isGiven = (name: string): boolean => Boolean(env[name]?.trim());
  // The shell stops at a secret that it lacks. Without it, the command would quietly open another database.
  const byName = (name: string): string => `${name}="\${${name}:?}"`;
  const given = [...givenNames.keys()].filter((name) => CARRIED_SETTINGS.test(name) && isGiven(name));
  const carried = given.map((name) =>
    settingTable.get(name)?.secret ? byName(name) : `${name}=${shellWord(env[name] ?? "")}`,
  );
  // Whoever gave DATA_DIR may have withheld these, as the example does, and the reader's shell may still have them.
  const decisive = isGiven("DATA_DIR") ? ["DATABASE_URL", "AUTH_SECRET"] : [];
  // The same goes for the other form of a secret, beside which this one would be refused.
  const settings = [...decisive, ...given.map((name) => givenNames.get(name))];
  const withheld = [...givenNames]
    .filter(([name, setting]) => settings.includes(setting) && !isGiven(name))
    .map(([name]) => name);
  const driver = isGiven("DATABASE_URL") || isGiven("DATABASE_URL_FILE") ? DRIVER_VARIABLES.filter(isGiven) : [];
  return [...carried, ...withheld.map((name) => `${name}=`), ...driver.map(byName)];
}
