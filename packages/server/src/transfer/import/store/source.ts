import { stat } from "node:fs/promises";
import { sql } from "kysely";
import type { Database } from "../../../platform/db/connect.ts";
import { fileAt, type Source } from "../files/bytes.ts";

/** A file is read twice, and a pipe can be read only once. Its bytes go to a temporary table, and so leave no copy. */
export async function openSource(scratch: Database, path: string): Promise<Source> {
  const kind = await stat(path).catch(() => undefined);
  // On macOS, a file behind /dev/stdin opens where the last reader left it.
  if (!kind || kind.isDirectory() || (kind.isFile() && !/^\/dev\/(stdin|fd\/)/.test(path))) return fileAt(path);
  await sql`create temporary table import_bytes (number serial primary key, bytes bytea) on commit drop`.execute(
    scratch,
  );
  for await (const bytes of fileAt(path).open())
    await sql`insert into import_bytes (bytes) values (${bytes})`.execute(scratch);

  async function* open(): AsyncGenerator<Buffer> {
    for (let number = 1; ; number++) {
      const { rows } = await sql<{ bytes: Buffer }>`select bytes from import_bytes where number = ${number}`.execute(
        scratch,
      );
      if (!rows[0]) return;
      yield rows[0].bytes;
    }
  }
  return { path, open };
}
