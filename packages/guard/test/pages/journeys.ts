import { expect, test } from "vitest";
import { newDevice } from "../../../server/test/support/browser.ts";
import { cleanUp } from "../../../server/test/support/harness.ts";
import { listen } from "../support.ts";
import { addNote } from "./site.ts";

let noteCount = 0;
export const newNote = () => `note ${++noteCount} & 笔记.`;

/** What holds for each app of the guide, which has a public `/`, and `/notes` with a form for users. */
export function testJourneys(site, origin) {
  const greeting = `Hello, ${site.user.id}`;

  test("a stranger's views make no guest", async () => {
    const page = await (await newDevice()).newPage();
    await page.goto(origin);
    expect(await page.textContent("h1")).toBe("Hello, stranger");
    await page.goto(`${origin}/notes`);
    await page.locator("p[role=alert]").waitFor();
    expect(await site.guestCount()).toBe(0);
  });

  test("hours later, tabs that open at once are signed in, and a form without scripts loses nothing", async () => {
    const { page } = await site.signedInPage({ javaScriptEnabled: false });
    const tabs = [page, await page.context().newPage(), await page.context().newPage()];
    site.waitHours();
    const url = `${origin}/?q=a%20b&r=%26#part`;
    await Promise.all(tabs.map((tab) => tab.goto(url)));
    for (const tab of tabs) {
      expect(await tab.textContent("h1")).toBe(greeting);
      // Next.js writes a query in its own way.
      expect(tab.url().replace("+", "%20")).toBe(url);
    }

    await page.goto(`${origin}/notes`);
    await addNote(page, newNote());
    site.waitHours();
    await addNote(page, newNote());
    await addNote(page, newNote());
    const names = (await page.context().cookies()).map(({ name }) => name);
    expect(names.sort()).toEqual(["tessera_access", "tessera_refresh"]);
  });

  test("a sibling host's form is refused, also when it hides its origin and the token has expired", async () => {
    const { page } = await site.signedInPage();
    const other = await listen((request, response) => {
      const headers = { "Content-Type": "text/html", "Referrer-Policy": request.url.slice(1) };
      const form = `<form method="post" action="${origin}/notes"><button name="text" value="forged">Go</button></form>`;
      response.writeHead(200, headers).end(form);
    });
    for (const policy of ["origin", "no-referrer"]) {
      await page.goto(`${other.replace("127.0.0.1", "blog.site.localhost")}/${policy}`);
      const [answer] = await Promise.all([page.waitForResponse(`${origin}/notes`), page.click("button")]);
      expect([answer.status(), await answer.request().headerValue("cookie")]).toEqual([
        403,
        expect.stringContaining("tessera_access"),
      ]);
      await page.waitForURL(`${origin}/notes`);
      site.waitHours();
    }
  });

  test("an outage shows the public page and signs nobody out, and an ended session is forgotten", async () => {
    const { page, end } = await site.signedInPage({ javaScriptEnabled: false });
    const heading = () => page.goto(origin).then(() => page.textContent("h1"));
    expect(await heading()).toBe(greeting);
    site.waitHours();
    cleanUp(() => Object.assign(site.proxy, { fault: undefined }));
    // Not the check of the session, which would be judged by this machine's clock instead.
    site.proxy.fault = (response) => response.writeHead(502).end();
    site.proxy.faultyPath = "/api/v1/auth/renew";
    expect(await heading()).toBe("Hello, stranger");
    site.proxy.fault = undefined;
    expect(await heading()).toBe(greeting);

    await end();
    expect([await heading(), page.url()]).toEqual(["Hello, stranger", `${origin}/`]);
    expect(await page.context().cookies()).toEqual([]);
  });
}
