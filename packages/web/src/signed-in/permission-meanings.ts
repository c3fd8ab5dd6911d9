import { type Permission, permissionDescriptions } from "@tessera-auth/contract";
import { catalogue, type Pair } from "../runtime/locale.ts";

const TRANSLATED_MEANINGS = catalogue({
  INVITE_CREATE: ["Send and revoke invites", "发送和撤销邀请"],
  SESSION_REVOKE_ALL: ["End other users' sessions", "结束其他用户的会话"],
  USER_READ: ["See users and their sessions", "查看用户及其会话"],
  USER_WRITE: ["Create, change and delete users", "创建、修改和删除用户"],
  ROLE_WRITE: ["Edit roles, and give them to users", "编辑角色并分配给用户"],
  TESSERA_SERVICE_ACCOUNTS: ["Manage service accounts and their keys", "管理服务账号及其密钥"],
  TESSERA_APPS: ["Register and change apps", "注册和修改应用"],
  AUDIT_READ: ["Read the audit log", "查看审计日志"],
} satisfies Partial<Record<Permission, Pair>>);

/** A permission that an application adds to the document is described in the document's words. */
export const PERMISSION_MEANINGS: Record<string, string> = { ...permissionDescriptions, ...TRANSLATED_MEANINGS };
