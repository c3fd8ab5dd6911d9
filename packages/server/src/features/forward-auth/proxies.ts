import { errorStatuses, type InputOf, type ResultOf } from "@tessera-auth/contract";
import { explainFailure } from "../../platform/http/response/failures.ts";
import type { Context } from "../../platform/runtime/context.ts";
import { problem } from "../../platform/runtime/problem.ts";
import { check, type Refusal, type Verdict } from "./check.ts";
import type { Redirect } from "./trip.ts";
import type { Visitor } from "./visitor.ts";

// Each proxy passes on the other's headers as the visitor wrote them, so neither falls back on those.

/** Caddy and Traefik, which give the visitor any answer but a 200 as it is. */
export async function checkForRelayingProxy(
  { headers }: InputOf<"checkForCaddy" | "checkForTraefik">,
  context: Context,
): Promise<ResultOf<"checkForCaddy" | "checkForTraefik">> {
  const { "X-Forwarded-Proto": proto = "", "X-Forwarded-Host": host = "", "X-Forwarded-Uri": uri = "" } = headers;
  const scheme = WEB_SOCKET_SCHEMES.get(proto) ?? proto;
  // Each part stays in its place, or a path could finish the name of a host.
  const isWellFormed = /^https?$/.test(scheme) && !/[/?]/.test(host) && uri.startsWith("/");
  const verdict = await check(context, {
    method: headers["X-Forwarded-Method"],
    url: isWellFormed ? `${scheme}://${host}${uri}` : undefined,
    source: "X-Forwarded-Method, -Proto, -Host and -Uri",
  });
  if ("visitor" in verdict) return admit(verdict.visitor);
  if ("refusal" in verdict) return verdict.refusal;
  const { location, setCookie } = verdict.redirect;
  return { status: 302, location, headers: setCookie ? { "Set-Cookie": setCookie } : {} };
}

/** What Traefik reports for the request that opens a WebSocket. */
const WEB_SOCKET_SCHEMES = new Map([
  ["ws", "http"],
  ["wss", "https"],
]);

export async function checkForNginx(
  { headers }: InputOf<"checkForNginx">,
  context: Context,
): Promise<ResultOf<"checkForNginx">> {
  let verdict: Verdict;
  try {
    verdict = await check(context, {
      method: headers["X-Original-Method"],
      url: headers["X-Original-URL"],
      source: "X-Original-Method and X-Original-URL",
    });
  } catch (error) {
    const { code, details } = explainFailure(context, error);
    return forNginx(problem("AUTH_FORBIDDEN", { reason: details.reason ?? code }), undefined, errorStatuses[code]);
  }
  if ("visitor" in verdict) return admit(verdict.visitor);
  if ("refusal" in verdict) return forNginx(verdict.refusal, verdict.explanation);
  return forNginx(problem("AUTH_UNAUTHORIZED"), verdict.redirect);
}

function forNginx({ code, details }: Refusal, redirect?: Redirect, status: number = errorStatuses[code]): Refusal {
  const headers: Record<string, string> = { "X-Tessera-Status": String(status) };
  if (redirect) headers.Location = redirect.location;
  if (redirect?.setCookie) headers["Set-Cookie"] = redirect.setCookie;
  return problem(code, { ...details, headers });
}

/** A header that was left out would reach the app as the visitor wrote it, or as the text of a placeholder. */
function admit({ userId, email, name, roles }: Visitor): Extract<ResultOf<"checkForNginx">, { status: 200 }> {
  return {
    status: 200,
    headers: {
      "Remote-User": userId,
      "Remote-Email": encodeURI(email),
      "Remote-Name": encodeURI(name),
      "Remote-Groups": roles.map(encodeURIComponent).join(","),
    },
  };
}
