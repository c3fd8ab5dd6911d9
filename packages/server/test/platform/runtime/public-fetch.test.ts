import { beforeEach, expect, test, vi } from "vitest";
import { parseSettings } from "../../../src/platform/config/settings.ts";
import { fetchPublic } from "../../../src/platform/runtime/public-fetch.ts";
import { hang, json } from "../../support/providers/stand-in.ts";
import { PUBLIC_ADDRESS, startPublicNetwork } from "../../support/public-network.ts";

const { publicNetwork, addresses, answers, dialled, calls } = await startPublicNetwork();
const settings = parseSettings({});
const get = (url, network = publicNetwork) => fetchPublic({ settings, publicNetwork: network }, url, { maxBytes: 100 });
answers["/"] = json(200, "hello");

const INNER_IPV4 = `0.0.0.0 0.1.2.3 10.0.0.1 100.64.0.1 127.0.0.1 127.255.0.9 169.254.1.1 172.16.0.1 172.31.255.255
  192.0.0.8 192.0.2.1 192.168.1.1 198.18.0.1 203.0.113.1 224.0.0.1 240.0.0.1 255.255.255.255`.split(/\s+/);
const INNER_IPV6 = `:: ::1 0:0:0:0:0:0:0:1 ::ffff:127.0.0.1 ::ffff:a00:1 ::10.0.0.1 ::ffff:0:10.0.0.1 64:ff9b::a00:1
  64:ff9b:1::1 2002:a00:1:: 2001::1 2001:db8::1 fc00::1 FD00::1 fe80::1 fec0::1 ff02::1`.split(/\s+/);
const OTHER_SPELLINGS = "2130706433 0x7f000001 0177.0.0.1 127.1 0 127.0.0.1. ①②⑦.0.0.1 %31%30.0.0.1".split(" ");

beforeEach(() => {
  dialled.length = 0;
  calls.length = 0;
});

test("the connection goes to the address that was checked, whatever a second lookup would give", async () => {
  const found = [[PUBLIC_ADDRESS], ["10.0.0.1"]];
  const answer = await get("https://client.example/", { ...publicNetwork, resolve: async () => found.shift() });
  expect([answer.text, dialled, calls[0].headers.host]).toEqual(['"hello"', [PUBLIC_ADDRESS], "client.example"]);
});

test("an inner address is never dialled, however it is spelled", async () => {
  for (const host of [...INNER_IPV4, ...OTHER_SPELLINGS, ...INNER_IPV6.map((address) => `[${address}]`)]) {
    await expect(get(`https://${host}/`), host).rejects.toThrow("has no public address");
  }
  expect(dialled).toEqual([]);
});

test("a name with any inner address is refused, in the same words as an unknown one", async () => {
  for (const inner of [...INNER_IPV4, ...INNER_IPV6, "fe80::1%eth0"]) {
    for (const found of [[inner], [PUBLIC_ADDRESS, inner], [inner, PUBLIC_ADDRESS], []]) {
      addresses["inner.example"] = found;
      await expect(get("https://inner.example/"), inner).rejects.toThrow("has no public address");
    }
  }
  await expect(get("https://unknown.example/")).rejects.toThrow("has no public address");
  expect(dialled).toEqual([]);
});

test("only https without credentials is fetched, from a host that has a certificate for its name", async () => {
  for (const url of ["http://client.example/", "https://a:b@client.example/", "file:///a", "client.example"]) {
    await expect(get(url)).rejects.toThrow("is not an https URL");
  }
  addresses["other.example"] = [PUBLIC_ADDRESS];
  await expect(get("https://other.example/")).rejects.toThrow("could not be reached");
  expect(calls).toEqual([]);
});

test("a redirect is not followed", async () => {
  answers["/moved"] = (response) => response.writeHead(302, { Location: "https://client.example/" }).end();
  expect([(await get("https://client.example/moved")).status, calls.length]).toEqual([302, 1]);
});

test("an answer is cut off at its limit, even if it never ends", async () => {
  answers["/full"] = (response) => response.end("a".repeat(100));
  answers["/endless"] = (response) => response.write("a".repeat(101));
  expect((await get("https://client.example/full")).text).toHaveLength(100);
  await expect(get("https://client.example/endless")).rejects.toThrow("more than 100 bytes");
});

test("a lookup, an answer or a body that stalls is given up after 5 seconds", async ({ onTestFinished }) => {
  const { timeout } = AbortSignal;
  const shortened = vi.spyOn(AbortSignal, "timeout").mockImplementation(() => timeout.call(AbortSignal, 300));
  onTestFinished(() => shortened.mockRestore());
  Object.assign(answers, { "/silent": hang, "/slow": (response) => response.write("a") });
  const stalled = [
    get("https://client.example/", { ...publicNetwork, resolve: () => new Promise(hang) }),
    get("https://client.example/silent"),
    get("https://client.example/slow"),
  ];
  expect(shortened.mock.calls).toEqual(Array(3).fill([5000]));
  await Promise.all(stalled.map((call) => expect(call).rejects.toThrow("did not answer within 5 seconds")));
});
