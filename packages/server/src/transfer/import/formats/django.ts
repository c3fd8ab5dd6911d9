import { keys } from "../columns.ts";
import type { Format } from "./format.ts";

const MARKS = keys("date_joined is_superuser is_staff");

/** Its columns have ordinary names, and `dumpdata`'s wrapper is off by now. */
export const django: Format = {
  recognises: (columns) => MARKS.every((key) => columns.has(key)),
  adapt() {},
};
