import fc from "fast-check";
import { expect, test } from "vitest";
import { normalizeCode } from "../../../src/platform/identifiers/code.ts";
import { parsePhone } from "../../../src/platform/identifiers/phone.ts";

/** The ten digits of every numbering system that the runtime knows. */
const scripts = Intl.supportedValuesOf("numberingSystem").map((numberingSystem) =>
  Array.from({ length: 10 }, (_, digit) => digit.toLocaleString("en", { numberingSystem })),
);
const written = (text, digits) => text.replace(/\d/g, (digit) => digits[digit]);

test("a code and a phone are read in the digits of every script", () => {
  expect(scripts.length).toBeGreaterThan(60);
  for (const digits of scripts) {
    expect(normalizeCode(written("01234 56789", digits))).toBe("0123456789");
    expect(parsePhone(written("+91 98765 43210", digits))).toBe("+919876543210");
  }
});

test("a code may mix scripts", () => {
  const typed = fc.array(fc.tuple(fc.nat(9), fc.constantFrom(...scripts)), { minLength: 6, maxLength: 6 });
  fc.assert(
    fc.property(typed, (keys) => {
      const code = normalizeCode(keys.map(([digit, digits]) => digits[digit]).join(""));
      expect(code).toBe(keys.map(([digit]) => digit).join(""));
    }),
    { seed: 1 },
  );
});
