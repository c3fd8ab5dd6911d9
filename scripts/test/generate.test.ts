import { spawnSync } from "node:child_process";
import { appendFileSync, cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { expect, onTestFinished, test } from "vitest";
import { parse } from "yaml";
import { createRequestValidation } from "../../packages/server/src/platform/http/request/validate.ts";
import { checkConventions } from "../contract/conventions.ts";
import { hoistDefaults, markDefaults } from "../contract/defaults.ts";
import { renderContract } from "../contract/render.ts";

const ROOT = fileURLToPath(new URL("../..", import.meta.url));
const TSX = pathToFileURL(createRequire(import.meta.url).resolve("tsx")).href;
const DOCUMENT = "openapi/openapi.yaml";
const MIGRATIONS = "packages/server/src/platform/db/migrations";

function copyOfDocument() {
  const cwd = mkdtempSync(join(tmpdir(), "tessera-generate-"));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  for (const path of [DOCUMENT, MIGRATIONS]) cpSync(join(ROOT, path), join(cwd, path), { recursive: true });
  const command = ["--conditions=tessera-source", "--import", TSX, join(ROOT, "scripts/generate.ts")];
  return { cwd, generate: (...args) => spawnSync(process.execPath, [...command, ...args], { cwd, encoding: "utf8" }) };
}

test("--check passes on fresh files, and names a stale or missing one without mending it", () => {
  const { cwd, generate } = copyOfDocument();
  expect(generate().status).toBe(0);
  expect(generate("--check")).toMatchObject({ status: 0, stderr: "" });

  const [stale, missing] = ["packages/contract/src/generated/schema.ts", "docs/settings.md"];
  appendFileSync(join(cwd, stale), "// by hand");
  rmSync(join(cwd, missing));
  const stderr = [stale, missing].map((path) => `${path} is stale. Run: npm run generate\n`).join("");
  expect(generate("--check")).toMatchObject({ status: 1, stderr });
  expect(readFileSync(join(cwd, stale), "utf8")).toMatch(/by hand$/);
});

const source = parse(readFileSync(join(ROOT, DOCUMENT), "utf8"));
const withGetMe = (fields) => ({
  ...source,
  paths: { "/me": { get: { ...source.paths["/api/v1/users/me"].get, ...fields } } },
});

test("an operation that does not state its security is refused in one line", () => {
  const { cwd, generate } = copyOfDocument();
  const path = join(cwd, DOCUMENT);
  writeFileSync(path, readFileSync(path, "utf8").replace(/^ {6}security: \[\]\n/m, ""));
  expect(generate()).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^openapi\/openapi\.yaml: .* does not state its security.*\n$/),
  });
});

test.each([
  [{ security: [{ bearerAuth: ["USER_READ"] }] }, "would get 401. Add { cookieAuth: [USER_READ] }"],
  [{ security: [{ bearerAuth: [] }, { refreshCookie: [] }, {}] }, "getMe takes bearerAuth alone"],
  [{ "x-bearer-only": true }, "needs bearerAuth without cookieAuth"],
  [{ tags: [] }, "needs exactly one tag"],
  [{ tags: ["../Users"] }, "needs exactly one tag"],
  [{ requestBody: { content: { "multipart/form-data": {} } } }, "takes multipart/form-data, but the server reads only"],
  [
    { requestBody: { content: { "application/json": { schema: {} }, "application/x-www-form-urlencoded": {} } } },
    "the same schema",
  ],
])("an operation with %j does not generate", async (fields, reason) => {
  await expect(renderContract(withGetMe(fields))).rejects.toThrow(reason);
});

test("an operation may refuse cookies on purpose", () => {
  expect(() => checkConventions(withGetMe({ security: [{ bearerAuth: [] }], "x-bearer-only": true }))).not.toThrow();
});

test("every error code needs an English message", () => {
  const document = structuredClone(source);
  delete document.components.schemas.ErrorCode.oneOf[0]["x-message"].en;
  expect(() => checkConventions(document)).toThrow("VALIDATION_ERROR needs its x-message");
});

test("the types promise exactly the defaults that validation fills in, at any depth", () => {
  const schemas = { Size: { type: "integer", default: 3 } };
  const item = {
    type: "object",
    properties: { size: { $ref: "#/components/schemas/Size" }, name: { type: "string" } },
  };
  const schema = {
    type: "object",
    properties: { items: { type: "array", items: item }, one: { allOf: [item] }, either: { anyOf: [item] } },
  };
  const document = withGetMe({
    parameters: [{ name: "size", in: "query", schema: item.properties.size }],
    requestBody: { required: true, content: { "application/json": { schema } } },
  });
  document.components = { ...source.components, schemas: { ...source.components.schemas, ...schemas } };
  document.paths = { "/me": { post: document.paths["/me"].get } };

  expect(markDefaults(document, document.paths["/me"].post)).toEqual({
    query: { size: true },
    body: { items: [{ size: true }], one: { size: true } },
  });
  const raw = { parameters: {}, queryString: "", headers: {}, body: { items: [{}], one: {}, either: {} } };
  const { query, body } = createRequestValidation(hoistDefaults(document))({ path: "/me", method: "POST" }, raw);
  expect({ query, body }).toEqual({ query: { size: 3 }, body: { items: [{ size: 3 }], one: { size: 3 }, either: {} } });
});
