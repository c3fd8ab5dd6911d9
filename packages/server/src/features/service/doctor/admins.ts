import { checkAdminsCanSignIn } from "../../../domain/credentials/sign-in-methods.ts";
import { type Finding, fault, warning } from "../../../platform/config/finding.ts";
import type { Settings } from "../../../platform/config/settings.ts";
import { channelsOfHooksModule } from "../../../platform/messaging/channels.ts";
import { reasonOf } from "./findings.ts";
import { readTables } from "./read-tables.ts";

const CHECK = "admins";

export async function checkAdmins(settings: Settings, url: string): Promise<Finding[]> {
  const hookedChannels = channelsOfHooksModule(settings);
  try {
    const stranded = await readTables(settings, url, (db) => checkAdminsCanSignIn({ db, settings, hookedChannels }));
    return stranded ? [fault(CHECK, stranded.message, stranded.remedy)] : [];
  } catch (error) {
    return [warning(CHECK, `Not checked: ${reasonOf(error)}.`, "Mend that, and run this again.")];
  }
}
