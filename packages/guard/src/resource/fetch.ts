import { type Answer, amend, toResponse } from "../fetch-parts.ts";
import type { GuardOptions } from "../options.ts";
import type { Service } from "../service.ts";
import { type AppAccess, createResourceCheck } from "./check.ts";
import { checkResourceRule, type ResourceOptions, type ResourceRule } from "./options.ts";

export interface FetchResourceGuard {
  /** The resource's metadata, or undefined for a request that is not for it. */
  metadata(request: Request): Response | undefined;
  /** Calls the handler if the request's token is for this resource and meets the rule. */
  protect(request: Request, rule: ResourceRule, handle: (app: AppAccess) => Answer): Promise<Response>;
}

export function createFetchResource(
  options: GuardOptions,
  service: Service,
  resource: ResourceOptions,
): FetchResourceGuard {
  const checker = createResourceCheck(options, service, resource);
  return {
    metadata({ method, url }) {
      const { pathname, search } = new URL(url);
      const answer = checker.metadata.answer(method, pathname + search);
      return answer && new Response(answer.body, answer);
    },

    async protect(request, rule, handle) {
      checkResourceRule(resource, rule);
      const caller = await checker.identify(request);
      const verdict = checker.judge(request, caller, rule);
      return verdict.ok
        ? amend(await handle(verdict.app), { "X-Request-Id": caller.requestId }, [])
        : toResponse(verdict);
    },
  };
}
