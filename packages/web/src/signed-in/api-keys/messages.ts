import { catalogue } from "../../runtime/locale.ts";

export const t = catalogue({
  apiKeys: ["API keys", "API 密钥"],
  none: ["No API keys", "没有 API 密钥"],
  create: ["Create key", "创建密钥"],
  nameHint: ["What will use it, such as “Nightly report”.", "说明用途，例如“每日报表”。"],
  expiry: ["Expires", "有效期"],
  inDays: ["In {days} days", "{days} 天"],
  noExpiry: ["Never", "永不过期"],
  mayDo: ["What it may do", "允许的操作"],
  nothingToGive: [
    "Its owner has no permissions to give it. It will only say whose it is.",
    "所有者没有可授予的权限，此密钥只能用于表明身份。",
  ],
  copyNow: ["Copy your new key", "复制新密钥"],
  shownOnce: [
    "It is shown only this once. Keep it as you would a password.",
    "密钥只显示这一次，请像保管密码一样妥善保管。",
  ],
  noPermissions: ["No permissions", "没有权限"],
  expires: ["Expires: {time}", "到期时间：{time}"],
  expired: ["Expired", "已过期"],
  deleteTitle: ["Delete this key?", "删除此密钥？"],
  deleteBody: ["Whatever uses “{name}” stops working at once.", "使用“{name}”的程序将立即无法访问。"],
  deleted: ["The key is deleted.", "密钥已删除。"],
  actedWith: ["With the key {prefix}…", "使用密钥 {prefix}…"],
  named: ["API key: {name}", "API 密钥：{name}"],
});
