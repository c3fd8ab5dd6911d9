import { sql } from "kysely";
import type { Database } from "../../../platform/db/connect.ts";
import { parseEmail } from "../../../platform/identifiers/email.ts";
import type { Account } from "../account.ts";
import { COLUMNS, keys } from "../columns.ts";
import { ImportError } from "../errors.ts";
import { textOf } from "../fields.ts";
import { fileAt } from "../files/bytes.ts";
import { openRows } from "../files/rows.ts";
import { createClues } from "../records/clues.ts";
import { liftNested } from "../records/lift.ts";
import { toRelated } from "../records/related.ts";
import { toDraft } from "../records/to-draft.ts";
import { unwrap } from "../records/unwrap.ts";
import { storable } from "../values/metadata.ts";
import { carryPassword, findPassword } from "../values/password.ts";
import type { RelatedRows } from "./related-rows.ts";

const BATCH_ROWS = 5000;
const MAX_LENGTH = 1100;
/** Auth0's `alt_id` is an id that the customer chose. A table of credentials names its user, beside an id of its own. */
const ID = keys("alt_id user_id id");

interface Hash {
  line: number;
  id: string | null;
  email: string | null;
  hash: string;
}

/** A record that cannot be read stops the run before it has written, since its user would seem to have no password. */
export async function loadPasswords(
  scratch: Database,
  related: RelatedRows,
  path: string,
  encoding?: string,
): Promise<void> {
  await sql`
    create temporary table import_hashes (
      number serial primary key, line integer, id text collate "C", email text collate "C", hash text
    ) on commit drop;
    create index on import_hashes (id);
    create index on import_hashes (email);
    create temporary table import_used_hashes (number integer primary key) on commit drop`.execute(scratch);
  let [batch, total]: [Hash[], number] = [[], 0];
  async function flush(): Promise<void> {
    await sql`
      insert into import_hashes (line, id, email, hash)
      select line, id, email, hash from json_populate_recordset(null::import_hashes, ${JSON.stringify(batch)})
    `.execute(scratch);
    [batch, total] = [[], total + batch.length];
  }

  for await (const row of await openRows(fileAt(path), createClues({ encoding }))) {
    if ("fault" in row) throw new ImportError(`Line ${row.line} of ${path}: ${row.fault}. Mend or remove it.`);
    if ("other" in row) continue;
    const record = unwrap(row.values);
    const draft = toDraft(record, {}, new Date(0));
    const nodes = liftNested(draft);
    const fit = (value: unknown): string => storable(textOf(value).slice(0, MAX_LENGTH));
    const read = (names: string[]): string => fit(draft.fields.take(names)?.value);
    const [id, email, hash] = [read(ID).replace(/^auth0\|/, ""), read(COLUMNS.email), fit(findPassword(draft, nodes))];
    // Better Auth's table of passwords holds the providers too.
    const provider = hash ? undefined : toRelated("account", record.values);
    if (provider?.kind === "accounts") await related.add(provider, path, row.line);
    if (hash) batch.push({ line: row.line, id: id.slice(0, 255) || null, email: parseEmail(email) ?? null, hash });
    if (batch.length === BATCH_ROWS) await flush();
  }
  await flush();
  await related.flush();
  if (total === 0 && related.isEmpty())
    throw new ImportError(`${path} holds no password hash. It needs a column such as passwordHash.`);
}

/** By the id, and then by the email. */
export async function joinPasswords(scratch: Database, accounts: Account[]): Promise<void> {
  const wanting = accounts.filter(({ user, passwordIds }) => !user.passwordHash && passwordIds?.length);
  const { rows } = await sql<Hash & { number: number }>`
    select * from import_hashes where id = any(${wanting.flatMap(({ passwordIds = [] }) => passwordIds.map(storable))})
    union select * from import_hashes where email = any(${wanting.flatMap(({ user }) => user.email ?? [])})
  `.execute(scratch);
  const found = new Map<string, typeof rows>();
  for (const row of rows) {
    for (const key of [`id ${row.id}`, `email ${row.email}`]) {
      if (!key.endsWith(" null")) found.set(key, [...(found.get(key) ?? []), row]);
    }
  }

  const used: number[] = [];
  for (const { user, remarks, passwordIds = [] } of wanting) {
    const byId = passwordIds.map((id) => found.get(`id ${id}`)).find(Boolean);
    const [match, ...others] = byId ?? found.get(`email ${user.email}`) ?? [];
    if (others.some(({ hash }) => hash !== match?.hash))
      remarks.lostPassword = "the second file has several hashes for this user";
    else if (match) {
      user.passwordHash = carryPassword(match.hash, remarks);
      used.push(match.number, ...others.map(({ number }) => number));
    }
  }
  await sql`insert into import_used_hashes select unnest(${used}::integer[]) on conflict do nothing`.execute(scratch);
}

/** The lines whose hash went to nobody. */
export async function* findUnusedPasswords(scratch: Database): AsyncGenerator<number> {
  for (let after = 0; ; after += BATCH_ROWS) {
    const { rows } = await sql<{ line: number; isUsed: boolean }>`
      select line, exists (select from import_used_hashes used where used.number = hashes.number offset 0) as is_used
      from import_hashes hashes where number > ${after} order by number limit ${BATCH_ROWS}`.execute(scratch);
    if (rows.length === 0) return;
    for (const { line, isUsed } of rows) if (!isUsed) yield line;
  }
}
