import { describe, expect, test } from "vitest";
import { comesFromAllowedOrigin } from "../../../src/platform/http/access/origins.ts";
import { startTessera } from "../../support/harness.ts";

const APP = "https://app.example";
const t = await startTessera({ CORS_ORIGINS: APP });
const unlisted = await startTessera({ DATABASE_URL: t.settings.DATABASE_URL });

describe("another name of the machine", () => {
  const names = ["localhost", "127.0.0.1", "[::1]"];
  const allows = (publicUrl, origin, host = new URL(origin).host) =>
    comesFromAllowedOrigin({ publicUrl, settings: { PUBLIC_URL: publicUrl } }, { origin, host });

  test.each(names)("is allowed for Tessera's own pages, with PUBLIC_URL on %s", (own) => {
    for (const name of names) expect(allows(`http://${own}:3000/auth`, `http://${name}:3000`), name).toBe(true);
  });

  test.each([
    ["on another port", "http://127.0.0.1:3000", "http://localhost:3001"],
    ["with another scheme", "https://127.0.0.1:3000", "http://localhost:3000"],
    ["for a page that calls across", "http://127.0.0.1:3000", "http://[::1]:3000", "127.0.0.1:3000"],
    ["if it only resolves to the machine", "http://127.0.0.1:3000", "http://localhost.example:3000"],
    ["with a public PUBLIC_URL", "http://auth.example:3000", "http://localhost:3000"],
  ])("is refused %s", (_, ...call) => expect(allows(...call)).toBe(false));
});

describe("an origin that is not in CORS_ORIGINS", () => {
  const preflight = { method: "OPTIONS", headers: { "Access-Control-Request-Method": "POST" } };

  async function logged(server, origins, { method, headers } = {}) {
    server.clock.advance(60);
    const before = server.logs.length;
    for (const Origin of origins)
      await (await fetch(`${server.url}/api/v1/auth/config`, { method, headers: { Origin, ...headers } })).text();
    return server.logs.slice(before).flatMap(({ msg, origin }) => (msg.includes("CORS_ORIGINS") ? origin : []));
  }

  test("is named once a minute, for a preflight too, and also while the setting is empty", async () => {
    const other = "http://localhost:5173";
    expect(await logged(t, [APP, t.url, other, other])).toEqual([other]);
    expect(await logged(t, [APP, other], preflight)).toEqual([other]);
    expect(await logged(unlisted, [unlisted.url, APP], preflight)).toEqual([APP]);
  });

  test("can neither flood the log nor put control characters in it", async () => {
    const many = Array.from({ length: 30 }, (_, index) => `https://${index}.example`);
    expect(await logged(t, many)).toEqual(many.slice(0, 10));
    expect(await logged(t, ['"}\t\x9b%s', "a".repeat(5000)])).toEqual(['"}??%s', "a".repeat(256)]);
  });
});
