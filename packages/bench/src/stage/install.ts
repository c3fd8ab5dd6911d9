import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { runToEnd } from "./processes.ts";
import type { Site } from "./site.ts";

/** Installs a peer's folder from its lockfile, on first use. Resolves with the version of the package `name`. */
export async function install({ resources }: Site, folder: string, name: string): Promise<string> {
  const lockfile = readFileSync(join(folder, "package-lock.json"), "utf8");
  const stamp = join(folder, "node_modules", ".installed");
  if (!existsSync(stamp) || readFileSync(stamp, "utf8") !== lockfile) {
    console.error(`installing ${name}`);
    await runToEnd(resources, ["npm", "ci", "--prefix", folder, "--ignore-scripts", "--no-audit"]);
    writeFileSync(stamp, lockfile);
  }
  return JSON.parse(lockfile).packages[`node_modules/${name}`].version;
}
