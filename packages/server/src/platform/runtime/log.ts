import { type DestinationStream, type Logger, pino } from "pino";
import type { Settings } from "../config/settings.ts";

export function logsArePretty({ LOG_FORMAT }: Settings): boolean {
  return LOG_FORMAT === "auto" ? process.stdout.isTTY === true : LOG_FORMAT === "pretty";
}

export async function createLog(settings: Settings, destination?: DestinationStream): Promise<Logger> {
  const options = { level: settings.LOG_LEVEL, base: null, serializers: { err: describeError } };
  return pino(options, destination ?? (await openStandardOutput(settings)));
}

async function openStandardOutput(settings: Settings): Promise<DestinationStream> {
  if (!logsArePretty(settings)) return inBursts(pino.destination({ sync: false }));
  const { default: pretty } = await import("pino-pretty");
  return pretty({ singleLine: true, sync: true, translateTime: "SYS:HH:MM:ss" });
}

/** Joins the lines of requests that are answered together. pino's stream measures all that it holds for each new line. */
function inBursts(destination: DestinationStream): DestinationStream {
  let pending = "";
  function pass(): void {
    process.off("exit", pass);
    destination.write(pending);
    pending = "";
  }
  return {
    write(line) {
      if (!pending) {
        process.nextTick(pass);
        // Ahead of the listener with which pino writes what it holds.
        process.prependListener("exit", pass);
      }
      pending += line;
    },
  };
}

/** Only these fields: a database error's `detail` quotes the row, and other errors carry whole requests. */
function describeError(error: unknown): object {
  if (!(error instanceof Error)) return { message: String(error) };
  const { name, message, stack, code, cause } = error as NodeJS.ErrnoException;
  return { type: name, message, code, stack, cause: cause === undefined ? undefined : describeError(cause) };
}
