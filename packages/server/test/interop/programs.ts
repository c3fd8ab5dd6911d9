import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { connect, createServer } from "node:net";
import { delimiter, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { cleanUp } from "../support/harness.ts";

/** Debian keeps servers in /usr/sbin, which is not on an ordinary user's PATH. */
export function findProgram(name) {
  const folders = [...(process.env.PATH ?? "").split(delimiter), "/usr/sbin"];
  return folders.map((folder) => join(folder, name)).find((path) => existsSync(path));
}

export function requireProgram(name, debianPackage = name) {
  const path = findProgram(name);
  if (path) return path;
  throw new Error(
    `npm run test:interop needs ${name}, and there is none on PATH. ` +
      `Install it (Debian: sudo apt-get install --no-install-recommends ${debianPackage}).`,
  );
}

/** For a program that cannot choose its own port. */
export async function freePort() {
  const placeholder = createServer();
  await once(placeholder.listen(0, "127.0.0.1"), "listening");
  const { port } = placeholder.address();
  await once(placeholder.close(), "close");
  return port;
}

function isListening(port) {
  const socket = connect(port, "127.0.0.1");
  return once(socket, "connect")
    .then(
      () => true,
      () => false,
    )
    .finally(() => socket.destroy());
}

/** Runs a server in the foreground until the test or the file ends, and waits until it listens on `port` of loopback. */
export async function startProgram(path, args, { port, env = {} }) {
  const child = spawn(path, args, { env: { ...process.env, ...env }, stdio: ["ignore", "pipe", "pipe"] });
  const closed = once(child, "close");
  let output = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (chunk) => (output += chunk));
  cleanUp(async () => {
    child.kill();
    await closed;
  });
  const deadline = AbortSignal.timeout(30_000);
  while (!(await isListening(port))) {
    if (child.exitCode !== null || deadline.aborted) throw new Error(`${path} did not start:\n${output}`);
    await sleep(25);
  }
  return { output: () => output };
}
