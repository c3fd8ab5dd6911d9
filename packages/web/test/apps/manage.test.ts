import { expect, test } from "vitest";
import { startWithAdmin } from "../../../server/test/support/admin.ts";
import { appsOf, CALLBACK, NOTES, RESOURCES, verdict } from "../../../server/test/support/apps.ts";
import { succeeds } from "../../../server/test/support/harness.ts";
import { confirm, errorOf, field, follow, HOSTILE_NAME, inspect, openAs, press, see } from "../support.ts";

const t = await startWithAdmin(RESOURCES);
const apps = appsOf(t, t.admin);
const tick = (page, name) => page.getByRole("checkbox", { name }).check();
const shown = (page, name) => page.locator("dialog").getByRole("group", { name }).locator("code").textContent();

async function save(page, values) {
  for (const [label, value] of Object.entries(values)) await field(page, label).fill(value);
  await press(page, "Save");
  await page.locator("dialog").waitFor({ state: "detached" });
}

test("an admin registers an app, sees its secret once, edits it, replaces the secret and deletes it", async () => {
  const page = await openAs(await t.holderOf("TESSERA_APPS", "AUDIT_READ"), t.url, "/console/apps");
  await press(page, "Register app");
  await field(page, "Name").fill(HOSTILE_NAME);
  await field(page, "Redirect URIs").fill(`${CALLBACK}\njavascript:alert(1)`);
  await tick(page, "Client credentials");
  await press(page, "Register app");
  expect(await errorOf(page, "Redirect URIs")).toMatch(/^Redirect URIs /);
  await field(page, "Redirect URIs").fill(` ${CALLBACK}\n\n`);
  await field(page, "Type").selectOption("public");
  await press(page, "Register app");
  await see(page, "Grant types can have client_credentials only in a confidential app.");
  await inspect(page, "register-app");
  await field(page, "Type").selectOption("confidential");
  await press(page, "Register app");

  const app = { clientId: await shown(page, "Client ID"), clientSecret: await shown(page, "Client secret") };
  const tokenFor = (credentials) =>
    verdict(apps.post("/oauth/token", credentials, { grant_type: "client_credentials", resource: NOTES }));
  expect([await shown(page, "Issuer"), await tokenFor(app)]).toEqual([t.url, 200]);
  await inspect(page, "app-secret");
  await press(page, "Done");

  await press(page, "Edit: Signing in");
  expect(await page.content()).not.toContain(app.clientSecret);
  await tick(page, "Skip the consent page");
  await save(page, { Name: "Wiki" });
  await press(page, "Edit: Signing out");
  await save(page, { "Redirect URIs after sign-out": `${CALLBACK}/bye`, "Back-channel logout URI": `${t.url}/told` });
  await press(page, "Edit: Limits");
  await tick(page, "Limit its scopes");
  await inspect(page, "app-limits");
  await save(page, { "Allowed scopes": "openid notes:read", "Served resources": NOTES });
  expect((await succeeds(t.admin.api.GET("/api/v1/admin/apps"))).items).toMatchObject([
    {
      name: "Wiki",
      redirectUris: [CALLBACK],
      grantTypes: ["authorization_code", "refresh_token", "client_credentials"],
      skipConsent: true,
      postLogoutRedirectUris: [`${CALLBACK}/bye`],
      backchannelLogoutUri: `${t.url}/told`,
      allowedScopes: ["openid", "notes:read"],
      allowedResources: null,
      servedResources: [NOTES],
    },
  ]);
  await inspect(page, "app");

  await follow(page, "Audit log");
  await page.getByRole("row", { name: "App registered" }).getByRole("link", { name: "Wiki" }).click();
  await confirm(page, "Replace secret");
  const clientSecret = await shown(page, "Client secret");
  expect([await tokenFor(app), await tokenFor({ ...app, clientSecret })]).toEqual(["invalid_client", 200]);
  await press(page, "Done");
  await confirm(page, "Delete");
  await see(page, "No apps yet");
});

test("an app that a document describes is marked and can only be limited, and a user withdraws apps, in Chinese", async () => {
  const app = await apps.newApp({ name: "笔记助手", type: "public" });
  const wiki = await apps.newApp();
  await apps.signIn(app, t.admin, { scope: "openid email notes:read" });
  const tokens = await apps.signIn(wiki, t.admin);
  await t.sql("update tessera_apps set origin = 'document', client_id = $1 where id = $2", [
    `${NOTES}/client.json`,
    app.id,
  ]);
  const page = await openAs(t.admin, t.url, "/console/apps", { locale: "zh-CN" });
  await see(page, "自行注册");
  await inspect(page, "apps");
  await follow(page, app.name);
  await see(page, "由 notes.example 上的元数据文档描述");
  expect(await page.getByRole("button", { name: /^编辑|更换密钥/ }).count()).toBe(1);
  await press(page, "编辑：限制");
  await tick(page, "限制资源");
  await field(page, "允许的资源").fill(NOTES);
  await press(page, "保存");
  await see(page, "已保存。");

  await page.goto(`${t.url}/account/activity`);
  await page.getByRole("row", { name: "已授权应用" }).getByText(app.name).waitFor();
  await follow(page, "会话");
  await see(page, "查看你的邮箱");
  await inspect(page, "allowed-apps");
  await confirm(page, `撤销授权：${app.name}`, "撤销授权");
  await page.getByText("查看你的邮箱").waitFor({ state: "detached" });
  expect((await apps.userInfo(tokens)).status).toBe(200);
  await confirm(page, "撤销授权：Wiki", "撤销授权");
  await page.getByRole("heading", { name: "已授权的应用" }).waitFor({ state: "detached" });
  expect((await apps.userInfo(tokens)).status).toBe(401);
});
