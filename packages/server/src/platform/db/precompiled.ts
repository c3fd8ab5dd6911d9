import { type CompiledQuery, type RawBuilder, sql } from "kysely";
import type { Database } from "./connect.ts";
import { PREPARED } from "./prepared.ts";

/** Stands for one of a statement's values until it runs. */
class Slot {
  readonly name: string;

  constructor(name: string) {
    this.name = name;
  }
}

type Slots<Values> = { readonly [Name in keyof Values]: RawBuilder<Values[Name]> };

const SLOTS = new Proxy({}, { get: (_, name: string) => sql.val(new Slot(name)) });

/**
 * For the busiest statements, which cost more to put together than to run. `write` is called once, and the statement is
 * prepared, so it must name the columns that it returns.
 */
export function precompiled<Values extends object, Row>(
  write: (slots: Slots<Values>) => RawBuilder<unknown>,
): (db: Database, values: Values) => Promise<Row[]> {
  let compiled: CompiledQuery | undefined;
  return async (db, values) => {
    compiled ??= sql`${write(SLOTS as Slots<Values>)} ${PREPARED}`.compile(db);
    const parameters = compiled.parameters.map((each) =>
      each instanceof Slot ? values[each.name as keyof Values] : each,
    );
    return (await db.executeQuery({ ...compiled, parameters })).rows as Row[];
  };
}
