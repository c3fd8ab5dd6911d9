import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { createTessera } from "../../../src/index.ts";
import { readPage } from "../../docs/pages.ts";
import { PASSWORD } from "../../support/harness.ts";
import { databaseEnv, emptyFolder, runTessera, spawnServer } from "../../support/process.ts";

const REFUSES = '{ beforeSignUp: () => ({ refuse: "Closed." }) }';
/** As a hook's own database pool does, this would keep the process alive. */
const LINGERS = "setInterval(() => {}, 1000);";

function folderWith(files) {
  const folder = emptyFolder();
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  return folder;
}

async function doctorOn(name, text, env = {}) {
  const options = { cwd: folderWith({ [name]: text }), env: { HOOKS_MODULE: name, ...env } };
  return JSON.parse((await runTessera(["doctor", "--json"], options)).stdout);
}

test("serve runs the module that a relative path names, and still stops; user create does not ask it", async () => {
  const name = "my hooks #1/100%.mjs";
  const [cwd, env] = [folderWith({ [name]: `${LINGERS} export default ${REFUSES};` }), await databaseEnv()];
  const server = await spawnServer({ ...env, HOOKS_MODULE: `./${name}` }, { cwd });
  await expect(server.register()).rejects.toThrow("Closed.");
  const args = ["user", "create", "--email", "ops@example.com", "--password-stdin"];
  expect((await runTessera(args, { cwd, env: { ...env, HOOKS_MODULE: name }, input: PASSWORD })).code).toBe(0);
  expect(await server.stop()).toMatchObject({ code: 0, signal: null });
});

test.each([
  ["other.mjs", "", "hooks.mjs does not exist."],
  ["hooks.mjs/index.js", "", "hooks.mjs is not a file."],
  ["hooks.mjs", "export default {", "hooks.mjs cannot be loaded: SyntaxError"],
  ["hooks.mjs", `${LINGERS} export const claims = () => ({});`, "hooks.mjs has no default export."],
  ["hooks.mjs", "export default {}; export function beforeSignIn() {}", "exports beforeSignIn by name."],
  [
    "hooks.mjs",
    "export default { beforeSignup() {} };",
    "has beforeSignup, which is not a hook. Did you mean beforeSignUp?",
  ],
])("a faulty module (%#) stops the start with one line", async (name, text, line) => {
  const { code, stderr } = await runTessera(["serve"], {
    cwd: folderWith({ [name]: text }),
    env: { HOOKS_MODULE: "hooks.mjs" },
  });
  expect([code, stderr]).toEqual([1, expect.stringMatching(/^tessera: .*HOOKS_MODULE .*\n$/)]);
  expect(stderr).toContain(line);
});

test.each([
  [{ hooks: { claims: { plan: "pro" } } }, "has claims as an object. A hook must be a function."],
  [{ hooks: { afterSignUp() {} } }, "afterSignUp, which is not a hook. The hooks are beforeSignUp, beforeSignIn"],
  [{ hooks: () => ({}) }, "must be a plain object of hooks, not a function."],
  [{ hooks: Promise.resolve({}) }, "not an instance of Promise."],
  [{ hooks: null }, "not null."],
  [{ beforeSignUp() {} }, "beforeSignUp is not an option."],
  [{ hooks: {} }, "Both HOOKS_MODULE and the option hooks are set.", { HOOKS_MODULE: "hooks.mjs" }],
])("createTessera refuses faulty hooks (%#)", async (options, message, settings = {}) => {
  await expect(createTessera({ PUBLIC_URL: "https://example.com", ...settings }, options)).rejects.toThrow(message);
});

test("doctor loads the module, in CommonJS too, and knows which channels it stands in for", async () => {
  const compiled = 'Object.defineProperty(exports, "__esModule", { value: true }); exports.default = { message() {} };';
  const env = { NODE_ENV: "production", HOOKS_MESSAGE_CHANNELS: "sms" };
  const [plain, sender, faulty] = await Promise.all([
    doctorOn("hooks.cjs", `module.exports = ${REFUSES};`),
    doctorOn("hooks.cjs", compiled, env),
    doctorOn("hooks.mjs", "export default { claim() {} };"),
  ]);
  const said = (findings, name) =>
    findings
      .filter(({ check }) => check === name)
      .map(({ status, message }) => `${status}: ${message}`)
      .join("\n");
  expect(said(plain, "hooks")).toMatch(/^ok: .*hooks.cjs has beforeSignUp\.$/);
  expect(said(sender, "text messages")).toMatch(/^ok: Only the message hook.*\nwarning: SMS_COUNTRIES is unset/);
  expect(said(sender, "mail")).toMatch(/^warning: Mail is off/);
  expect(said(faulty, "hooks")).toMatch(/^fault: .*Did you mean claims/);
});

test("the guide's TypeScript runs as it is on a Node.js that strips types, and any other says to compile it", async () => {
  const { text } = readPage("docs/hooks.md").blocks.find(({ fileName }) => fileName === "hooks.ts");
  const { message } = (await doctorOn("hooks.mts", text)).find(({ check }) => check === "hooks");
  expect(message).toMatch(process.features.typescript ? "hooks.mts has beforeSignIn." : "compile it to JavaScript.");
});
