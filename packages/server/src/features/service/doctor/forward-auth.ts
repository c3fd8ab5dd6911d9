import { listRoles } from "../../../domain/roles/queries.ts";
import { type Finding, warning } from "../../../platform/config/finding.ts";
import type { Settings } from "../../../platform/config/settings.ts";
import { reasonOf } from "./findings.ts";
import { readTables } from "./read-tables.ts";

const CHECK = "forward-auth";

export async function checkForwardAuth(settings: Settings, url: string): Promise<Finding[]> {
  if (!settings.FORWARD_AUTH_HOSTS?.length) return [];
  const findings = await checkRoles(settings, url).catch((error: unknown) => [
    warning(CHECK, `Not checked: ${reasonOf(error)}.`, "Mend that, and run this again."),
  ]);
  if (settings.PAGES_ENABLED) return findings;
  const message = "PAGES_ENABLED is off, so a visitor of a protected host who is signed out finds no sign-in page.";
  return [
    ...findings,
    warning(CHECK, message, "Turn it on, unless everyone signs in through your own frontend first."),
  ];
}

/** Only a warning, since the role may be about to be made. */
async function checkRoles(settings: Settings, url: string): Promise<Finding[]> {
  const known = (await readTables(settings, url, listRoles))?.map(({ name }) => name.toLowerCase());
  return (settings.FORWARD_AUTH_HOSTS ?? []).flatMap(({ name, port, role }) => {
    if (!role || !known || known.includes(role.toLowerCase())) return [];
    const message = `${name}${port} needs the role ${role}, which does not exist, so nobody gets in.`;
    return warning(CHECK, message, "Create the role in the console, or mend its name in FORWARD_AUTH_HOSTS.");
  });
}
