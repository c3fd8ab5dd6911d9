import { document } from "@tessera-auth/contract/document";
import type { DestinationStream } from "pino";
import { background as usualBackground } from "./background.ts";
import { checkAdminsCanSignIn } from "./domain/credentials/sign-in-methods.ts";
import { warnOfUnknownMfaRoles } from "./domain/sessions/strength.ts";
import { appAuthenticator } from "./features/oauth/authenticate.ts";
import { handlers } from "./generated/handlers.ts";
import type { Settings } from "./platform/config/settings.ts";
import { KEY_RELOAD_SECONDS } from "./platform/crypto/keyring.ts";
import { loadHooks } from "./platform/hooks/load.ts";
import type { Hooks } from "./platform/hooks/types.ts";
import type { ApiParts } from "./platform/http/api.ts";
import { createApp } from "./platform/http/app.ts";
import { listen } from "./platform/http/listen.ts";
import { serveMetrics } from "./platform/http/metrics.ts";
import { type Background, startWorker } from "./platform/jobs/worker.ts";
import { type Clock, systemClock } from "./platform/runtime/clock.ts";
import type { Services } from "./platform/runtime/context.ts";
import { createLog } from "./platform/runtime/log.ts";
import { createResources, type Resources } from "./platform/runtime/resources.ts";
import { openServices } from "./services.ts";

export interface ServerOptions extends Partial<ApiParts> {
  /** Where a proxy listens. It stands in for the server's own address while `PUBLIC_URL` is unset. */
  proxyUrl?: string;
  background?: Background;
  /** In place of `HOOKS_MODULE`. */
  hooks?: Hooks;
  clock?: Clock;
  publicNetwork?: Services["publicNetwork"];
  logDestination?: DestinationStream;
  /** Ends a start that is waiting for the database. */
  signal?: AbortSignal;
}

export interface RunningServer {
  /** Where it listens, which `PUBLIC_URL` does not change. */
  url: string;
  services: Services;
  /** Finishes open requests, then stops everything that it started. */
  close(): Promise<void>;
}

export async function startServer(settings: Settings, options: ServerOptions = {}): Promise<RunningServer> {
  const listener = await listen(settings.HOST, settings.PORT);
  const resources = createResources();
  const close = (): Promise<void> => listener.close().finally(resources.close);
  try {
    const { proxyUrl = listener.url, ...rest } = options;
    const { services, parts } = await startInstance(settings, settings.PUBLIC_URL ?? proxyUrl, resources, rest);
    listener.serve(createApp(services, parts));
    return { url: listener.url, services, close };
  } catch (error) {
    await close();
    throw error;
  }
}

/** Everything but the port that requests arrive on, which may belong to an app that mounts Tessera. */
export async function startInstance(
  settings: Settings,
  publicUrl: string,
  resources: Resources,
  options: ServerOptions = {},
): Promise<{ services: Services; parts: ApiParts }> {
  const {
    background = usualBackground,
    clock = systemClock,
    logDestination,
    signal,
    hooks: given,
    publicNetwork,
    ...parts
  } = options;
  const hooks = await loadHooks(settings, given);
  const hookedChannels = hooks.message ? settings.HOOKS_MESSAGE_CHANNELS : [];
  const log = await createLog(settings, logDestination);
  const { observe, countDelivery } = await serveMetrics(settings, log, resources);
  const services = {
    ...(await openServices({ settings, publicUrl, clock, log, hooks, hookedChannels }, resources, log, signal)),
    countDelivery,
    publicNetwork,
  };
  await warnOfUnknownMfaRoles(services);
  const stranded = await checkAdminsCanSignIn(services);
  if (stranded) log.warn({ remedy: stranded.remedy }, stranded.message);
  resources.add(startWorker(services, background).stop);
  // Not among the periodic work, which a busy pool delays. The worker reports a database that is away.
  const reloading = setInterval(
    () => Promise.allSettled([services.keyring.reload(), services.appKeys.reload()]),
    KEY_RELOAD_SECONDS * 1000,
  );
  resources.add(async () => clearInterval(reloading));
  return { services, parts: { document, handlers, apps: appAuthenticator, observe, ...parts } };
}
