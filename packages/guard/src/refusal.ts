import { challengeOf, type ErrorCode, errorMessages, errorStatuses, type Schemas } from "@tessera-auth/contract";
import Negotiator from "negotiator";
import { type GuardRequest, readHeader } from "./request.ts";

export interface Failure {
  code: Extract<
    ErrorCode,
    | "AUTH_UNAUTHORIZED"
    | "AUTH_TOKEN_INVALID"
    | "AUTH_TOKEN_EXPIRED"
    | "AUTH_SESSION_EXPIRED"
    | "AUTH_FORBIDDEN"
    | "AUTH_REAUTH_REQUIRED"
    | "AUTH_CSRF_INVALID"
    | "AUTH_RATE_LIMITED"
    | "AUTH_SERVICE_UNAVAILABLE"
  >;
  params?: Schemas["ProblemParams"];
  /** In place of the code's own. */
  message?: { en: string; zh: string };
}

/** The whole response to send. */
export interface Refusal {
  ok: false;
  status: number;
  headers: Record<string, string>;
  problem: Schemas["Problem"];
}

const TITLES: Record<number, string> = {
  401: "Unauthorized",
  403: "Forbidden",
  429: "Too Many Requests",
  503: "Service Unavailable",
};

export const UNAVAILABLE: Failure = { code: "AUTH_SERVICE_UNAVAILABLE" };
export const INVALID: Failure = { code: "AUTH_TOKEN_INVALID" };
export const INVALID_KEY: Failure = {
  code: "AUTH_TOKEN_INVALID",
  message: { en: "The API key is not valid.", zh: "API 密钥无效。" },
};

export function refuse(failure: Failure, request: GuardRequest, requestId: string): Refusal {
  const { code, params } = failure;
  const status = errorStatuses[code];
  const accepted = { "accept-language": readHeader(request, "accept-language")?.slice(0, 512) };
  const locale = new Negotiator({ headers: accepted }).language(["en", "zh"]) === "zh" ? "zh" : "en";
  const title = TITLES[status] ?? code;
  const message = (failure.message ?? errorMessages[code])[locale];
  const challenge = challengeOf(code, params);
  return {
    ok: false,
    status,
    headers: {
      "Content-Type": "application/problem+json",
      "Content-Language": locale === "zh" ? "zh-Hans" : "en",
      "Cache-Control": "no-store",
      "X-Request-Id": requestId,
      ...(challenge && { "WWW-Authenticate": challenge }),
      ...(params?.retryAfterSeconds && {
        "Retry-After": String(params.retryAfterSeconds),
        "Access-Control-Expose-Headers": "Retry-After",
      }),
    },
    problem: { type: `urn:tessera:error:${code}`, title, status, code, message, requestId, params },
  };
}
