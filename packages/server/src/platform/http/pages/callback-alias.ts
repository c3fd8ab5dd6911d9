import { policies } from "@tessera-auth/contract";
import type { RequestHandler } from "express";
import type { Services } from "../../runtime/context.ts";

/** A browser that a provider sends to an `OAUTH2_CALLBACK_PATH` of the operator's choosing goes on to the callback. */
export function forwardCallback({ settings, publicUrl }: Services): RequestHandler {
  return (request, response, next) => {
    if (request.path !== settings.OAUTH2_CALLBACK_PATH) return next();
    const target = publicUrl + policies.finishProviderFlow.path + new URL(request.url, publicUrl).search;
    // With 307 the browser posts Apple's form again, even if the app that mounts Tessera has read this one.
    response.set("Cache-Control", "no-store").redirect(request.method === "POST" ? 307 : 303, target);
  };
}
