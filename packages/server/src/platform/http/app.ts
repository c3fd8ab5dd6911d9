import type { IncomingMessage, RequestListener, ServerResponse } from "node:http";
import express, { type ErrorRequestHandler, type Request, type Response, Router } from "express";
import type { Services } from "../runtime/context.ts";
import { invalidField, type Problem, problem } from "../runtime/problem.ts";
import { allowOrigin, isPreflight } from "./access/cors.ts";
import { type Api, type ApiParts, createApi } from "./api.ts";
import { createDocs } from "./pages/api-reference.ts";
import { forwardCallback } from "./pages/callback-alias.ts";
import { createHostedPages, serveHome } from "./pages/hosted-pages.ts";
import { readRequestFacts } from "./request/facts.ts";
import { fieldMessages } from "./request/field-messages.ts";
import { explainFailure } from "./response/failures.ts";

type Middleware = (request: IncomingMessage, response: ServerResponse, next: (error?: unknown) => void) => void;

export function createApp(services: Services, parts: ApiParts): RequestListener {
  const api = createApi(services, parts);
  const app = express().disable("x-powered-by");

  app.use((request, response, next) => {
    response.setHeader("X-Request-Id", readRequestFacts(request, services.settings).id);
    next();
  });
  app.use(createPages(services));
  app.get("/", serveHome(services));
  app.use((request, response) => api.answer(request, response, problem("NOT_FOUND")));
  app.use(answerFailure(services, api));
  return (request, response) => {
    allowOrigin(services, request, response);
    if (isPreflight(request)) return api.answer(request, response, { status: 204 });
    const fault = findProtocolFault(request);
    if (fault) return api.answer(request, response, fault);
    // Operations come before Express, which swaps each request's prototype and so slows down everything that follows.
    api
      .serve(request, response, () => app(request, response))
      .catch((error) => {
        explainFailure(services, error);
        response.destroy();
      });
  };
}

/** For someone else's Express app. A request that is not Tessera's goes on untouched, without CORS headers too. */
export function createMiddleware(services: Services, parts: ApiParts): Middleware {
  const api = createApi(services, parts);
  const pages = createPages(services).use(answerFailure(services, api));
  return (request, response, next) => {
    if (!api.owns(request)) return pages(request as Request, response as Response, next);
    allowOrigin(services, request, response);
    if (isPreflight(request)) return api.answer(request, response, { status: 204 });
    api.serve(request, response, next).catch(next);
  };
}

/** What browsers are served besides the operations of the document. */
function createPages(services: Services): Router {
  return Router().use(forwardCallback(services), createDocs(services), createHostedPages(services));
}

function answerFailure(services: Services, api: Api): ErrorRequestHandler {
  return (error, request, response, _next) => {
    if (response.headersSent) return void response.destroy();
    // Serving a file fails with a 4xx on a path that cannot be decoded, or a precondition that does not hold.
    api.answer(request, response, error.status < 500 ? problem("NOT_FOUND") : explainFailure(services, error));
  };
}

/** Node and Express would refuse these by themselves, but not with a problem. */
function findProtocolFault({ url = "", headers, httpVersion }: IncomingMessage): Problem | undefined {
  if (!url.startsWith("/") && !URL.canParse(url)) return invalidField("request", fieldMessages.notHttp);
  if (httpVersion === "1.1" && headers.host === undefined) return invalidField("Host", fieldMessages.required);
}
