import fc from "fast-check";
import { expect, test } from "vitest";
import { findUriFault, isOnDevice, isRegistered } from "../../../src/domain/apps/redirect-uris.ts";

const RUNS = { seed: 8252, numRuns: 3000 };
const LOOPBACK = ["http://localhost", "http://127.0.0.1", "http://[::1]"];
const ORIGINS = [...LOOPBACK, "https://app.example", "https://localhost", "http://localhost.example", "editor://host"];
const SIGNS = [..."@\\/.?#:% \t\n0A", ":80", ":1@evil.example", ".evil.example", "/..", "%2f"];

const uris = fc.tuple(
  fc.constantFrom(...ORIGINS),
  fc.constantFrom("", ":8080"),
  fc.constantFrom("", "/", "/cb", "/cb?a=1"),
);
const edits = fc.array(fc.tuple(fc.nat(40), fc.nat(2), fc.constantFrom("", ...SIGNS)), { maxLength: 3 });

test("whatever matches a registered URI is that text, or leads to the same place on another loopback port", () => {
  const holds = fc.property(uris, edits, (parts, changes) => {
    const registered = parts.join("");
    const given = changes.reduce(
      (text, [at, cut, added]) => text.slice(0, at) + added + text.slice(at + cut),
      registered,
    );
    if (given === registered || !isRegistered([registered], given)) return;
    const [first, second] = [registered, given].map((uri) => Object.assign(new URL(uri), { port: "" }).href);
    expect([LOOPBACK.includes(parts[0]), second]).toEqual([true, first]);
  });
  fc.assert(holds, RUNS);
});

test("a URI can be registered and matches itself, and another port matches on plain loopback alone", () => {
  const holds = fc.property(uris, fc.integer({ min: 10_000, max: 65_535 }), ([origin, port, rest], other) => {
    const uri = origin + port + rest;
    expect([findUriFault(uri, true), isRegistered([uri], uri)]).toEqual([undefined, true]);
    expect(isRegistered([uri], `${origin}:${other}${rest}`)).toBe(LOOPBACK.includes(origin));
  });
  fc.assert(holds, { ...RUNS, numRuns: 300 });
});

test("a URI is on the user's device however its loopback host is spelled", () => {
  const local =
    "HTTP://LOCALHOST/ https://localhost/ https://a.localhost./ http://127.0.0.2/ https://0x7f.1/ https://[::ffff:127.0.0.1]/";
  expect(local.split(" ").filter((uri) => !isOnDevice(uri))).toEqual([]);
  expect(["https://localhost.example/", "https://127.0.0.1.example/"].filter(isOnDevice)).toEqual([]);
});
