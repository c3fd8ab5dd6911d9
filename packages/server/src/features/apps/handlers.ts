import { listAllowedApps } from "../../domain/apps/consents.ts";
import { findApp, listApps } from "../../domain/apps/queries.ts";
import { mapPage } from "../../platform/db/paging.ts";
import type { HandlersOf } from "../../platform/runtime/context.ts";
import { answer, problem } from "../../platform/runtime/problem.ts";
import { answerRequest, previewRequest, withdrawApp } from "./consent.ts";
import { answerDevice, previewDevice } from "./device-consent.ts";
import { addApp, changeApp, removeApp, replaceSecret, toApp } from "./manage.ts";

export const handlers: HandlersOf<"Apps"> = {
  async listApps({ query }, { db }) {
    return { status: 200, body: mapPage(await listApps(db, query), toApp) };
  },

  async createApp({ body }, context) {
    return answer(201, await addApp(context, body));
  },

  async getApp({ path }, { db }) {
    const app = await findApp(db, path.appId);
    return app ? { status: 200, body: toApp(app) } : problem("NOT_FOUND");
  },

  async updateApp({ path, body }, context) {
    return answer(200, await changeApp(context, path.appId, body));
  },

  async deleteApp({ path }, context) {
    return (await removeApp(context, path.appId)) ?? { status: 204 };
  },

  async replaceAppSecret({ path }, context) {
    return answer(200, await replaceSecret(context, path.appId));
  },

  async listMyApps({ caller, query }, { db }) {
    return { status: 200, body: await listAllowedApps(db, caller.userId, query) };
  },

  async revokeMyApp({ caller, path }, context) {
    return (await withdrawApp(context, caller, path.appId)) ?? { status: 204 };
  },

  async previewAppRequest({ caller, body }, context) {
    return answer(200, await previewRequest(context, caller, body.request));
  },

  async authorizeApp({ caller, body }, context) {
    return answer(200, await answerRequest(context, caller, body));
  },

  async previewDeviceRequest({ caller, body }, context) {
    return answer(200, await previewDevice(context, caller, body.userCode));
  },

  async authorizeDevice({ caller, body }, context) {
    return (await answerDevice(context, caller, body)) ?? { status: 204 };
  },
};
