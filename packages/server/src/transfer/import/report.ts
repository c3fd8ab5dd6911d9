import { USER_ROLE } from "../../domain/roles/built-in.ts";
import type { Account } from "./account.ts";
import type { Field } from "./fields.ts";
import { isPlainEmail, quote } from "./redaction.ts";
import { createCensus, type Ways } from "./report/census.ts";
import { createColumnTable, type PartRow } from "./report/column-table.ts";
import type { Filling } from "./store/fill-missing.ts";

/** A file can name any number of columns and roles. */
const MAX_TALLIES = 200;
/** A dry run shows its table first, and holds back what it has to say of rows until it has that, or this many lines. */
const MAX_HELD_LINES = 10_000;
const UNSURE_OF_EMAIL =
  "The file does not say whether the email is verified, so a first sign-in by code ends the password. If it was, give --assume-verified";

export interface Counts {
  imported: number;
  alreadyThere: number;
  rejected: number;
  passwordsLost: number;
}

export interface Report {
  counts: Counts;
  /** How many of those who were already there got something. */
  filled(): number;
  begin(format: string, parts: PartRow[], isDryRun: boolean): void;
  say(text: string): void;
  /** What became of everything in one record. */
  countColumns(ledger: Field[], fateOfRest: string): void;
  reject(line: number, fault: string): void;
  add(account: Account, ways: Ways): void;
  /** For a user who is already there. Without `--fill-missing` there is no filling. */
  know(account: Account, filling?: Filling): void;
  summarise(): void;
}

/** Tells of each row as it goes, and keeps only counts. `write` takes one line. */
export function createReport(write: (text: string) => void): Report {
  const counts = { imported: 0, alreadyThere: 0, rejected: 0, passwordsLost: 0 };
  const [tallies, census, table] = [new Map<string, number>(), createCensus(), createColumnTable()];
  let [lastLine, onLine] = [0, 0];
  let [held, parts, filled]: [string[] | undefined, PartRow[], number | undefined] = [undefined, [], undefined];

  function say(text: string): void {
    if (!held) write(printable(text));
    else if (held.push(text) >= MAX_HELD_LINES) showTable("So far, and in full at the end:");
  }

  function showTable(...title: string[]): void {
    const waiting = held ?? [];
    held = undefined;
    for (const text of [...title, ...table.render(parts), ...waiting]) say(text);
  }

  /** A JSON file may have all its records on one line. */
  function advanceTo(line: number): void {
    onLine = line === lastLine ? onLine + 1 : 1;
    lastLine = line;
  }

  const place = (): string => `line ${lastLine}${onLine > 1 ? `, record ${onLine}` : ""}`;

  function tell({ user: { email } }: Account, text: string): void {
    say(`${place()}: ${email && isPlainEmail(email) ? `${email}: ` : ""}${text}.`);
  }

  function tally(text: string): void {
    const key = tallies.has(text) || tallies.size < MAX_TALLIES ? text : "Further remarks of these kinds";
    tallies.set(key, (tallies.get(key) ?? 0) + 1);
  }

  function add(account: Account, ways: Ways): void {
    const { user, roles, remarks } = account;
    advanceTo(account.line);
    counts.imported++;
    census.add(account, ways);
    if (remarks.lostPassword) {
      counts.passwordsLost++;
      tell(account, `the password is not carried over: ${remarks.lostPassword}`);
    }
    for (const note of remarks.notes) tell(account, note);
    if (ways.fault) tell(account, `nobody can sign in to this account: ${ways.fault}`);
    for (const text of new Set(remarks.tallies)) tally(text);
    if (remarks.isUnsureOfEmail && user.passwordHash && !user.emailVerified) tally(UNSURE_OF_EMAIL);
    for (const role of roles) if (role !== USER_ROLE) tally(`Granted the role ${role}`);
  }

  function know(account: Account, filling?: Filling): void {
    const { user, known, remarks } = account;
    advanceTo(account.line);
    counts.alreadyThere++;
    if (known?.isActive && !user.isActive)
      tell(account, "the file bars this user, who is active here. An import disables nobody who is already there");
    if (!filling) {
      if (user.passwordHash && !known?.hasPassword)
        tally("Already there without the password that the file has. Give --fill-missing");
      return;
    }
    filled = (filled ?? 0) + Math.min(1, filling.given.length);
    for (const part of filling.given) tally(`Filled in ${part}`);
    if (filling.refusal) tell(account, `nothing is filled in: ${filling.refusal}`);
    if (!remarks.lostPassword || known?.hasPassword) return;
    counts.passwordsLost++;
    tell(account, `the password is not carried over: ${remarks.lostPassword}`);
  }

  return {
    counts,
    filled: () => filled ?? 0,
    begin(format, given, isDryRun) {
      say(`Format: ${format}`);
      [parts, held] = [given, isDryRun ? [] : undefined];
    },
    say,
    countColumns: table.count,
    reject(line, fault) {
      advanceTo(line);
      counts.rejected++;
      say(`${place()}: rejected: ${fault}.`);
    },
    add,
    know,
    summarise() {
      showTable();
      for (const text of [...tallies.keys()].sort()) say(`${text}: ${describeUsers(tallies.get(text) ?? 0)}.`);
      for (const { name, count, warning } of parts)
        if (warning) say(`Skipped ${quote(name)}, ${warning}: ${count} ${count === 1 ? "record" : "records"}.`);
      if (counts.imported > 0) for (const text of census.render()) say(text);
      if (filled !== undefined) say(`Filled in: ${filled}`);
      say(`Imported: ${counts.imported}`);
      say(`Already there: ${counts.alreadyThere}`);
      say(`Rejected: ${counts.rejected}`);
      say(`Passwords not carried over: ${counts.passwordsLost}`);
    },
  };
}

export function describeUsers(count: number): string {
  return count === 1 ? "1 user" : `${count} users`;
}

/** A user's text must not move the cursor, turn the line around or start a new one. */
export function printable(text: string): string {
  return text.replace(
    /[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]/gu,
    (character) => `\\u{${character.codePointAt(0)?.toString(16)}}`,
  );
}
