import type { Schemas } from "@tessera-auth/contract";
import { normalizeEmail } from "../../platform/identifiers/email.ts";
import { normalizePhone } from "../../platform/identifiers/phone.ts";
import type { Recipient } from "../../platform/messaging/message.ts";
import { invalidField, type Problem } from "../../platform/runtime/problem.ts";

interface Addressed {
  email?: string | null;
  phone?: string | null;
  channel?: Schemas["Channel"];
}

export function mailbox(email: string): Recipient {
  return { channel: "email", address: normalizeEmail(email) };
}

export function handset(phone: string): Recipient {
  return { channel: "sms", address: normalizePhone(phone) };
}

/** For input that has an `email` or a `phone`. With both, `channel` must say that the email is meant. */
export function readRecipient({ email, phone, channel }: Addressed): Recipient | Problem<"VALIDATION_ERROR"> {
  if (email && phone && channel !== "email") {
    return invalidField("body", {
      en: "must have exactly one of: email, phone, unless channel is email",
      zh: "必须且只能包含以下之一：email, phone（channel 为 email 时除外）",
    });
  }
  const to = email ? mailbox(email) : handset(phone ?? "");
  if (!channel || channel === to.channel) return to;
  return invalidField("channel", { en: `must be ${to.channel} for this address`, zh: `对此地址必须是 ${to.channel}` });
}
