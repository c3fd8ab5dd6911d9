import type { Context } from "../../platform/runtime/context.ts";
import type { Entry, Reader, UserRow } from "./account.ts";
import { Rejection } from "./errors.ts";
import type { Row } from "./files/row.ts";
import { openRows } from "./files/rows.ts";
import { adapt, startDraft } from "./formats/foreign.ts";
import { findNodes } from "./records/nodes.ts";
import type { Report } from "./report.ts";
import { partOf } from "./survey/parts.ts";
import type { Job, Plan } from "./survey/survey.ts";
import { toAccount } from "./to-account.ts";
import { isBarredList } from "./values/bar-names.ts";

const BATCH_ROWS = 2000;
const BATCH_CHARACTERS = 2_000_000;

/** Each row as an account or a fault, in batches of a bounded size. */
export async function* readEntries(
  context: Context,
  job: Job,
  plan: Plan,
  { countColumns, say }: Pick<Report, "countColumns" | "say">,
): AsyncGenerator<Entry[]> {
  let reader = plan.format === "tessera" ? undefined : readForeign(context, job, plan, countColumns);
  let [batch, size, lastLine]: [Entry[], number, number] = [[], 0, 0];

  const isRead = (row: Row): boolean => {
    if ("other" in row) return false;
    // A fault outside every list, such as a file that is cut short, concerns them all.
    if (plan.format === "tessera" || ("fault" in row && row.part === undefined)) return true;
    return Boolean(plan.parts.get(partOf(row))?.isUsers);
  };

  for await (const row of job.related.join(await openRows(job.source, job.clues), isRead)) {
    lastLine = row.line;
    if ("other" in row || !isRead(row)) continue;
    if ("fault" in row) batch.push({ line: row.line, fault: row.fault });
    else {
      reader ??= (await import("./restore/read-export.ts")).readExport(context, row.values, job.options, say);
      size += row.size;
      try {
        const account = await reader.read(row);
        if (row.note) account?.remarks.notes.push(row.note);
        if (account) batch.push(account);
      } catch (error) {
        if (!(error instanceof Rejection)) throw error;
        batch.push({ line: row.line, fault: row.note ? `${error.message}; ${row.note}` : error.message });
      }
    }
    if (batch.length < BATCH_ROWS && size < BATCH_CHARACTERS) continue;
    yield batch;
    [batch, size] = [[], 0];
  }
  const fault = reader?.faultAtEnd?.();
  yield fault ? [...batch, { line: lastLine + 1, fault }] : batch;
}

function readForeign(
  { secrets }: Context,
  { options, related, now }: Job,
  plan: Plan,
  countColumns: Report["countColumns"],
): Reader {
  const hasTables = Boolean(options.passwords) || !related.isEmpty();
  return {
    read(row: UserRow) {
      const draft = startDraft(row, options, now, hasTables);
      const { ledger } = draft.fields;
      if (isBarredList(partOf(row))) {
        draft.standings.push("disabled");
        draft.remarks.tallies.push("Disabled by the name of their list");
      }
      try {
        const account = toAccount(
          secrets,
          draft,
          adapt(plan.parts.get(partOf(row))?.format ?? "table", draft),
          row.line,
        );
        countColumns(ledger, "");
        return account;
      } catch (error) {
        // The paths of a rejected row are what the operator needs for --map.
        const inner = findNodes(draft.fields).filter(({ parent, value }) => parent && typeof value !== "object");
        if (error instanceof Rejection)
          countColumns(
            [...ledger, ...inner.map(({ name, value, path }) => ({ name, value, path }))],
            "not read: the row is rejected",
          );
        throw error;
      }
    },
  };
}
