import { absolutePath } from "../parsers.ts";
import type { Parser, SettingGroup } from "../setting.ts";

const channels: Parser<string[]> = {
  isList: true,
  expected: "email, sms or both, separated by a comma",
  parse(text: string): string[] | undefined {
    const names = text.toLowerCase().match(/[^\s,]+/g);
    return names?.every((name) => name === "email" || name === "sms") ? [...names] : undefined;
  },
};

export const hooks = {
  HOOKS_MODULE: {
    parser: absolutePath,
    description:
      "A JavaScript file whose default export is your [hooks](hooks.md). A relative path starts from the working directory.",
  },
  HOOKS_MESSAGE_CHANNELS: {
    parser: channels,
    default: "email,sms",
    description:
      "The channels whose messages go through the `message` hook, if there is one. They count as on even without " +
      "`SMTP_URL` or Twilio, since the hook may deliver them.",
  },
} satisfies SettingGroup;
