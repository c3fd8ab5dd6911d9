import { createRequire } from "node:module";

const require = createRequire(import.meta.url);

let common: Set<string> | undefined;

/** Not before the first new password, since unpacking the list would slow down every start. */
function loadList(): Set<string> {
  const { dictionary }: typeof import("@zxcvbn-ts/language-common") = require("@zxcvbn-ts/language-common");
  return new Set(dictionary["passwords-common"]);
}

/** The list is in lower case, and a capital letter adds little to a password that is on it. */
export function isCommonPassword(password: string): boolean {
  common ??= loadList();
  return common.has(password.toLowerCase());
}
