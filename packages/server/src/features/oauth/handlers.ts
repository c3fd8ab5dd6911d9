import { type InputOf, policies, type ResultOf } from "@tessera-auth/contract";
import type { HandlersOf } from "../../platform/runtime/context.ts";
import { answer, isProblem, problem } from "../../platform/runtime/problem.ts";
import { authorize } from "./authorize.ts";
import { ownUrl } from "./browser.ts";
import { beginDevice } from "./device.ts";
import { logOutFromApp } from "./logout.ts";
import { describeServer } from "./metadata.ts";
import { registerApp } from "./registration/register.ts";
import { introspect, revokeToken } from "./tokens/check.ts";
import { exchange } from "./tokens/exchange.ts";

async function getUserInfo({ caller }: InputOf<"getUserInfo">): Promise<ResultOf<"getUserInfo">> {
  return caller.user ? { status: 200, body: caller.user } : problem("APP_SCOPE_INSUFFICIENT");
}

export const handlers: HandlersOf<"OAuth"> = {
  async getOpenIdConfiguration(_, context) {
    return { status: 200, body: describeServer(context) };
  },

  async getAuthorizationServerMetadata(_, context) {
    return { status: 200, body: describeServer(context) };
  },

  async getAppJwks(_, { appKeys }) {
    return { status: 200, body: { keys: await appKeys.published() } };
  },

  async beginAuthorization({ query }, context) {
    const location = await authorize(context, query);
    return isProblem(location) ? location : { status: 303, location };
  },

  async beginAuthorizationByForm({ body }, context) {
    return { status: 303, location: ownUrl(context, policies.beginAuthorization.path, body) };
  },

  async exchangeAppToken({ caller, body }, context) {
    return answer(200, await exchange(context, caller, body));
  },

  getUserInfo,

  getUserInfoByForm: getUserInfo,

  async checkAppToken({ caller }) {
    return { status: 200, body: caller.info };
  },

  async checkAppTokenAsApp({ caller, body }, context) {
    // Anyone can name a public app.
    if (caller.type === "public")
      return problem("APP_CREDENTIALS_INVALID", { reason: "a public app cannot introspect" });
    return { status: 200, body: await introspect(context, caller, body.token) };
  },

  async revokeAppToken({ caller, body }, context) {
    await revokeToken(context, caller, body.token);
    return { status: 200 };
  },

  async beginDeviceAuthorization({ caller, body }, context) {
    return answer(200, await beginDevice(context, caller, body));
  },

  async registerApp({ body }, context) {
    return answer(201, await registerApp(context, body));
  },

  async beginAppLogout({ query }, context) {
    const outcome = await logOutFromApp(context, query);
    return isProblem(outcome) ? outcome : { status: 303, ...outcome };
  },

  async beginAppLogoutByForm({ body }, context) {
    return { status: 303, location: ownUrl(context, policies.beginAppLogout.path, body) };
  },
};
