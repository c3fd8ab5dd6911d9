import { timingSafeEqual } from "node:crypto";
import type { AppCaller } from "@tessera-auth/contract";
import { findAppByClientId } from "../../domain/apps/queries.ts";
import { hashAppSecret } from "../../platform/crypto/app-secrets.ts";
import type { AppAuthenticator, Services } from "../../platform/runtime/context.ts";
import { checkAccessToken } from "./tokens/check.ts";

/** How the pipeline learns who is behind the schemes `appAuth` and `appTokenAuth`. */
export const appAuthenticator: AppAuthenticator = { findApp, findTokenHolder: checkAccessToken };

/** A public app has no secret to get wrong. Some clients send one anyway, since their settings demand it. */
async function findApp({ db, secrets }: Services, clientId: string, secret: string): Promise<AppCaller | undefined> {
  const app = await findAppByClientId(db, clientId);
  if (app?.type === "public") return app;
  return app?.secretHash && timingSafeEqual(app.secretHash, hashAppSecret(secrets, secret)) ? app : undefined;
}
