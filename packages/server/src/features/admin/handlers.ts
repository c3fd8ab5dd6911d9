import { changeAccount } from "../../domain/actors/lock-actor.ts";
import { listPasskeys } from "../../domain/credentials/passkeys/queries.ts";
import { toPasskey } from "../../domain/credentials/passkeys/views.ts";
import { listIdentities } from "../../domain/credentials/providers/queries.ts";
import { toIdentity } from "../../domain/credentials/providers/views.ts";
import { removeIdentity, removePasskey, removeTotp, secureAccount } from "../../domain/credentials/remove.ts";
import { listInvites } from "../../domain/invites/queries.ts";
import { toInvite } from "../../domain/invites/views.ts";
import { authorityOf, checkCovers } from "../../domain/roles/authority.ts";
import { USER_ROLE } from "../../domain/roles/built-in.ts";
import { listRoles } from "../../domain/roles/queries.ts";
import { toRole } from "../../domain/roles/views.ts";
import { listSessions } from "../../domain/sessions/queries.ts";
import { revokeSession } from "../../domain/sessions/revoke.ts";
import { checkMayGrant } from "../../domain/sessions/strength.ts";
import { toDeviceSession } from "../../domain/sessions/views.ts";
import { findUser } from "../../domain/users/queries.ts";
import { removeUser } from "../../domain/users/remove.ts";
import { toSecurity, toUser } from "../../domain/users/views.ts";
import { mapPage } from "../../platform/db/paging.ts";
import { isSameId } from "../../platform/identifiers/uuid.ts";
import type { HandlersOf } from "../../platform/runtime/context.ts";
import { isProblem, problem } from "../../platform/runtime/problem.ts";
import { addUser } from "./add-user.ts";
import { changeUser } from "./change-user.ts";
import { revokeInvite } from "./revoke-invite.ts";
import { addRole, changeRole, removeRole } from "./roles.ts";
import { searchUsers } from "./search.ts";
import { setUserRoles } from "./user-roles.ts";

export const handlers: HandlersOf<"Admin"> = {
  async listUsers({ query }, { db }) {
    return { status: 200, body: mapPage(await searchUsers(db, query), toUser) };
  },

  async createUser({ caller, body }, context) {
    const user = await addUser(context, caller, body);
    return isProblem(user) ? user : { status: 201, body: toUser(user) };
  },

  async updateUser({ caller, path, body }, context) {
    const user = await changeUser(context, caller, path.userId, body);
    return isProblem(user) ? user : { status: 200, body: toUser(user) };
  },

  async deleteUser({ caller, path }, context) {
    const refusal = await changeAccount(context, caller, "deleteUser", path.userId, (context, { id }) =>
      removeUser(context, id),
    );
    return refusal ?? { status: 204 };
  },

  async setUserRoles({ caller, path, body }, context) {
    const user = await setUserRoles(context, caller, path.userId, body.roles);
    return isProblem(user) ? user : { status: 200, body: toUser(user) };
  },

  async getUserSecurity({ path }, { db }) {
    const user = await findUser(db, path.userId);
    return user ? { status: 200, body: toSecurity(user) } : problem("NOT_FOUND");
  },

  async removeUserTotp({ caller, path }, context) {
    const refusal = await changeAccount(
      context,
      caller,
      "removeUserTotp",
      path.userId,
      async (context, user) =>
        (await checkMayGrant(context, caller, user)) ?? removeTotp(context, user, caller.sessionId),
    );
    return refusal ?? { status: 204 };
  },

  async listUserPasskeys({ path, query }, { db }) {
    if (!(await findUser(db, path.userId))) return problem("NOT_FOUND");
    return { status: 200, body: mapPage(await listPasskeys(db, path.userId, query), toPasskey) };
  },

  async removeUserPasskey({ caller, path }, context) {
    const refusal = await changeAccount(context, caller, "removeUserPasskey", path.userId, (context, user) =>
      removePasskey(context, user, path.passkeyId, caller.sessionId),
    );
    return refusal ?? { status: 204 };
  },

  async listUserIdentities({ path, query }, { db }) {
    if (!(await findUser(db, path.userId))) return problem("NOT_FOUND");
    return { status: 200, body: mapPage(await listIdentities(db, path.userId, query), toIdentity) };
  },

  async unlinkUserIdentity({ caller, path }, context) {
    const refusal = await changeAccount(context, caller, "unlinkUserIdentity", path.userId, (context, user) =>
      removeIdentity(context, user, path.identityId, caller.sessionId),
    );
    return refusal ?? { status: 204 };
  },

  async secureUserAccount({ caller, path, body }, context) {
    const refusal = await changeAccount(
      context,
      caller,
      "secureUserAccount",
      path.userId,
      async (context, user) =>
        (body.keepTotp ? undefined : await checkMayGrant(context, caller, user)) ?? secureAccount(context, user, body),
    );
    return refusal ?? { status: 204, signsOut: isSameId(path.userId, caller.userId) };
  },

  async listUserSessions({ caller, path, query }, { db, clock }) {
    if (!(await findUser(db, path.userId))) return problem("NOT_FOUND");
    const now = clock.now();
    const page = await listSessions(db, path.userId, now, query);
    return { status: 200, body: mapPage(page, (session) => toDeviceSession(session, caller.sessionId, now)) };
  },

  async revokeUserSession({ path }, context) {
    return (await revokeSession(context, path)) ? { status: 204 } : problem("NOT_FOUND");
  },

  async listRoles(_input, { db }) {
    return { status: 200, body: { items: (await listRoles(db)).map(toRole), nextCursor: null } };
  },

  async createRole({ caller, body }, context) {
    const role = await addRole(context, caller, body);
    return isProblem(role) ? role : { status: 201, body: toRole(role) };
  },

  async updateRole({ caller, path, body }, context) {
    const role = await changeRole(context, caller, path.role, body);
    return isProblem(role) ? role : { status: 200, body: toRole(role) };
  },

  async deleteRole({ caller, path }, context) {
    return (await removeRole(context, caller, path.role)) ?? { status: 204 };
  },

  async listInvites({ query }, { db }) {
    return { status: 200, body: mapPage(await listInvites(db, query), toInvite) };
  },

  async listInviteRoles({ caller }, { db }) {
    const all = await listRoles(db);
    const everyone = all.filter(({ name }) => name === USER_ROLE);
    const roles = all.filter((role) => !checkCovers(caller, authorityOf(role, ...everyone)));
    return { status: 200, body: { items: roles.map(toRole), nextCursor: null } };
  },

  async revokeInvite({ caller, path }, context) {
    return (await revokeInvite(context, caller, path.inviteId)) ?? { status: 204 };
  },
};
