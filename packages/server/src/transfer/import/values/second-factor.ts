import type { Remarks } from "../account.ts";
import { byName, COLUMNS, columnKey, wordsOf } from "../columns.ts";
import type { Draft } from "../draft.ts";
import { isBlank, isNested, textOf } from "../fields.ts";
import { isObject } from "../files/row.ts";
import { isPresent, mark, type Node, take } from "../records/nodes.ts";
import { isNo, parseFlag } from "./flags.ts";

/** From 80 bits, which some systems still issue. */
const BASE32 = /^[A-Z2-7]{16,256}$/;
const FACTOR =
  /\b(t?otp|mfa|2fa|tfa|(two|multi|second) ?(factor|step)|authenticator|google2fa|enrolled factors)\b|^(totp|mfa|twofactor)/;
const SECRET = /(secret|seed|key|url|uri)( base32)?$/;
const SWITCH = /(enabled|active|required( for login)?|on)( at)?$/;
const CONFIRMATION = /(confirmed|verified|enabled at)( at)?$/;
/** A factor's own name, or that of a list of them. */
const WHOLE =
  /^(user |cognito |has |use |uses )?(totp|mfa|2fa|(two|multi) ?factor|enrolled)( (info|options|factors?|methods?|type|setting list))?$/;
const NOT_IN_USE = /\b(temp|tmp|pending|backup|recovery|email|sms)\b/;
const PASSKEYS = /^(passkeys?|webauthn|webauthncredentials)$/;
const FACTOR_FATE = "second factor";

/** `path` has the names of the objects around it too. */
const partOf = byName((path) => {
  const [words, own] = [wordsOf(path), wordsOf(path.split(".").at(-1) ?? "").join(" ")];
  const text = words.join(" ");
  if (
    !FACTOR.test(text) ||
    words.some((word) => /^(org|organi[sz]ation|team|tenant|company|manager|parent)$/.test(word))
  )
    return undefined;
  if (CONFIRMATION.test(own)) return "confirmation";
  if (SWITCH.test(own)) return NOT_IN_USE.test(text) ? "other" : "switch";
  if (SECRET.test(own)) return NOT_IN_USE.test(text) ? undefined : "secret";
  return WHOLE.test(own) ? "whole" : undefined;
});

/** The TOTP secret in base32. A second factor of any other kind, or without its secret, is listed. */
export function readTotpSecret({ fields, remarks }: Draft, all: Node[]): string | null {
  const nodes = all.filter(isPresent);
  const about = nodes.filter((node) => partOf(node.above + node.name));
  const having = (part: string): Node[] => about.filter((node) => partOf(node.above + node.name) === part);
  if (nodes.some(({ key, value }) => PASSKEYS.test(key) && isNested(value) && !isBlank(value)))
    remarks.notes.push("the passkeys are not carried over");
  const column = fields.take(COLUMNS.totpSecret);
  if (!column && about.length === 0) return null;
  const [switches, confirmations] = [having("switch"), having("confirmation")];
  const nested = having("secret").find(({ value }) => typeof value === "string");
  const field = column ?? (fields.isReserved("totpSecret") ? undefined : nested);
  // With several factors in a list, only the flags beside this secret are about it.
  const flags = [...switches, ...confirmations].filter(
    (node) => !node.isInList || !field || node.parent === nested?.parent,
  );
  for (const node of flags) mark(fields, node, FACTOR_FATE);

  if (!field) {
    const isOn = ({ value }: Node): boolean =>
      !isNo(value) && !/^(none|nomfa|disabled)$/.test(columnKey(textOf(value)));
    const [listed, deciding] = [having("whole").filter(isOn), switches.length > 0 ? switches : confirmations];
    const isUsed = deciding.length > 0 ? deciding.some(isOn) : listed.length > 0;
    return isUsed || having("other").some((node) => parseFlag(node))
      ? loseTotp(remarks, "the file does not hold its secret")
      : null;
  }
  // Many systems store a secret before the user has scanned it, and asking for it would lock them out.
  const siblings = !column && isObject(nested?.parent?.value) ? Object.entries(nested.parent.value) : [];
  const blanks = [
    ...fields.blanks,
    ...siblings.filter(([, value]) => isBlank(value)).map(([name]) => nested?.above + name),
  ];
  const isOff = flags.some(({ value }) => isNo(value)) || blanks.some((name) => partOf(name) === "confirmation");
  if (!column && nested) take(fields, nested, "totpSecret");
  if (isOff) {
    remarks.tallies.push("Has a TOTP secret that was switched off or never confirmed, and so no second factor here");
    return null;
  }
  const text = textOf(field.value);
  const uri = text.startsWith("otpauth://totp/") ? URL.parse(text)?.searchParams : undefined;
  const secret = (uri?.get("secret") ?? text).replace(/[\s=-]/g, "").toUpperCase();
  if (!isUsualTotp(Object.fromEntries(uri ?? siblings))) return loseTotp(remarks, UNUSUAL_TOTP);
  return BASE32.test(secret) ? secret : loseTotp(remarks, "its secret is encrypted, or not in base32");
}

export const UNUSUAL_TOTP = "it does not use SHA-1, 6 digits and 30 seconds";

export function isUsualTotp({
  algorithm = "SHA1",
  digits = 6,
  step = 30,
  period = step,
}: Record<string, unknown>): boolean {
  return /^(hmac)?sha-?1$/i.test(textOf(algorithm)) && textOf(digits) === "6" && textOf(period) === "30";
}

export function loseTotp({ notes }: Remarks, why: string): null {
  const start = "the second factor is not carried over";
  if (!notes.some((note) => note.startsWith(start))) notes.push(`${start}: ${why}`);
  return null;
}
