import type { UserCaller } from "@tessera-auth/contract";
import { findBrowserCaller } from "../../domain/sessions/browser-caller.ts";
import { readSessionCookies } from "../../platform/http/access/choose-cookie.ts";
import type { Context } from "../../platform/runtime/context.ts";

type Parameters = Record<string, string | number | string[] | undefined>;

export async function findUserOfBrowser(context: Context): Promise<UserCaller | undefined> {
  return findBrowserCaller(context, await readSessionCookies(context));
}

/** Strict cookies do not come with another site's link. They do once one of our own pages has sent the browser on. */
export function mayHideCookies({ settings, request }: Context): boolean {
  const { "sec-fetch-site": site, "sec-fetch-dest": destination } = request.headers ?? {};
  // Our pages cannot be framed, and a frame would get no cookies from them either.
  const isFromElsewhere = site === "cross-site" && destination !== "iframe";
  return settings.COOKIE_SAME_SITE === "strict" && settings.PAGES_ENABLED && isFromElsewhere;
}

export function ownUrl({ publicUrl }: Context, path: string, parameters: Parameters = {}): string {
  const pairs = Object.entries(parameters).flatMap(([name, values = []]) =>
    [values].flat().map((value): [string, string] => [name, String(value)]),
  );
  return publicUrl + path + (pairs.length > 0 ? `?${new URLSearchParams(pairs)}` : "");
}
