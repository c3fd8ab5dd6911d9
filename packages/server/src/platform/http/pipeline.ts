import type { IncomingMessage } from "node:http";
import { limitRequest } from "../limits/requests.ts";
import type { AppAuthenticator, Context, Handlers } from "../runtime/context.ts";
import { isProblem, type Problem, problem } from "../runtime/problem.ts";
import { authenticateApp } from "./access/app-caller.ts";
import { authenticate } from "./access/authenticate.ts";
import { authorize, authorizeInput } from "./access/authorize.ts";
import { withSessionCookies } from "./access/cookies.ts";
import { isCookie, readCredential } from "./access/credential.ts";
import { readGuestToken } from "./access/guest-token.ts";
import { checkMethodsOn } from "./access/methods.ts";
import { type Body, readBody } from "./request/body.ts";
import type { Input, ValidateRequest } from "./request/validate.ts";
import type { Success } from "./response/reply.ts";
import type { Operation } from "./routes.ts";

export interface Pipeline {
  handlers: Handlers;
  apps: AppAuthenticator;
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
  const { operation, request } = call;
  const { headers } = request;

  // Before the session is read, or a sender could hold its body back and act after its session was revoked.
  const body = await readBody(request, operation);
  if (operation.protocol) return runForApp(context, pipeline, call, body);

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

  const input = validate(pipeline, call, body);
  if (isProblem(input)) return input;
  const inputDenial = liveCaller && (await authorizeInput(context, operation, liveCaller, input));
  if (inputDenial) return inputDenial;
  const guestSessionId = await readGuestToken(context, input.headers);
  if (isProblem(guestSessionId)) return guestSessionId;
  context.request.guestSessionId = guestSessionId;
  if (input.body && credential?.scheme === "refreshCookie") input.body.refreshToken = credential.token;

  const result = await handle(context, pipeline, operation, { ...input, caller });
  if (isProblem(result)) return result;
  // What came in a cookie goes back in one, or a script could trade the HttpOnly cookie for a readable token.
  const usesCookies = headers["x-auth-transport"] === "cookie" || context.request.byCookie;
  return usesCookies || result.signsIn ? withSessionCookies(context, result) : result;
}

/** An app may send its credentials in the body, so that is validated first. */
async function runForApp(
  context: Context,
  pipeline: Pipeline,
  call: Call,
  body: Body | Problem,
): Promise<Success | Problem> {
  const { operation, request } = call;
  const input = (await limitRequest(context, operation.rateLimit, undefined)) ?? validate(pipeline, call, body);
  if (isProblem(input)) return input;
  const caller = await authenticateApp(context, pipeline.apps, operation, request.headers, input.body);
  return isProblem(caller) ? caller : handle(context, pipeline, operation, { ...input, caller });
}

function validate({ validateRequest }: Pipeline, call: Call, body: Body | Problem): Input | Problem {
  if (isProblem(body)) return body;
  const { operation, request, parameters, queryString } = call;
  return validateRequest(operation, {
    parameters,
    queryString,
    headers: request.headers,
    body: body.json,
    isForm: body.isForm,
  });
}

async function handle(
  context: Context,
  { handlers }: Pipeline,
  { id }: Operation,
  input: object,
): Promise<Success | Problem> {
  const result = await (handlers[id] as AnyHandler)(input, context);
  return "status" in result || isProblem(result) ? result : problem(result.code);
}
