import { record } from "../../domain/audit/record.ts";
import type { Context } from "../../platform/runtime/context.ts";
import {
  type EndLine,
  type HeaderLine,
  type RoleLine,
  type ServiceAccountLine,
  type UserLine,
  VERSION,
} from "./format.ts";
import { writeNewFile } from "./new-file.ts";
import { readServiceAccounts, readUsers } from "./queries.ts";

/** From one snapshot, while servers go on working. Returns how many users it wrote. */
export async function exportUsers(context: Context, path: string, signal?: AbortSignal): Promise<number> {
  const end: EndLine = { type: "end", roles: 0, serviceAccounts: 0, users: 0 };
  const snapshot = context.db.transaction().setIsolationLevel("repeatable read");
  await snapshot.execute((db) => writeNewFile(path, describe({ ...context, db }, end), signal));
  await record(context, { type: "users.exported", details: { count: end.users } });
  return end.users;
}

async function* describe({ db, secrets, clock }: Context, end: EndLine): AsyncGenerator<string> {
  yield toText([{ type: "tessera-export", version: VERSION, exportedAt: clock.now().toISOString() }]);
  const roles = await db.selectFrom("roles").select(["name", "description", "permissions"]).orderBy("name").execute();
  end.roles = roles.length;
  yield toText(roles.map((role) => ({ type: "role", ...role })));
  const accounts = await readServiceAccounts(db);
  end.serviceAccounts = accounts.length;
  yield toText(accounts.map((each) => ({ type: "service-account", ...each, createdAt: each.createdAt.toISOString() })));
  for await (const users of readUsers(db)) {
    end.users += users.length;
    yield toText(
      users.map((user) => ({
        type: "user",
        ...user,
        createdAt: user.createdAt.toISOString(),
        lastLoginAt: user.lastLoginAt?.toISOString() ?? null,
        phoneVerifiedAt: user.phoneVerifiedAt?.toISOString() ?? null,
        totpSecret: user.totpSecret && secrets.unseal("totp", user.totpSecret),
      })),
    );
  }
  yield toText([end]);
}

function toText(lines: (HeaderLine | RoleLine | ServiceAccountLine | UserLine | EndLine)[]): string {
  return lines.map((line) => `${JSON.stringify(line)}\n`).join("");
}
