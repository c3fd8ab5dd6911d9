import type { Settings } from "../../platform/config/settings.ts";
import { ImportError } from "../../transfer/import/errors.ts";
import { type Counts, createReport, printable } from "../../transfer/import/report.ts";
import { CommandError } from "../command-error.ts";
import { withContext } from "../context.ts";
import { collectOldGarbageEarly, freezeYoungGeneration } from "../heap.ts";
import { type ImportFlags, toImportOptions } from "./import-flags.ts";

const CLEAR_LINE = "\r\x1b[K";

export async function importCommand(settings: Settings, path: string, flags: ImportFlags): Promise<void> {
  collectOldGarbageEarly();
  freezeYoungGeneration();
  // Loading this much would first double the young generation, which then stays that large.
  const { IMPORT_CONNECTIONS, importUsers } = await import("../../transfer/import/import-users.ts");
  const options = toImportOptions(flags);
  const { isTTY } = process.stderr;
  const report = createReport((text) => {
    if (isTTY) process.stderr.write(CLEAR_LINE);
    console.log(text);
  });
  const progress = setInterval(
    () => process.stderr.write(`${isTTY ? CLEAR_LINE : ""}${rowsIn(report.counts)} rows so far${isTTY ? "" : "\n"}`),
    isTTY ? 250 : 2000,
  );
  try {
    await withContext({ ...settings, DATABASE_POOL_SIZE: IMPORT_CONNECTIONS }, (context) =>
      importUsers(context, path, options, report),
    );
    if (rowsIn(report.counts) === 0) report.say(`${path} holds no users.`);
    report.summarise();
  } catch (error) {
    if (rowsIn(report.counts) > 0) {
      report.summarise();
      report.say("The import stopped early. Running it again completes it.");
    }
    throw error instanceof ImportError ? new CommandError(printable(error.message)) : error;
  } finally {
    clearInterval(progress);
    if (isTTY) process.stderr.write(CLEAR_LINE);
  }
  if (options.dryRun) report.say("This was a dry run. Nothing was written.");
  if (report.counts.rejected > 0) process.exitCode = 1;
}

function rowsIn({ imported, alreadyThere, rejected }: Counts): number {
  return imported + alreadyThere + rejected;
}
