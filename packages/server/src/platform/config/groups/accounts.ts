import type { Schemas } from "@tessera-auth/contract";
import { parseHostName } from "../../identifiers/host-name.ts";
import { flag, wholeNumber } from "../parsers.ts";
import type { Parser, SettingGroup } from "../setting.ts";

const passwordLength = wholeNumber(1, 1024);

/** In ASCII, each with its `*.` if it has one. */
const domains: Parser<string[]> = {
  isList: true,
  expected: "domains separated by commas, such as example.com,*.example.org",
  parse(text: string): string[] | undefined {
    const parsed = text.match(/[^\s,]+/g)?.map((entry) => {
      const [, wildcard = "", rest = ""] = /^@?(\*\.)?(.*)$/.exec(entry) ?? [];
      const name = parseHostName(rest);
      return name && wildcard + name;
    });
    return parsed?.every((domain): domain is string => !!domain) ? parsed : undefined;
  },
};

export type MethodName = Schemas["SignInMethodName"];

const METHOD_NAMES = Object.keys({
  password: true,
  "email-code": true,
  "email-link": true,
  "sms-code": true,
  passkey: true,
} satisfies Record<MethodName, true>) as MethodName[];

const methods: Parser<MethodName[]> = {
  isList: true,
  expected: `some of ${METHOD_NAMES.join(", ")}, separated by commas, or none`,
  parse(text: string): MethodName[] | undefined {
    const names: string[] | null = text.toLowerCase().match(/[^\s,]+/g);
    if (names?.join() === "none") return [];
    const known = METHOD_NAMES.filter((name) => names?.includes(name));
    return names && known.length === new Set(names).size ? known : undefined;
  },
};

export const accounts = {
  SIGN_IN_METHODS: {
    parser: methods,
    default: "password,email-code,passkey",
    description: "[The ways of signing in](sign-in-methods.md) that are on. `none` leaves only the providers.",
  },
  SIGNUP_ENABLED: {
    parser: flag,
    default: "true",
    description: "Whether people can register themselves.",
  },
  SIGNUP_ALLOWED_DOMAINS: {
    parser: domains,
    description:
      "Only a verified email address at one of these [signs up by itself](hooks.md#a-company-only-signup). " +
      "`*.example.com` stands for every subdomain. Invites, admins and imports are not bound. When unset, anyone can.",
  },
  PASSWORD_MIN_LENGTH: {
    parser: passwordLength,
    default: "8",
    description: "The fewest characters in a new password.",
  },
  PASSWORD_MAX_LENGTH: {
    parser: passwordLength,
    default: "128",
    description: "The most characters in a new password. A longer one is refused, never cut.",
  },
  PASSWORD_REQUIRE_UPPERCASE: {
    parser: flag,
    default: "true",
    description: "Whether a new password needs an upper-case letter.",
  },
  PASSWORD_REQUIRE_LOWERCASE: {
    parser: flag,
    default: "true",
    description: "Whether a new password needs a lower-case letter.",
  },
  PASSWORD_REQUIRE_DIGIT: {
    parser: flag,
    default: "true",
    description: "Whether a new password needs a digit.",
  },
  PASSWORD_REQUIRE_SPECIAL: {
    parser: flag,
    default: "false",
    description: "Whether a new password needs a character that is neither a letter nor a digit.",
  },
} satisfies SettingGroup;
