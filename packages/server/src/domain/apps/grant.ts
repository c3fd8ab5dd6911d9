import { randomUUID } from "node:crypto";
import type { AppCaller, UserCaller } from "@tessera-auth/contract";
import type { CodeBinding } from "../../platform/db/app-tables.ts";
import type { Context } from "../../platform/runtime/context.ts";
import { record } from "../audit/record.ts";
import { insertGrant } from "../grants/queries.ts";
import { findSession } from "../sessions/batched-queries.ts";
import type { SessionRow } from "../sessions/queries.ts";
import type { Access } from "./access.ts";
import { saveConsent, type Terms } from "./consents.ts";
import { type AppRow, updateApp } from "./queries.ts";

/**
 * A plain OpenID Connect sign-in ends when the user signs out. Anything else that can be refreshed is a standing
 * connection, and MCP clients and devices expect one without asking for `offline_access`.
 */
export function termsOf(app: AppCaller, access: Access, isDevice: boolean): Terms {
  const isSignInOnly = access.scopes.includes("openid") && !access.scopes.includes("offline_access") && !isDevice;
  return { ...access, outlastsSignOut: app.grantTypes.includes("refresh_token") && !isSignInOnly };
}

/** Everything that a user allows an app passes here. Call it under `lockCaller` and `lockApp`. Returns the grant's id. */
export async function createGrant(
  context: Context,
  { userId, sessionId }: UserCaller,
  app: AppRow,
  terms: Terms,
  { expiresAt, binding }: { expiresAt: Date; binding?: CodeBinding },
): Promise<string> {
  const { db } = context;
  const { amr, authenticatedAt, endsAt } = (await findSession(db, sessionId)) as SessionRow;
  const { scopes, resources, outlastsSignOut } = terms;
  const grant = { id: randomUUID(), appId: app.id, userId, sessionId, scopes, resources, outlastsSignOut };
  const codeBinding = binding ? JSON.stringify(binding) : null;
  await insertGrant(db, { ...grant, amr, authenticatedAt, codeBinding, expiresAt, endsAt });
  await saveConsent(context, userId, app.id, terms);
  if (app.unusedSince) await updateApp(db, app.id, { unusedSince: null });
  const details = { appId: app.id, sessionId, scopes };
  await record(context, { type: "app.allowed", targetId: userId, byTarget: true, details });
  return grant.id;
}
