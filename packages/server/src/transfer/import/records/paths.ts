import { columnKey } from "../columns.ts";
import { isBlank, unpack } from "../fields.ts";
import { isObject, type Values } from "../files/row.ts";
import { findName, pairOf } from "./containers.ts";

export interface Located {
  value: unknown;
  /** Takes it out of the record, with the objects that this leaves empty. */
  remove(): void;
}

/**
 * Follows a path such as `traits.email`, `emails[0].address` or `Attributes.sub` through objects, JSON text, lists and
 * pairs. A list without an index stands for its first item that has the rest.
 */
export function locate(values: Values, path: string): Located | undefined {
  return inside(values, path.split(/[.[\]]+/).filter(Boolean));
}

function inside(holder: unknown, steps: string[]): Located | undefined {
  if (Array.isArray(holder)) return inList(holder, steps);
  if (!isObject(holder)) return undefined;
  // A column's own name may have dots.
  for (let length = steps.length; length > 0; length--) {
    const spelled = steps.slice(0, length).join(".");
    const name = Object.hasOwn(holder, spelled) ? spelled : findName(holder, [columnKey(spelled)]);
    const found = name === undefined ? undefined : below(holder, name, steps.slice(length), () => delete holder[name]);
    if (found) return found;
  }
}

function inList(list: unknown[], [step = "", ...rest]: string[]): Located | undefined {
  for (const [index, item] of list.entries()) {
    const remove = (): unknown => list.splice(index, 1);
    const pair = pairOf(item);
    const found =
      pair && columnKey(pair.name) === columnKey(step)
        ? below(item as Values, pair.valueKey, rest, remove)
        : step === String(index)
          ? below({ item }, "item", rest, remove)
          : isObject(item) && below({ item }, "item", [step, ...rest], remove);
    if (found) return found;
  }
}

function below(holder: Values, name: string, steps: string[], remove: () => void): Located | undefined {
  if (steps.length === 0) return { value: holder[name], remove };
  const inner = unpack(holder[name]);
  const found = inside(inner, steps);
  return (
    found && {
      value: found.value,
      remove() {
        holder[name] = inner;
        found.remove();
        if (isBlank(inner)) remove();
      },
    }
  );
}
