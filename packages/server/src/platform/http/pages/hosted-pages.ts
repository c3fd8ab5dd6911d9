import { extname } from "node:path";
import type { Area } from "@tessera-auth/web";
import { type RequestHandler, Router } from "express";
import type { Services } from "../../runtime/context.ts";
import { FILES_FOLDER, pageFiles } from "./files.ts";
import { LOGO_PATH, renderPage } from "./html.ts";

const PATHS: Record<Area, string> = {
  login: "/login",
  signup: "/signup",
  reset: "/reset",
  invite: "/invite",
  "undo-email": "/undo-email",
  "email-link": "/email-link",
  consent: "/oauth/consent",
  activate: "/oauth/activate",
  "sign-out": "/oauth/sign-out",
  account: "/account{/*rest}",
  console: "/console{/*rest}",
};

const POLICY = [
  "default-src 'none'",
  ...["script", "style", "img", "font", "connect"].map((kind) => `${kind}-src 'self'`),
  "base-uri 'none'",
  "form-action 'self'",
  "frame-ancestors 'none'",
  "require-trusted-types-for 'script'",
].join("; ");

const PAGE_HEADERS = {
  "Content-Security-Policy": POLICY,
  "X-Frame-Options": "DENY",
  "X-Content-Type-Options": "nosniff",
  // An invite's token is in the URL. `no-referrer` would also blank the `Origin` that a write by cookie needs.
  "Referrer-Policy": "strict-origin",
  "Cache-Control": "no-store",
};

const FILE_HEADERS = {
  "X-Content-Type-Options": "nosniff",
  "Cache-Control": "public, max-age=31536000, immutable",
  Vary: "Accept-Encoding",
};

const LOGO_HEADERS = {
  "X-Content-Type-Options": "nosniff",
  // An SVG that is opened by itself could otherwise run scripts on this origin.
  "Content-Security-Policy": "default-src 'none'; style-src 'unsafe-inline'; img-src data:; sandbox",
};

/** The sign-in pages, the account page and the console. */
export function createHostedPages(services: Services): Router {
  const router = Router({ caseSensitive: true });
  if (!services.settings.PAGES_ENABLED) return router;
  router.get(Object.values(PATHS), servePage(services));
  router.get(LOGO_PATH, serveLogo(services));
  router.get(`/${FILES_FOLDER}/:name`, serveFile);
  return router;
}

/** For `/`, which is Tessera's only while no other app shares its port. */
export function serveHome(services: Services): RequestHandler {
  return services.settings.PAGES_ENABLED ? servePage(services) : (_, response) => response.redirect("docs");
}

function servePage(services: Services): RequestHandler {
  return (request, response) => {
    const html = renderPage(services, pageFiles(), request);
    response.set(PAGE_HEADERS).type("html").send(html);
  };
}

export function serveLogo({ settings: { PRODUCT_LOGO, PRODUCT_COLOR } }: Services): RequestHandler {
  const tile = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 8 8"><rect width="8" height="8" rx="2" fill="${PRODUCT_COLOR}"/></svg>`;
  return (_, response) => {
    if (!PRODUCT_LOGO) return void response.set(LOGO_HEADERS).type("svg").send(tile);
    response.sendFile(PRODUCT_LOGO, { headers: LOGO_HEADERS, dotfiles: "allow", acceptRanges: false });
  };
}

const serveFile: RequestHandler = (request, response, next) => {
  const file = pageFiles().contents.get(request.path.slice(1));
  if (!file) return next();
  const gzipped = request.acceptsEncodings("gzip") && file.gzipped;
  if (gzipped) response.set("Content-Encoding", "gzip");
  response.set(FILE_HEADERS).type(extname(request.path));
  response.send(gzipped || file.plain);
};
