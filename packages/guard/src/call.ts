import { type OperationId, policies, type Schemas } from "@tessera-auth/contract";
import type { JSONWebKeySet } from "jose";
import type { GuardOptions } from "./options.ts";

export type Body = Partial<
  Schemas["AuthConfig"] &
    Schemas["AuthResult"] &
    Schemas["SessionChecks"] &
    Schemas["Problem"] &
    Schemas["TokenInfo"] &
    Schemas["OAuthError"] &
    JSONWebKeySet & { apiKey: Schemas["ApiKeyAccess"] }
>;

interface Sent {
  headers?: Record<string, string>;
  query?: Record<string, string>;
  body?: object;
}

/** Undefined is an outage: no answer, or one that `understand` makes nothing of. */
export type Call = <Result>(
  operationId: OperationId,
  sent: Sent,
  understand: (body: Body, status: number, headers: Headers) => Result | undefined,
) => Promise<Result | undefined>;

/** Checking one and checking several fail together, and are one outage. */
const SINGULAR: Partial<Record<OperationId, OperationId>> = {
  checkSessions: "getCurrentSession",
  checkApiKeys: "getCurrentApiKey",
};

export function createCall({ baseUrl, timeoutMs = 3000, onOutage = console.error }: GuardOptions): Call {
  const failing = new Set<OperationId>();

  return async (operationId, { headers, query, body }, understand) => {
    const { method, path } = policies[operationId];
    const url = baseUrl.replace(/\/+$/, "") + path;
    const subject = SINGULAR[operationId] ?? operationId;
    try {
      const response = await fetch(query ? `${url}?${new URLSearchParams(query)}` : url, {
        method,
        headers: body ? { ...headers, "Content-Type": "application/json" } : headers,
        body: body && JSON.stringify(body),
        // A token follows no redirect. Not `error`, which edge runtimes refuse.
        redirect: "manual",
        signal: AbortSignal.timeout(timeoutMs),
      });
      // The body says what happened to a session. A proxy's 401 page or a portal's 200 does not.
      const answer: Body = (await response.json().catch(() => null)) ?? {};
      const result = understand(answer, response.status, response.headers);
      if (!result)
        throw new Error(`Unexpected answer: ${response.status} ${answer.code ?? answer.error ?? response.statusText}`);
      failing.delete(subject);
      return result;
    } catch (cause) {
      if (!failing.has(subject)) onOutage(new Error(`Tessera is unavailable at ${url}`, { cause }));
      failing.add(subject);
      return undefined;
    }
  };
}
