import type { IncomingMessage } from "node:http";
import type { ErrorCode } from "@tessera-auth/contract";
import { errorMessages, policies } from "@tessera-auth/contract";
import type { PageFacts } from "@tessera-auth/web";
import { methodIsOn } from "../../config/methods.ts";
import { escapeHtml } from "../../messaging/mail-layout.ts";
import type { Services } from "../../runtime/context.ts";
import { comesFromAllowedOrigin, loopbackAliasOf } from "../access/origins.ts";
import { readRequestFacts } from "../request/facts.ts";
import { FILES_FOLDER, type PageFiles } from "./files.ts";

export const LOGO_PATH = `/${FILES_FOLDER}/logo`;

const NEEDS_SCRIPTS = { en: "This page needs JavaScript.", zh: "此页面需要启用 JavaScript。" };

/** The same for every page: the script draws whichever the path names. */
export function renderPage(services: Services, files: PageFiles, request: IncomingMessage): string {
  const facts = gatherFacts(services, request);
  const link = (rel: string, path: string): string => `<link rel="${rel}" href="${escapeHtml(facts.basePath + path)}">`;
  return `<!doctype html>
<html lang="${facts.locale}">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<title>${escapeHtml(facts.productName)}</title>
${link("icon", LOGO_PATH)}
${files.styles.map((file) => link("stylesheet", `/${file}`)).join("\n")}
${files.imports.map((file) => link("modulepreload", `/${file}`)).join("\n")}
<script type="application/json" id="facts">${JSON.stringify(facts).replaceAll("<", "\\u003c")}</script>
<script type="module" src="${escapeHtml(`${facts.basePath}/${files.script}`)}"></script>
<div id="app"></div>
<noscript>${NEEDS_SCRIPTS[facts.locale]}</noscript>
</html>
`;
}

function gatherFacts(services: Services, request: IncomingMessage): PageFacts {
  const { settings, publicUrl } = services;
  const basePath = new URL(publicUrl).pathname.replace(/\/$/, "");
  const query = new URLSearchParams(/\?.*/s.exec(request.url ?? "")?.[0]);
  const [wanted, error] = [query.get("redirectTo"), query.get("error") ?? ""];
  const redirectTo = wanted ? allowRedirect(services, request, wanted) : undefined;
  return {
    basePath,
    productName: settings.PRODUCT_NAME,
    color: settings.PRODUCT_COLOR,
    passkeysAreOn: methodIsOn(settings, "passkey"),
    logoUrl: settings.PRODUCT_LOGO && basePath + LOGO_PATH,
    locale: readRequestFacts(request, settings).locale,
    redirectTo,
    protectedHost: redirectTo && protectedHostOf(services, redirectTo),
    redirectIsRefused: !!wanted && !redirectTo,
    errorMessage: Object.hasOwn(errorMessages, error) ? errorMessages[error as ErrorCode] : undefined,
  };
}

/** Only a listed name, or a link could have the page vouch for any site. */
function protectedHostOf({ settings, publicUrl }: Services, redirectTo: string): string | undefined {
  if (!redirectTo.startsWith(`${publicUrl}${policies.signInToHost.path}?`)) return undefined;
  const url = URL.parse(new URL(redirectTo).searchParams.get("url") ?? "");
  return settings.FORWARD_AUTH_HOSTS?.some(({ name }) => name === url?.hostname) ? url?.host : undefined;
}

/** The page gets the URL as it was parsed here, so a browser cannot read it otherwise. */
function allowRedirect(services: Services, { headers: { host } }: IncomingMessage, wanted: string): string | undefined {
  const { origin, pathname } = new URL(`${services.publicUrl}/`);
  // A relative one stays under the name that the page was opened by, which is where the cookies are.
  const base = services.settings.PUBLIC_URL ? (loopbackAliasOf(services, host) ?? origin) + pathname : `http://${host}`;
  const url = URL.parse(wanted, base);
  // A `blob:` URL has the origin of the URL inside it.
  if (!url || !/^https?:$/.test(url.protocol) || url.username || url.password) return undefined;
  return comesFromAllowedOrigin(services, { origin: url.origin, host }) ? url.href : undefined;
}
