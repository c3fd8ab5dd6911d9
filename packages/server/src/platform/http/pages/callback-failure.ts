import { policies } from "@tessera-auth/contract";
import type { Context } from "../../runtime/context.ts";
import type { Problem } from "../../runtime/problem.ts";
import type { Reply } from "../response/reply.ts";
import type { Operation } from "../routes.ts";

/** Someone whom a provider sent back was signing in, so they go where they can read the reason and try again. */
export function leadToSignIn(
  { settings, publicUrl }: Context,
  operation: Operation,
  { code }: Problem,
): Reply | undefined {
  if (operation.path !== policies.finishProviderFlow.path || !settings.PAGES_ENABLED) return undefined;
  return { status: 303, headers: { Location: `${publicUrl}/login?error=${code}` } };
}
