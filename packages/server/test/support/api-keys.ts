import { createApi } from "@tessera-auth/client";
import { outcome, succeeds } from "./harness.ts";

export const OWN_KEYS = "/api/v1/users/me/api-keys";
export const SERVICE_ACCOUNTS = "/api/v1/admin/service-accounts";

/** A key, with a client and the headers that carry it. */
export function holding({ url }, made) {
  const headers = { Authorization: `Bearer ${made.key}` };
  const api = createApi({ baseUrl: url, headers });
  const read = () => api.GET("/api/v1/auth/api-key/current");
  return { ...made, headers, api, read, check: () => outcome(read()) };
}

export async function newKey(t, owner, permissions = [], fields = {}) {
  return holding(t, await succeeds(owner.api.POST(OWN_KEYS, { body: { name: "Script", permissions, ...fields } })));
}

let count = 0;

/** A service account with a role of its own that holds these permissions, and a key that lists them all. */
export async function newServiceKey(t, maker, permissions = []) {
  const name = `service_${++count}`;
  await t.sql("insert into roles values ($1, null, $2)", [name, permissions]);
  const account = await succeeds(maker.api.POST(SERVICE_ACCOUNTS, { body: { name, roles: [name] } }));
  const path = `${SERVICE_ACCOUNTS}/${account.id}`;
  const made = await succeeds(maker.api.POST(`${path}/api-keys`, { body: { name: "Deploy", permissions } }));
  return { ...holding(t, made), account, path, role: name };
}
