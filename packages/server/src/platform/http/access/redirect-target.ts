import type { Context } from "../../runtime/context.ts";
import { invalidField, type Problem } from "../../runtime/problem.ts";
import { isAllowedOrigin, loopbackAliasOf } from "./origins.ts";

/** Keeps Tessera from being an open redirect. */
export function checkRedirectTarget(context: Context, redirectTo: string): Problem<"VALIDATION_ERROR"> | undefined {
  const { origin, username, password } = new URL(redirectTo);
  const isAllowed =
    isAllowedOrigin(context, origin) || origin === loopbackAliasOf(context, context.request.headers?.host);
  if (isAllowed && !username && !password) return undefined;
  return invalidField("redirectTo", {
    en: "must be on PUBLIC_URL or one of CORS_ORIGINS",
    zh: "必须位于 PUBLIC_URL 或 CORS_ORIGINS 之内",
  });
}
