import { record } from "../../domain/audit/record.ts";
import type { Database } from "../../platform/db/connect.ts";
import type { Context } from "../../platform/runtime/context.ts";
import type { Account, Entry } from "./account.ts";
import { readEntries } from "./entries.ts";
import { ImportError } from "./errors.ts";
import type { ImportOptions } from "./options.ts";
import { createClues } from "./records/clues.ts";
import { waysIn } from "./report/census.ts";
import type { Report } from "./report.ts";
import { fillMissing } from "./store/fill-missing.ts";
import { findUnusedPasswords, joinPasswords, loadPasswords } from "./store/password-file.ts";
import { createRelatedRows } from "./store/related-rows.ts";
import { openSource } from "./store/source.ts";
import { storeBatch } from "./store/store.ts";
import { withScratch } from "./store/temporary-tables.ts";
import { describeParts } from "./survey/parts.ts";
import { survey } from "./survey/survey.ts";

/** The scratch tables, the batch that is being written, and the roles of an export. */
export const IMPORT_CONNECTIONS = 3;

const UNAPPLIED_BAR = ". This record bars its user, so disable the other one if they are the same person";

/** Commits batch by batch, and only ever adds. It sends no mail and no webhooks. */
export async function importUsers(
  context: Context,
  path: string,
  options: ImportOptions,
  report: Report,
): Promise<void> {
  const { passwords, encoding, dryRun = false } = options;
  await checkRolesExist(context.db, options);
  const findWays = waysIn(context);

  async function store(scratch: Database, entries: Entry[]): Promise<void> {
    const accounts = entries.filter((entry) => "user" in entry);
    if (passwords) await joinPasswords(scratch, accounts);
    const verdicts = await storeBatch(context.db, scratch, accounts, dryRun);
    const isKnown = (account: Account): boolean => verdicts.get(account) === "already there";
    const fillings = options.fillMissing ? await fillMissing(context.db, accounts.filter(isKnown), options) : undefined;
    for (const entry of entries) {
      if ("fault" in entry) {
        report.reject(entry.line, entry.fault);
        continue;
      }
      const verdict = verdicts.get(entry) ?? "imported";
      if (typeof verdict !== "string")
        report.reject(entry.line, verdict.fault + (entry.user.isActive ? "" : UNAPPLIED_BAR));
      else if (verdict === "imported") report.add(entry, findWays(entry));
      else report.know(entry, fillings && (fillings.get(entry) ?? { given: [] }));
    }
  }

  async function run(scratch: Database): Promise<void> {
    const related = createRelatedRows(scratch);
    if (passwords) await loadPasswords(scratch, related, passwords, encoding);
    const job = {
      source: await openSource(scratch, path),
      options,
      clues: createClues(options),
      related,
      now: context.clock.now(),
    };
    const plan = await survey(job);
    report.begin(plan.format, describeParts(plan.parts), dryRun);
    await overlap(readEntries(context, job, plan, report), (entries) => store(scratch, entries));
    for await (const { origin, line } of related.findUnused())
      report.say(`line ${line} of ${origin}: this row went to no user.`);
    if (!passwords) return;
    for await (const line of findUnusedPasswords(scratch))
      report.say(`line ${line} of ${passwords}: this hash went to no user.`);
  }

  try {
    await withScratch(context.db, dryRun, run);
  } finally {
    const count = report.counts.imported + report.filled();
    if (!dryRun && count > 0) await record(context, { type: "users.imported", details: { count } });
  }
}

/** Reads the next batch while PostgreSQL works on this one. */
async function overlap<Batch>(batches: AsyncIterable<Batch>, work: (batch: Batch) => Promise<void>): Promise<void> {
  let running: Promise<void> | undefined;
  try {
    for await (const batch of batches) {
      await running;
      running = work(batch);
      // Its failure is heard at the next await, and must not count as unhandled until then.
      running.catch(() => {});
    }
  } finally {
    await running;
  }
}

async function checkRolesExist(db: Database, { roles }: ImportOptions): Promise<void> {
  const existing = (await db.selectFrom("roles").select("name").orderBy("name").execute()).map(({ name }) => name);
  const missing = [...(roles?.values() ?? [])].flat().find((name) => !existing.includes(name));
  if (missing)
    throw new ImportError(`There is no role ${missing}. Create it first, or choose from ${existing.join(", ")}.`);
}
