import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { readGeneratedSecret } from "../../../src/platform/crypto/generated-secret.ts";
import { startEmbeddedPostgres } from "../../../src/platform/db/embedded/index.ts";
import { putInOutbox } from "../../../src/platform/messaging/outbox.ts";
import { emptyFolder } from "../../support/process.ts";

function newProject() {
  const root = emptyFolder();
  // Under a git hook, these variables would point at the repository that is being tested.
  const git = (...args) => execFileSync("git", args, { cwd: root, encoding: "utf8", env: { PATH: process.env.PATH } });
  git("init", "--quiet");
  return {
    root,
    write(path, text = "") {
      mkdirSync(dirname(join(root, path)), { recursive: true });
      writeFileSync(join(root, path), text);
    },
    wouldAdd: () => git("ls-files", "--others", "--exclude-standard").split("\n").filter(Boolean),
  };
}

function sendMail(dataDir) {
  const print = vi.spyOn(console, "error").mockImplementation(() => {});
  onTestFinished(() => print.mockRestore());
  return putInOutbox(dataDir, "email", { address: "a@example.com", subject: "Code", text: "123456", html: "123456" });
}

async function runDatabase(dataDir) {
  const postgres = await startEmbeddedPostgres(dataDir);
  await postgres.stop();
}

test.for([runDatabase, readGeneratedSecret, sendMail])(
  "git sees nothing of %o, in a new folder or an old",
  async (use) => {
    const { root, wouldAdd } = newProject();
    const dataDir = join(root, "var", ".tessera");
    await use(dataDir);
    expect(wouldAdd()).toEqual([]);

    rmSync(join(dataDir, ".gitignore"));
    expect(wouldAdd()).not.toEqual([]);
    await use(dataDir);
    expect(wouldAdd()).toEqual([]);
  },
);

test("a project that is its own DATA_DIR keeps every file in sight", async () => {
  const { root, write, wouldAdd } = newProject();
  const own = ["app.ts", "auth-secret.ts", "outbox/worker.ts", "postgres/init.sql"];
  for (const path of own) write(path);
  readGeneratedSecret(root);
  await sendMail(root);
  write("postgres/password");
  expect(wouldAdd()).toEqual([".gitignore", ...own]);
});

test("a file that is put there later is not hidden", () => {
  const { root, write, wouldAdd } = newProject();
  readGeneratedSecret(join(root, "data"));
  write("data/seed.json");
  expect(wouldAdd()).toEqual(["data/seed.json"]);
});

test("a .gitignore that is there keeps its rules, and is added to once", () => {
  const { root, write, wouldAdd } = newProject();
  write(".gitignore", "*.log");
  write("debug.log");
  readGeneratedSecret(root);
  const first = readFileSync(join(root, ".gitignore"), "utf8");
  readGeneratedSecret(root);
  expect([wouldAdd(), readFileSync(join(root, ".gitignore"), "utf8")]).toEqual([[".gitignore"], first]);
});
