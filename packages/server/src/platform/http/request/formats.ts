import { isCursor } from "../../db/paging.ts";
import { parseEmail } from "../../identifiers/email.ts";
import { parsePhone } from "../../identifiers/phone.ts";
import { isHttpUrl } from "../../identifiers/url.ts";
import { isUsername } from "../../identifiers/username.ts";
import { isUuid } from "../../identifiers/uuid.ts";
import type { Localized } from "../../runtime/locale.ts";

/** The document's own string formats. `uuid` replaces the stock one, which lets a `urn:uuid:` prefix through. */
export const formats: Record<string, { validate(text: string): boolean; message: Localized }> = {
  uuid: {
    validate: isUuid,
    message: { en: "must be a UUID", zh: "必须是 UUID" },
  },
  "email-address": {
    validate: (text) => parseEmail(text) !== undefined,
    message: { en: "must be an email address", zh: "必须是有效的邮箱地址" },
  },
  username: {
    validate: isUsername,
    message: {
      en: "must be 3 to 32 letters, digits or underscores, starting with a letter",
      zh: "必须是 3 到 32 个字母、数字或下划线，且以字母开头",
    },
  },
  phone: {
    validate: (text) => parsePhone(text) !== undefined,
    message: {
      en: "must be complete, with its country code, such as +1 415 555 0123",
      zh: "必须完整并带有国家代码，例如 +86 138 0013 8000",
    },
  },
  "http-url": {
    validate: isHttpUrl,
    message: { en: "must be an http or https URL", zh: "必须是 http 或 https 网址" },
  },
  "date-time": {
    // Narrower than the stock one, which allows leap seconds and offsets that a Date cannot read.
    validate: (text) => /^\d{4}-\d\d-\d\dT[\d:.]+(Z|[+-]\d\d:\d\d)$/.test(text) && !Number.isNaN(Date.parse(text)),
    message: { en: "must be a time such as 2026-01-31T09:00:00Z", zh: "必须是形如 2026-01-31T09:00:00Z 的时间" },
  },
  cursor: {
    validate: isCursor,
    message: { en: "must be the nextCursor of an earlier page", zh: "必须是上一页返回的 nextCursor" },
  },
};
