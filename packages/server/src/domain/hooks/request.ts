import type { HookRequest } from "../../platform/hooks/types.ts";
import type { RequestFacts } from "../../platform/runtime/context.ts";

/** Kept from hooks, whose authors log what they are given. */
const CREDENTIAL_HEADER = /^((proxy-)?authorization|cookie|x-(csrf-token|guest-token|oauth-verifier))$/;

export function toHookRequest({ id, address, userAgent, locale, headers = {} }: RequestFacts): HookRequest {
  const shown = Object.entries(headers).filter(([name]) => !CREDENTIAL_HEADER.test(name));
  const texts = Object.fromEntries(shown.map(([name, value]) => [name, String(value)]));
  return { id, ipAddress: address, userAgent, locale, headers: texts };
}
