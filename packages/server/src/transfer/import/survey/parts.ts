import { columnKey } from "../columns.ts";
import { ImportError } from "../errors.ts";
import type { Clues, Row } from "../files/row.ts";
import type { ForeignName } from "../formats/foreign.ts";
import { nameOfPart } from "../records/clues.ts";
import { isDjangoRecord } from "../records/unwrap.ts";
import { quote, shownKey } from "../redaction.ts";
import type { PartRow } from "../report/column-table.ts";
import { isBarredList } from "../values/bar-names.ts";
import type { CountedDoubt } from "./doubts.ts";

const MAX_PARTS = 200;
const FURTHER = "(further parts)";

/** A list in the file, a value beside the lists, or a further table. */
export interface Part {
  records: number;
  /** Those that name somebody, or are too damaged to tell. */
  people: number;
  /** Those that add to a user in another list. */
  joined: number;
  /** A record in it has a password hash. */
  hasHashes?: boolean;
  /** It is one value, and no list. */
  isValue?: boolean;
  /** Its name, `--map users=` or a password in it says that it holds users. */
  isNamed: boolean;
  isUsers?: boolean;
  format?: ForeignName;
  doubts: CountedDoubt[];
  /** What its format needs and was not given. */
  stop?: ImportError;
}

export type Parts = Map<string, Part>;

export function partOf(row: Row): string {
  return "values" in row && isDjangoRecord(row.values) ? row.values.model : (row.part ?? "");
}

export function newPart(isNamed: boolean): Part {
  return { records: 0, people: 0, joined: 0, isNamed, doubts: [] };
}

export function findPart(parts: Parts, name: string, clues: Clues, lists: string[] | undefined): Part {
  const known = parts.get(name);
  if (known) return known;
  const isNamed = lists
    ? isAmong(name, lists)
    : clues.namesUsers(name) || (nameOfPart(name) === "" && !name.endsWith("*"));
  const key = isNamed || parts.size < MAX_PARTS ? name : FURTHER;
  const part = parts.get(key) ?? newPart(isNamed);
  parts.set(key, part);
  return part;
}

function isAmong(name: string, lists: string[]): boolean {
  return lists.some((list) => [name, nameOfPart(name)].map(columnKey).includes(columnKey(list)));
}

/** A list such as `banned: [4, 7]` may point at users who would otherwise be active. */
export function refuseUnreadBars(parts: Parts, skipped: string[]): void {
  for (const [name, { records, joined, isUsers, isValue }] of parts) {
    if (isUsers || isValue || records === joined || !isBarredList(name) || isAmong(name, skipped)) continue;
    const list = quote(shownPart(name));
    throw new ImportError(
      `The list ${list} may bar users, and cannot be joined to them. Mark them in their own records, ` +
        `or give --skip-column ${list} if it bars nobody. Nothing was written.`,
    );
  }
}

/** Lists such as `invitations` hold addresses too, so one that is not named for users counts only if it is alone. */
export function chooseUsers(parts: Parts, lists: string[] | undefined): Part[] {
  const entries = [...parts].filter(([, { isValue, joined }]) => !isValue && joined === 0);
  const named = entries.filter(([, { isNamed }]) => isNamed);
  const peopled = entries.filter(([name, { people }]) => people > 0 && name !== FURTHER);
  let chosen = named.filter(([, { people }]) => people > 0 || lists);
  if (lists && chosen.length === 0) throw new ImportError(`The file has no list ${quote(lists.join(", "))}.`);
  if (chosen.length === 0 && !named.some(([name]) => nameOfPart(name) !== ""))
    chosen = peopled.length > 0 ? peopled : named;
  else if (chosen.length === 0) chosen = named;

  const isGuess = chosen.some(([, { isNamed }]) => !isNamed);
  if ((isGuess && chosen.length > 1) || (chosen.length === 0 && entries.some(([, { records }]) => records > 0))) {
    const names = (isGuess ? chosen : entries).slice(0, 10).map(([name]) => quote(shownPart(name)));
    throw new ImportError(
      `It is not clear which list holds the users: ${names.join(", ")}. Give --map users=LIST for each that does.`,
    );
  }
  return chosen.map(([, part]) => Object.assign(part, { isUsers: true }));
}

/** A file that is one list has nothing to tell of. */
export function describeParts(parts: Parts): PartRow[] {
  return [...parts].flatMap(([path, { records, people, joined, isUsers, isValue, hasHashes }]): PartRow[] => {
    const name = shownPart(path) || "(top)";
    if (isUsers) return path === "" && parts.size === 1 ? [] : [{ name, fate: "users", count: records }];
    const rest = records - joined;
    const warning =
      people > 0
        ? `which names people. If they are users too, give --map users=LIST for it and for each other list of them`
        : `which names no user${hasHashes ? ", but holds password hashes. Give it a column user_id" : ""}`;
    const skipped = {
      name,
      fate: records === 0 ? "empty" : "skipped",
      count: rest,
      warning: isValue || rest === 0 ? undefined : warning,
    };
    return joined === 0
      ? [skipped]
      : [
          { name, fate: "joined to their users", count: joined },
          ...(rest > 0 ? [{ ...skipped, warning: "which adds nothing to a user" }] : []),
        ];
  });
}

function shownPart(path: string): string {
  return path.includes("/") ? path : path.includes("@") ? "…" : path.split(".").map(shownKey).join(".");
}
