import { parseEmail } from "../../../platform/identifiers/email.ts";
import { parseLogin } from "../../../platform/identifiers/login.ts";
import { parsePhone } from "../../../platform/identifiers/phone.ts";
import { storedUsername } from "../../../platform/identifiers/placeholder-username.ts";
import { isUsername } from "../../../platform/identifiers/username.ts";
import type { ImportedUser } from "../account.ts";
import { COLUMNS } from "../columns.ts";
import { type Draft, setAside } from "../draft.ts";
import { Rejection } from "../errors.ts";
import { type Field, textOf } from "../fields.ts";
import { readFlag } from "./flags.ts";

type Logins = Pick<ImportedUser, "email" | "emailVerified" | "phone" | "phoneVerified" | "username">;

/** More than any login may have, and little enough for any parser. */
const MAX_READ_LENGTH = 1000;
const NOT_AN_EMAIL = "is not an email address";
const NOT_A_PHONE = "is not a phone number with its country code";

/** Rejects a row that names nobody, unless a provider does. */
export function readLogins(draft: Draft, hasIdentity: boolean, hint: () => string | undefined): Logins {
  const { fields } = draft;
  const [givenEmail, givenPhone] = [fields.take(COLUMNS.email), fields.take(COLUMNS.phone)];
  const email = givenEmail
    ? (parseEmail(textOf(givenEmail.value).slice(0, MAX_READ_LENGTH)) ?? setAside(draft, givenEmail, NOT_AN_EMAIL))
    : null;
  const phone = givenPhone ? (parsePhone(textOf(givenPhone.value)) ?? setAside(draft, givenPhone, NOT_A_PHONE)) : null;
  const logins: Logins = {
    email,
    emailVerified: false,
    phone,
    phoneVerified: readFlag(fields.take(COLUMNS.phoneVerified)) && phone !== null,
    username: null,
  };
  const givenUsername = fields.take(COLUMNS.username);
  if (givenUsername) Object.assign(logins, placeUsername(draft, givenUsername, logins));

  const isVerified = readEmailVerified(draft);
  // A flag beside an empty or broken email says nothing of an address that came from the username.
  logins.emailVerified =
    isVerified === undefined ? Boolean(logins.email && draft.options.assumeVerified) : isVerified && email !== null;
  if (isVerified === undefined && logins.email) draft.remarks.isUnsureOfEmail = true;

  if (logins.email || logins.username || phone || hasIdentity) return logins;
  if (givenEmail) throw new Rejection(`${givenEmail.name} ${NOT_AN_EMAIL}`);
  if (givenPhone) throw new Rejection(`${givenPhone.name} ${NOT_A_PHONE}`);
  throw new Rejection(["it has no email, username, phone or provider", hint() ?? []].flat().join(". "));
}

/** Undefined if the file does not say. Beside a column about the email, a plain `verified` is about something else. */
function readEmailVerified({ fields }: Draft): boolean | undefined {
  const field = fields.take(COLUMNS.emailVerified);
  if (field || fields.hasColumn(COLUMNS.emailVerified) || fields.isReserved("emailVerified")) return readFlag(field);
  return fields.hasColumn(COLUMNS.verified) ? readFlag(fields.take(COLUMNS.verified, "emailVerified")) : undefined;
}

/** What the user typed before should still find them, wherever it has to be stored for that. */
function placeUsername(draft: Draft, field: Field, { email, phone, phoneVerified }: Logins): Partial<Logins> {
  const name = textOf(field.value).slice(0, MAX_READ_LENGTH);
  if (isUsername(name)) return { username: name };
  const { kind, value } = parseLogin(name);
  if (kind === "email" && (email ?? value) === value) return { email: value };
  if (kind === "phone" && phoneVerified && phone === value) return {};
  if (kind === "username" && name) {
    draft.leftovers.push(field);
    draft.remarks.tallies.push("Given a stand-in for a username that is not valid here; the old one still signs in");
    return { username: storedUsername(name) };
  }
  const username = email || phoneVerified || !name ? null : storedUsername(name);
  setAside(draft, field, `cannot be a username here${username ? `, so the user signs in as ${username}` : ""}`);
  return { username };
}
