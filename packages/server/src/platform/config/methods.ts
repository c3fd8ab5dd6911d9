import type { MethodName } from "./groups/accounts.ts";
import type { Settings } from "./table.ts";

export type { MethodName };

/** Whether `SIGN_IN_METHODS` has any of these. */
export function methodIsOn({ SIGN_IN_METHODS }: Pick<Settings, "SIGN_IN_METHODS">, ...anyOf: MethodName[]): boolean {
  return anyOf.some((name) => SIGN_IN_METHODS.includes(name));
}
