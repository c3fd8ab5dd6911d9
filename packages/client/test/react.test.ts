import { createElement as h } from "react";
import { renderToString } from "react-dom/server";
import { expect, test } from "vitest";
import { listen } from "../../guard/test/support.ts";
import { newDevice } from "../../server/test/support/browser.ts";
import { PASSWORD, startTessera, succeeds } from "../../server/test/support/harness.ts";
import { createAuth } from "../src/index.ts";
import { AuthProvider, SignedIn, SignedOut, useAuth } from "../src/react/index.ts";
import { bundle } from "./support/bundle.ts";

/** Rendered here, and again from its text in the browser. */
const view = (h, { AuthProvider, SignedIn, SignedOut, useAuth }, auth) => {
  const name = h(() => useAuth().user.username);
  const children = [h(SignedIn, { loading: "wait" }, name), h(SignedOut, {}, "stranger")];
  return h(AuthProvider, { auth }, h("p", {}, ...children));
};
const render = (auth) => renderToString(view(h, { AuthProvider, SignedIn, SignedOut, useAuth }, auth));

const { code } = await bundle(`
  import { createElement } from "react";
  import { hydrateRoot } from "react-dom/client";
  import { createAuth } from "./src/index.ts";
  import * as entry from "./src/react/index.ts";
  window.auth = createAuth({ baseUrl: new URLSearchParams(location.search).get("tessera") });
  window.faults = [];
  // The state is known before hydration begins, as it is for a part of a page that streams in late.
  await auth.ready;
  const onRecoverableError = (error) => faults.push(error.message);
  hydrateRoot(document.querySelector("main"), (${view})(createElement, entry, auth), { onRecoverableError });
`);
const app = await listen((request, response) => {
  if (request.url === "/page.js") return response.setHeader("Content-Type", "text/javascript").end(code);
  const html = `<!doctype html><main>${render(onServer)}</main><script type="module" src="/page.js"></script>`;
  response.setHeader("Content-Type", "text/html").end(html);
});
const t = await startTessera({ CORS_ORIGINS: app });
const onServer = createAuth({ baseUrl: t.url });
const body = { username: (await t.register()).user.username, password: PASSWORD };

test("a server renders nobody, whoever its own client is signed in as", async () => {
  await succeeds(onServer.api.POST("/api/v1/auth/login", { body }));
  expect([onServer.getState().status, render(onServer)]).toEqual(["signed-in", "<p>wait</p>"]);
});

test("a missing provider is named", () => {
  expect(() => renderToString(h(SignedIn))).toThrow("<AuthProvider");
});

test("the components hydrate cleanly, and follow a guest, a sign-in and a logout", async () => {
  const page = await (await newDevice()).newPage();
  const shows = (text) => page.getByText(text, { exact: true }).waitFor();
  await page.goto(`${app}/?tessera=${t.url}`);
  await shows("stranger");
  await page.evaluate(() => auth.api.POST("/api/v1/auth/session/guest").then(() => {}));
  expect([await page.evaluate(() => auth.getState().status), await page.textContent("p")]).toEqual([
    "guest",
    "stranger",
  ]);
  await page.evaluate((body) => auth.api.POST("/api/v1/auth/login", { body }).then(() => {}), body);
  await shows(body.username);
  await page.reload();
  await shows(body.username);
  expect(await page.evaluate(() => faults)).toEqual([]);
  await page.evaluate(() => auth.logout());
  await shows("stranger");
});
