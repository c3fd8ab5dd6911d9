import { isDeepStrictEqual } from "node:util";
import type { InputOf, Schemas } from "@tessera-auth/contract";
import { DEVICE_GRANT, isSameResource } from "../../domain/apps/access.ts";
import {
  type AppRow,
  deleteApp,
  issueSecret,
  lockApp,
  type NewApp,
  saveApp,
  updateApp,
} from "../../domain/apps/queries.ts";
import { findUriFault } from "../../domain/apps/redirect-uris.ts";
import { record } from "../../domain/audit/record.ts";
import type { Context } from "../../platform/runtime/context.ts";
import { invalidField, type Problem, problem } from "../../platform/runtime/problem.ts";
import { transaction } from "../../platform/runtime/transaction.ts";

type Invalid = Problem<"VALIDATION_ERROR">;
type Missing = Problem<"NOT_FOUND">;

export function toApp(app: AppRow): Schemas["App"] {
  const { secretHash: _hash, secretId: _id, freshUntil: _fresh, unusedSince: _unused, createdAt, ...shown } = app;
  return { ...shown, createdAt: createdAt.toISOString() };
}

export async function addApp(
  context: Context,
  body: InputOf<"createApp">["body"],
): Promise<Schemas["AppWithSecret"] | Invalid> {
  const fields = { ...body, origin: "admin" } as const;
  return (
    checkApp(fields) ??
    checkResources(context, body) ??
    transaction(context, async (context) => {
      const { app, secret } = await saveApp(context, fields);
      await record(context, { type: "app.created", details: { appId: app.id } });
      return { ...toApp(app), clientSecret: secret };
    })
  );
}

export function changeApp(
  context: Context,
  appId: string,
  changes: InputOf<"updateApp">["body"],
): Promise<Schemas["App"] | Invalid | Missing> {
  return transaction(context, async (context) => {
    const app = await lockApp(context.db, appId, "update");
    if (!app) return problem("NOT_FOUND");
    const changed = { ...app, ...changes };
    const fields = (Object.keys(changes) as (keyof typeof changes)[]).filter(
      (field) => !isDeepStrictEqual(changed[field], app[field]),
    );
    const [owned] = app.origin === "document" ? fields.filter((field) => !field.startsWith("allowed")) : [];
    if (owned)
      return invalidField(owned, { en: "is set by the app's metadata document", zh: "由应用的元数据文档决定" });
    const refusal = checkApp(changed) ?? checkResources(context, changes);
    if (refusal) return refusal;
    await updateApp(context.db, app.id, changes);
    if (fields.length > 0) await record(context, { type: "app.updated", details: { appId: app.id, fields } });
    return toApp(changed);
  });
}

export function replaceSecret(context: Context, appId: string): Promise<Schemas["AppWithSecret"] | Invalid | Missing> {
  return transaction(context, async (context) => {
    const app = await lockApp(context.db, appId, "update");
    if (!app) return problem("NOT_FOUND");
    if (app.type === "public")
      return invalidField("appId", { en: "is a public app, which has no secret", zh: "是没有密钥的公开应用" });
    const { secret, columns } = issueSecret(context);
    await updateApp(context.db, app.id, columns);
    await record(context, { type: "app.secret_replaced", details: { appId: app.id } });
    return { ...toApp(app), clientSecret: secret };
  });
}

/** Its grants and consents go with it, by foreign key. */
export function removeApp(context: Context, appId: string): Promise<Missing | undefined> {
  return transaction(context, async (context) => {
    if (!(await deleteApp(context.db, appId))) return problem("NOT_FOUND");
    await record(context, { type: "app.deleted", details: { appId: appId.toLowerCase() } });
  });
}

function checkApp(app: NewApp): Invalid | undefined {
  if (!app.name.trim()) return invalidField("name", { en: "must not be blank", zh: "不能为空" });
  for (const field of ["redirectUris", "postLogoutRedirectUris"] as const) {
    for (const [index, uri] of (app[field] ?? []).entries()) {
      const fault = findUriFault(uri, true);
      if (fault) return invalidField(`${field}.${index}`, fault);
    }
  }
  const has = (grantType: AppRow["grantTypes"][number]): boolean => app.grantTypes.includes(grantType);
  if (has("authorization_code") && app.redirectUris.length === 0) {
    return invalidField("redirectUris", {
      en: "needs a URI for authorization_code",
      zh: "authorization_code 需要至少一个地址",
    });
  }
  if (!has("authorization_code") && !has("client_credentials") && !has(DEVICE_GRANT)) {
    return invalidField("grantTypes", {
      en: "must have one that gives a first token",
      zh: "必须包含一种能首次获取令牌的类型",
    });
  }
  if (app.type === "public" && has("client_credentials")) {
    return invalidField("grantTypes", {
      en: "can have client_credentials only in a confidential app",
      zh: "只有机密应用才能使用 client_credentials",
    });
  }
  if (app.type === "public" && app.servedResources?.length) {
    return invalidField("servedResources", { en: "is only for a confidential app", zh: "仅适用于机密应用" });
  }
}

function checkResources({ settings }: Context, given: Partial<AppRow>): Invalid | undefined {
  for (const field of ["allowedResources", "servedResources"] as const) {
    const index = (given[field] ?? []).findIndex(
      (text) => !settings.APPS_RESOURCES?.some(({ url }) => isSameResource(url, text)),
    );
    if (index >= 0)
      return invalidField(`${field}.${index}`, {
        en: "must be one of APPS_RESOURCES",
        zh: "必须是 APPS_RESOURCES 之一",
      });
  }
}
