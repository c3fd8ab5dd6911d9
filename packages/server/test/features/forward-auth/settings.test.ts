import { expect, test } from "vitest";
import { diagnose } from "../../../src/features/service/doctor/diagnose.ts";
import { checkForwardAuth } from "../../../src/features/service/doctor/forward-auth.ts";
import { parseSettings } from "../../../src/platform/config/settings.ts";
import { newVisitor } from "../../support/forward-auth.ts";
import { startTessera } from "../../support/harness.ts";

const parse = (text) => parseSettings({ FORWARD_AUTH_HOSTS: text }).FORWARD_AUTH_HOSTS;

test("a host may have a scheme, a port and a role, and be written in any case or script", () => {
  expect(parse("Wiki.Example.com,\n HTTP://[::1]:8080/ = Ops  例え.jp:443=a-b,")).toEqual([
    { name: "wiki.example.com", port: "" },
    { scheme: "http", name: "[::1]", port: ":8080", role: "Ops" },
    { name: "xn--r8jz45g.jp", port: ":443", role: "a-b" },
  ]);
});

test("a name without a dot is a host where it cannot be a stray role", () => {
  const names = parse("localhost,http://nas,wiki:8080,grafana=ops").map(({ name }) => name);
  expect(names).toEqual(["localhost", "nas", "wiki", "grafana"]);
});

test.each([
  "*.example.com",
  ".example.com",
  "example.com/admin",
  "example.com=",
  "example.com=a=b",
  "example.com:ops",
  "example.com ops",
  "example.com,ops",
  "example.com=dev,ops",
  "example.com:70000",
  "me@example.com",
  "ftp://example.com",
  "example.com=ops,example.com=dev",
  "example.com:1=ops,example.com:2",
])("%s is refused at start", (text) => {
  expect(() => parse(text)).toThrow(/FORWARD_AUTH_HOSTS.*must be hosts/s);
});

test("without the setting, no host is protected or sent a code", async () => {
  const t = await startTessera();
  expect((await newVisitor(t).open("https://wiki.example")).code).toBe("FORWARD_AUTH_HOST_UNLISTED");
  expect(await checkForwardAuth(t.settings, t.settings.DATABASE_URL)).toEqual([]);
});

test("doctor warns of a role that does not exist or that any inviter can give, and that without the pages nobody can be asked to sign in", async () => {
  const t = await startTessera({
    FORWARD_AUTH_HOSTS: "a.example=ADMIN,b.example=opz,c.example,d.example=bare,e.example=user",
    PAGES_ENABLED: "false",
  });
  await t.sql("insert into roles values ('bare', null, '{}')");
  expect((await diagnose(t.settings)).filter(({ check }) => check === "forward-auth")).toMatchObject([
    { status: "warning", message: "b.example needs the role opz, which does not exist, so nobody gets in." },
    { status: "warning", message: expect.stringContaining("d.example needs the role bare, which has no permissions") },
    { status: "warning", message: expect.stringContaining("PAGES_ENABLED") },
  ]);
  expect(await newVisitor(t).travel("https://c.example")).toMatchObject({ status: 401, code: "AUTH_UNAUTHORIZED" });
});
