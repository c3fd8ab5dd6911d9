import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { expect, onTestFinished } from "vitest";
import { newDevice } from "../../server/test/support/browser.ts";
import { PASSWORD } from "../../server/test/support/harness.ts";
import { html, listen } from "../../server/test/support/providers/stand-in.ts";

export const LOGIN = "Email, username or phone";
export const CODE = "Verification code";
export const HOSTILE_NAME = "<img src=x onerror=alert(1)>";

const AXE = readFileSync(createRequire(import.meta.url).resolve("axe-core/axe.min.js"), "utf8");
const WIDE = { width: 1280, height: 800 };
const NARROW = { width: 360, height: 740 };

/**
 * A tab that fails its test on a script error, an alert, a breach of the Content-Security-Policy, or a request that a
 * page makes to any origin but its own.
 */
export async function newTab(options = {}) {
  const device = await newDevice({ viewport: WIDE, locale: "en-US", ...options });
  if (!process.env.SCREENSHOTS) await device.addInitScript(dropEffects);
  const page = await device.newPage();
  const faults = [];
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("dialog", (dialog) => faults.push(`alert: ${dialog.message()}`) && dialog.dismiss());
  page.on("console", (line) => /Content.Security.Policy|Trusted/i.test(line.text()) && faults.push(line.text()));
  page.on("request", (request) => {
    const isOutside = new URL(request.url()).origin !== new URL(page.url()).origin;
    if (isOutside && !request.isNavigationRequest()) faults.push(`requested ${request.url()}`);
  });
  onTestFinished(() => expect(faults).toEqual([]));
  return page;
}

/** Without a GPU, blurring a dialog's backdrop and turning a spinner take a third of the browser's time. */
function dropEffects() {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync("::backdrop { backdrop-filter: none !important } ::after { animation: none !important }");
  document.adoptedStyleSheets.push(sheet);
}

/** The app that sends people to the pages, and that they return to. */
export const startApp = () => listen((_, response) => html(200)(response));

/** Passkeys work at `localhost` and not at 127.0.0.1. */
export const atLocalhost = (url) => url.replace("127.0.0.1", "localhost");

export async function addAuthenticator(page, transport = "usb") {
  const cdp = await page.context().newCDPSession(page);
  await cdp.send("WebAuthn.enable");
  const abilities = { hasResidentKey: true, hasUserVerification: true, isUserVerified: true };
  await cdp.send("WebAuthn.addVirtualAuthenticator", {
    options: { protocol: "ctap2", transport, ...abilities },
  });
}

/** Gives the tab a session's cookies, without a page. */
export async function giveCookies(page, url, path, data = {}) {
  const headers = { "X-Auth-Transport": "cookie" };
  const response = await page.request.post(`${url}/api/v1/auth/${path}`, { data, headers });
  expect(response.ok()).toBe(true);
  return response.json();
}

export async function openAs({ user }, url, path, options = {}) {
  const page = await newTab(options);
  await giveCookies(page, url, "login", { username: user.username ?? user.email, password: PASSWORD });
  await page.goto(url + path);
  return page;
}

export async function sessionOf(page, url) {
  return (await (await page.request.get(`${url}/api/v1/auth/session/current`)).json()).session;
}

/** The topmost dialog, or else the page. */
async function front(page) {
  return (await page.locator("dialog").count()) > 0 ? page.locator("dialog").last() : page;
}

export const field = (page, label) =>
  page.getByLabel(label, { exact: true }).and(page.locator("input, select, textarea")).last();
export const see = (page, text) => page.getByText(text).first().waitFor();
export const follow = (page, name) => page.getByRole("link", { name, exact: true }).click();

export async function press(page, name) {
  await (await front(page)).getByRole("button", { name, exact: true }).click();
}

/** Fills in fields by their labels, and presses Enter in the last. */
export async function submit(page, values) {
  for (const [label, value] of Object.entries(values)) await field(page, label).fill(value);
  await page.keyboard.press("Enter");
}

/** Presses a button, and then the one in the dialog that asks first. */
export async function confirm(page, name, answer = name) {
  await press(page, name);
  await page.locator("dialog").waitFor();
  await press(page, answer);
}

/** The error that a screen reader gives for a field. */
export async function errorOf(page, label) {
  const input = field(page, label).and(page.locator("[aria-invalid=true]"));
  const [id] = (await input.getAttribute("aria-describedby")).split(" ");
  return page.locator(`[id="${id}"]`).textContent();
}

/**
 * Holds what is on the screen to the rules of every page: wide and light, then narrow and dark. With SCREENSHOTS set to a
 * folder, it also saves pictures there, in all four combinations.
 */
export async function inspect(page, name) {
  await page.waitForFunction(
    () => document.querySelector("h1") && !document.querySelector(".spinner, .paged[aria-busy=true]"),
  );
  if (!(await page.evaluate(() => "axe" in window))) await page.evaluate(AXE);
  const { SCREENSHOTS } = process.env;
  const views = [
    [WIDE, "light"],
    [NARROW, "dark"],
    ...(SCREENSHOTS
      ? [
          [WIDE, "dark"],
          [NARROW, "light"],
        ]
      : []),
  ];
  for (const [viewport, colorScheme] of views) {
    await Promise.all([page.setViewportSize(viewport), page.emulateMedia({ colorScheme })]);
    const view = `${name}-${viewport.width}-${colorScheme}`;
    if (SCREENSHOTS) {
      const fullPage = (await page.locator("dialog").count()) === 0;
      await page.screenshot({ path: join(SCREENSHOTS, `${view}.png`), fullPage });
    }
    expect.soft(await page.evaluate(findFlaws), view).toEqual([]);
  }
  await Promise.all([page.setViewportSize(WIDE), page.emulateMedia({ colorScheme: "light" })]);
}

async function findFlaws() {
  const { violations } = await window.axe.run({ preload: false, resultTypes: ["violations"] });
  const boxes = [document.documentElement, ...document.querySelectorAll("dialog, .panel")];
  return [
    ...violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`)),
    ...boxes.filter((box) => box.scrollWidth > box.clientWidth).map((box) => `overflows: ${box.tagName}`),
    ...[...document.querySelectorAll("img:not(.logo)")].map((image) => `became markup: ${image.outerHTML}`),
  ];
}
