import type { ErrorCode, paths } from "@tessera-auth/contract";

export type Fetch = (request: Request) => Promise<Response>;

/** With neither `body` nor `code`, the answer was not Tessera's, or there was none. */
export interface Reply {
  status?: number;
  body?: unknown;
  code?: ErrorCode;
  retryAfterMs?: number;
}

interface Call {
  body?: object;
  /** Never with cookies, where the browser may need `Authorization` for a proxy's Basic auth. */
  bearer?: string;
  csrfToken?: string;
  signal?: AbortSignal;
}

/** The calls that the client makes for itself. They never outlast the timeout, and throw only for a fault in code. */
export interface Service {
  post(path: keyof paths, call: Call): Promise<Reply>;
  /** A write that the cookies authenticate. */
  postWithCookies(path: keyof paths, call: Call): Promise<Reply>;
}

const TIMEOUT_MS = 10_000;

export async function readReply(response: Response): Promise<Reply> {
  const { ok, status, headers } = response;
  const type = headers.get("Content-Type") ?? "";
  const isReadable = type.startsWith(ok ? "application/json" : "application/problem+json");
  const json = isReadable
    ? await response
        .clone()
        .json()
        .catch(() => {})
    : undefined;
  return ok
    ? { status, body: json }
    : { status, code: json?.code, retryAfterMs: Number(headers.get("Retry-After")) * 1000 };
}

export function createService(baseUrl: string, fetch: Fetch, usesCookies: boolean): Service {
  async function call(method: string, path: keyof paths, { body, bearer, csrfToken, signal }: Call): Promise<Reply> {
    if (signal?.aborted) return {};
    const controller = new AbortController();
    const request = new Request(baseUrl + path, {
      method,
      body: body && JSON.stringify(body),
      signal: controller.signal,
      credentials: usesCookies ? "include" : "same-origin",
      // Pages often navigate away as they sign out.
      keepalive: path === "/api/v1/auth/logout",
      headers: {
        ...(body && { "Content-Type": "application/json" }),
        ...(usesCookies && { "X-Auth-Transport": "cookie" }),
        ...(bearer && { Authorization: `Bearer ${bearer}` }),
        ...(csrfToken && { "X-CSRF-Token": csrfToken }),
      },
    });
    return new Promise((resolve, reject) => {
      const giveUp = (): void => {
        controller.abort();
        resolve({});
      };
      const timer = setTimeout(giveUp, TIMEOUT_MS);
      signal?.addEventListener("abort", giveUp);
      fetch(request)
        // Only a rejection of `fetch` itself means that there is no network.
        .then(readReply, () => ({}))
        .then(resolve, reject)
        .finally(() => clearTimeout(timer));
    });
  }

  async function postWithCookies(path: keyof paths, { csrfToken: known, signal }: Call): Promise<Reply> {
    const post = (csrfToken: string): Promise<Reply> => call("POST", path, { csrfToken, signal });
    const first = known && (await post(known));
    if (first && first.code !== "AUTH_CSRF_INVALID") return first;
    const reply = await call("GET", "/api/v1/auth/csrf", { signal });
    const csrfToken = (reply.body as { csrfToken?: string } | undefined)?.csrfToken;
    return csrfToken ? post(csrfToken) : { ...reply, body: undefined };
  }

  return { post: (path, options) => call("POST", path, options), postWithCookies };
}

/** Only Tessera's own word ends a session. A proxy's 401 says nothing about it. */
export function isRefusal({ status, code }: Reply): boolean {
  return status === 401 && /^AUTH_(REFRESH_|SESSION_EXPIRED|UNAUTHORIZED)/.test(code ?? "");
}
