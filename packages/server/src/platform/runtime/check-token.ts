import type { Caller, Schemas } from "@tessera-auth/contract";
import type { GenuineToken } from "../crypto/access-tokens.ts";
import type { Services } from "./context.ts";
import { type Problem, problem } from "./problem.ts";

type Verdict = Caller | Problem<Schemas["SessionFault"]>;

/** The live session behind an access token, however the token arrived. */
export async function checkToken(services: Services, token: string): Promise<Verdict> {
  services.hasher.spareCore();
  return callerOf(services, await services.accessTokens.read(token));
}

/** The same, for a token whose signature has been checked. */
export async function callerOf(services: Services, access: GenuineToken | undefined): Promise<Verdict> {
  if (!access) return problem("AUTH_TOKEN_INVALID");
  if (access.expiresAtMs <= services.clock.now().getTime()) return problem("AUTH_TOKEN_EXPIRED");
  return (await services.findCaller(access)) ?? problem("AUTH_SESSION_EXPIRED");
}
