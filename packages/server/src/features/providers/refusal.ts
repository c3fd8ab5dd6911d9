import type { Effects } from "@tessera-auth/contract";
import { ticketKind } from "../../domain/tickets/tickets.ts";
import { readCookie } from "../../platform/http/access/cookies.ts";
import type { Context } from "../../platform/runtime/context.ts";
import type { Localized } from "../../platform/runtime/locale.ts";

// The words of a refusal cross a redirect behind a cookie. In the URL, anyone could put their own on a sign-in page.

const COOKIE = "tessera_refusal";
const refusals = ticketKind<Localized>("oauth-refusal", 2 * 60);

export async function keepRefusal(context: Context, message: Localized): Promise<NonNullable<Effects["cookies"]>> {
  return [{ name: COOKIE, value: await refusals.issue(context, message), maxAgeSeconds: refusals.ttlSeconds }];
}

export async function readRefusal(context: Context): Promise<string | null> {
  const token = readCookie(context, context.request.cookies, COOKIE);
  const kept = token ? await refusals.find(context, token) : undefined;
  return kept?.isOpen ? kept.data[context.request.locale] : null;
}
