import { EventEmitter } from "node:events";
import type { Logger } from "pino";
import { createCheckApiKey } from "./domain/api-keys/check.ts";
import { ensureBuiltInRoles } from "./domain/roles/queries.ts";
import { createFindCaller } from "./domain/sessions/find-caller.ts";
import { checkStrength } from "./domain/sessions/strength.ts";
import type { Settings } from "./platform/config/settings.ts";
import { StartupError } from "./platform/config/startup-error.ts";
import { createAccessTokens } from "./platform/crypto/access-tokens.ts";
import { createAppKeys } from "./platform/crypto/app-keys.ts";
import { readGeneratedSecret } from "./platform/crypto/generated-secret.ts";
import { createHasher } from "./platform/crypto/hasher.ts";
import { loadKeyring } from "./platform/crypto/keyring.ts";
import { loadSecrets } from "./platform/crypto/secrets.ts";
import { ensureFirstKey } from "./platform/crypto/signing-keys.ts";
import { connect } from "./platform/db/connect.ts";
import type { Services } from "./platform/runtime/context.ts";
import type { Resources } from "./platform/runtime/resources.ts";
import { openStorage } from "./storage.ts";

type Surroundings = Pick<Services, "settings" | "publicUrl" | "clock" | "log" | "hooks" | "hookedChannels">;

/** Opens what the server and the commands both need. What must be closed again goes into `resources`, and `startLog` hears which database it is. */
export async function openServices(
  surroundings: Surroundings,
  resources: Resources,
  startLog?: Logger,
  signal?: AbortSignal,
): Promise<Services> {
  const { settings, clock } = surroundings;
  const storage = await openStorage(settings, { log: startLog, signal });
  resources.add(storage.close);
  const { url, schema } = storage;

  const db = connect(url, { schema, poolSize: settings.DATABASE_POOL_SIZE });
  resources.add(() => db.destroy());
  const secrets = await loadSecrets(db, authSecretOf(settings), settings.AUTH_SECRET_PREVIOUS);
  await ensureFirstKey({ db, secrets, settings, clock });
  // Its own connection, because a token with an unknown key may be read by a transaction that holds the pool's last.
  const keyringDb = connect(url, { schema, poolSize: 1 });
  resources.add(() => keyringDb.destroy());
  const keyring = await loadKeyring(keyringDb, secrets);
  await ensureBuiltInRoles(db);
  return {
    ...surroundings,
    rootLog: surroundings.log,
    db,
    secrets,
    keyring,
    appKeys: createAppKeys({ db: keyringDb, secrets, settings, clock }),
    accessTokens: createAccessTokens(keyring),
    findCaller: createFindCaller({ ...surroundings, db }),
    checkApiKey: createCheckApiKey({ ...surroundings, db }),
    checkStrength: (caller, need) => checkStrength({ db, clock, settings }, caller, need),
    hasher: await createHasher(),
    jobEvents: new EventEmitter(),
  };
}

function authSecretOf({ AUTH_SECRET, DATA_DIR }: Settings): string {
  try {
    return AUTH_SECRET ?? readGeneratedSecret(DATA_DIR);
  } catch (error) {
    if (!(error instanceof Error && "syscall" in error)) throw error;
    throw new StartupError(`Cannot use the generated secret in DATA_DIR ${DATA_DIR}: ${error.message}`);
  }
}
