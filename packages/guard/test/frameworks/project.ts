import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { promisify } from "node:util";
import { vi } from "vitest";
import { packAll } from "../../../../scripts/pack/tarballs.js";
import { ROOT } from "../../../server/test/docs/pages.ts";
import { cleanUp } from "../../../server/test/support/harness.ts";
import { emptyFolder } from "../../../server/test/support/process.ts";

/** A new user's folder, with the fixture's packages and the tarballs of the guard and the client. */
export async function createProject(variables) {
  const cwd = emptyFolder();
  // Vitest's NODE_ENV and conditions are not a user's.
  const { NODE_ENV: _mode, NODE_OPTIONS: _options, ...inherited } = process.env;
  const env = { ...inherited, NEXT_TELEMETRY_DISABLED: "1", ...variables };

  const run = (command, ...args) =>
    promisify(execFile)(command, args, { cwd, env }).catch((error) => {
      throw new Error(`${error.message}\n${error.stdout}`);
    });

  function write(path, text) {
    mkdirSync(dirname(join(cwd, path)), { recursive: true });
    writeFileSync(join(cwd, path), text);
  }

  /** Until the file's tests have ended. It returns all that the program has said so far. */
  async function serve(port, program, ...args) {
    const child = spawn(join(cwd, "node_modules/.bin", program), args, { cwd, env, detached: true });
    let output = "";
    for (const stream of [child.stdout, child.stderr]) {
      stream.on("data", (text) => {
        output += text;
      });
    }
    const closed = once(child, "close");
    cleanUp(async () => {
      // The whole group, since a launcher may have started the real program.
      if (child.exitCode === null) process.kill(-child.pid, "SIGKILL");
      await closed;
    });
    const answers = () => fetch(`http://127.0.0.1:${port}/favicon.ico`);
    await vi.waitFor(answers, { timeout: 60_000, interval: 200 }).catch(() => {
      throw new Error(`${program} did not start:\n${output}`);
    });
    return () => output;
  }

  cpSync(join(import.meta.dirname, "fixture"), cwd, { recursive: true });
  const tarballs = packAll(ROOT, emptyFolder());
  const ours = ["guard", "client"].map((name) => tarballs.get(`@tessera-auth/${name}`));
  // The lockfile decides every version but those of the tarballs' own dependencies.
  await run("npm", "install", "--ignore-scripts", "--no-audit", "--prefer-offline", ...ours);
  return { run, write, serve };
}
