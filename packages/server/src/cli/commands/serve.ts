import { hasActiveAdmin } from "../../domain/roles/queries.ts";
import type { Settings } from "../../platform/config/settings.ts";
import { logsArePretty } from "../../platform/runtime/log.ts";
import { startServer } from "../../server.ts";
import { collectOldGarbageEarly } from "../heap.ts";
import { firstAdminCommand, renderWelcome } from "../welcome.ts";

const LINGER_MS = 1000;

export async function serve(settings: Settings): Promise<void> {
  try {
    await serveUntilStopped(settings);
  } finally {
    // The hooks may hold connections or timers of their own, which would keep the process alive.
    if (settings.HOOKS_MODULE) setTimeout(() => process.exit(), LINGER_MS).unref();
  }
}

async function serveUntilStopped(settings: Settings): Promise<void> {
  // Listening from the first moment, since a signal during the start must also stop the embedded database. The
  // listeners stay: under npm, one Ctrl-C arrives twice.
  const stopSignal = new Promise<string>((resolve) => {
    for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(signal, () => resolve(signal));
  });
  collectOldGarbageEarly();
  const starting = new AbortController();
  void stopSignal.then(() => starting.abort());
  const server = await startServer(settings, { signal: starting.signal }).catch((error: unknown) => {
    if (error !== starting.signal.reason) throw error;
  });
  if (!server) return;
  const { url, services, close } = server;
  try {
    const { db, log, publicUrl } = services;
    const hasAdmin = await hasActiveAdmin(db);
    if (!logsArePretty(settings)) {
      const firstAdmin = hasAdmin ? undefined : firstAdminCommand(settings);
      log.info({ url, docsUrl: `${publicUrl}/docs`, firstAdmin }, "listening");
    }
    // Standard output stays pure JSON for whatever collects it.
    if (settings.NODE_ENV !== "production" || logsArePretty(settings)) console.error(renderWelcome(services, hasAdmin));

    log.info({ signal: await stopSignal }, "stopping");
  } finally {
    await close();
  }
}
