import { randomUUID } from "node:crypto";
import { errorMessages } from "@tessera-auth/contract";
import type { Settings } from "../platform/config/settings.ts";
import { channelsOfHooksModule } from "../platform/messaging/channels.ts";
import { systemClock } from "../platform/runtime/clock.ts";
import type { Context } from "../platform/runtime/context.ts";
import { createLog } from "../platform/runtime/log.ts";
import { isProblem, type Problem } from "../platform/runtime/problem.ts";
import { createResources } from "../platform/runtime/resources.ts";
import { openServices } from "../services.ts";
import { CommandError } from "./command-error.ts";

/** Gives a command what a handler gets, whether or not a server runs. A returned problem becomes its refusal. */
export async function withContext<Result>(
  settings: Settings,
  work: (context: Context) => Promise<Result | Problem>,
): Promise<Result> {
  const resources = createResources();
  try {
    // Standard output is for the command's result.
    const log = await createLog(settings, process.stderr);
    const publicUrl = settings.PUBLIC_URL ?? `http://localhost:${settings.PORT}`;
    // No hook runs here, so that a broken one cannot lock the operator out. A server delivers what a command queues.
    const hookedChannels = channelsOfHooksModule(settings);
    const surroundings = { settings, publicUrl, clock: systemClock, log, hooks: {}, hookedChannels };
    const services = await openServices(surroundings, resources);
    const request = { id: randomUUID(), address: null, userAgent: null, locale: "en" } as const;
    const outcome = await work({ ...services, request });
    if (isProblem(outcome)) throw new CommandError(describe(outcome));
    return outcome;
  } finally {
    await resources.close();
  }
}

function describe({ code, details }: Problem): string {
  const faults = details.errors?.map(({ field, message }) => `${field} ${message.en}`);
  return faults ? `${faults.join("; ")}.` : (details.message ?? errorMessages[code]).en;
}
