import { parseEmail } from "../../../../platform/identifiers/email.ts";
import { fitText } from "../../../../platform/identifiers/text.ts";
import { isHttpUrl } from "../../../../platform/identifiers/url.ts";
import { ProviderError } from "./errors.ts";

/** The few facts that are kept. A raw profile can hold secrets, so it is never stored or logged. */
export interface Profile {
  subject: string;
  /** Other ids of the same person at this provider. They are kept, and each finds the identity from then on. */
  aliases?: string[];
  /** Ids under which an import may have brought the identity. It is given `subject` at its first sign-in. */
  importedAs?: string[];
  username: string | null;
  nickname: string | null;
  firstName?: string | null;
  lastName?: string | null;
  avatarUrl: string | null;
  email: string | null;
  /** The provider vouches that this person controls the address now. */
  emailIsVouched: boolean;
  /** Why the address could not be looked up. Without it, nobody can tell whose account a new identity belongs to. */
  emailFailure?: ProviderError;
  /** Set when the proof is a token that must not be accepted twice. */
  singleUse?: { token: string; expiresAt: Date };
}

type RawProfile = Partial<Record<"subject" | "username" | "nickname" | "avatarUrl" | "email", unknown>>;

/** Only a missing id fails a sign-in. Any other value that does not fit is cut or dropped. */
export function toProfile(raw: RawProfile, vouchesForEmail: boolean): Profile {
  const subject = Number.isSafeInteger(raw.subject) ? String(raw.subject) : raw.subject;
  if (typeof subject !== "string" || fitText(subject, 255) !== subject) {
    throw new ProviderError("OAUTH2_USERINFO_ERROR", "the profile has no usable id");
  }
  const avatarUrl = fitText(raw.avatarUrl, 513);
  const givenEmail = textOf(raw.email);
  const email = (givenEmail.length <= 320 && parseEmail(givenEmail)) || null;
  const username = fitText(raw.username, 64);
  return {
    subject,
    username,
    nickname: fitText(raw.nickname, 64) ?? username,
    avatarUrl: avatarUrl && isPublicPicture(avatarUrl) ? avatarUrl : null,
    email,
    emailIsVouched: vouchesForEmail && email !== null && isSameMailbox(givenEmail, email),
  };
}

/** `String` would throw on some JSON objects. */
export function textOf(value: unknown): string {
  return typeof value === "string" ? value : "";
}

/** Entra ID's `picture` is a call of Microsoft Graph, the same for everybody, which answers only to a token. */
function isPublicPicture(url: string): boolean {
  return url.length <= 512 && isHttpUrl(url) && !/\/photos?(\/[^/]+)?\/(\$|%24)value$/.test(new URL(url).pathname);
}

/** Our spelling folds some characters into others, such as the Kelvin sign into k. The provider proved only its own. */
function isSameMailbox(given: string, parsed: string): boolean {
  return /^[!-~]+$/.test(given) || given.replace(/[A-Z]/g, (letter) => letter.toLowerCase()) === parsed;
}
