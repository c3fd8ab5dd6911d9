import { readdirSync, readFileSync } from "node:fs";
import { document } from "@tessera-auth/contract/document";
import { sql } from "kysely";
import { beforeEach, expect, test } from "vitest";
import { succeeds } from "../../support/harness.ts";
import { payloadOf, switchableHooks } from "../../support/hooks.ts";
import { ALL_METHODS } from "../../support/phones.ts";
import { startWithProviders } from "../../support/providers/flows.ts";
import { startGithub } from "../../support/providers/github.ts";
import { waysInto } from "./ways.ts";

const { hooks, calls, use } = switchableHooks("beforeSignUp", "beforeSignIn", "claims");
const github = await startGithub();
// The pool has one connection.
const t = await startWithProviders([github], ALL_METHODS, { hooks, expectsErrors: true });
await t.sql("insert into roles values ('MEMBER', null, '{NOTES_READ}')");
const ways = waysInto(t, github);
beforeEach(() => use());

/** Whether this part of the document leads to `target`, through any number of references. */
function reaches(part, target, seen = new Set()) {
  if (typeof part !== "object" || part === null || seen.has(part)) return false;
  seen.add(part);
  const referred = part.$ref
    ?.split?.("/")
    .slice(1)
    .reduce((parent, key) => parent[key], document);
  return part === target || [referred, ...Object.values(part)].some((inner) => reaches(inner, target, seen));
}

test("every operation that answers with tokens or with a new user is among the ways", () => {
  const { AuthResult, User } = document.components.schemas;
  const tokens = AuthResult.properties.tokens;
  const operations = Object.values(document.paths).flatMap((path) => Object.values(path));
  const doors = operations.filter(({ responses }) => reaches(responses, tokens) || reaches(responses?.[201], User));
  // A guest is no user, so no hook is asked. A test below holds it to that.
  const covered = new Set([...ways.map(({ operation }) => operation), "createGuestSession"]);
  expect(doors.map(({ operationId }) => operationId).sort()).toEqual([...covered].sort());
});

test("users are stored, sessions admitted and tokens signed only where the hooks are asked", () => {
  const root = new URL("../../../src/", import.meta.url);
  const files = readdirSync(root, { recursive: true, encoding: "utf8" }).filter((file) => file.endsWith(".ts"));
  const filesWith = (pattern) => files.filter((file) => pattern.test(readFileSync(new URL(file, root), "utf8"))).sort();
  const insertsUsers = /\binsertUser\(|insert(Into|Rows)\("users"|insert into users\b/;
  expect(filesWith(insertsUsers).filter((file) => !file.startsWith("transfer/import/"))).toEqual([
    "domain/users/create.ts",
    "domain/users/queries.ts",
  ]);
  expect(filesWith(/\badmit\(.*session, event/)).toEqual(["domain/sessions/sign-in.ts"]);
  expect(filesWith(/\baccessTokens\.sign\(/)).toEqual(["domain/sessions/issue.ts"]);
});

/** All that a refused request must leave as it was. */
const stored = () =>
  t.sql(`
    select md5(string_agg(row, ',' order by row)) from (
      select u::text from users u union all select r::text from user_roles r union all select c::text from codes c
      union all select i::text from invites i union all select i::text from identities i union all select p::text from passkeys p
      union all select (id, user_id, revoked_at, refresh_generation, refresh_used)::text from sessions
      union all select e::text from audit_events e where type <> 'sign_in.failed'
    ) rows (row)`);

test.each(ways)("$operation with $name passes every hook", async ({ operation, signUp, signIn, prepare }) => {
  const attempt = await prepare();
  const hasToken = operation !== "createUser";
  const asked = [signUp && "beforeSignUp", signIn && "beforeSignIn", hasToken && "claims"].filter(Boolean);
  const before = await stored();

  for (const name of asked) {
    use({ [name]: () => Promise.reject(new Error("out of order")) });
    expect((await attempt()).error).toMatchObject({ status: 503, code: "AUTH_SERVICE_UNAVAILABLE" });
    if (name === "claims") continue;
    use({ [name]: () => ({ refuse: "<b>Not you</b>, 抱歉" }) });
    expect((await attempt()).error).toMatchObject({
      status: 403,
      code: "AUTH_REFUSED",
      message: "<b>Not you</b>, 抱歉",
    });
  }
  expect(await stored()).toEqual(before);

  // Each takes the pool's only connection, which it would never get if the request still held it.
  const afterQuery = (answer) => (input) => sql`select 1`.execute(t.services.db).then(() => answer(input));
  use({
    beforeSignUp: afterQuery(() => ({ roles: ["MEMBER"], metadata: { plan: "trial" } })),
    beforeSignIn: afterQuery(() => undefined),
    claims: afterQuery(({ user, session }) => ({ seen: [user.id, session.sessionId, user.roles, user.metadata] })),
  });
  const answer = await succeeds(attempt());
  const user = answer.user ?? answer;
  expect(calls.map(({ name, input }) => [name, input.method])).toEqual(
    asked.map((name) => [name, { beforeSignUp: signUp, beforeSignIn: signIn }[name]]),
  );
  const given = Object.fromEntries(calls.map(({ name, input }) => [name, input]));
  const provider = (signUp ?? signIn) === "provider" ? "github" : null;
  if (signUp) {
    const { email, emailVerified, phone, username } = user;
    expect(given.beforeSignUp).toMatchObject({ email, emailVerified, phone, username, provider });
    expect(user).toMatchObject({ roles: ["MEMBER", "user"], metadata: { plan: "trial" } });
  }
  if (signIn) expect(given.beforeSignIn).toMatchObject({ user: { id: user.id }, provider, isNewUser: !!signUp });
  if (hasToken) {
    const seen = [user.id, answer.session.sessionId, user.roles, user.metadata];
    expect(payloadOf(answer.tokens.accessToken)).toMatchObject({ seen, roles: user.roles });
    expect(await t.check(answer)).toBe(200);
  }
});

test("no hook hears of a guest", async () => {
  await succeeds(t.refresh(await t.guest()));
  expect(calls).toEqual([]);
});
