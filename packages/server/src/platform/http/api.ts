import type { IncomingMessage, ServerResponse } from "node:http";
import type { Span } from "@opentelemetry/api";
import type { SourceDocument } from "@tessera-auth/contract/document";
import type { AppAuthenticator, Context, Handlers, Services } from "../runtime/context.ts";
import { isProblem, type Problem, problem } from "../runtime/problem.ts";
import { endRequestSpan, startRequestSpan } from "../tracing/request-span.ts";
import { within } from "../tracing/tracer.ts";
import { writeCookie } from "./access/cookies.ts";
import type { Observe } from "./metrics.ts";
import { leadToSignIn } from "./pages/callback-failure.ts";
import { errorPage, isNavigation } from "./pages/error-page.ts";
import { type Pipeline, run } from "./pipeline.ts";
import { readIdHeader, readRequestFacts } from "./request/facts.ts";
import { createRequestValidation } from "./request/validate.ts";
import { explainFailure } from "./response/failures.ts";
import { oauthErrorReply } from "./response/oauth-error.ts";
import { problemReply, type Reply, type Success, send, successReply } from "./response/reply.ts";
import { createSerializers, findResponse } from "./response/serialize.ts";
import { createResponseValidation } from "./response/validate.ts";
import { createRoutes, type Operation, type Route } from "./routes.ts";

export interface ApiParts {
  document: SourceDocument;
  handlers: Handlers;
  apps: AppAuthenticator;
  observe?: Observe;
}

export interface Api {
  owns(request: IncomingMessage): boolean;
  /** Answers the paths of the document, and passes on the rest. */
  serve(request: IncomingMessage, response: ServerResponse, next: () => void): Promise<void>;
  /** Gives an answer that no operation is behind. */
  answer(request: IncomingMessage, response: ServerResponse, outcome: Success | Problem): void;
}

const MAX_LOGGED_PATH_LENGTH = 256;

// Validators hold nothing of a server, and compiling them is slow, so the servers of one process share them.
const requestValidationOf = perDocument(createRequestValidation);
const serializersOf = perDocument(createSerializers);
const responseValidationOf = perDocument(createResponseValidation);

function perDocument<Made>(make: (document: SourceDocument) => Made): (document: SourceDocument) => Made {
  const made = new WeakMap<SourceDocument, Made>();
  return (document) => (made.get(document) ?? made.set(document, make(document)).get(document)) as Made;
}

export function createApi(services: Services, { document, handlers, apps, observe }: ApiParts): Api {
  const findRoute = createRoutes(document);
  const pipeline: Pipeline = { handlers, apps, validateRequest: requestValidationOf(document) };
  const validateResponse = services.settings.NODE_ENV === "production" ? undefined : responseValidationOf(document);

  const findSerializer = serializersOf(document);

  /** An operation that redirects is one that people's browsers are sent to. An MFA token is only in the JSON. */
  function isShownToPerson({ request }: Context, operation: Operation, { code }: Problem): boolean {
    const redirects = [302, 303, 307].some((status) => findResponse(document, operation, status));
    return redirects && code !== "AUTH_MFA_REQUIRED" && isNavigation(request.headers);
  }

  function toReply(context: Context, operation: Operation | undefined, outcome: Success | Problem): Reply {
    if (isProblem(outcome) && operation && isShownToPerson(context, operation, outcome))
      return leadToSignIn(context, operation, outcome) ?? errorPage(context, outcome);
    const failureReply = operation?.protocol ? oauthErrorReply : problemReply;
    let departure: string | undefined;
    try {
      const reply = isProblem(outcome)
        ? failureReply(outcome, context.request)
        : successReply(
            outcome,
            operation && findSerializer(operation, outcome.status),
            outcome.cookies?.map((cookie) => writeCookie(context, cookie)),
          );
      departure = operation && validateResponse?.(operation, reply);
      if (!departure) return reply;
    } catch (error) {
      // The serializer's message may quote a value, which must reach neither the caller nor the log.
      departure = (error as Error).message.replace(/^The value ".*"/s, "A value");
    }
    const text = `${operation?.id} broke the contract: ${departure}`;
    const failure = explainFailure(context, new Error(text));
    return failureReply(
      validateResponse ? problem(failure.code, { message: { en: text, zh: text } }) : failure,
      context.request,
    );
  }

  function begin(request: IncomingMessage, operation?: Operation): { context: Context; span?: Span; finish: Finish } {
    const startedAtMs = performance.now();
    const span = startRequestSpan(request, operation?.path);
    const facts = readRequestFacts(request, services.settings, span);
    const log = services.log.child({ requestId: facts.id, traceId: facts.trace?.traceId });
    const context: Context = { ...services, request: facts, log };
    const finish: Finish = (response, outcome) => {
      const reply = toReply(context, operation, outcome);
      reply.headers["X-Request-Id"] = facts.id;
      send(response, reply);
      const refusal = isProblem(outcome) ? outcome : undefined;
      const line = {
        method: request.method,
        // The query stays out: a provider's callback carries its code there.
        path: splitUrl(request).path.slice(0, MAX_LOGGED_PATH_LENGTH),
        operationId: operation?.id,
        status: reply.status,
        code: refusal?.code,
        reason: refusal?.details.reason,
        durationMs: Math.round((performance.now() - startedAtMs) * 10) / 10,
        address: facts.address,
        apiKeyId: facts.apiKey?.apiKeyId,
        clientSessionId: readIdHeader(request, "x-session-id"),
      };
      context.log[reply.status >= 500 ? "warn" : "info"](line, "request");
      observe?.(line, (performance.now() - startedAtMs) / 1000);
      if (span) endRequestSpan(span, facts.id, line);
    };
    return { context, span, finish };
  }

  return {
    owns: (request) => findRoute(splitUrl(request).path) !== undefined,
    async serve(request, response, next) {
      const { path, queryString } = splitUrl(request);
      const route = findRoute(path);
      if (!route) return next();
      const operation = route.operations.get(request.method === "HEAD" ? "GET" : (request.method ?? ""));
      const { context, span, finish } = begin(request, operation);
      if (!operation) return finish(response.setHeader("Allow", allowedMethods(route)), problem("METHOD_NOT_ALLOWED"));
      const call = { operation, request, parameters: route.parameters, queryString };
      const outcome = within(span, () => run(context, pipeline, call));
      finish(response, await outcome.catch((error) => explainFailure(context, error)));
    },
    answer: (request, response, outcome) => begin(request).finish(response, outcome),
  };
}

type Finish = (response: ServerResponse, outcome: Success | Problem) => void;

function splitUrl(request: IncomingMessage): { path: string; queryString: string } {
  // A proxy may send the whole URL (RFC 9112 section 3.2.2).
  const url = (request.url ?? "").replace(/^https?:\/\/[^/?]*/i, "");
  const mark = url.indexOf("?");
  return mark < 0 ? { path: url, queryString: "" } : { path: url.slice(0, mark), queryString: url.slice(mark + 1) };
}

function allowedMethods({ operations }: Route): string {
  return [...operations.keys()].join(", ");
}
