import { basename } from "node:path";
import { readForeignHash } from "../../../platform/crypto/imported/read.ts";
import type { UserRow } from "../account.ts";
import { COLUMNS } from "../columns.ts";
import { ImportError, Rejection } from "../errors.ts";
import { fileAt, type Source } from "../files/bytes.ts";
import { type Clues, NOT_AN_OBJECT, type RecordRow, type Values } from "../files/row.ts";
import { openRows } from "../files/rows.ts";
import { adapt, recogniseForeign, startDraft } from "../formats/foreign.ts";
import type { FormatName, ImportOptions } from "../options.ts";
import { nameOfPart } from "../records/clues.ts";
import { findName } from "../records/containers.ts";
import { toRelated } from "../records/related.ts";
import { unwrap } from "../records/unwrap.ts";
import { quote } from "../redaction.ts";
import type { RelatedRows } from "../store/related-rows.ts";
import { readState } from "../values/state.ts";
import { createBarMemory } from "./bar-memory.ts";
import { countDoubt, describeDoubts } from "./doubts.ts";
import { chooseUsers, findPart, newPart, type Part, type Parts, partOf, refuseUnreadBars } from "./parts.ts";

const PASSWORDS = COLUMNS.password.filter((key) => key !== "hash");

export interface Job {
  source: Source;
  options: ImportOptions;
  clues: Clues;
  related: RelatedRows;
  now: Date;
}

export interface Plan {
  format: FormatName;
  parts: Parts;
}

/**
 * Reads the whole file before anything is written. It finds the lists of users, puts other tables aside for them, and
 * stops at whatever may bar a user and is unclear.
 */
export async function survey({ source, options, clues, related, now }: Job): Promise<Plan> {
  const { format, lists, mappings = [], valueMappings = [] } = options;
  const parts: Parts = new Map();
  const unfound = new Set([...mappings, ...valueMappings].map(({ path }) => path));
  const memory = unfound.size === 0 ? createBarMemory() : undefined;

  /** True if nothing about it is in doubt. */
  function examine(part: Part, row: UserRow): boolean {
    try {
      const draft = startDraft(row, options, now, true);
      for (const path of draft.foundPaths) unfound.delete(path);
      const { standing, doubts } = readState(draft, adapt(part.format ?? "table", draft));
      if (standing === "active") for (const doubt of doubts) countDoubt(part.doubts, doubt, row.line);
      return doubts.length === 0;
    } catch (error) {
      if (error instanceof ImportError) part.stop ??= error;
      else if (!(error instanceof Rejection)) throw error;
      return false;
    }
  }

  /** True if it is a row of another table, and adds to a user. */
  async function putAside(part: Part, table: string, origin: string, { line, values }: RecordRow): Promise<boolean> {
    const row = toRelated(table, unwrap(values).values);
    if (!row) return false;
    part.joined++;
    await related.add(row, origin, line);
    examine(part, { line, size: 0, values: {}, related: [row] });
    return true;
  }

  function consider(part: Part, name: string, row: RecordRow): void {
    if (name === "" || part.people > 0 || clues.isUser(row.values)) part.people++;
    else if (!part.isNamed) {
      part.hasHashes ||= Object.values(row.values).some((value) => typeof value === "string" && readForeignHash(value));
      return;
    }
    if (!lists && !part.isNamed) part.isNamed = findName(unwrap(row.values).values, PASSWORDS) !== undefined;
    part.format ??= format && format !== "tessera" ? format : recogniseForeign(row.values);
    if (memory) memory.unlessKnown(name, row.values, () => examine(part, row));
    else examine(part, row);
  }

  let isFirst = true;
  for await (const row of await openRows(source, clues)) {
    const name = partOf(row);
    const part = findPart(parts, name, clues, lists);
    if ("other" in row) part.isValue ??= row.other === "value";
    else part.isValue = false;
    if (!("other" in row) || row.other === "value") part.records++;
    if ("fault" in row && row.fault !== NOT_AN_OBJECT) part.people++;
    if (!("values" in row)) continue;
    if (isFirst && (format ? format === "tessera" : isOurs(row.values))) return { format: "tessera", parts: new Map() };
    if (isFirst && name === "") refuseWrongFile(row.values);
    isFirst = false;
    const table = nameOfPart(name);
    const mayBeRelated = table !== "" && !(part.isNamed && (lists || /users?$/i.test(table))) && part.people === 0;
    if (!(mayBeRelated && (await putAside(part, table, source.path, row)))) consider(part, name, row);
  }
  const users = chooseUsers(parts, lists);
  refuseUnreadBars(parts, options.skippedColumns ?? []);

  for (const path of options.tables ?? []) {
    const part = newPart(false);
    parts.set(path, part);
    const isWrapper = (values: Values, isInList: boolean): boolean =>
      !isInList && Object.values(values).every(Array.isArray);
    for await (const row of await openRows(fileAt(path), { ...clues, isWrapper })) {
      if ("fault" in row) throw new ImportError(`Line ${row.line} of ${path}: ${row.fault}. Mend or remove it.`);
      if ("other" in row) continue;
      part.records++;
      await putAside(part, nameOfPart(partOf(row)) || basename(path).replace(/\..*/, ""), path, row);
    }
    if (part.records > 0 && part.joined === 0) {
      throw new ImportError(
        `${path} adds nothing to any user. It needs a column user_id, and a name that says what it holds, such as accounts or roles.`,
      );
    }
  }
  await related.flush();

  const read = [...parts.values()].filter(({ isUsers, joined }) => isUsers || joined > 0);
  for (const { stop } of read) if (stop) throw stop;
  const [missing] = unfound;
  if (missing && users.some(({ records }) => records > 0))
    throw new ImportError(`No user in the file has ${quote(missing)}.`);
  const doubts = read.flatMap((part) => part.doubts);
  if (doubts.length > 0) throw new ImportError(`${describeDoubts(doubts)} Nothing was written.`);
  return { format: users[0]?.format ?? format ?? "table", parts };
}

/** Also an export that has lost its header, which would otherwise pass for a table and lose its passkeys. */
function isOurs(first: Values): boolean {
  return (
    first.type === "tessera-export" || (first.type === "role" && "permissions" in first) || "recoveryHashes" in first
  );
}

function refuseWrongFile(first: Values): void {
  if ("realm" in first && "enabled" in first && !("username" in first))
    throw new ImportError("This Keycloak realm was exported without its users. Use kc.sh export --users realm_file.");
  if (["accountid", "providerid", "userid"].every((key) => findName(first, [key])) && !findName(first, COLUMNS.email))
    throw new ImportError(
      "This is a table of accounts at providers. Import the table of users, and give this one with --with.",
    );
}
