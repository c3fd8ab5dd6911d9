import type { IncomingMessage } from "node:http";
import { limitRequest } from "../limits/requests.ts";
import type { Context, Handlers } from "../runtime/context.ts";
import { isProblem, type Problem, problem } from "../runtime/problem.ts";
import { authenticate } from "./access/authenticate.ts";
import { authorize, authorizeInput } from "./access/authorize.ts";
import { withSessionCookies } from "./access/cookies.ts";
import { isCookie, readCredential } from "./access/credential.ts";
import { readGuestToken } from "./access/guest-token.ts";
import { checkMethodsOn } from "./access/methods.ts";
import { readBody } from "./request/body.ts";
import type { ValidateRequest } from "./request/validate.ts";
import type { Success } from "./response/reply.ts";
import type { Operation } from "./routes.ts";

export interface Pipeline {
  handlers: Handlers;
  validateRequest: ValidateRequest;
}

export interface Call {
  operation: Operation;
  request: IncomingMessage;
  parameters: Record<string, string>;
  queryString: string;
}

type AnyHandler = (input: object, context: Context) => Promise<Success | Pick<Problem, "code">>;

/** The way of every request, from its credential to its handler. Each step reads its rule from the document. */
export async function run(context: Context, pipeline: Pipeline, call: Call): Promise<Success | Problem> {
  const { operation, request, parameters, queryString } = call;
  const { headers } = request;

  // Before the session is read, or a sender could hold its body back and act after its session was revoked.
  const body = await readBody(request, operation);

  const credential = await readCredential(context, operation, headers, isProblem(body) ? undefined : body.json);
  context.request.byCookie = isCookie(credential);
  const caller = await authenticate(context, operation, credential, headers);
  const apiKey = caller && "apiKeyId" in caller ? caller : undefined;
  context.request.apiKey = apiKey;
  const excess = await limitRequest(context, operation.rateLimit, isProblem(caller) ? undefined : caller?.sessionId);
  if (excess) return excess;
  if (isProblem(caller)) return caller;

  const liveCaller = caller && "session" in caller ? caller : apiKey;
  context.request.actorId = apiKey?.serviceAccountId ?? liveCaller?.userId;
  const denial =
    checkMethodsOn(context, operation, isProblem(body) ? undefined : body.json) ??
    (liveCaller && (await authorize(context, operation, liveCaller)));
  if (denial) return denial;

  if (isProblem(body)) return body;
  const input = pipeline.validateRequest(operation, {
    parameters,
    queryString,
    headers,
    body: body.json,
    isForm: body.isForm,
  });
  if (isProblem(input)) return input;
  const inputDenial = liveCaller && (await authorizeInput(context, operation, liveCaller, input));
  if (inputDenial) return inputDenial;
  const guestSessionId = await readGuestToken(context, input.headers);
  if (isProblem(guestSessionId)) return guestSessionId;
  context.request.guestSessionId = guestSessionId;
  if (input.body && credential?.scheme === "refreshCookie") input.body.refreshToken = credential.token;

  const result = await (pipeline.handlers[operation.id] as AnyHandler)({ ...input, caller }, context);
  if (!("status" in result)) return isProblem(result) ? result : problem(result.code);
  // What came in a cookie goes back in one, or a script could trade the HttpOnly cookie for a readable token.
  const usesCookies = headers["x-auth-transport"] === "cookie" || context.request.byCookie;
  return usesCookies || result.signsIn ? withSessionCookies(context, result) : result;
}
