import type { Services } from "../../runtime/context.ts";
import { invalidField, type Problem } from "../../runtime/problem.ts";
import { isAllowedOrigin } from "./origins.ts";

/** Keeps Tessera from being an open redirect. */
export function checkRedirectTarget(services: Services, redirectTo: string): Problem<"VALIDATION_ERROR"> | undefined {
  const { origin, username, password } = new URL(redirectTo);
  if (isAllowedOrigin(services, origin) && !username && !password) return undefined;
  return invalidField("redirectTo", {
    en: "must be on PUBLIC_URL or one of CORS_ORIGINS",
    zh: "必须位于 PUBLIC_URL 或 CORS_ORIGINS 之内",
  });
}
