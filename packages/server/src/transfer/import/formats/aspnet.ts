import { keys } from "../columns.ts";
import { BOOKKEEPING } from "../fields.ts";
import type { Format } from "./format.ts";

/** `LockoutEnabled` only says that wrong passwords can lock the account. `LockoutEnd` says whether they have. */
const UNUSED = keys(
  "normalized_user_name normalized_email security_stamp concurrency_stamp lockout_enabled access_failed_count discriminator",
);
const MARKS = keys("normalized_user_name security_stamp access_failed_count");

export const aspnet: Format = {
  recognises: (columns) => MARKS.some((key) => columns.has(key)),
  adapt: ({ fields }) => void fields.takeAll(UNUSED, BOOKKEEPING),
};
