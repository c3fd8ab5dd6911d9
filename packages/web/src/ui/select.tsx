import type { ComponentProps, JSX } from "preact";
import { Labelled } from "./field.tsx";

type SelectProps = Omit<ComponentProps<"select">, "name" | "label"> & {
  name: string;
  label: string;
  options: [value: string, text: string][];
  initial?: string;
};

export function Select({ name, label, options, initial, ...select }: SelectProps): JSX.Element {
  return (
    <Labelled name={name} label={label}>
      {(wiring) => (
        <select {...wiring} required={false} {...select}>
          {options.map(([value, text]) => (
            <option key={value} value={value} {...{ defaultSelected: value === initial }}>
              {text}
            </option>
          ))}
        </select>
      )}
    </Labelled>
  );
}
