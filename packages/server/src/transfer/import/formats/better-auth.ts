import { COLUMNS, keys } from "../columns.ts";
import { STATE } from "../draft.ts";
import { textOf } from "../fields.ts";
import { parseTime } from "../values/dates.ts";
import type { Format } from "./format.ts";

const MARKS = keys("id name email email_verified image created_at updated_at");

export const betterAuth: Format = {
  // Auth.js has the same columns, but a time for `emailVerified`.
  recognises: (columns, fields) =>
    MARKS.every((key) => columns.has(key)) &&
    !COLUMNS.password.some((key) => columns.has(key)) &&
    (typeof fields.get("emailverified") === "boolean" ||
      /^(true|false|[tf01])$/i.test(textOf(fields.get("emailverified")))),

  adapt({ fields, options, remarks, now, hasTables }) {
    // It clears the flag of a ban that has run out only when the user next signs in.
    const end = parseTime({ name: "banExpires", value: fields.get("banexpires") }, options.dates);
    if (end && end <= now) fields.takeAll(keys("banned ban_expires ban_reason"), STATE);
    if (!hasTables && !fields.get("accounts") && !fields.get("account"))
      remarks.lostPassword =
        "Better Auth keeps passwords and providers in its table account. Give that with --with FILE";
  },
};
