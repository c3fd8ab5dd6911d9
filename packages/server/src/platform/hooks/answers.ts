import { isReservedClaim } from "@tessera-auth/contract";
import { HookError } from "./call.ts";
import type { Hooks, MessageChanges, SignUpVerdict, Verdict } from "./types.ts";

// A hook may be plain JavaScript, and a misspelt refusal must not let anyone in. No error here quotes a value.

type JsonObject = Record<string, unknown>;
type Field = [expected: string, isValid: (value: unknown) => boolean];

const MAX_CLAIMS_BYTES = 2048;
const MAX_METADATA_KEYS = 100;
const MAX_METADATA_BYTES = 16_384;
const MAX_DEPTH = 15;

const isText = (value: unknown): boolean => typeof value === "string" && value.trim() !== "" && isStorable(value);
const TEXT: Field = ["text that is not empty", isText];

export function readSignUpVerdict(answer: unknown): SignUpVerdict {
  const verdict = readFields<SignUpVerdict>("beforeSignUp", answer, {
    refuse: TEXT,
    metadata: [
      `an object with at most ${MAX_METADATA_KEYS} keys`,
      (value) => isPlainObject(value) && Object.keys(value).length <= MAX_METADATA_KEYS,
    ],
    roles: ["a list of role names", (value) => Array.isArray(value) && [...value].every(isText)],
  });
  const { refuse, metadata, roles } = verdict;
  return {
    refuse,
    metadata: metadata && toJson("beforeSignUp", "metadata", metadata, MAX_METADATA_BYTES),
    roles: roles && [...roles],
  };
}

export function readSignInVerdict(answer: unknown): Verdict {
  return readFields<Verdict>("beforeSignIn", answer, { refuse: TEXT });
}

export function readMessageChanges(answer: unknown): MessageChanges {
  return readFields<MessageChanges>("message", answer, {
    subject: TEXT,
    text: TEXT,
    html: ["text that is not empty, or null", (value) => value === null || isText(value)],
    sent: ["true or false", (value) => typeof value === "boolean"],
  });
}

export function readClaims(answer: unknown): JsonObject {
  const claims = toJson("claims", "claims", readObject("claims", answer), MAX_CLAIMS_BYTES);
  const reserved = Object.keys(claims).find(isReservedClaim);
  if (reserved) throw new HookError("claims", `returned ${JSON.stringify(reserved)}, a name that is Tessera's own.`);
  // Taken for a claim, it would let in the very person whom its author meant to stop.
  if ("refuse" in claims) throw new HookError("claims", 'returned "refuse", which only the other hooks can.');
  return claims;
}

export function isPlainObject(value: unknown): value is JsonObject {
  if (typeof value !== "object" || value === null) return false;
  // Not compared with `Object.prototype`, since a test runner or a bundler may load hooks in another realm.
  const prototype = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

export function describeType(value: unknown): string {
  if (value === null || value === undefined) return String(value);
  if (Array.isArray(value)) return "a list";
  if (typeof value !== "object") return `a ${typeof value}`;
  return isPlainObject(value) ? "an object" : `an instance of ${value.constructor?.name || "a class"}`;
}

function readObject(hook: keyof Hooks, answer: unknown): JsonObject {
  if (answer === undefined || answer === null) return {};
  if (isPlainObject(answer)) return answer;
  throw new HookError(hook, `returned ${describeType(answer)}. It may return a plain object, or nothing.`);
}

function readFields<Result>(hook: keyof Hooks, answer: unknown, fields: Record<keyof Result, Field>): Result {
  const given = Object.entries(readObject(hook, answer));
  for (const [name, value] of given) {
    if (!Object.hasOwn(fields, name)) {
      const known = Object.keys(fields).join(", ");
      throw new HookError(hook, `returned ${JSON.stringify(name)}. It may return only: ${known}.`);
    }
    const [expected, isValid] = fields[name as keyof Result];
    if (value !== undefined && !isValid(value)) throw new HookError(hook, `must give ${name} as ${expected}.`);
  }
  return Object.fromEntries(given) as Result;
}

/** A copy, as it will be read back. What JSON would drop or alter without a word is refused. */
function toJson(hook: keyof Hooks, what: string, object: JsonObject, maxBytes: number): JsonObject {
  const path = findNonJson(object, [what]);
  if (path) throw new HookError(hook, `returned ${path.join(".")}, which is not plain JSON, or is nested too deeply.`);
  const json = JSON.stringify(object);
  const bytes = Buffer.byteLength(json);
  if (bytes > maxBytes) throw new HookError(hook, `returned ${bytes} bytes of ${what}. The limit is ${maxBytes}.`);
  return JSON.parse(json);
}

function findNonJson(value: unknown, path: string[]): string[] | undefined {
  if (value === undefined || value === null || typeof value === "boolean") return undefined;
  if (typeof value === "string") return isStorable(value) ? undefined : path;
  if (typeof value === "number" || value instanceof Date) return Number.isFinite(Number(value)) ? undefined : path;
  if (path.length > MAX_DEPTH || !(Array.isArray(value) || isPlainObject(value))) return path;
  for (const [key, item] of Object.entries(value)) {
    const found = isStorable(key) ? findNonJson(item, [...path, key]) : path;
    if (found) return found;
  }
}

function isStorable(text: string): boolean {
  return text.isWellFormed() && !text.includes("\0");
}
