import { EMPTY, type Field } from "../fields.ts";

const MAX_PATHS = 500;
const MAX_WIDTH = 60;
const FURTHER = "(further columns)";

export interface PartRow {
  name: string;
  fate: string;
  count: number;
  /** Said again below the table, of a list that is not read. */
  warning?: string;
}

export interface ColumnTable {
  /** `fateOfRest` is for what has none. Without it, such a field has had its contents counted, one by one. */
  count(ledger: Field[], fateOfRest: string): void;
  render(parts: PartRow[]): string[];
}

/** What became of each part of the file and each column, at any depth, and in how many records. */
export function createColumnTable(): ColumnTable {
  const paths = new Map<string, Map<string, { count: number; lastRecord: number }>>();
  let record = 0;

  return {
    count(ledger, fateOfRest) {
      record++;
      for (const { path, fate = fateOfRest } of ledger) {
        if (path === undefined || !fate) continue;
        const key = paths.size < MAX_PATHS || paths.has(path) ? path : FURTHER;
        const fates = paths.get(key) ?? paths.set(key, new Map()).get(key);
        const counted = fates?.get(fate);
        if (!counted) fates?.set(fate, { count: 1, lastRecord: record });
        else if (counted.lastRecord < record) [counted.count, counted.lastRecord] = [counted.count + 1, record];
      }
    },
    render(parts) {
      const columns = [...paths].flatMap(([name, fates]) =>
        [...fates]
          .filter(([fate]) => fate !== EMPTY || fates.size === 1)
          .map(([fate, { count }]) => ({ name, fate, count })),
      );
      const lines = [...toLines("Part", parts), ...toLines("Column", columns)];
      return lines.length > 0 ? [...lines, ""] : [];
    },
  };
}

function toLines(title: string, rows: PartRow[]): string[] {
  if (rows.length === 0) return [];
  const cut = (name: string): string => (name.length > 2 * MAX_WIDTH ? `${name.slice(0, 2 * MAX_WIDTH)}…` : name);
  const cells = [
    [title, "Becomes", "Records"],
    ...rows.map(({ name, fate, count }) => [cut(name), fate, String(count)]),
  ];
  const width = (at: number): number =>
    Math.min(
      MAX_WIDTH,
      cells.reduce((most, row) => Math.max(most, row[at]?.length ?? 0), 0),
    );
  const [first, second] = [width(0), width(1)];
  return [
    "",
    ...cells.map(
      ([name = "", fate = "", count = ""]) => `${name.padEnd(first)}  ${fate.padEnd(second)}  ${count.padStart(7)}`,
    ),
  ];
}
