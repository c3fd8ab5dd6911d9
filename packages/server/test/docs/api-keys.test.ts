import { execFile } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import ts from "typescript";
import { expect, test } from "vitest";
import { AUTH_SECRET, startTessera } from "../support/harness.ts";
import { emptyFolder } from "../support/process.ts";
import { listen } from "../support/providers/stand-in.ts";
import { ROOT, readPage } from "./pages.ts";

test("the guide's key reads users, and passes the guide's guard", async () => {
  const t = await startTessera();
  const ada = await t.register();
  const [commands, backend] = readPage("docs/api-keys.md").blocks.map(({ text }) =>
    text.replace("http://127.0.0.1:3000", t.url),
  );
  // The built command, since the npm script would first build the checkout that other tests are using.
  const tessera = `"${process.execPath}" "${join(ROOT, "packages/server/dist/cli/main.js")}"`;
  const script = `${commands.replace("npm run -s tessera --", tessera)}\nprintf '\\n%s' "$KEY"`;
  const cwd = emptyFolder();
  const env = { PATH: process.env.PATH, DATABASE_URL: t.settings.DATABASE_URL, AUTH_SECRET };
  const [users, key] = (await promisify(execFile)("sh", ["-ec", script], { cwd, env })).stdout.split("\n");
  expect(JSON.parse(users).items).toMatchObject([{ id: ada.user.id }]);

  const { outputText } = ts.transpileModule(backend, { compilerOptions: { module: "esnext", target: "es2022" } });
  const code = outputText
    .replace('"express"', JSON.stringify(import.meta.resolve("express")))
    .replace('"@tessera-auth/guard"', JSON.stringify(join(ROOT, "packages/guard/src/index.ts")));
  writeFileSync(join(cwd, "reports.mjs"), code);
  const { url } = await listen((await import(join(cwd, "reports.mjs"))).app);
  const answer = await fetch(`${url}/report`, { headers: { Authorization: `Bearer ${key}` } });
  expect([await answer.json()]).toEqual(
    await t.sql('select service_account_id as caller, id as "apiKeyId" from tessera_api_keys'),
  );
});
