import type { IncomingMessage } from "node:http";
import readRawBody from "raw-body";
import { invalidField, isProblem, type Problem, problem } from "../../runtime/problem.ts";
import type { Operation } from "../routes.ts";
import { fieldMessages } from "./field-messages.ts";

const MAX_BODY_BYTES = 64 * 1024;
const JSON_TYPE = /^application\/json\s*(;|$)/i;
const OTHER_CHARSET = /;\s*charset=(?!"?utf-?8\b)/i;

// Fatal, or two different passwords in a legacy encoding would both decode to U+FFFD.
const utf8 = new TextDecoder("utf-8", { fatal: true });

/** The parsed body, not yet validated. An optional one that is null or left out is `{}`, so that its defaults apply. */
export async function readBody(request: IncomingMessage, operation: Operation): Promise<{ json: unknown } | Problem> {
  if (operation.body === "none") return { json: undefined };
  if (request.readableEnded) return adoptBody(request, operation);
  let bytes: Buffer;
  try {
    bytes = await readRawBody(request, { limit: MAX_BODY_BYTES, length: request.headers["content-length"] });
  } catch (error) {
    // A client that is still sending reads no answer until it has finished.
    request.resume();
    const isTooLarge = (error as { type?: string }).type === "entity.too.large";
    return isTooLarge ? problem("PAYLOAD_TOO_LARGE") : invalidField("body", fieldMessages.incomplete);
  }
  return interpret(request, operation, bytes);
}

/** In an app that mounts Tessera, a parser may have read the stream first. The same rules apply to what it left. */
function adoptBody(request: IncomingMessage & { body?: unknown }, operation: Operation): { json: unknown } | Problem {
  const { body, headers } = request;
  if (!request.readableDidRead) return interpret(request, operation, Buffer.alloc(0));
  if (body === undefined)
    throw new Error("A middleware read the request's body and left none. Mount Tessera before it.");
  let bytes: Buffer;
  try {
    bytes = Buffer.isBuffer(body) ? body : Buffer.from(typeof body === "string" ? body : JSON.stringify(body));
  } catch {
    return invalidField("body", fieldMessages.notJson);
  }
  if (Number(headers["content-length"] ?? bytes.length) > MAX_BODY_BYTES) return problem("PAYLOAD_TOO_LARGE");
  // All that a lenient decoder leaves of bytes that were not UTF-8.
  if (!Buffer.isBuffer(body) && bytes.includes("\uFFFD")) return invalidField("body", fieldMessages.notUtf8);
  return interpret(request, operation, bytes);
}

function interpret(request: IncomingMessage, operation: Operation, bytes: Buffer): { json: unknown } | Problem {
  if (bytes.length > 0) {
    const parsed = isJson(request) ? parseJson(bytes) : problem("UNSUPPORTED_MEDIA_TYPE");
    if (isProblem(parsed) || parsed.json !== null) return parsed;
  }
  return operation.body === "required" ? invalidField("body", fieldMessages.required) : { json: {} };
}

function isJson({ headers }: IncomingMessage): boolean {
  const { "content-type": type = "", "content-encoding": encoding = "identity" } = headers;
  return JSON_TYPE.test(type) && !OTHER_CHARSET.test(type) && encoding === "identity";
}

function parseJson(bytes: Buffer): { json: unknown } | Problem {
  try {
    return { json: JSON.parse(utf8.decode(bytes)) };
  } catch (error) {
    // The parser's own message quotes the body, password and all.
    return invalidField("body", error instanceof SyntaxError ? fieldMessages.notJson : fieldMessages.notUtf8);
  }
}
