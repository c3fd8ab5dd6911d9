import type { Database } from "../../../platform/db/connect.ts";
import { violatedIndex } from "../../../platform/db/errors.ts";
import type { Account } from "../account.ts";
import { describeKey } from "../redaction.ts";
import { findKnownUsers, findTaken, insertAccounts, type KnownUser, uniqueKeys } from "./queries.ts";
import { addClaims, findClaims, preferIndexes } from "./temporary-tables.ts";

const MAX_ATTEMPTS = 5;

export type Verdict = "imported" | "already there" | { fault: string };

/** A dry run takes the very same decisions. It remembers in `scratch` what a real one would find in the tables. */
export async function storeBatch(
  db: Database,
  scratch: Database,
  accounts: Account[],
  isDryRun: boolean,
): Promise<Map<Account, Verdict>> {
  const keysOf = (account: Account): string[] => [`row ${account.origin}`, ...(isDryRun ? uniqueKeys(account) : [])];
  const earlier = await findClaims(scratch, accounts.flatMap(keysOf));

  for (let attempt = 1; ; attempt++) {
    try {
      const verdicts = await db.transaction().execute(async (db) => {
        await preferIndexes(db);
        const verdicts = decide(accounts, earlier, await findKnownUsers(db, accounts), await findTaken(db, accounts));
        const fresh = accounts.filter((account) => verdicts.get(account) === "imported");
        if (!isDryRun && fresh.length > 0) await insertAccounts(db, fresh);
        return verdicts;
      });
      const claims = new Map<string, number>();
      for (const [account, verdict] of verdicts) {
        if (verdict === "imported") for (const key of keysOf(account)) claims.set(key, account.line);
        if (verdict === "already there") claims.set(`row ${account.origin}`, account.line);
      }
      await addClaims(scratch, claims);
      return verdicts;
    } catch (error) {
      // Someone signed up with one of these names just now. The next look sees them.
      if (!violatedIndex(error) || attempt === MAX_ATTEMPTS) throw error;
    }
  }
}

/** In the order of the file, so that of two rows the first wins, wherever the batches are cut. */
function decide(
  accounts: Account[],
  earlier: Map<string, number>,
  known: Map<string, KnownUser>,
  taken: Set<string>,
): Map<Account, Verdict> {
  const lines = new Map(earlier);

  function judge(account: Account): Verdict {
    const { origin, user } = account;
    const firstLine = lines.get(`row ${origin}`);
    if (firstLine) return { fault: `the ${describeKey(origin)} belongs to another user, on line ${firstLine}` };
    const former = known.get(account.formerId ?? "");
    if (former?.email === null && !known.has(user.id)) user.id = former.id;
    const namesake = known.get(user.id);
    account.known = namesake;
    if (namesake)
      return isSameUser(account, namesake)
        ? "already there"
        : { fault: `the ${describeKey(origin)} belongs to another user` };
    const keys = uniqueKeys(account);
    const clash = keys.find((key, index) => taken.has(key) || earlier.has(key) || keys.indexOf(key) < index);
    if (clash) return { fault: `the ${describeKey(clash)} belongs to another user` };
    for (const key of keys) taken.add(key);
    return "imported";
  }

  return new Map(
    accounts.map((account) => {
      const verdict = judge(account);
      if (typeof verdict === "string") lines.set(`row ${account.origin}`, account.line);
      return [account, verdict];
    }),
  );
}

/** People change their names and addresses, so an equal id is doubted only if nothing else agrees. */
function isSameUser({ user, isDatedUuid }: Account, known: KnownUser): boolean {
  if (!isDatedUuid || user.createdAt.getTime() === known.createdAt.getTime()) return true;
  return (["email", "username", "phone"] as const).some((login) => user[login] && user[login] === known[login]);
}
