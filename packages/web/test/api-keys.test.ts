import { expect, test } from "vitest";
import { startWithAdmin } from "../../server/test/support/admin.ts";
import { holding, newKey } from "../../server/test/support/api-keys.ts";
import { newEmail, PASSWORD, succeeds } from "../../server/test/support/harness.ts";
import { confirm, errorOf, field, follow, HOSTILE_NAME, inspect, openAs, press, see, submit } from "./support.ts";

const t = await startWithAdmin();
const tick = (page, name) => page.getByRole("checkbox", { name }).check();
const shownKey = async (page) => holding(t, { key: await page.locator("dialog code").textContent() });

test("a user makes a key after confirming who they are, sees it once, and chooses which keys a securing keeps", async () => {
  const ada = await t.holderOf("USER_READ", "orders.read");
  const [doomed, unticked] = [await newKey(t, ada, [], { name: "Old laptop" }), await newKey(t, ada)];
  const page = await openAs(ada, t.url, "/account/api-keys");
  await confirm(page, "Delete: Old laptop", "Delete");
  await see(page, "The key is deleted.");
  expect(await doomed.check()).toBe("AUTH_TOKEN_INVALID");

  await t.sql("update sessions set authenticated_at = now() - interval '1 hour' where user_id = $1", [ada.user.id]);
  await press(page, "Create key");
  await tick(page, "orders.read");
  await inspect(page, "create-key");
  await submit(page, { Name: HOSTILE_NAME });
  await submit(page, { Password: PASSWORD });
  const key = await shownKey(page);
  await inspect(page, "new-key");
  expect((await succeeds(key.read())).apiKey.permissions).toEqual(["orders.read"]);
  await press(page, "Done");
  await see(page, "Expires: ");
  expect(await page.content()).not.toContain(key.key);
  await inspect(page, "api-keys");

  await follow(page, "Security");
  await press(page, "Secure my account");
  await tick(page, `API key: ${HOSTILE_NAME}`);
  await press(page, "Secure my account");
  await page.waitForURL(/login/);
  expect([await key.check(), await unticked.check()]).toEqual([200, "AUTH_TOKEN_INVALID"]);
});

test("an admin makes a service account and its key, sees what it did, and disables and deletes it, in Chinese", async () => {
  await succeeds(t.admin.api.POST("/api/v1/admin/service-accounts", { body: { name: "taken" } }));
  const page = await openAs(t.admin, t.url, "/console/service-accounts", { locale: "zh-CN" });
  await press(page, "新建服务账号");
  await tick(page, /^admin/);
  await field(page, "描述").fill("把新客户同步到计费系统");
  await submit(page, { 名称: "Taken" });
  expect(await errorOf(page, "名称")).toBe("该服务账号名称已被使用。");
  await submit(page, { 名称: "billing-sync" });
  await see(page, "没有 API 密钥");
  await press(page, "创建密钥");
  await tick(page, /^USER_WRITE/);
  await tick(page, /^INVITE_CREATE/);
  await submit(page, { 名称: "生产环境" });
  const key = await shownKey(page);
  await press(page, "完成");
  await see(page, "生产环境");
  await inspect(page, "service-account");

  await succeeds(key.api.POST("/api/v1/admin/users", { body: { email: newEmail() } }));
  await page.locator("a[href*=actorId]").click();
  await see(page, `使用密钥 ${key.key.slice(0, 12)}…`);
  await succeeds(key.api.POST("/api/v1/auth/invite", { body: { email: newEmail(), role: "user" } }));
  await page.locator(".tabs a[href$=invites]").click();
  await see(page, "邀请人");
  await follow(page, "billing-sync");
  await confirm(page, "停用");
  await see(page, "其密钥将恢复可用。");
  expect(await key.check()).toBe("AUTH_TOKEN_INVALID");
  await follow(page, "所有服务账号");
  await see(page, "taken");
  await inspect(page, "service-accounts");
  await follow(page, "billing-sync");
  await confirm(page, "删除");
  await see(page, "服务账号已删除。");
  expect(await t.sql("select name from tessera_service_accounts")).toEqual([{ name: "taken" }]);
});

test("an admin deletes a user's key on that user's page", async () => {
  const ada = await t.register();
  const key = await newKey(t, ada);
  const page = await openAs(t.admin, t.url, `/console/users/${ada.user.id}`);
  await confirm(page, "Delete: Script", "Delete");
  await see(page, "The key is deleted.");
  expect(await key.check()).toBe("AUTH_TOKEN_INVALID");
});
