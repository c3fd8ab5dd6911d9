import type { HandlersOf } from "../../platform/runtime/context.ts";
import { checkForNginx, checkForRelayingProxy } from "./proxies.ts";
import { issueCode } from "./trip.ts";

export const handlers: HandlersOf<"Forward auth"> = {
  checkForNginx,
  checkForCaddy: checkForRelayingProxy,
  checkForTraefik: checkForRelayingProxy,

  async signInToHost({ query }, context) {
    return issueCode(context, query);
  },
};
