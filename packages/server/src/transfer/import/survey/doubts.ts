import type { Doubt } from "../errors.ts";
import { quote } from "../redaction.ts";

const MAX_SHOWN = 5;
const MAX_KEPT = 1000;

export interface CountedDoubt extends Doubt {
  /** Where it was first met. */
  line: number;
  count: number;
}

export function countDoubt(doubts: CountedDoubt[], doubt: Doubt, line: number): void {
  const same = doubts.find(({ path, value }) => path === doubt.path && value === doubt.value);
  if (same) same.count++;
  else if (doubts.length < MAX_KEPT) doubts.push({ ...doubt, line, count: 1 });
}

/** One sentence for each column, with the flags that settle it. */
export function describeDoubts(doubts: CountedDoubt[]): string {
  const paths = [...new Set(doubts.map(({ path }) => path))];
  const sentences = paths.slice(0, MAX_SHOWN).map((path) =>
    describeColumn(
      path,
      doubts.filter((doubt) => doubt.path === path),
    ),
  );
  if (paths.length > MAX_SHOWN) sentences.push(`${paths.length - MAX_SHOWN} more columns are unclear.`);
  return sentences.join(" ");
}

function describeColumn(path: string, doubts: CountedDoubt[]): string {
  const shown = doubts.slice(0, MAX_SHOWN);
  const places = shown.map(
    ({ value, line, count }) =>
      `${value === undefined ? "a value" : quote(value)} on line ${line}${count > 1 ? ` and ${count - 1} more` : ""}`,
  );
  const start = `${quote(path)} does not say whether the user may sign in: ${places.join(", ")}.`;
  if (doubts.every(({ needsDates }) => needsDates)) return `${start} Give --dates dmy or --dates mdy.`;
  const value = shown.find((doubt) => doubt.value !== undefined)?.value ?? "VALUE";
  return (
    `${start} Give --map-value ${quote(`${path}:${value}=active`)} or =disabled for each value, ` +
    `or --map ${quote(`metadata=${path}`)} if it bars nobody, or --skip-column ${quote(path)}.`
  );
}
