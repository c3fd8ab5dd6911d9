import { byName } from "../columns.ts";
import { unpack } from "../fields.ts";
import type { Values } from "../files/row.ts";
import { pairOf } from "../records/containers.ts";
import { MAX_DEPTH } from "../records/nodes.ts";
import { meaningOf } from "../values/bar-names.ts";

const MAX_REMEMBERED = 1000;
const MAX_LENGTH = 1000;

const mayBar = byName((name) => [name, ...name.split(".")].some(meaningOf));

/** Most rows agree in every field that could bar a user, and reading one such row in full is enough for all. */
export function createBarMemory(): { unlessKnown(part: string, values: Values, isClear: () => boolean): void } {
  const clear = new Set<string>();
  return {
    unlessKnown(part, values, isClear) {
      const bars = `${part} ${describeBars(values, 0)}`;
      if (clear.has(bars) || !isClear() || bars.length > MAX_LENGTH) return;
      if (clear.size === MAX_REMEMBERED) clear.clear();
      clear.add(bars);
    },
  };
}

/** Those fields with their values, and with the names around them. */
function describeBars(given: unknown, depth: number): string {
  const value = unpack(given);
  if (typeof value !== "object" || value === null || depth > 2 * MAX_DEPTH) return "";
  const pair = pairOf(value);
  let text = pair && mayBar(pair.name) ? `${pair.name}=${describeAll((value as Values)[pair.valueKey], depth)}` : "";
  for (const name of Object.keys(value)) {
    const item = (value as Values)[name];
    const inner = mayBar(name) ? `=${describeAll(item, depth)}` : describeBars(item, depth + 1);
    if (inner) text += `${name}(${inner})`;
  }
  // What a `state` means, and whether a reason is explained, depends on its neighbours.
  return text && depth === 0 ? `${Object.keys(value).length} ${text}` : text;
}

function describeAll(value: unknown, depth: number): string {
  if (typeof value !== "object" || value === null || depth > 2 * MAX_DEPTH)
    return String(typeof value === "object" ? null : value);
  return Object.entries(value)
    .map(([name, item]) => `${name}(${describeAll(item, depth + 1)})`)
    .join("");
}
