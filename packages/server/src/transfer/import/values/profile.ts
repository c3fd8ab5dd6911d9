import { document } from "@tessera-auth/contract/document";
import { fitText } from "../../../platform/identifiers/text.ts";
import { isHttpUrl } from "../../../platform/identifiers/url.ts";
import type { ImportedUser } from "../account.ts";
import { COLUMNS, type Column } from "../columns.ts";
import { type Draft, setAside } from "../draft.ts";
import { textOf } from "../fields.ts";
import { parseTime } from "./dates.ts";
import { isNo } from "./flags.ts";

const { Name, Bio, AvatarUrl } = document.components.schemas;

export function readProfile(
  draft: Draft,
): Pick<ImportedUser, "nickname" | "firstName" | "lastName" | "bio" | "avatarUrl"> {
  return {
    nickname: readNickname(draft),
    firstName: readText(draft, "firstName", Name.maxLength),
    lastName: readText(draft, "lastName", Name.maxLength),
    bio: readText(draft, "bio", Bio.maxLength),
    avatarUrl: readAvatarUrl(draft),
  };
}

export function readTime(draft: Draft, column: Column): Date | null {
  const field = draft.fields.take(COLUMNS[column]);
  if (!field || isNo(field.value) || /^0[-0: ]*$/.test(textOf(field.value))) return null;
  return parseTime(field, draft.options.dates) ?? setAside(draft, field, "is not a time");
}

/** A nickname is public, and some systems fill the name with the email. */
function readNickname(draft: Draft): string | null {
  const nickname = readText(draft, "nickname", Name.maxLength);
  if (!nickname || !/^\S+@\S+\.\S+$/.test(nickname)) return nickname;
  draft.leftovers.push({ name: "name", value: nickname });
  return readNickname(draft);
}

function readText(draft: Draft, column: Column, maxLength: number): string | null {
  const field = draft.fields.take(COLUMNS[column]);
  if (!field) return null;
  const text = textOf(field.value);
  if (!text) return setAside(draft, field, "is not text");
  if (text.length <= maxLength && text.isWellFormed() && !text.includes("\0")) return text;
  if (text.length > maxLength && [...text].length > maxLength)
    setAside(draft, field, `is cut to ${maxLength} characters`);
  return fitText(text, maxLength);
}

function readAvatarUrl(draft: Draft): string | null {
  const field = draft.fields.take(COLUMNS.avatarUrl);
  if (!field) return null;
  const url = textOf(field.value).toWellFormed();
  if (url.length <= AvatarUrl.maxLength && isHttpUrl(url)) return url;
  return setAside(draft, field, `is not an http or https URL of at most ${AvatarUrl.maxLength} characters`);
}
