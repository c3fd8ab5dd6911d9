import { expect } from "vitest";

export const PAGE = { Accept: "text/html,application/xhtml+xml" };

/** What each proxy tells Tessera about a request. */
export const DIALECTS = {
  nginx: (method, origin, target) => ({ "X-Original-Method": method, "X-Original-URL": origin + target }),
  caddy: forwarded,
  traefik: forwarded,
};

function forwarded(method, origin, target) {
  const [proto, host] = origin.split("://");
  return {
    "X-Forwarded-Method": method,
    "X-Forwarded-Proto": proto,
    "X-Forwarded-Host": host,
    "X-Forwarded-Uri": target,
  };
}

async function get(url, headers) {
  const response = await fetch(url, { headers, redirect: "manual" });
  const text = await response.text();
  const { status } = response;
  const code = text.startsWith("{") ? JSON.parse(text).code : /([A-Z_]+) · /.exec(text)?.[1];
  const [location, setCookies] = [response.headers.get("Location"), response.headers.getSetCookie()];
  return { status, code, text, location, setCookies, headers: response.headers };
}

/** A browser behind a proxy, with one jar for all protected hosts. At Tessera it has the cookies of `session`. */
export function newVisitor(t, session = undefined, dialect = "caddy") {
  const { publicUrl } = t.services;
  const stem = (publicUrl.startsWith("https:") ? "__Host-" : "") + t.settings.COOKIE_NAME;
  const { accessToken = "", refreshToken = "" } = session?.tokens ?? {};
  const jar = new Map();

  /** The proxy's check of a request for `url`. */
  async function ask(url, headers = {}, method = "GET") {
    const [, origin, target] = /^(\w+:\/\/[^/]*)(.*)/s.exec(url);
    const Cookie = [...jar].map((pair) => pair.join("=")).join("; ");
    const all = { Cookie, ...headers, ...DIALECTS[dialect](method, origin, target || "/") };
    const answer = await get(`${t.url}/forward-auth/${dialect}`, all);
    for (const line of answer.setCookies) jar.set(...line.split(";")[0].split("="));
    return answer;
  }

  const open = (url) => ask(url, PAGE);
  const openAtTessera = (url) =>
    get(url.replace(publicUrl, t.url), {
      ...PAGE,
      Cookie: `${stem}_access=${accessToken}; ${stem}_refresh=${refreshToken}`,
    });
  /** Tessera's answer to a browser that the check of `url` has sent there. */
  const travel = async (url) => openAtTessera((await open(url)).location);

  /** The whole trip. Gives the callback's answer. */
  async function signIn(url) {
    const answer = await open((await travel(url)).location);
    expect(answer.setCookies).toEqual([expect.stringContaining("_host")]);
    return answer;
  }

  return { jar, ask, open, openAtTessera, travel, signIn };
}
