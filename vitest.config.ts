import { configDefaults, defineConfig, type ViteUserConfig } from "vitest/config";

const FAULTS = "packages/server/test/faults/*.test.ts";
const FRAMEWORKS = "packages/guard/test/frameworks/*.test.ts";
const INTEROP = "packages/server/test/interop/*.test.ts";
const PACK = "scripts/test/pack.test.ts";
/** The repository's own commands, most of them in a copy of the checkout. */
const TOOLING = ["scripts/test/*.test.ts", "packages/server/test/docs/add-an-endpoint.test.ts"];
const UPGRADE = "packages/server/test/upgrade/*.test.ts";
const DATABASE = "packages/server/test/support/database.ts";
const LONG = { exclude: [], reporters: ["verbose"], maxWorkers: 1, testTimeout: 900_000 };

/** What takes too long for `npm test`, by the mode that `npm run test:<mode>` passes. */
const LONG_SUITES: Record<string, ViteUserConfig["test"]> = {
  faults: {
    ...LONG,
    include: [FAULTS, "packages/server/test/platform/http/generated-requests.test.ts"],
    globalSetup: [DATABASE],
  },
  frameworks: { ...LONG, include: [FRAMEWORKS], globalSetup: [DATABASE] },
  interop: { include: [INTEROP], exclude: [], globalSetup: [DATABASE], maxWorkers: 2 },
  tooling: { include: TOOLING, exclude: [PACK], globalSetup: [DATABASE], maxWorkers: 2 },
  pack: { ...LONG, include: [PACK], globalSetup: [] },
  upgrade: { ...LONG, include: [UPGRADE], globalSetup: ["packages/server/test/upgrade/build-released.ts", DATABASE] },
};

export default defineConfig(({ mode }) => ({
  ssr: { resolve: { conditions: ["tessera-source", "node"] } },
  test: {
    include: ["packages/*/test/**/*.test.ts"],
    exclude: [...configDefaults.exclude, FAULTS, FRAMEWORKS, INTEROP, ...TOOLING, UPGRADE],
    globalSetup: [DATABASE, "packages/server/test/support/coverage.ts"],
    // Tests spend much of their time waiting for other processes, so two cores carry more than one worker.
    maxWorkers: 3,
    // Loading the server anew for each file would take a fifth of the run.
    isolate: false,
    setupFiles: ["packages/server/test/support/after-file.ts"],
    testTimeout: 90_000,
    hookTimeout: 90_000,
    ...LONG_SUITES[mode],
  },
}));
