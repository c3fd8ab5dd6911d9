import { sql } from "kysely";
import type { Database } from "../../../platform/db/connect.ts";
import type { Related, UserRow } from "../account.ts";
import type { Row } from "../files/row.ts";
import { ownerKeys } from "../records/related.ts";
import { unwrap } from "../records/unwrap.ts";
import { storable } from "../values/metadata.ts";

const BATCH_ROWS = 500;
const BATCH_CHARACTERS = 1_000_000;
const MAX_OWNER_LENGTH = 300;

/** The rows of other tables, which wait in the database until their user comes by. */
export interface RelatedRows {
  add(row: Related & { owner: string }, origin: string, line: number): Promise<void>;
  flush(): Promise<void>;
  isEmpty(): boolean;
  join(rows: AsyncIterable<Row>, isUser: (row: Row) => boolean): AsyncIterable<Row | UserRow>;
  findUnused(): AsyncGenerator<{ origin: string; line: number }>;
}

export function createRelatedRows(scratch: Database): RelatedRows {
  let [waiting, size, total]: [object[], number, number] = [[], 0, 0];
  const fit = (owner: string): string => storable(owner.slice(0, MAX_OWNER_LENGTH));

  async function flush(): Promise<void> {
    if (waiting.length === 0) return;
    if (total === 0) {
      await sql`
        create temporary table import_related (
          number serial primary key, owner text collate "C", origin text, line integer, related text
        ) on commit drop;
        create index on import_related (owner);
        create temporary table import_owners (owner text collate "C" primary key) on commit drop`.execute(scratch);
    }
    await sql`
      insert into import_related (owner, origin, line, related)
      select owner, origin, line, related from json_populate_recordset(null::import_related, ${JSON.stringify(waiting)})
    `.execute(scratch);
    [waiting, size, total] = [[], 0, total + waiting.length];
  }

  async function attach(rows: Row[]): Promise<(Row | UserRow)[]> {
    const owners = rows.map((row) => ("values" in row ? ownerKeys(unwrap(row.values)).map(fit) : []));
    const { rows: found } = await sql<{ owner: string; related: string }>`
      with seen as (insert into import_owners select unnest(${owners.flat()}::text[]) on conflict do nothing)
      select owner, related from import_related where owner = any(${owners.flat()}) order by number`.execute(scratch);
    const byOwner = new Map<string, string[]>();
    for (const { owner, related } of found) byOwner.get(owner)?.push(related) ?? byOwner.set(owner, [related]);
    return rows.map((row, index) => ({
      ...row,
      related: owners[index]?.flatMap((owner) => byOwner.get(owner) ?? []).map((text): Related => JSON.parse(text)),
    }));
  }

  async function* join(rows: AsyncIterable<Row>, isUser: (row: Row) => boolean): AsyncGenerator<Row | UserRow> {
    let [batch, length]: [Row[], number] = [[], 0];
    for await (const row of rows) {
      if (!isUser(row)) continue;
      length += "size" in row ? row.size : 0;
      if (batch.push(row) < BATCH_ROWS && length < BATCH_CHARACTERS) continue;
      yield* await attach(batch);
      [batch, length] = [[], 0];
    }
    yield* await attach(batch);
  }

  return {
    async add({ owner, ...row }, origin, line) {
      const related = JSON.stringify(row);
      size += related.length;
      if (waiting.push({ owner: fit(owner), origin, line, related }) >= BATCH_ROWS || size > BATCH_CHARACTERS)
        await flush();
    },
    flush,
    isEmpty: () => total === 0,
    join: (rows, isUser) => (total === 0 ? rows : join(rows, isUser)),
    async *findUnused() {
      for (let after = 0; after < total; after += 10 * BATCH_ROWS) {
        const { rows } = await sql<{ origin: string; line: number }>`
          select origin, line from import_related related where number > ${after} and number <= ${after + 10 * BATCH_ROWS}
            and not exists (select from import_owners where owner = related.owner offset 0)
          order by number`.execute(scratch);
        yield* rows;
      }
    },
  };
}
