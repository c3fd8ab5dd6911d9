import type { ErrorCode } from "@tessera-auth/client";
import { createContext } from "preact";
import { catalogue } from "../runtime/locale.ts";
import { Refusal } from "../runtime/refusal.ts";

type Errors = Record<string, string>;

/** Whole sentences, by the name of their field. */
export const FieldErrors = createContext<Errors>({});

const t = catalogue({
  required: ["is required", "不能为空"],
  misshapen: ["is not in the right format", "格式不正确"],
  sentence: ["{label} {fault}.", "{label}{fault}。"],
  and: [", and ", "，且"],
  triesLeft: ["{message} Tries left: {count}.", "{message}还可尝试 {count} 次。"],
});

/** For problems that name no field. The first of these that the form has gets the message. */
const FIELDS_BY_CODE: Partial<Record<ErrorCode, string[]>> = {
  AUTH_INVALID_CREDENTIALS: ["password"],
  AUTH_CURRENT_PASSWORD_INVALID: ["currentPassword", "password"],
  AUTH_VERIFICATION_CODE_INVALID: ["code", "recoveryCode"],
  USERNAME_IN_USE: ["username"],
  EMAIL_IN_USE: ["email"],
  PHONE_IN_USE: ["phone"],
  ROLE_NAME_IN_USE: ["name"],
  SERVICE_ACCOUNT_NAME_IN_USE: ["name"],
  APP_REQUEST_INVALID: ["userCode"],
  NOT_FOUND: ["userId"],
};

/** Empty unless all of the refusal has a place in this form, so that no part of it goes unseen. */
export function placeErrors(form: HTMLFormElement, { problem }: Refusal): Errors {
  const { code, message, errors = [], params } = problem;
  const labelOf = (name: string): string | undefined => (form.elements.namedItem(name) as HTMLElement)?.dataset?.label;
  const owner = problem.field ?? (code && FIELDS_BY_CODE[code]?.find(labelOf));
  if (owner) return { [owner]: params?.triesLeft ? t.triesLeft({ message, count: params.triesLeft }) : message };

  const placed: Errors = {};
  // An item of a list, as in `permissions.2`, belongs to the list's field.
  const nameOf = ({ field }: { field: string }): string => field.replace(/\..*/, "");
  for (const field of errors.map(nameOf)) {
    const label = labelOf(field);
    if (!label) return {};
    const faults = errors.filter((error) => nameOf(error) === field).map(inPlainWords);
    placed[field] = t.sentence({ label, fault: [...new Set(faults)].join(t.and) });
  }
  return placed;
}

/** A regular expression helps a developer. A person has the field's hint. */
function inPlainWords({ message }: { message: string }): string {
  return / \^.*\$$/.test(message) ? t.misshapen : message;
}

/** In the page's language and look, which the browser's own bubbles have neither of. */
export function checkRequired(form: HTMLFormElement): void {
  const missing = [...form.querySelectorAll<HTMLInputElement>("[required]")].filter(
    ({ value, autocomplete }) => !(autocomplete.endsWith("password") ? value : value.trim()),
  );
  const errors = missing.map(({ name }) => ({ field: name, message: t.required }));
  if (errors.length > 0) throw new Refusal({ message: t.required, errors });
}

export function refuseField(field: string, message: string): never {
  throw new Refusal({ message, field });
}
