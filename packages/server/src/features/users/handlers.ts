import type { Permission } from "@tessera-auth/contract";
import { secureAccount } from "../../domain/credentials/remove.ts";
import { checkCanStillSignIn } from "../../domain/credentials/sign-in-methods.ts";
import { lockRoles } from "../../domain/roles/queries.ts";
import { asCaller } from "../../domain/sessions/lock-caller.ts";
import { findUser } from "../../domain/users/queries.ts";
import { removeUser } from "../../domain/users/remove.ts";
import { toPublicProfile, toUser } from "../../domain/users/views.ts";
import type { HandlersOf } from "../../platform/runtime/context.ts";
import { answer, problem } from "../../platform/runtime/problem.ts";
import { transaction } from "../../platform/runtime/transaction.ts";
import { exportUserData } from "./data-download.ts";
import { updateProfile } from "./profile.ts";

export const handlers: HandlersOf<"Users"> = {
  async getMe({ caller }, { db }) {
    const user = await findUser(db, caller.userId);
    return user ? { status: 200, body: toUser(user) } : problem("AUTH_SESSION_EXPIRED");
  },

  async deleteMe({ caller }, context) {
    const refusal = await transaction(context, async (context) => {
      await lockRoles(context.db);
      return asCaller(context, caller, (context, user) => removeUser(context, user.id));
    });
    return refusal ?? { status: 204, signsOut: true };
  },

  async secureMyAccount({ caller, body }, context) {
    const refusal = await asCaller(context, caller, async (context, user) => {
      await secureAccount(context, user, body);
      return checkCanStillSignIn(context, user.id);
    });
    return refusal ?? { status: 204, signsOut: true };
  },

  async getUser({ caller, path }, { db }) {
    const user = await findUser(db, path.userId);
    if (!user) return problem("NOT_FOUND");
    const isOwn = "session" in caller && user.id === caller.userId;
    const seesAll = isOwn || caller.permissions.includes("USER_READ" satisfies Permission);
    return { status: 200, body: seesAll ? toUser(user) : toPublicProfile(user) };
  },

  async updateMe({ caller, body }, context) {
    return answer(200, await updateProfile(context, caller, body));
  },

  async exportMyData({ caller }, context) {
    return answer(200, await exportUserData(context, caller));
  },
};
