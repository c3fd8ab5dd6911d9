import type { Settings } from "../config/settings.ts";
import { phoneLibrary } from "../identifiers/phone.ts";
import type { Services } from "../runtime/context.ts";
import { invalidField, type Problem, problem } from "../runtime/problem.ts";
import type { Channel, Recipient } from "./message.ts";

export function hasProvider(settings: Settings, channel: Channel): boolean {
  return (channel === "email" ? settings.SMTP_URL : settings.TWILIO_ACCOUNT_SID) !== undefined;
}

type Senders = Pick<Services, "settings" | "hookedChannels">;

/** The `message` hook may stand in for a missing provider, and outside production the outbox does. */
export function channelIsOn({ settings, hookedChannels }: Senders, channel: Channel): boolean {
  return hasProvider(settings, channel) || hookedChannels.includes(channel) || settings.NODE_ENV !== "production";
}

/** For a command, which loads no hooks and so must take the module to have a `message` hook. */
export function channelsOfHooksModule(settings: Settings): Senders["hookedChannels"] {
  return settings.HOOKS_MODULE ? settings.HOOKS_MESSAGE_CHANNELS : [];
}

export function checkReachable(
  senders: Senders,
  { channel, address }: Recipient,
): Problem<"CHANNEL_NOT_CONFIGURED" | "VALIDATION_ERROR"> | undefined {
  if (!channelIsOn(senders, channel)) return problem("CHANNEL_NOT_CONFIGURED");
  if (channel === "sms" && !isInListedCountry(senders.settings, address)) {
    return invalidField("phone", {
      en: "Text messages cannot be sent to this country.",
      zh: "无法向该国家或地区发送短信。",
    });
  }
  // Valid inside quotes, but nodemailer turns them into spaces, which names someone else's mailbox.
  if (channel === "email" && /[<>]/.test(address)) {
    return invalidField("email", {
      en: "Mail cannot be sent to an address with < or >.",
      zh: "无法向含有 < 或 > 的地址发送邮件。",
    });
  }
  return undefined;
}

function isInListedCountry({ SMS_COUNTRIES }: Settings, phone: string): boolean {
  return !SMS_COUNTRIES || SMS_COUNTRIES.includes(phoneLibrary().parsePhoneNumberFromString(phone)?.country ?? "");
}
