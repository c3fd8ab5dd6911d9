import { cookieNames, type Effects } from "@tessera-auth/contract";
import { sql } from "kysely";
import { HookError } from "../../platform/hooks/call.ts";
import { readSessionCookies } from "../../platform/http/access/choose-cookie.ts";
import { readCookies, removalsOf, sessionCookies } from "../../platform/http/access/cookies.ts";
import { explainFailure } from "../../platform/http/response/failures.ts";
import type { Context } from "../../platform/runtime/context.ts";
import { isProblem } from "../../platform/runtime/problem.ts";
import { refresh } from "./refresh.ts";

interface Renewal {
  renewed: boolean;
  cookies: NonNullable<Effects["cookies"]>;
}

/** For a browser that is passing through. A person is looking, who needs their page back and not a 503 in JSON. */
export async function renewOnTheWay(context: Context): Promise<Renewal["cookies"]> {
  // A guard asks without cookies before it sends a browser here, and must then learn that the database is down.
  if (!context.request.cookies) await sql`select 1`.execute(context.db);
  try {
    return (await renewCookies(context)).cookies;
  } catch (error) {
    if (!(error instanceof HookError)) throw error;
    explainFailure(context, error);
    return [];
  }
}

/** A new access cookie for the holder of a refresh cookie. An access token, expired or not, earns nothing here. */
export async function renewCookies(context: Context): Promise<Renewal> {
  const read = (name: string): string[] => readCookies(context, context.request.cookies, name);
  const { refreshToken: token } = await readSessionCookies(context);
  const result = token === undefined ? undefined : await refresh(context, token, "never");
  if (!result || isProblem(result)) {
    // Only those that came are removed. Under SameSite=Strict none comes with another site's link, which must sign nobody out.
    const sent = Object.values(cookieNames).filter((name) => read(name).length > 0);
    return { renewed: false, cookies: removalsOf(sent) };
  }
  // The refresh cookie is set again only to prolong it. One that was spent does not earn its successor.
  const cookies = sessionCookies(context, result).filter(
    ({ name, value }) => name === cookieNames.cookieAuth || value === token,
  );
  return { renewed: true, cookies };
}
