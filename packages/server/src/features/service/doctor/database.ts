import { existsSync } from "node:fs";
import { join } from "node:path";
import type { Finding } from "../../../platform/config/finding.ts";
import { fault, warning } from "../../../platform/config/finding.ts";
import type { Settings } from "../../../platform/config/settings.ts";
import { StartupError } from "../../../platform/config/startup-error.ts";
import { diagnoseDatabase } from "../../../platform/db/diagnose.ts";
import { checkAdmins } from "./admins.ts";
import { checkAuthSecret } from "./auth-secret.ts";
import { checkForwardAuth } from "./forward-auth.ts";

const CHECK = "database";

export async function checkDatabase(settings: Settings): Promise<Finding[]> {
  const { DATABASE_URL, DATA_DIR } = settings;
  if (DATABASE_URL) return checkAt(settings, DATABASE_URL);
  if (!existsSync(join(DATA_DIR, "postgres", "data"))) {
    const message = `DATABASE_URL is unset, and ${DATA_DIR} holds no database, so a start would make an empty one.`;
    return [warning(CHECK, message, "If you have data already, set DATABASE_URL or DATA_DIR as the server has them.")];
  }
  const { startEmbeddedPostgres } = await import("../../../platform/db/embedded/index.ts");
  try {
    const { url, stop } = await startEmbeddedPostgres(DATA_DIR);
    return await checkAt(settings, url).finally(stop);
  } catch (error) {
    if (!(error instanceof StartupError)) throw error;
    return [
      fault(
        CHECK,
        error.message,
        `Run this as the server's user, and see ${join(DATA_DIR, "postgres", "server.log")}.`,
      ),
    ];
  }
}

async function checkAt(settings: Settings, url: string): Promise<Finding[]> {
  const findings = await diagnoseDatabase(settings, url);
  const isUnreachable = findings.some(({ check, status }) => check === CHECK && status === "fault");
  return isUnreachable
    ? findings
    : [
        ...findings,
        await checkAuthSecret(settings, url),
        ...(await checkAdmins(settings, url)),
        ...(await checkForwardAuth(settings, url)),
      ];
}
