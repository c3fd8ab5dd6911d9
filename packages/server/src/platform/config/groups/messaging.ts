import { parseEmail } from "../../identifiers/email.ts";
import { phoneLibrary } from "../../identifiers/phone.ts";
import { anyText, baseUrl, flag, wholeNumber } from "../parsers.ts";
import type { Parser, SettingGroup } from "../setting.ts";
import { smtpUrl } from "../smtp-url.ts";

const oneLine: Parser<string> = {
  expected: "one line of text",
  parse: (text) => (/\p{Cc}/u.test(text) ? undefined : text),
};

const mailbox: Parser<{ name: string; address: string }> = {
  expected: "an email address, with or without a name before it",
  parse(text: string): { name: string; address: string } | undefined {
    const [, name = "", bracketed = text] = /^(.*?)\s*<([^<>]*)>$/.exec(text) ?? [];
    return parseEmail(bracketed) ? { name: name.replace(/^"(.*)"$/, "$1"), address: bracketed.trim() } : undefined;
  },
};

const countries: Parser<string[]> = {
  isList: true,
  expected: "two-letter country codes separated by commas, such as US,GB,CN",
  parse(text: string): string[] | undefined {
    const codes = text.toUpperCase().match(/[^\s,]+/g);
    return codes?.every((code) => phoneLibrary().isSupportedCountry(code)) ? [...codes] : undefined;
  },
};

const pageUrl: Parser<string> = {
  expected: baseUrl.expected,
  // To a frontend's router, a trailing slash may matter.
  parse: (text, directory) => baseUrl.parse(text, directory) && new URL(text).href,
};

export const messaging = {
  PRODUCT_NAME: {
    parser: oneLine,
    default: "Tessera",
    description: "The name that pages, mails and text messages give for your product.",
  },
  SMTP_URL: {
    parser: smtpUrl,
    secret: true,
    description:
      "The mail server. When unset, mails are printed and saved in `DATA_DIR/outbox`; in production, mail is off. " +
      "See [Mail and text messages](messages.md).",
  },
  MAIL_FROM: {
    parser: mailbox,
    description:
      "The sender, as in `Acme <hello@example.com>`. Required with `SMTP_URL`. The name defaults to `PRODUCT_NAME`.",
  },
  TWILIO_ACCOUNT_SID: {
    parser: anyText,
    description:
      "The Twilio account. When unset, text messages are printed and saved like mails; in production, SMS is off.",
  },
  TWILIO_AUTH_TOKEN: {
    parser: anyText,
    secret: true,
    description: "The account's token. Twilio needs this or an API key.",
  },
  TWILIO_API_KEY_SID: {
    parser: anyText,
    description: "An API key of that account, which begins with `SK`. It is used in place of `TWILIO_AUTH_TOKEN`.",
  },
  TWILIO_API_KEY_SECRET: {
    parser: anyText,
    secret: true,
    description: "The secret of that key.",
  },
  TWILIO_FROM: {
    parser: anyText,
    description: "The number or sender ID that text messages come from.",
  },
  TWILIO_MESSAGING_SERVICE_SID: {
    parser: anyText,
    description: "A Messaging Service that picks the sender. Twilio needs this or `TWILIO_FROM`.",
  },
  TWILIO_BASE_URL: {
    parser: baseUrl,
    default: "https://api.twilio.com",
    description: "Where Twilio's API is.",
  },
  SMS_COUNTRIES: {
    parser: countries,
    description: "The only countries that text messages go to. When unset, they go to any.",
  },
  SMS_DAILY_LIMIT: {
    parser: wholeNumber(1, 100_000_000),
    default: "5000",
    description:
      "The most text messages that all instances together send in 24 hours, [against toll fraud](messages.md#toll-fraud).",
  },
  EMAIL_LINK_URL: {
    parser: pageUrl,
    description:
      "The page that a magic link opens, with `#email=` and `&token=` appended. When unset, it is " +
      "`PUBLIC_URL/email-link`. With `email-link` and `PAGES_ENABLED=false`, it is required.",
  },
  INVITE_URL: {
    parser: pageUrl,
    description:
      "The page that an invite's link opens, with `?token=` appended. When unset, it is `PUBLIC_URL/invite`.",
  },
  EMAIL_UNDO_URL: {
    parser: pageUrl,
    description:
      "The page on which the old address undoes a change of email, with `#token=` appended. When unset, it is " +
      "`PUBLIC_URL/undo-email`; with `PAGES_ENABLED=false`, the notice then has no link.",
  },
  RATE_LIMIT_ENABLED: {
    parser: flag,
    default: "true",
    description:
      "`false` lifts request rates and the cooldowns between sends, but never the tries on a code or `SMS_DAILY_LIMIT`.",
  },
} satisfies SettingGroup;

type Name = keyof typeof messaging;

/** A setting, and those of which it needs one. Half a channel would print codes that were meant to be sent. */
export const messagingNeeds: [Name, Name[]][] = [
  ["SMTP_URL", ["MAIL_FROM"]],
  ["MAIL_FROM", ["SMTP_URL"]],
  ["TWILIO_API_KEY_SID", ["TWILIO_API_KEY_SECRET"]],
  ["TWILIO_API_KEY_SECRET", ["TWILIO_API_KEY_SID"]],
  ["TWILIO_API_KEY_SID", ["TWILIO_ACCOUNT_SID"]],
  ["TWILIO_ACCOUNT_SID", ["TWILIO_API_KEY_SID", "TWILIO_AUTH_TOKEN"]],
  ["TWILIO_ACCOUNT_SID", ["TWILIO_FROM", "TWILIO_MESSAGING_SERVICE_SID"]],
  ["TWILIO_AUTH_TOKEN", ["TWILIO_ACCOUNT_SID"]],
  ["TWILIO_FROM", ["TWILIO_ACCOUNT_SID"]],
  ["TWILIO_MESSAGING_SERVICE_SID", ["TWILIO_ACCOUNT_SID"]],
];
