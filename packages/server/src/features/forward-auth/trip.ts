import { type InputOf, policies, type ResultOf } from "@tessera-auth/contract";
import { record } from "../../domain/audit/record.ts";
import { findBrowserCaller } from "../../domain/sessions/browser-caller.ts";
import { ticketKind } from "../../domain/tickets/tickets.ts";
import { readSessionCookies } from "../../platform/http/access/choose-cookie.ts";
import type { Context } from "../../platform/runtime/context.ts";
import { invalidField, type Problem, problem } from "../../platform/runtime/problem.ts";
import { committed, transaction } from "../../platform/runtime/transaction.ts";
import { type Address, readAddress, writeAddress } from "./address.ts";
import { ensureChallenge, readChallenges, writeHostCookie } from "./cookies.ts";
import { checkRole, findHost, refuseUnlisted } from "./hosts.ts";
import { findVisitor } from "./visitor.ts";

// A browser's way from a protected host to Tessera, where its session is, and back with a code.

type Trip = InputOf<"signInToHost">["query"];

export interface Redirect {
  location: string;
  setCookie?: string;
}

/** Fixed, or a link could have the code delivered to a page that the proxy leaves public. */
export const CALLBACK_PREFIX = "/_tessera/callback?code=";

/** By default nginx has 4 KiB for all the headers of an answer, and the sign-in page's URL holds this one encoded twice. */
const MAX_ENCODED_URL_LENGTH = 3000;

const codes = ticketKind<Required<Trip> & { sessionId: string; userId: string }>("host-code", 60);

function urlOfTrip({ publicUrl }: Context, { url, challenge, isRetry }: Partial<Trip> & Pick<Trip, "url">): string {
  const query = new URLSearchParams({ url, ...(challenge && { challenge }), ...(isRetry && { isRetry: "true" }) });
  return `${publicUrl}${policies.signInToHost.path}?${query}`;
}

/** The page on which Tessera says that a host is not listed or, if it is, that its code was no good. */
export function urlOfExplanation(context: Context, origin: string): string {
  return urlOfTrip(context, { url: origin });
}

export function beginTrip(context: Context, address: Address, isRetry = false): Redirect {
  const encode = (url: string): string => String(new URLSearchParams({ url }));
  const whole = writeAddress(address);
  const fitting = [whole, whole.replace(/\?.*/, "")].find(
    (url) => encode(encode(url)).length <= MAX_ENCODED_URL_LENGTH,
  );
  const { challenge, setCookie } = ensureChallenge(context, address.origin);
  return { location: urlOfTrip(context, { url: fitting ?? `${address.origin}/`, challenge, isRetry }), setCookie };
}

export async function issueCode(context: Context, trip: Trip): Promise<ResultOf<"signInToHost">> {
  const address = readAddress(trip.url);
  if (!address) return invalidField("url", { en: "must be an http or https URL", zh: "必须是 http 或 https 网址" });
  const host = findHost(context, address.origin);
  if (!host) return refuseUnlisted(address.origin);
  const { challenge, isRetry } = trip;
  if (!challenge) return problem("FORWARD_AUTH_CODE_INVALID");

  const caller = await findBrowserCaller(context, await readSessionCookies(context));
  if (!caller || caller.session.mfaRequired) {
    if (!context.settings.PAGES_ENABLED) return problem("AUTH_UNAUTHORIZED", { reason: "PAGES_ENABLED is off" });
    // Under SameSite=Strict, a browser from another site came without cookies. The page finds them, and sends it back.
    const query = new URLSearchParams({ redirectTo: urlOfTrip(context, trip) });
    return { status: 303, location: `${context.publicUrl}${caller ? "/account/continue" : "/login"}?${query}` };
  }
  const refusal = checkRole(host, caller.roles);
  if (refusal) return refusal;
  const { sessionId, userId } = caller;
  const code = await codes.issue(context, { url: trip.url, challenge, isRetry, sessionId, userId }, userId);
  return { status: 303, location: host.origin + CALLBACK_PREFIX + code };
}

export function redeemCode(
  context: Context,
  origin: string,
  code: string,
): Promise<Redirect | Problem<"FORWARD_AUTH_CODE_INVALID">> {
  const refuse = (reason: string): Problem<"FORWARD_AUTH_CODE_INVALID"> =>
    problem("FORWARD_AUTH_CODE_INVALID", { reason });
  return transaction(context, async (context) => {
    // Whoever shows it spends it. Otherwise a stranger's link would leave a code in the proxy's log that is good for them.
    const trip = (await codes.spend(context, code)) && (await codes.find(context, code))?.data;
    if (!trip) return refuse("unknown, spent or expired");
    const { sessionId, userId } = trip;
    const address = readAddress(trip.url);
    if (address?.origin !== origin) return committed(refuse("for another host"));

    const isSameBrowser = readChallenges(context, origin).includes(trip.challenge);
    if (!isSameBrowser || !(await findVisitor(context, sessionId))) {
      // Most often the sign-in page was left open for longer than the cookie lasts, which a second trip mends unseen.
      if (!trip.isRetry) return beginTrip(context, address, true);
      return committed(refuse(isSameBrowser ? "the session has ended" : "the browser sent no cookie from its trip"));
    }
    await record(context, {
      type: "host.signed_in",
      targetId: userId,
      byTarget: true,
      details: { sessionId, host: origin },
    });
    return { location: writeAddress(address), setCookie: writeHostCookie(context, origin, sessionId) };
  });
}
