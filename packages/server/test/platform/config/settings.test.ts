import { resolve } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { extraProviderOf } from "../../../src/platform/config/extra-providers.ts";
import { parseSettings } from "../../../src/platform/config/settings.ts";
import { StartupError } from "../../../src/platform/config/startup-error.ts";
import { settingTable } from "../../../src/platform/config/table.ts";
import { newP8 } from "../../support/providers/apple.ts";

const AUTH_SECRET = "s".repeat(32);

test("with nothing set, the server is private and its policy is the documented one", () => {
  expect(parseSettings({})).toMatchObject({
    HOST: "127.0.0.1",
    PORT: 3000,
    PUBLIC_URL: undefined,
    DATABASE_URL: undefined,
    DATA_DIR: resolve(".tessera"),
    ACCESS_TOKEN_TTL_SECONDS: 1800,
    REFRESH_TOKEN_TTL_SECONDS: 1_209_600,
    SESSION_MAX_AGE_SECONDS: 7_776_000,
    PASSWORD_MIN_LENGTH: 8,
    PASSWORD_REQUIRE_SPECIAL: false,
    SIGNUP_ENABLED: true,
    AUTH_MODE: "hybrid",
  });
});

test.each([
  ["PORT", "0", 0],
  ["PORT", " 8080\n", 8080],
  ["PORT", "  ", 3000],
  ["REFRESH_GRACE_SECONDS", "0", 0],
  ["PASSWORD_REQUIRE_SPECIAL", "TRUE", true],
  ["PASSWORD_REQUIRE_SPECIAL", "yes", true],
  ["PASSWORD_REQUIRE_SPECIAL", "1", true],
  ["SIGNUP_ENABLED", "Off", false],
  ["LOG_LEVEL", "SILENT", "silent"],
  ["HOST", "[::1]", "::1"],
  ["PUBLIC_URL", "https://Auth.Example.com/", "https://auth.example.com"],
  ["PUBLIC_URL", "https://example.com/auth//", "https://example.com/auth"],
  ["DATABASE_URL", "postgresql://me@/db?host=/run/postgresql", "postgresql://me@/db?host=/run/postgresql"],
])("%s=%j is read as %j", (name, text, value) => {
  expect(parseSettings({ AUTH_SECRET, [name]: text })[name]).toBe(value);
});

test.each([
  ["PORT", "65536", "a whole number from 0 to 65535"],
  ["PORT", "1e3", "a whole number"],
  ["ACCESS_TOKEN_TTL_SECONDS", "30m", "a whole number"],
  ["DATABASE_POOL_SIZE", "0", "a whole number from 1"],
  ["PASSWORD_MAX_LENGTH", "1025", "a whole number from 1 to 1024"],
  ["SIGNUP_ENABLED", "flase", "true or false"],
  ["AUTH_MODE", "open", "one of legacy, guest, hybrid"],
  ["HOST", "localhost:3000", "an IP address or a host name"],
  ["PUBLIC_URL", "example.com:3000", "an http:// or https:// URL"],
  ["PUBLIC_URL", "https://example.com/?a=1", "an http:// or https:// URL"],
  ["DATA_DIR", "~/tessera", "a path that does not start with ~"],
])("%s=%j is refused with what was expected", (name, text, expected) => {
  const parse = () => parseSettings({ [name]: text });
  expect(parse).toThrow(`${name} in the given settings must be ${expected}`);
  expect(parse).toThrow(`not "${text}".`);
});

test.each([
  ["AUTH_SECRET", "hunter2"],
  ["DATABASE_URL", "mysql://me:hunter2@db/app"],
  ["DATABASE_URL", "postgres://me:12#hunter2@db/app"],
])("a bad %s is named and never shown", (name, text) => {
  const parse = () => parseSettings({ [name]: text });
  expect(parse).toThrow(`${name} in the given settings must be`);
  expect(parse).not.toThrow("hunter2");
});

test("an external database needs a secret", () => {
  expect(() => parseSettings({ DATABASE_URL: "postgres://db/app" })).toThrow("AUTH_SECRET is required");
});

test("the shortest password may equal the longest, but not exceed it", () => {
  expect(parseSettings({ PASSWORD_MIN_LENGTH: "128" }).PASSWORD_MIN_LENGTH).toBe(128);
  expect(() => parseSettings({ PASSWORD_MIN_LENGTH: "129" })).toThrow(/129.*PASSWORD_MAX_LENGTH in the defaults, 128/);
});

const clientOf = (prefix) =>
  prefix === "APPLE"
    ? { APPLE_CLIENT_ID: "a", APPLE_TEAM_ID: "a", APPLE_KEY_ID: "a", APPLE_PRIVATE_KEY: newP8().pem }
    : { [`${prefix}_CLIENT_ID`]: "a", [`${prefix}_CLIENT_SECRET`]: "a" };

test("any value is either accepted or refused in one line that names the setting", () => {
  const text = fc.string({ unit: fc.constantFrom(..."09aZ:/@#. \n\u00e9", "http://", "postgres://") });
  const property = fc.property(fc.constantFrom(...settingTable.keys()), text, (name, value) => {
    // A listed provider needs its client, and a message about that would name another setting.
    const provider = extraProviderOf(name);
    const client = provider && { ...clientOf(provider.toUpperCase()), EXTRA_PROVIDERS: provider };
    try {
      expect(parseSettings({ ...client, [name]: value })).toHaveProperty(name);
    } catch (error) {
      expect(error).toBeInstanceOf(StartupError);
      expect(error.message).toMatch(new RegExp(`^.*${name}.*$`));
    }
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});
