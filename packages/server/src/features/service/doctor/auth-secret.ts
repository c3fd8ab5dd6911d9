import type { Finding } from "../../../platform/config/finding.ts";
import { fault, ok, warning } from "../../../platform/config/finding.ts";
import type { Settings } from "../../../platform/config/settings.ts";
import { findGeneratedSecret } from "../../../platform/crypto/generated-secret.ts";
import { openDataKey } from "../../../platform/crypto/secrets.ts";
import { reasonOf } from "./findings.ts";
import { readTables } from "./read-tables.ts";

const CHECK = "secret";

export async function checkAuthSecret(settings: Settings, url: string): Promise<Finding> {
  try {
    const key = await readTables(settings, url, (db) =>
      db.selectFrom("dataKey").select("sealedKey").executeTakeFirst(),
    );
    return key
      ? judge(settings, key.sealedKey)
      : ok(CHECK, "The database has no data key yet. The first start makes it.");
  } catch (error) {
    return warning(CHECK, `Not checked: ${reasonOf(error)}.`, "Mend that, and run this again.");
  }
}

function judge({ AUTH_SECRET, AUTH_SECRET_PREVIOUS, DATABASE_URL, DATA_DIR }: Settings, sealedKey: Buffer): Finding {
  const secret = AUTH_SECRET ?? (DATABASE_URL ? undefined : findGeneratedSecret(DATA_DIR));
  const name = AUTH_SECRET || DATABASE_URL ? "AUTH_SECRET" : "The generated secret in DATA_DIR";
  if (secret && openDataKey(secret, sealedKey)) {
    if (!AUTH_SECRET_PREVIOUS) return ok(CHECK, `${name} opens the data key.`);
    const remedy = "Remove it once every instance has the new secret.";
    return warning(CHECK, `${name} opens the data key, so AUTH_SECRET_PREVIOUS is no longer needed.`, remedy);
  }
  if (AUTH_SECRET_PREVIOUS && openDataKey(AUTH_SECRET_PREVIOUS, sealedKey)) {
    const remedy = "Keep both until a start has sealed it with the new one.";
    return warning(CHECK, "Only AUTH_SECRET_PREVIOUS opens the data key.", remedy);
  }
  return fault(
    CHECK,
    `${name} ${secret ? "does not open this database's data key" : "is missing or not valid"}, so the server will not start.`,
    "Set AUTH_SECRET to the secret that the database was set up with. To change it, give that one as AUTH_SECRET_PREVIOUS.",
  );
}
