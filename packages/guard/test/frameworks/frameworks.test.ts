import { describe, expect, test } from "vitest";
import { newDevice } from "../../../server/test/support/browser.ts";
import { PASSWORD } from "../../../server/test/support/harness.ts";
import { newNote, testJourneys } from "../pages/journeys.ts";
import { addNote, bundleHonoApp, freePort, GUIDE, HOSTS, startSite } from "../pages/site.ts";
import { bearer } from "../support.ts";
import { createProject } from "./project.ts";

const [nextPort, workerPort] = [await freePort(), await freePort()];
const site = await startSite(nextPort, workerPort);
const project = await createProject({
  NEXT_PUBLIC_TESSERA_URL: site.options.issuer,
  TESSERA_URL: site.options.baseUrl,
});

for (const { fileName, text } of GUIDE.filter(({ fileName }) => fileName.startsWith("next-app/"))) {
  project.write(fileName.replace("next-app/", ""), text);
}
project.write(
  "app/edge/route.ts",
  `import { guard } from "../../guard";
  export const runtime = "edge";
  export const GET = (request: Request) =>
    guard.protect(request, { user: true }, ({ authContext }) => Response.json([authContext.userId, "EdgeRuntime" in globalThis]));`,
);
project.write("app/static/page.tsx", "export default () => <h1>Built once</h1>;");
await project.run("npx", "next", "build");
const nextOutput = await project.serve(
  nextPort,
  "next",
  "start",
  "--hostname",
  "127.0.0.1",
  "--port",
  String(nextPort),
);

project.write("worker.js", await bundleHonoApp(site.options, "export default app;", "esm"));
project.write(
  "worker.capnp",
  `using Workerd = import "/workerd/workerd.capnp";
  const config :Workerd.Config = (
    services = [
      (name = "app", worker = (
        modules = [(name = "worker.js", esModule = embed "worker.js")],
        compatibilityDate = "2025-01-01",
        globalOutbound = "tessera",
      )),
      (name = "tessera", external = (address = "${new URL(site.options.baseUrl).host}", http = ())),
    ],
    sockets = [(name = "http", address = "127.0.0.1:${workerPort}", http = (), service = "app")],
  );`,
);
const workerOutput = await project.serve(workerPort, "workerd", "serve", "worker.capnp");

describe.each(Object.entries(HOSTS))("the guide's Next.js app on %s", (_, host) => {
  const origin = `http://${host}:${nextPort}`;
  const signOut = (page) => page.getByRole("button", { name: `Sign out ${site.user.username}` });

  testJourneys(site, origin);

  test("a visitor signs in, stays so for links and actions hours apart, and signs out", async () => {
    const page = await (await newDevice()).newPage();
    const faults = [];
    page.on("pageerror", (error) => faults.push(error.message));
    await page.goto(origin);
    await page.getByRole("button", { name: "Sign in" }).click();
    await page.locator("input[autocomplete~=username]").fill(site.user.username);
    await page.locator("input[type=password]").fill(PASSWORD);
    await page.keyboard.press("Enter");
    await signOut(page).waitFor();
    expect(await page.textContent("h1")).toBe(`Hello, ${site.user.id}`);

    await page.evaluate(() => Object.assign(window, { isSamePage: true }));
    site.waitHours();
    await page.getByRole("link", { name: "Notes" }).click();
    await addNote(page, newNote());
    site.waitHours();
    const note = newNote();
    await addNote(page, note);
    expect([await page.getByText(note).count(), await page.evaluate(() => window.isSamePage)]).toEqual([1, true]);

    site.waitHours();
    await page.reload();
    await signOut(page).click();
    await page.locator("p[role=alert]").waitFor();
    expect(faults).toEqual([]);
  });

  test("an action of a session that ended hours ago is refused, and the page says so", async () => {
    const { page, end } = await site.signedInPage();
    await page.goto(`${origin}/notes`);
    await signOut(page).waitFor();
    await end();
    site.waitHours();
    await page.getByRole("button", { name: "Add" }).click();
    await page.locator("p[role=alert]").waitFor();
  });
});

test("Next.js lets no cache keep a static page that carries a renewed cookie", async () => {
  const { tokens } = await site.t.register();
  const url = `http://127.0.0.1:${nextPort}/static`;
  expect((await fetch(url)).headers.get("Cache-Control")).toContain("s-maxage");
  site.waitHours();
  const Cookie = `tessera_access=${tokens.accessToken}; tessera_refresh=${tokens.refreshToken}`;
  const { headers } = await fetch(url, { headers: { Cookie } });
  expect([headers.getSetCookie().length, headers.get("Cache-Control")]).toEqual([1, "private, no-store"]);
});

test("the guard runs in a route on the edge runtime of Next.js", async () => {
  const ada = await site.t.register();
  const answer = await fetch(`http://127.0.0.1:${nextPort}/edge`, { headers: bearer(ada) });
  expect(await answer.json(), nextOutput()).toEqual([ada.user.id, true]);
});

describe.each(Object.entries(HOSTS))("the guide's Hono app in workerd on %s", (_, host) => {
  testJourneys(site, `http://${host}:${workerPort}`);
});

test("requests that reach workerd together share no call, which it would refuse", async () => {
  const ada = await site.t.register();
  const view = async () => (await fetch(`http://127.0.0.1:${workerPort}/`, { headers: bearer(ada) })).text();
  expect(await Promise.all(Array.from({ length: 20 }, view))).toEqual(Array(20).fill(`<h1>Hello, ${ada.user.id}</h1>`));
  expect(workerOutput().replace(/^Listening.*\n/, "")).toBe("");
});
