import type { IncomingMessage } from "node:http";
import readRawBody from "raw-body";
import { invalidField, isProblem, type Problem, problem } from "../../runtime/problem.ts";
import type { Operation } from "../routes.ts";
import { fieldMessages } from "./field-messages.ts";
import { FORM_TYPE, parseForm, writeForm } from "./form.ts";

const MAX_BODY_BYTES = 64 * 1024;
const OTHER_CHARSET = /;\s*charset=(?!"?utf-?8\b)/i;

// Fatal, or two different passwords in a legacy encoding would both decode to U+FFFD.
const utf8 = new TextDecoder("utf-8", { fatal: true });

export interface Body {
  json: unknown;
  /** Its values are still text, whatever their schemas say. */
  isForm?: true;
}

/** The parsed body, not yet validated. An optional one that is null or left out is `{}`, so that its defaults apply. */
export async function readBody(request: IncomingMessage, operation: Operation): Promise<Body | Problem> {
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
function adoptBody(request: IncomingMessage & { body?: unknown }, operation: Operation): Body | Problem {
  const { body, headers } = request;
  if (!request.readableDidRead) return interpret(request, operation, Buffer.alloc(0));
  if (body === undefined)
    throw new Error("A middleware read the request's body and left none. Mount Tessera before it.");
  let bytes: Buffer;
  try {
    const write = typeOf(request) === FORM_TYPE ? writeForm : JSON.stringify;
    bytes = Buffer.isBuffer(body) ? body : Buffer.from(typeof body === "string" ? body : write(body));
  } catch {
    return invalidField("body", fieldMessages.notJson);
  }
  if (Number(headers["content-length"] ?? bytes.length) > MAX_BODY_BYTES) return problem("PAYLOAD_TOO_LARGE");
  // All that a lenient decoder leaves of bytes that were not UTF-8.
  if (!Buffer.isBuffer(body) && bytes.includes("\uFFFD")) return invalidField("body", fieldMessages.notUtf8);
  return interpret(request, operation, bytes);
}

function interpret(request: IncomingMessage, operation: Operation, bytes: Buffer): Body | Problem {
  if (bytes.length > 0) {
    const type = typeOf(request);
    if (!type || !operation.bodyTypes.includes(type)) return refuseType(operation);
    const parsed = type === FORM_TYPE ? readForm(bytes) : parseJson(bytes);
    if (isProblem(parsed) || parsed.json !== null) return parsed;
  }
  return operation.body === "required" ? invalidField("body", fieldMessages.required) : { json: {} };
}

/** Undefined for a body that is compressed, or not in UTF-8. */
function typeOf({ headers }: IncomingMessage): string | undefined {
  const { "content-type": type = "", "content-encoding": encoding = "identity" } = headers;
  return OTHER_CHARSET.test(type) || encoding !== "identity" ? undefined : type.split(";")[0]?.trim().toLowerCase();
}

function refuseType({ bodyTypes }: Operation): Problem {
  if (!bodyTypes.includes(FORM_TYPE)) return problem("UNSUPPORTED_MEDIA_TYPE");
  const message = {
    en: `Send the body as ${bodyTypes.join(" or ")}, in UTF-8 and uncompressed.`,
    zh: `请求体必须是未压缩、UTF-8 编码的 ${bodyTypes.join(" 或 ")}。`,
  };
  return problem("UNSUPPORTED_MEDIA_TYPE", { message });
}

function readForm(bytes: Buffer): Body | Problem {
  try {
    return { json: parseForm(utf8.decode(bytes)), isForm: true };
  } catch (error) {
    return invalidField("body", error instanceof URIError ? fieldMessages.notEncoded : fieldMessages.notUtf8);
  }
}

function parseJson(bytes: Buffer): Body | Problem {
  try {
    return { json: JSON.parse(utf8.decode(bytes)) };
  } catch (error) {
    // The parser's own message quotes the body, password and all.
    return invalidField("body", error instanceof SyntaxError ? fieldMessages.notJson : fieldMessages.notUtf8);
  }
}
