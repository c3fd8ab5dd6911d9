import { statSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { closest, distance } from "fastest-levenshtein";
import type { Settings } from "../config/settings.ts";
import { StartupError } from "../config/startup-error.ts";
import { describeType, isPlainObject } from "./answers.ts";
import type { Hooks } from "./types.ts";

const NAMES = Object.keys({ beforeSignUp: 0, beforeSignIn: 0, claims: 0, message: 0 } satisfies Record<keyof Hooks, 0>);

/** The given hooks or those of `HOOKS_MODULE`. Any doubt stops the start, since a hook that never runs refuses nobody. */
export async function loadHooks({ HOOKS_MODULE: path }: Settings, given?: unknown): Promise<Hooks> {
  if (given !== undefined && path) throw new StartupError("Both HOOKS_MODULE and the option hooks are set. Keep one.");
  if (given !== undefined) return checkHooks(given, "The option hooks");
  return path ? importHooks(path) : {};
}

async function importHooks(path: string): Promise<Hooks> {
  const label = `HOOKS_MODULE ${path}`;
  const loaded = await importFile(path, label);
  // A compiler's CommonJS output keeps its default export one level down.
  const exports = isPlainObject(loaded.default) && loaded.default.__esModule ? loaded.default : loaded;
  if (exports.default === undefined) {
    throw new StartupError(`${label} has no default export. Write: export default { beforeSignUp() { … } }`);
  }
  const hooks = checkHooks(exports.default, `The default export of ${label}`);
  const stray = NAMES.find((name) => exports[name] !== undefined && !(name in hooks));
  if (stray) throw new StartupError(`${label} exports ${stray} by name. Put it in the default export.`);
  return hooks;
}

async function importFile(path: string, label: string): Promise<Record<string, unknown>> {
  try {
    const file = statSync(path, { throwIfNoEntry: false });
    if (!file?.isFile()) throw new StartupError(`${label} ${file ? "is not a file" : "does not exist"}.`);
    return await import(pathToFileURL(path).href);
  } catch (error) {
    if (error instanceof StartupError) throw error;
    const needsCompiling = (error as NodeJS.ErrnoException | null)?.code === "ERR_UNKNOWN_FILE_EXTENSION";
    const advice = needsCompiling ? " This Node.js cannot run it, so compile it to JavaScript." : "";
    throw new StartupError(`${label} cannot be loaded: ${String(error).replace(/\.$/, "")}.${advice}`);
  }
}

function checkHooks(hooks: unknown, label: string): Hooks {
  if (!isPlainObject(hooks)) {
    throw new StartupError(`${label} must be a plain object of hooks, not ${describeType(hooks)}.`);
  }
  const checked: Record<string, unknown> = {};
  for (const [name, hook] of Object.entries(hooks)) {
    if (!NAMES.includes(name)) {
      const nearest = closest(name, NAMES);
      const advice = distance(name, nearest) <= 3 ? `Did you mean ${nearest}?` : `The hooks are ${NAMES.join(", ")}.`;
      throw new StartupError(`${label} has ${name}, which is not a hook. ${advice}`);
    }
    if (typeof hook === "function") checked[name] = hook.bind(hooks);
    else if (hook !== undefined) {
      throw new StartupError(`${label} has ${name} as ${describeType(hook)}. A hook must be a function.`);
    }
  }
  return checked;
}
