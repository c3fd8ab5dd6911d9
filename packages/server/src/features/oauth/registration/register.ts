import type { Schemas } from "@tessera-auth/contract";
import { saveApp } from "../../../domain/apps/queries.ts";
import { record } from "../../../domain/audit/record.ts";
import type { Context } from "../../../platform/runtime/context.ts";
import { isProblem, type Problem, problem } from "../../../platform/runtime/problem.ts";
import { transaction } from "../../../platform/runtime/transaction.ts";
import { toSeconds } from "../tokens/claims.ts";
import { type BadMetadata, readClientMetadata } from "./client-metadata.ts";

export async function registerApp(
  context: Context,
  metadata: Schemas["ClientMetadata"],
): Promise<Schemas["ClientRegistration"] | BadMetadata | Problem<"APP_REGISTRATION_DISABLED">> {
  if (!context.settings.APPS_OPEN_REGISTRATION) return problem("APP_REGISTRATION_DISABLED");
  const fields = readClientMetadata(metadata);
  if (isProblem(fields)) return fields;

  return transaction(context, async (context) => {
    const { app, secret } = await saveApp(context, { ...fields, origin: "registration" });
    await record(context, { type: "app.created", details: { appId: app.id } });
    return {
      client_id: app.clientId,
      client_id_issued_at: toSeconds(app.createdAt),
      ...(secret && { client_secret: secret, client_secret_expires_at: 0 as const }),
      client_name: app.name,
      redirect_uris: app.redirectUris,
      grant_types: app.grantTypes,
      response_types: app.grantTypes.includes("authorization_code") ? ["code"] : [],
      token_endpoint_auth_method: metadata.token_endpoint_auth_method ?? "client_secret_basic",
      post_logout_redirect_uris: app.postLogoutRedirectUris,
      backchannel_logout_uri: app.backchannelLogoutUri ?? undefined,
    };
  });
}
