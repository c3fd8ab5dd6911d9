import { getRequestListener } from "@hono/node-server";
import { EdgeRuntime } from "edge-runtime";
import { describe, expect, test } from "vitest";
import { bearer, listen } from "../support.ts";
import { testJourneys } from "./journeys.ts";
import { bundleHonoApp, HOSTS, startSite } from "./site.ts";

let handle: ReturnType<typeof getRequestListener>;
const url = await listen((request, response) => handle(request, response));
const { port } = new URL(url);
const site = await startSite(port);

// Vercel's runtime, which has no `process`, `Buffer` or `require`.
const entry = 'globalThis.app = app.get("/passed-on", allow(), () => passOn());';
const runtime = new EdgeRuntime({ initialCode: await bundleHonoApp(site.options, entry, "iife") });
handle = getRequestListener((request) => runtime.context.app.fetch(request), { overrideGlobalObjects: false });

describe.each(Object.entries(HOSTS))("the guide's Hono app on %s", (_, host) => {
  testJourneys(site, `http://${host}:${port}`);
});

test("an answer that a handler passes on from elsewhere is not cached with a renewed cookie", async () => {
  const upstream = await listen((_, response) =>
    response.writeHead(200, { "Cache-Control": "public, max-age=600", "Set-Cookie": "theme=dark" }).end(),
  );
  runtime.context.passOn = () => fetch(upstream);
  const { tokens } = await site.t.register();
  site.waitHours();
  const Cookie = `tessera_access=${tokens.accessToken}; tessera_refresh=${tokens.refreshToken}`;
  const { headers } = await fetch(`${url}/passed-on`, { headers: { Cookie } });
  const names = headers.getSetCookie().map((line) => line.split("=")[0]);
  expect([headers.get("Cache-Control"), names]).toEqual(["private, no-store", ["theme", "tessera_access"]]);
});

test("a script's request gets a guest to adopt, and a bearer token works", async () => {
  const guest = (await fetch(url)).headers.get("X-Guest-Access-Token");
  expect(await site.t.check({ tokens: { accessToken: guest } })).toBe(200);
  const ada = await site.t.register();
  expect(await (await fetch(url, { headers: bearer(ada) })).text()).toContain(ada.user.id);
});
