import type { IncomingMessage, ServerResponse } from "node:http";
import type { Guard } from "@tessera-auth/guard";
import { createMountedGuard, type MountedGuardOptions } from "./mounted-guard.ts";
import { adviseListing, namesIn } from "./platform/config/named-providers.ts";
import { adviseAgainstFile, mayBeGiven } from "./platform/config/names.ts";
import { parseSettings, type Settings } from "./platform/config/settings.ts";
import { StartupError } from "./platform/config/startup-error.ts";
import { settingTable } from "./platform/config/table.ts";
import type { Hooks } from "./platform/hooks/types.ts";
import { createMiddleware } from "./platform/http/app.ts";
import { createResources } from "./platform/runtime/resources.ts";
import { startInstance } from "./server.ts";

export type { Hooks };

/** Settings under the names of their environment variables. `HOST` and `PORT` have no effect. */
export interface TesseraSettings {
  /** Where browsers reach the handler, with the path that it is mounted on: `https://example.com/auth`. */
  PUBLIC_URL: string;
  [name: string]: string | number | boolean | undefined;
}

export interface TesseraOptions {
  /** Your own code at sign-up, at sign-in, in tokens and in messages. See docs/hooks.md. */
  hooks?: Hooks;
  /** For `tessera.guard`. */
  guard?: MountedGuardOptions;
}

export interface Tessera {
  /** Express middleware. It passes on every path that is not Tessera's. */
  handler: (request: IncomingMessage, response: ServerResponse, next: (error?: unknown) => void) => void;
  /** Middleware for your own routes. It is `@tessera-auth/guard`, without the network in between. */
  guard: Guard;
  /** Stops the background work and lets go of the database. Call it once your server has finished its requests. */
  close: () => Promise<void>;
}

/**
 * Migrates the database and starts the service. It reads no settings file, and of the environment only
 * `NODE_ENV`, `HTTPS_PROXY`, `HTTP_PROXY` and `NO_PROXY`.
 */
export async function createTessera(given: TesseraSettings, options: TesseraOptions = {}): Promise<Tessera> {
  // Hooks that were passed without their wrapping would never run.
  const stranger = Object.keys(options).find((name) => name !== "hooks" && name !== "guard");
  if (stranger)
    throw new StartupError(`${stranger} is not an option. Write createTessera(settings, { hooks, guard }).`);
  const settings = readSettings(given);
  if (!settings.PUBLIC_URL) throw new StartupError("PUBLIC_URL is required, with the path that Tessera is mounted on.");
  const resources = createResources();
  let closing: Promise<void> | undefined;
  const close = (): Promise<void> => (closing ??= resources.close());
  try {
    const { services, parts } = await startInstance(settings, settings.PUBLIC_URL, resources, { hooks: options.hooks });
    return { handler: createMiddleware(services, parts), guard: createMountedGuard(services, options.guard), close };
  } catch (error) {
    await close();
    throw error;
  }
}

function readSettings(given: TesseraSettings): Settings {
  const entries = Object.entries({ ...given }).filter(([, value]) => value !== undefined && value !== null);
  // A mistyped DATABASE_URL would quietly start an embedded database. Spreading `process.env` stays possible.
  const listed = namesIn(String(given?.OIDC_PROVIDERS ?? ""));
  const isSetting = (name: string): boolean => mayBeGiven(name) && !adviseListing(name, listed);
  const [stranger] = entries.find(([name]) => !isSetting(name) && !(name in process.env)) ?? [];
  if (stranger) {
    const advice = adviseAgainstFile(stranger) ?? adviseListing(stranger, listed) ?? "docs/settings.md lists them all.";
    throw new StartupError(`${stranger} is not a setting. ${advice}`);
  }
  const texts = Object.fromEntries(entries.map(([name, value]) => [name, String(value)]));
  // The way out of a network belongs to the machine, not to the app.
  const inherited = Object.entries(process.env).filter(([key]) => {
    const name = key.toUpperCase();
    return settingTable.get(name)?.shared && !(name in texts || `${name}_FILE` in texts);
  });
  // Without NODE_ENV, an app in production would mount a Tessera that prints its sign-in codes.
  return parseSettings({ NODE_ENV: process.env.NODE_ENV, ...Object.fromEntries(inherited), ...texts });
}
