import { isNavigation } from "../../platform/http/pages/error-page.ts";
import type { Context } from "../../platform/runtime/context.ts";
import { isProblem, type Problem, problem } from "../../platform/runtime/problem.ts";
import { type Address, readAddress } from "./address.ts";
import { readHostCookie } from "./cookies.ts";
import { checkRole, findHost, refuseUnlisted } from "./hosts.ts";
import { beginTrip, CALLBACK_PREFIX, type Redirect, redeemCode, urlOfExplanation } from "./trip.ts";
import { findVisitor, type Visitor } from "./visitor.ts";

/** The visitor's request, as one proxy's own headers describe it. */
export interface Original {
  method: string | undefined;
  url: string | undefined;
  /** Which headers those are. */
  source: string;
}

export type Refusal = Problem<
  | "AUTH_UNAUTHORIZED"
  | "AUTH_FORBIDDEN"
  | "FORWARD_AUTH_HOST_UNLISTED"
  | "FORWARD_AUTH_HEADERS_INVALID"
  | "FORWARD_AUTH_CODE_INVALID"
>;

export type Verdict =
  | { visitor: Visitor }
  | { redirect: Redirect }
  /** `explanation` leads to a page of Tessera's that says the same, for a proxy that drops this answer's body. */
  | { refusal: Refusal; explanation?: Redirect };

const MFA_REQUIRED = {
  en: "Your role needs two-step verification or a passkey.",
  zh: "你的角色需要使用两步验证或通行密钥。",
};

export async function check(context: Context, { method, url = "", source }: Original): Promise<Verdict> {
  const address = readAddress(url);
  if (!address || !method) {
    const message = { en: `The proxy must send a valid ${source}.`, zh: `代理必须发送有效的 ${source}。` };
    return { refusal: problem("FORWARD_AUTH_HEADERS_INVALID", { message, reason: message.en }) };
  }
  const { origin, target } = address;
  const explain = (refusal: Refusal): Verdict => ({
    refusal,
    explanation: opensPage(context, method) ? { location: urlOfExplanation(context, origin) } : undefined,
  });
  const host = findHost(context, origin);
  if (!host) return explain(refuseUnlisted(origin));
  if (target.startsWith(CALLBACK_PREFIX)) {
    const outcome = await redeemCode(context, origin, target.slice(CALLBACK_PREFIX.length));
    return isProblem(outcome) ? explain(outcome) : { redirect: outcome };
  }

  const sessionId = readHostCookie(context, origin);
  const visitor = sessionId ? await findVisitor(context, sessionId) : undefined;
  // Also where no role is needed, since an app may know its own admins by their id or email.
  if (!visitor || visitor.mfaRequired) return sendToSignIn(context, method, address, visitor);
  const refusal = checkRole(host, visitor.roles);
  if (!refusal) return { visitor };
  return { refusal, explanation: opensPage(context, method) ? beginTrip(context, address) : undefined };
}

function sendToSignIn(context: Context, method: string, address: Address, visitor: Visitor | undefined): Verdict {
  if (opensPage(context, method)) return { redirect: beginTrip(context, address) };
  if (!visitor) return { refusal: problem("AUTH_UNAUTHORIZED") };
  return { refusal: problem("AUTH_FORBIDDEN", { params: { mfaRequired: true }, message: MFA_REQUIRED }) };
}

/** A script or an image can do nothing with a sign-in page, and a form would lose what was typed into it. */
function opensPage({ request: { headers = {} } }: Context, method: string): boolean {
  const isScriptsFetch = headers["sec-fetch-dest"] === "empty" && headers["sec-fetch-mode"] === "cors";
  return (method === "GET" || method === "HEAD") && isNavigation(headers) && !isScriptsFetch;
}
