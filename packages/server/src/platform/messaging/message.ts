import type { Locale } from "../runtime/locale.ts";

export type Channel = "email" | "sms";

export interface Recipient {
  channel: Channel;
  /** A normalised email address, or a phone number in E.164. */
  address: string;
}

export type CodePurpose = "sign-in" | "signup" | "invite" | "password-reset" | "verify-email" | "verify-phone";

export type NoticeEvent =
  | "password-changed"
  | "email-change-requested"
  | "email-changed"
  | "phone-changed"
  | "second-factor-added"
  | "second-factor-removed"
  | "recovery-codes-replaced"
  | "recovery-code-used"
  | "email-change-undone"
  | "account-claimed"
  | "account-secured"
  | "api-key-added"
  | "sign-in-method-added"
  | "sign-in-method-removed";

export type Message =
  | { kind: "code"; purpose: CodePurpose; code: string; url?: string; expiresAt: Date }
  | { kind: "link"; url: string; expiresAt: Date }
  | { kind: "invite"; url: string; role: string; expiresAt: Date }
  | { kind: "notice"; event: NoticeEvent; undoUrl?: string };

/** All that a delivery needs. The queue holds it sealed. */
export interface Envelope {
  to: Recipient;
  message: Message;
  locale: Locale;
  firstName: string | null;
  decoy: boolean;
}

/** A message in words, for one channel. */
export interface Outgoing {
  address: string;
  subject: string;
  text: string;
  /** Only a mail has it. */
  html?: string;
  /** Infinity for a notice. */
  lifetimeSeconds: number;
}
