import { randomUUID } from "node:crypto";
import { policies } from "@tessera-auth/contract";
import { hashKey, newKey } from "../../../server/src/domain/api-keys/secret.ts";
import { atLeast, compareThroughput, type Result, saturate } from "../compare.ts";
import { sendAll } from "../load/closed-loop.ts";
import { buildRequest, expectText, inRotation } from "../load/exchange.ts";
import { query, removeRows } from "../stage/database.ts";
import type { Stage } from "../stage/stage.ts";

const ROLE = "bench_keys";
const PERMISSION = "REPORT_READ";

/** Each user whose session is checked also has a key, whose permission comes from a role that both checks read. */
export async function keys(stage: Stage): Promise<Result[]> {
  const tessera = await stage.tessera();
  const { port, databaseUrl, members } = tessera;
  const made = members.map(({ userId }) => {
    const id = randomUUID();
    return { id, userId, key: newKey(id) };
  });
  const userIds = made.map(({ userId }) => userId);

  async function clear(): Promise<void> {
    await removeRows(databaseUrl, "tessera_api_keys", "true");
    await removeRows(databaseUrl, "roles", `name = '${ROLE}'`);
  }

  // An interrupted run leaves its rows in a kept database.
  await clear();
  await query(databaseUrl, "insert into roles (name, permissions) values ($1, $2)", [ROLE, [PERMISSION]]);
  await query(databaseUrl, "insert into user_roles (user_id, role) select unnest($1::uuid[]), $2", [userIds, ROLE]);
  await query(
    databaseUrl,
    `insert into tessera_api_keys (id, user_id, key_hash, name, permissions, amr, created_at)
     select *, 'Bench', $4::text[], '{pwd}', now() from unnest($1::uuid[], $2::uuid[], $3::bytea[])`,
    [made.map(({ id }) => id), userIds, made.map(({ key }) => hashKey(key)), [PERMISSION]],
  );
  await query(databaseUrl, "analyze tessera_api_keys");

  const checks = inRotation(
    port,
    made.map(({ id, userId, key }) => {
      const request = buildRequest(port, policies.getCurrentApiKey, [`Authorization: Bearer ${key}`]);
      return expectText(request, `"id":"${id}"`, `"userId":"${userId}"`, `["${PERMISSION}"]`);
    }),
  );
  await sendAll(checks, made.length, "checking each key once");
  const result = await compareThroughput(stage, {
    work: "API key check",
    target: atLeast(0.8, "the session check"),
    subject: { ...saturate(stage, tessera, checks), name: "API keys" },
    baseline: { ...saturate(stage, tessera, tessera.sessionChecks), name: "Sessions" },
  });
  await clear();
  return [result];
}
