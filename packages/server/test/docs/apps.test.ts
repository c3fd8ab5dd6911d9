import { execFile } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import ts from "typescript";
import { expect, test } from "vitest";
import { appsOf } from "../support/apps.ts";
import { AUTH_SECRET, startTessera } from "../support/harness.ts";
import { emptyFolder } from "../support/process.ts";
import { listen } from "../support/providers/stand-in.ts";
import { ROOT, readPage } from "./pages.ts";

test("the guide's app signs a user in, and calls a tool of the guide's MCP server", async () => {
  const { markdown, blocks } = readPage("docs/apps.md");
  const t = await startTessera({ APPS_RESOURCES: /APPS_RESOURCES="(.+?)"/.exec(markdown)[1] });
  const [commands, server] = blocks.map(({ text }) => text.replace("http://127.0.0.1:3000", t.url));
  // The built command, since the npm script would first build the checkout that other tests are using.
  const tessera = `"${process.execPath}" "${join(ROOT, "packages/server/dist/cli/main.js")}"`;
  const script = commands.replace("npm run -s tessera --", tessera);
  const cwd = emptyFolder();
  const env = { PATH: process.env.PATH, DATABASE_URL: t.settings.DATABASE_URL, AUTH_SECRET };
  const wiki = JSON.parse((await promisify(execFile)("sh", ["-ec", script], { cwd, env })).stdout);

  const [ada, oauth] = [await t.register(), appsOf(t)];
  const tokens = await oauth.signIn(wiki, ada, { scope: "openid notes:read" });
  expect(await oauth.userInfo(tokens)).toMatchObject({ sub: ada.user.id });

  const { outputText } = ts.transpileModule(server, { compilerOptions: { module: "esnext", target: "es2022" } });
  const guard = join(ROOT, "packages/guard");
  const code = outputText
    .replace('"express"', JSON.stringify(import.meta.resolve("express")))
    .replace('"@tessera-auth/guard"', JSON.stringify(join(guard, "src/index.ts")))
    .replace(/"(@modelcontextprotocol\/sdk)\/(.+?)"/g, (_, name, path) =>
      JSON.stringify(join(guard, "node_modules", name, "dist/esm", path)),
    );
  writeFileSync(join(cwd, "mcp.mjs"), code);
  const { url } = await listen((await import(join(cwd, "mcp.mjs"))).app);
  const callTool = (token) =>
    fetch(`${url}/mcp`, {
      method: "POST",
      headers: {
        Authorization: `Bearer ${token}`,
        Accept: "application/json, text/event-stream",
        "Content-Type": "application/json",
      },
      body: JSON.stringify({ jsonrpc: "2.0", id: 1, method: "tools/call", params: { name: "whoami" } }),
    });
  const { result } = await (await callTool(tokens.access_token)).json();
  expect(result.content).toEqual([{ type: "text", text: `User ${ada.user.id}, through app ${wiki.clientId}` }]);
  expect((await callTool(tokens.id_token)).status).toBe(401);
});
