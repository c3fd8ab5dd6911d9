import type { Schemas } from "@tessera-auth/client";
import { apiKeyPrefixOf } from "@tessera-auth/contract";
import type { ComponentChildren, JSX } from "preact";
import { useArrival } from "../runtime/arrival.ts";
import { catalogue, type Pair } from "../runtime/locale.ts";
import { words } from "../ui/words.ts";
import { t as keyWords } from "./api-keys/messages.ts";
import { shared } from "./messages.ts";

export const EVENT_NAMES: Record<string, string> = catalogue({
  "sign_in.succeeded": ["Signed in", "登录成功"],
  "sign_in.failed": ["Sign-in failed", "登录失败"],
  "session.reauthenticated": ["Identity confirmed", "已验证身份"],
  "session.revoked": ["Session ended", "会话已结束"],
  "session.token_reused": ["Stolen token detected", "检测到令牌被盗用"],
  "host.signed_in": ["Signed in to a site", "已登录站点"],
  "user.created": ["Account created", "账号已创建"],
  "user.updated": ["Account updated", "账号已更新"],
  "user.claimed": ["Account claimed by its email's owner", "账号已被邮箱所有者认领"],
  "user.secured": ["Account secured", "账号已加固"],
  "email.change_undone": ["Email change undone", "已撤销邮箱更换"],
  "user.roles_changed": ["Roles changed", "角色已变更"],
  "user.deleted": ["Account deleted", "账号已删除"],
  "users.imported": ["Users imported", "已导入用户"],
  "users.exported": ["Users exported", "已导出用户"],
  "password.changed": ["Password changed", "密码已修改"],
  "email.changed": ["Email changed", "邮箱已更改"],
  "totp.enabled": ["Authenticator app turned on", "已开启身份验证器"],
  "totp.removed": ["Authenticator app turned off", "已关闭身份验证器"],
  "recovery_codes.replaced": ["Recovery codes replaced", "恢复码已更换"],
  "passkey.added": ["Passkey added", "已添加通行密钥"],
  "passkey.removed": ["Passkey removed", "已移除通行密钥"],
  "identity.linked": ["Provider linked", "已关联第三方账号"],
  "identity.unlinked": ["Provider unlinked", "已解除第三方关联"],
  "api_key.created": ["API key created", "已创建 API 密钥"],
  "api_key.deleted": ["API key deleted", "已删除 API 密钥"],
  "service_account.created": ["Service account created", "服务账号已创建"],
  "service_account.updated": ["Service account updated", "服务账号已更新"],
  "service_account.deleted": ["Service account deleted", "服务账号已删除"],
  "role.created": ["Role created", "角色已创建"],
  "role.updated": ["Role updated", "角色已更新"],
  "role.deleted": ["Role deleted", "角色已删除"],
  "app.created": ["App registered", "应用已注册"],
  "app.updated": ["App changed", "应用已更改"],
  "app.secret_replaced": ["App's secret replaced", "应用密钥已更换"],
  "app.deleted": ["App deleted", "应用已删除"],
  "app.allowed": ["App given access", "已授权应用"],
  "app.denied": ["App denied access", "已拒绝应用"],
  "app.withdrawn": ["App's access withdrawn", "已撤销应用授权"],
  "app.token_reused": ["App's token used twice", "应用令牌被重复使用"],
  "invite.created": ["Invite sent", "邀请已发送"],
  "invite.accepted": ["Invite accepted", "邀请已接受"],
  "invite.revoked": ["Invite revoked", "邀请已撤销"],
} satisfies Record<Schemas["AuditEventType"], Pair>);

const METHOD_NAMES: Record<string, string> = {
  pwd: words.password,
  email: shared.emailCode,
  sms: shared.smsCode,
  passkey: shared.passkey,
  otp: shared.authenticator,
  recovery: words.recoveryCode,
};

/** With `isTechnical`, it adds what only an admin can use: error codes, fields and the lists that changed. */
export function EventSummary({
  event,
  isTechnical,
  app,
}: {
  event: Schemas["AuditEvent"];
  isTechnical?: boolean;
  /** Names the app that the event is about. */
  app?: ComponentChildren;
}): JSX.Element {
  const { providers, methods } = useArrival().config;
  const { amr = [], provider, role, code, fields, before, after, apiKeyId, actingKeyId } = event.details;
  const change = [before, after].flatMap((list) => (list ? list.join(", ") || "–" : [])).join(" → ");
  const details = [
    providers.find(({ id }) => id === provider)?.name ?? provider,
    // A link and its code are recorded alike.
    ...amr.map((method) => (method === "email" && methods.emailLink ? words.email : METHOD_NAMES[method])),
    role,
    apiKeyId && `${apiKeyPrefixOf(apiKeyId)}…`,
    actingKeyId && keyWords.actedWith({ prefix: apiKeyPrefixOf(actingKeyId) }),
    event.details.host,
    ...(isTechnical ? [code, fields?.join(", "), change] : []),
  ];
  const isAlarming = ["sign_in.failed", "session.token_reused", "app.token_reused"].includes(event.type);
  return (
    <div class={isAlarming ? "event alarming" : "event"}>
      <strong>{EVENT_NAMES[event.type] ?? event.type}</strong>
      {app && <p>{app}</p>}
      <p>{details.filter(Boolean).join(" · ")}</p>
    </div>
  );
}
