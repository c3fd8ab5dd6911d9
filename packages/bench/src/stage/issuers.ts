import { randomBytes, randomUUID } from "node:crypto";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { policies } from "@tessera-auth/contract";
import { hashAppSecret, newAppSecret } from "../../../server/src/platform/crypto/app-secrets.ts";
import { loadSecrets } from "../../../server/src/platform/crypto/secrets.ts";
import { ensureSeeded, query, removeRows } from "./database.ts";
import { install } from "./install.ts";
import { kill } from "./processes.ts";
import { AUTH_SECRET, migrate, type NamedServer, profiled, serve } from "./server.ts";
import type { Site } from "./site.ts";
import { TESSERA, tesseraSeed, withDatabase } from "./tessera-seed.ts";

/** A server that gives its clients tokens for `RESOURCE`. */
export interface Issuer extends NamedServer {
  tokenPath: string;
  clients: { id: string; secret: string }[];
  /** Also removes the rows that it was given or has written. */
  stop(): Promise<void>;
}

export const RESOURCE = "https://notes.example";
export const SCOPE = "notes:read";

const SETTINGS = { APPS_RESOURCES: `${RESOURCE} ${SCOPE} notes:write` };
const PEER_DIR = fileURLToPath(new URL("../../oidc-peer", import.meta.url));
const PEER = join(PEER_DIR, "server.js");
/** Few enough for the peer's cache of validated clients, which holds 100. */
const CLIENT_COUNT = 50;

export async function startTesseraIssuer(site: Site): Promise<Issuer> {
  const url = await ensureSeeded(site, tesseraSeed(site, site.options.users));
  const server = await serve(site, profiled(site, TESSERA), url, policies.checkReadiness.path, SETTINGS);
  const clients = newClients(newAppSecret);
  await withDatabase(url, async (db) => {
    const secrets = await loadSecrets(db, AUTH_SECRET);
    const apps = clients.map(({ id, secret }) => ({
      id,
      clientId: id,
      name: "Bench",
      type: "confidential" as const,
      origin: "admin" as const,
      secretHash: hashAppSecret(secrets, secret),
      secretId: randomUUID(),
      grantTypes: ["client_credentials" as const],
      redirectUris: [],
      postLogoutRedirectUris: [],
      servedResources: [],
      skipConsent: false,
      createdAt: new Date(),
    }));
    await db.insertInto("tesseraApps").values(apps).execute();
  });
  const stop = (): Promise<void> => kill(server.child).then(() => removeRows(url, "tessera_apps", "name = 'Bench'"));
  return { ...server, name: "Tessera", canProfile: true, tokenPath: policies.exchangeAppToken.path, clients, stop };
}

export async function startPeerIssuer(site: Site, format: "jwt" | "opaque"): Promise<Issuer> {
  const version = await install(site, PEER_DIR, "oidc-provider");
  const url = await ensureSeeded(site, {
    name: `oidc_peer_${version.replace(/\W/g, "_")}`,
    migrate: (draft) => migrate(site, PEER, draft),
    insertRows: async () => {},
  });
  const server = await serve(site, [PEER, format], url, "/jwks", SETTINGS);
  const clients = newClients(() => randomBytes(32).toString("base64url"));
  const rows = clients.map(({ id, secret }) => ({
    client_id: id,
    client_secret: secret,
    grant_types: ["client_credentials"],
    response_types: [],
    redirect_uris: [],
  }));
  const insert = "insert into models select 'Client', value ->> 'client_id', value from jsonb_array_elements($1)";
  await query(url, insert, [JSON.stringify(rows)]);
  const stop = (): Promise<void> => kill(server.child).then(() => removeRows(url, "models", "true"));
  return { ...server, name: `oidc-provider ${version}`, canProfile: false, tokenPath: "/token", clients, stop };
}

function newClients(newSecret: () => string): Issuer["clients"] {
  return Array.from({ length: CLIENT_COUNT }, () => ({ id: randomUUID(), secret: newSecret() }));
}
