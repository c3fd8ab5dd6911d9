// For the server's `tessera.guard` alone, which carries its own copy of this package. Any release may change it.
import { createCheck } from "./check.ts";
import { type Guard, toMiddleware } from "./express.ts";
import { checkOptions, type ExpressGuardOptions } from "./options.ts";
import type { Service } from "./service.ts";

export { UNAVAILABLE } from "./refusal.ts";
export { type GuardRequest, readHeader } from "./request.ts";
export { identityOf, type Service } from "./service.ts";

export function createGuardOver(service: Service, options: ExpressGuardOptions): Guard {
  checkOptions(options);
  return toMiddleware(options, createCheck(options, service));
}
