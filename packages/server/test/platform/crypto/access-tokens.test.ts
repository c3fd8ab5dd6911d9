import { createLocalJWKSet, decodeJwt, jwtVerify } from "jose";
import { expect, onTestFinished, test, vi } from "vitest";
import { startTessera } from "../../support/harness.ts";

const t = await startTessera();
const { accessTokens, keyring } = t.services;
const claims = decodeJwt((await t.register()).tokens.accessToken);

function countVerifications() {
  const spy = vi.spyOn(crypto.subtle, "verify");
  onTestFinished(() => spy.mockRestore());
  return () => spy.mock.calls.length;
}

test("another library verifies every token, whatever its text and the length of its signature's numbers", async () => {
  const keys = createLocalJWKSet({ keys: keyring.published() });
  // One signature in 128 has a number that begins with a zero byte.
  for (let count = 0; count < 500; count++) {
    const signed = { ...claims, username: `张三 "${count}" 😀` };
    expect((await jwtVerify(await accessTokens.sign(signed), keys)).payload).toEqual(signed);
  }
});

test("a signature is verified once, and vouches for that very token alone", async () => {
  const verifications = countVerifications();
  const [token, other] = [await accessTokens.sign(claims), await accessTokens.sign({ ...claims, sub: "someone" })];
  for (const _ of [1, 2, 3]) expect(await accessTokens.read(token)).toMatchObject({ userId: claims.sub });
  expect(verifications()).toBe(1);
  expect(await accessTokens.read(other.replace(/[^.]+$/, token.split(".")[2]))).toBeUndefined();
  for (const changed of [{ aud: "an-app" }, { type: "refresh" }]) {
    expect(await accessTokens.read(await accessTokens.sign({ ...claims, ...changed }))).toBeUndefined();
  }
});

test("how many are remembered does not depend on their size", async () => {
  const verifications = countVerifications();
  const padding = "x".repeat(500_000);
  const tokens = await Promise.all(Array.from({ length: 40 }, () => accessTokens.sign({ ...claims, padding })));
  for (const token of [...tokens, ...tokens]) expect(await accessTokens.read(token)).toBeDefined();
  expect(verifications()).toBe(tokens.length);
});
