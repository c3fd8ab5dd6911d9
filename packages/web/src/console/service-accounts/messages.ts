import { catalogue } from "../../runtime/locale.ts";

export const t = catalogue({
  serviceAccounts: ["Service accounts", "服务账号"],
  serviceAccount: ["Service account", "服务账号"],
  lead: [
    "Accounts for scripts and servers. They have roles and API keys, and cannot sign in.",
    "供脚本和服务器使用的账号，拥有角色和 API 密钥，但不能登录。",
  ],
  create: ["New service account", "新建服务账号"],
  submit: ["Create", "创建"],
  none: ["No service accounts yet", "还没有服务账号"],
  noneLead: [
    "Give a script one, so that it never holds anyone's password.",
    "为脚本创建服务账号，它就无需保存任何人的密码。",
  ],
  all: ["All service accounts", "所有服务账号"],
  missing: ["There is no such service account", "该服务账号不存在"],
  created: ["Created", "创建时间"],
  access: ["Access", "访问权限"],
  noRoles: ["No roles", "没有角色"],
  noPermissions: ["No permissions", "没有权限"],
  keysLead: [
    "Each holds what you tick, for as long as this account does.",
    "每个密钥只拥有勾选的权限，且以此账号当前的权限为限。",
  ],
  madeBy: ["by", "创建者："],
  disable: ["Disable", "停用"],
  disableLead: ["Its keys are refused until it is enabled again.", "重新启用前，其密钥将被拒绝。"],
  enable: ["Enable", "启用"],
  enableLead: ["Its keys work again.", "其密钥将恢复可用。"],
  deleteTitle: ["Delete this service account?", "删除此服务账号？"],
  deleteLead: ["Its keys stop working at once, and for good.", "其密钥将立即永久失效。"],
  deleted: ["The service account is deleted.", "服务账号已删除。"],
});
