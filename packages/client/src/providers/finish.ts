import { type ErrorCode, errorStatuses, type paths, type Schemas } from "@tessera-auth/contract";
import type { Auth } from "../auth.ts";
import { takeVerifier } from "./verifiers.ts";

export type ProviderOutcome =
  | { status: "signed-in"; isNewUser: boolean }
  | { status: "linked" }
  /** A flow with `redirectTo` brings back only the `code`. */
  | { status: "failed"; code: ErrorCode; problem?: Schemas["Problem"] }
  /** The browser is leaving for Tessera's callback. Do not navigate. */
  | { status: "forwarding" }
  /** The URL holds no result, as after a flow with `redirectTo` that succeeded. `auth` has the state. */
  | { status: "none" };

export const CALLBACK = "/api/v1/auth/oauth2/callback" satisfies keyof paths;

const outcomes = new WeakMap<Auth, Promise<ProviderOutcome>>();

/**
 * Acts on what a flow left in this page's URL, and removes it from there. A code works once while React runs an effect
 * twice, so every call on a page gets the outcome of the first.
 */
export function finishProviderFlow(auth: Auth): Promise<ProviderOutcome> {
  checkIsPage();
  const outcome = outcomes.get(auth) ?? finish(auth, new URL(location.href));
  outcomes.set(auth, outcome);
  return outcome;
}

export function checkIsPage(): void {
  if (typeof location !== "undefined") return;
  throw new TypeError("A provider's flow needs a browser page. Elsewhere, call /api/v1/auth/oauth2 through auth.api.");
}

async function finish(auth: Auth, url: URL): Promise<ProviderOutcome> {
  const { state, code, iss, error } = Object.fromEntries(url.searchParams);
  const verifier = state ? takeVerifier(state) : null;
  // WeChat answers a refusal with the state alone, which could also be a parameter of the app's own.
  if (!state || !(code || error || verifier !== null)) return readReturn(auth, url);

  const { search } = url;
  url.search = "";
  showAddress(url);
  if (!verifier) {
    location.replace(auth.baseUrl + CALLBACK + search);
    return { status: "forwarding" };
  }

  const params = { query: { state, code, iss, error }, header: { "X-OAuth-Verifier": verifier } };
  const { data, error: problem, response } = await auth.api.GET(CALLBACK, { params });
  if (data?.session) return { status: "signed-in", isNewUser: data.isNewUser === true };
  if (response.status === 204) return { status: "linked" };
  return problem?.code
    ? { status: "failed", code: problem.code, problem }
    : { status: "failed", code: "AUTH_SERVICE_UNAVAILABLE" };
}

async function readReturn(auth: Auth, url: URL): Promise<ProviderOutcome> {
  const code = url.searchParams.get("error") ?? "";
  // Anyone can write a link, and the app may have an `error` of its own.
  const isFailure = isErrorCode(code);
  if (isFailure) {
    url.searchParams.delete("error");
    showAddress(url);
  }
  await auth.ready;
  return isFailure ? { status: "failed", code } : { status: "none" };
}

function isErrorCode(text: string): text is ErrorCode {
  return Object.hasOwn(errorStatuses, text);
}

function showAddress(url: URL): void {
  history.replaceState(history.state, "", url);
}
