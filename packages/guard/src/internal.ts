// For the server's `tessera.guard` alone, which carries its own copy of this package. Any release may change it.
import { type Guard, toMiddleware } from "./express.ts";
import { checkOptions, type ExpressGuardOptions } from "./options.ts";
import type { RenewalCalls } from "./pages/renewal-calls.ts";
import type { Service } from "./service.ts";

export { INVALID, INVALID_KEY, UNAVAILABLE } from "./refusal.ts";
export { type GuardRequest, readHeader } from "./request.ts";
export { appTokenOf } from "./resource/tokens.ts";
export { identityOf, keyIdentityOf, type Service } from "./service.ts";
export type { RenewalCalls };

export function createGuardOver(service: Service & RenewalCalls, options: ExpressGuardOptions): Guard {
  checkOptions(options);
  return toMiddleware(options, service, service);
}
