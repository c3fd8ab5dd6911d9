import { USER_ROLE } from "../../../domain/roles/built-in.ts";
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
  const known = await readTables(settings, url, listRoles);
  return (settings.FORWARD_AUTH_HOSTS ?? []).flatMap(({ name, port, role }) => {
    if (!role || !known) return [];
    const needs = `${name}${port} needs the role ${role}`;
    const found = known.find((each) => each.name.toLowerCase() === role.toLowerCase());
    if (!found) {
      const message = `${needs}, which does not exist, so nobody gets in.`;
      return warning(CHECK, message, "Create the role in the console, or mend its name in FORWARD_AUTH_HOSTS.");
    }
    // Who may give a role is judged by its permissions alone.
    if (found.permissions.length > 0 || found.name === USER_ROLE) return [];
    const message = `${needs}, which has no permissions, so any user or key that may invite or set roles can give it.`;
    return warning(CHECK, message, "Add a permission of its own to the role. Only its holders can then give the role.");
  });
}
