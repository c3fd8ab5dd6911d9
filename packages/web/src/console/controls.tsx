import type { JSX } from "preact";
import { Field, type FieldProps, VERBATIM } from "../ui/field.tsx";

/** For text about someone else, which the browser must neither fill in nor correct. */
export function PlainField(props: FieldProps): JSX.Element {
  return <Field isOptional aside={false} autocomplete="off" {...VERBATIM} {...props} />;
}
