import type { Schemas } from "@tessera-auth/contract";
import { type AppRow, findAppByClientId, saveApp } from "../../../domain/apps/queries.ts";
import { record } from "../../../domain/audit/record.ts";
import { findSchemaFault } from "../../../platform/http/request/foreign-json.ts";
import { limitRequest } from "../../../platform/limits/requests.ts";
import { addSeconds } from "../../../platform/runtime/clock.ts";
import type { Context } from "../../../platform/runtime/context.ts";
import { isProblem, type Problem, problem } from "../../../platform/runtime/problem.ts";
import { fetchPublic, type PublicAnswer, PublicFetchError } from "../../../platform/runtime/public-fetch.ts";
import { transaction } from "../../../platform/runtime/transaction.ts";
import { readClientMetadata } from "./client-metadata.ts";

type Unknown = Problem<"APP_UNKNOWN">;

const MAX_DOCUMENT_BYTES = 16_384;
const DEFAULT_CACHE_SECONDS = 300;
const MAX_CACHE_SECONDS = 86_400;

/** The app of a client id. One that is a URL is read from the document there, unless a fresh copy is stored. */
export async function findNamedApp(
  context: Context,
  clientId: string,
): Promise<AppRow | Unknown | Problem<"AUTH_RATE_LIMITED">> {
  const { db, clock, settings } = context;
  const stored = await findAppByClientId(db, clientId);
  if (stored && (!stored.freshUntil || stored.freshUntil > clock.now())) return stored;
  if (!stored && !(settings.APPS_OPEN_REGISTRATION && isDocumentUrl(clientId))) return problem("APP_UNKNOWN");
  // A first fetch stores an app, as a registration does.
  const excess = stored ? undefined : await limitRequest(context, "app-registration", undefined);
  if (excess) return excess;

  const answer = await fetchDocument(context, clientId);
  if (isProblem(answer)) return answer;
  const metadata = readDocument(answer, clientId);
  const fields = isProblem(metadata)
    ? metadata
    : readClientMetadata({ ...metadata, token_endpoint_auth_method: "none" });
  if (isProblem(fields))
    return fields.code === "APP_UNKNOWN" ? fields : unusable(`is refused. ${fields.details.message?.en.slice(0, -1)}`);

  const freshUntil = addSeconds(clock.now(), cacheSecondsOf(answer));
  return transaction(context, async (context) => {
    const { app } = await saveApp(context, { ...fields, clientId, origin: "document", freshUntil });
    if (!stored) await record(context, { type: "app.created", details: { appId: app.id } });
    return app;
  });
}

/** In its one normal spelling, so that what the consent page shows is where the document is. */
function isDocumentUrl(clientId: string): boolean {
  const url = URL.parse(clientId);
  return url?.protocol === "https:" && url.pathname !== "/" && url.origin + url.pathname + url.search === clientId;
}

async function fetchDocument(context: Context, url: string): Promise<PublicAnswer | Unknown> {
  const headers = { Accept: "application/json", "User-Agent": "Tessera" };
  try {
    return await fetchPublic(context, url, { headers, maxBytes: MAX_DOCUMENT_BYTES });
  } catch (error) {
    if (!(error instanceof PublicFetchError)) throw error;
    return unusable(error.message);
  }
}

function readDocument({ status, text }: PublicAnswer, clientId: string): Schemas["ClientMetadata"] | Unknown {
  if (status !== 200) return unusable(`answered ${status}`);
  let document: Schemas["ClientMetadata"] & { client_id?: unknown; token_endpoint_auth_methods_supported?: unknown };
  try {
    document = JSON.parse(text, (_, value) => value ?? undefined);
  } catch {
    return unusable("is not JSON");
  }
  const fault = findSchemaFault("ClientMetadata", document);
  if (fault) return unusable(`is refused: ${fault}`);
  if (document.client_id !== clientId) return unusable("has another client_id than its URL");
  // A public document can hold no secret, and signed assertions are not supported.
  const methods = [
    document.token_endpoint_auth_method ?? "none",
    document.token_endpoint_auth_methods_supported,
  ].flat();
  return methods.includes("none") ? document : unusable("must have the token_endpoint_auth_method none");
}

function cacheSecondsOf({ cacheControl }: PublicAnswer): number {
  if (/\bno-(store|cache)\b/i.test(cacheControl)) return 0;
  return Math.min(Number(/\bmax-age=(\d+)/i.exec(cacheControl)?.[1] ?? DEFAULT_CACHE_SECONDS), MAX_CACHE_SECONDS);
}

function unusable(fault: string): Unknown {
  const en = `The metadata document of the app that sent you here ${fault}.`;
  return problem("APP_UNKNOWN", { message: { en, zh: `无法使用该应用的元数据文档（${fault}）。` }, reason: fault });
}
