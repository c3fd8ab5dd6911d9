import type { IncomingHttpHeaders } from "node:http";
import { escapeHtml } from "../../messaging/mail-layout.ts";
import type { Context } from "../../runtime/context.ts";
import type { Problem } from "../../runtime/problem.ts";
import { describeProblem, problemReply, type Reply } from "../response/reply.ts";
import { pageFiles } from "./files.ts";
import { LOGO_PATH } from "./html.ts";

const TITLE = { en: "This did not work", zh: "无法完成此操作" };

/** Java's HTTP client puts HTML first in `Accept` too, but among other types than a browser does. */
export function isNavigation(headers: IncomingHttpHeaders = {}): boolean {
  return headers["sec-fetch-mode"] === "navigate" || /^text\/html(,application\/xhtml|$)/.test(headers.accept ?? "");
}

/** A problem for a person, with the same status. It has no script, and its links are whole, since a proxy may relay it. */
export function errorPage({ settings, publicUrl, request }: Context, refusal: Problem): Reply {
  const { locale, id } = request;
  const { status, headers } = problemReply(refusal, request);
  const own = (path: string): string => escapeHtml(publicUrl + path);
  const styles = settings.PAGES_ENABLED ? pageFiles().styles : [];
  const name = escapeHtml(settings.PRODUCT_NAME);
  const hasLogo = settings.PAGES_ENABLED && settings.PRODUCT_LOGO;
  const brand = hasLogo ? `<img class="logo" src="${own(LOGO_PATH)}" alt="${name}">` : `<p>${name}</p>`;
  const sources = ["style", "img", "font"].map((kind) => `${kind}-src 'self' ${new URL(publicUrl).origin}`);
  return {
    status,
    headers: {
      ...headers,
      "Content-Type": "text/html; charset=utf-8",
      "Content-Security-Policy": ["default-src 'none'", ...sources, "frame-ancestors 'none'"].join("; "),
      "Referrer-Policy": "no-referrer",
    },
    body: `<!doctype html>
<html lang="${locale}">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<title>${TITLE[locale]} · ${name}</title>
${styles.map((file) => `<link rel="stylesheet" href="${own(`/${file}`)}">`).join("\n")}
<div class="entry"><main class="card">
<div class="card-body"><div class="card-head">
${brand}<h1>${TITLE[locale]}</h1>
<p>${escapeHtml(describeProblem(refusal, locale))}</p>
</div></div>
<div class="card-foot">${refusal.code} · <code>${escapeHtml(id)}</code></div>
</main></div>
</html>
`,
  };
}
