import { UNCACHED } from "./pages/renewal.ts";
import type { Refusal } from "./refusal.ts";

export type Answer = Response | Promise<Response>;

export function toResponse({ problem, status, headers }: Refusal): Response {
  return new Response(JSON.stringify(problem), { status, headers });
}

/** In place where it can be: a framework may know its response by its identity. */
export function amend(response: Response, added: Record<string, string>, setCookies: string[]): Response {
  function write(target: Response): Response {
    const { headers } = target;
    for (const [name, value] of Object.entries(setCookies.length > 0 ? { ...added, ...UNCACHED } : added)) {
      if (name === "Access-Control-Expose-Headers") headers.append(name, value);
      else headers.set(name, value);
    }
    // A handler that sets the same cookie, as a sign-out does, has the last word.
    const taken = setCookies.length > 0 ? headers.getSetCookie().map((line) => line.split("=")[0]) : [];
    for (const line of setCookies) if (!taken.includes(line.split("=")[0])) headers.append("Set-Cookie", line);
    return target;
  }

  try {
    return write(response);
  } catch {
    // The headers of `Response.redirect` and of what `fetch` gave are immutable.
    return write(new Response(response.body, response));
  }
}
