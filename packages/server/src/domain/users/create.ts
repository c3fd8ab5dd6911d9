import { randomUUID } from "node:crypto";
import type { SignUpMethod } from "../../platform/hooks/types.ts";
import type { Context } from "../../platform/runtime/context.ts";
import { isProblem, type Problem, problem } from "../../platform/runtime/problem.ts";
import { sameInEveryRun } from "../../platform/runtime/transaction.ts";
import { record } from "../audit/record.ts";
import type { Refused } from "../hooks/refusal.ts";
import { USER_ROLE } from "../roles/built-in.ts";
import { grantRoles } from "../roles/queries.ts";
import { takeUnprovedEmail } from "./addresses.ts";
import { checkDomainAllowed } from "./allowed-domains.ts";
import { askBeforeSignUp } from "./before-sign-up.ts";
import { findUserByLogin, insertUser, type NewUser, updateUser } from "./queries.ts";

type Fields = Omit<NewUser, "id" | "createdAt">;

interface Way<Method> {
  method: Method;
  provider?: string;
  roles?: readonly string[];
}

/** Someone else has chosen these users, so `SIGNUP_ALLOWED_DOMAINS` does not bind them. It binds every other method. */
const CHOSEN: readonly SignUpMethod[] = ["invite", "admin"];

/** Only the conflicts that these fields can cause. */
type Conflict<Given> =
  | ("email" extends keyof Given ? "EMAIL_IN_USE" : never)
  | ("username" extends keyof Given ? "USERNAME_IN_USE" : never)
  | ("phoneVerified" extends keyof Given ? "PHONE_IN_USE" : never);

/** Every way of creating a user but an import ends here. The unique indexes decide races. Call it in a transaction. */
export async function createUser<Given extends Fields, Method extends SignUpMethod>(
  context: Context,
  fields: Given,
  { method, provider, roles = [] }: Way<Method>,
): Promise<{ userId: string; method: Method } | Problem<Conflict<Given>> | Refused> {
  const { username = null, email = null, emailVerified = false, phone = null, phoneVerified = false } = fields;
  const { db, clock, request, settings } = context;
  const outsider = CHOSEN.includes(method) ? undefined : checkDomainAllowed(settings, emailVerified ? email : null);
  if (outsider) return outsider;

  const userId = sameInEveryRun(context, `user:${email}:${phone}:${username}`, randomUUID);
  if (email && emailVerified) await takeUnprovedEmail(context, email, userId);
  const createdAt = clock.now();
  if (
    !(await insertUser(db, { ...fields, id: userId, createdAt, phoneVerifiedAt: phoneVerified ? createdAt : null }))
  ) {
    const namesake = username && (await findUserByLogin(db, { kind: "username", value: username.toLowerCase() }));
    return problem((namesake ? "USERNAME_IN_USE" : phoneVerified ? "PHONE_IN_USE" : "EMAIL_IN_USE") as Conflict<Given>);
  }
  // After the insert, so that the hook hears of no sign-up that a taken name was going to stop.
  const signUp = { email, emailVerified, phone, phoneVerified, username, method, provider: provider ?? null };
  const added = await askBeforeSignUp(context, signUp);
  if (isProblem(added)) return added;
  if (added.metadata) {
    const metadata = JSON.stringify({ ...added.metadata, ...JSON.parse(fields.metadata ?? "{}") });
    await updateUser(db, userId, { metadata });
  }
  const after = [...new Set([USER_ROLE, ...roles, ...(added.roles ?? [])])];
  await grantRoles(db, userId, after);
  // The command line has no address, and an admin has a session. Anyone else is signing themselves up.
  const byTarget = request.address !== null && !request.actorId;
  await record(context, { type: "user.created", targetId: userId, byTarget, details: { after } });
  return { userId, method };
}
