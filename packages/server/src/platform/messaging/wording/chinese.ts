import type { Wording } from "./wording.ts";

export function chinese(product: string, hasPasswords: boolean): Wording {
  const act = hasPasswords ? "立即重置密码" : "立即登录并选择“加固我的账号”";
  return {
    tag: "zh-Hans",
    greeting: (firstName) => (firstName ? `${firstName}，您好：` : "您好："),
    codes: {
      "sign-in": { subject: `您的 ${product} 登录验证码`, lead: `请输入以下验证码以登录 ${product}。` },
      signup: { subject: `您的 ${product} 注册验证码`, lead: `请输入以下验证码以创建您的 ${product} 账号。` },
      invite: { subject: `您的 ${product} 邀请验证码`, lead: `请输入以下验证码以接受 ${product} 的邀请。` },
      "password-reset": {
        subject: `重置您的 ${product} 密码`,
        lead: `请输入以下验证码，为您的 ${product} 账号设置新密码。`,
      },
      "verify-email": {
        subject: `验证您的 ${product} 邮箱`,
        lead: `请输入以下验证码，为您的 ${product} 账号验证此邮箱。`,
      },
      "verify-phone": {
        subject: `验证您的 ${product} 手机号`,
        lead: `请输入以下验证码，为您的 ${product} 账号验证此手机号。`,
      },
    },
    codeAdvice: (lifetime) => `验证码${lifetime}内有效，仅可使用一次。请勿告知他人。`,
    codeNotYou: "如非本人操作，请忽略此邮件。",
    codeSms: (code, lifetime) => `您的 ${product} 验证码是 ${code}，${lifetime}内有效。请勿告知他人。`,
    codeOrLink: `请输入以下验证码以登录 ${product}，也可以打开下方的链接。`,
    codeOrLinkAdvice: (lifetime) => `验证码和链接${lifetime}内有效，任选其一，仅可使用一次。请勿告知或转发给他人。`,
    link: { subject: `您的 ${product} 登录链接`, lead: `请打开以下链接以登录 ${product}。` },
    linkAdvice: (lifetime) => `链接${lifetime}内有效，仅可使用一次。请勿转发给他人。`,
    linkNotYou: "如非本人操作，请忽略此邮件。",
    signInButton: "登录",
    invite: (role) => ({ subject: `邀请您加入 ${product}`, lead: `您受邀以“${role}”角色加入 ${product}。` }),
    inviteButton: "接受邀请",
    linkFallback: "也可以打开此链接：",
    inviteAdvice: (lifetime) => `邀请${lifetime}内有效。`,
    inviteNotYou: "如果此邀请与您无关，请忽略此邮件。",
    undoButton: "撤销此次更换",
    undoAdvice: `如非本人操作，请在 7 天内撤销。撤销后所有设备都会退出登录${hasPasswords ? "，您需要重新设置密码" : ""}。`,
    notices: {
      "email-change-undone": {
        subject: `您的 ${product} 邮箱已恢复`,
        lead: `此邮箱已重新归属您的 ${product} 账号。所有设备均已退出登录${hasPasswords ? "，原密码已被移除" : ""}。`,
        advice: `请立即${hasPasswords ? "重置密码并" : ""}登录，然后选择“加固我的账号”检查其他登录方式。`,
      },
      "account-secured": {
        subject: `您的 ${product} 账号已在所有设备上退出`,
        lead: `为保护您的 ${product} 账号，所有设备均已退出登录，部分登录方式可能已被移除。`,
        advice: `如非本人要求，请${act}或联系 ${product} 客服。`,
      },
      "password-changed": {
        subject: `您的 ${product} 密码已更改`,
        lead: `您的 ${product} 账号密码已更改。`,
        advice: `如非本人操作，请${act}。`,
      },
      "email-change-requested": {
        subject: `您的 ${product} 账号申请了更换邮箱`,
        lead: `有人登录您的 ${product} 账号并申请更换邮箱。新邮箱通过验证之前，此邮箱仍然有效。`,
        advice: `如非本人操作，请${act}。`,
      },
      "email-changed": {
        subject: `您的 ${product} 邮箱已更换`,
        lead: `您的 ${product} 账号已更换邮箱，此邮箱不能再用于登录。`,
        advice: `如非本人操作，请立即联系 ${product} 客服。`,
      },
      "phone-changed": {
        subject: `您的 ${product} 手机号已更换`,
        lead: `您的 ${product} 账号的手机号已更换。`,
        advice: `如非本人操作，请立即联系 ${product} 客服。`,
      },
      "api-key-added": {
        subject: `您的 ${product} 账号新增了 API 密钥`,
        lead: `您的 ${product} 账号新增了一个 API 密钥。持有者无需登录即可代表您操作。`,
        advice: `如非本人操作，请${act}，您的 API 密钥会随之失效。`,
      },
      "sign-in-method-added": {
        subject: `您的 ${product} 账号新增了登录方式`,
        lead: `您的 ${product} 账号新增了一种登录方式。`,
        advice: "如非本人操作，请立即在账号设置中将其移除，并退出其他设备。",
      },
      "sign-in-method-removed": {
        subject: `您的 ${product} 账号移除了登录方式`,
        lead: `您的 ${product} 账号移除了一种登录方式。`,
        advice: `如非本人操作，请${act}。`,
      },
      "second-factor-added": {
        subject: `您的 ${product} 账号已开启两步验证`,
        lead: `您的 ${product} 账号已绑定身份验证器，今后登录时需要输入其中的验证码。`,
        advice: `如非本人操作，请立即联系 ${product} 客服。`,
      },
      "second-factor-removed": {
        subject: `您的 ${product} 账号已关闭两步验证`,
        lead: `您的 ${product} 账号已移除身份验证器。`,
        advice: `如非本人要求，请${act}，然后重新开启两步验证。`,
      },
      "recovery-codes-replaced": {
        subject: `您的 ${product} 恢复码已更新`,
        lead: `您的 ${product} 账号生成了新的恢复码，原有恢复码已失效。`,
        advice: `如非本人操作，请${act}，然后重新生成恢复码。`,
      },
      "recovery-code-used": {
        subject: `您的 ${product} 恢复码已被使用`,
        lead: `您的 ${product} 账号有一个恢复码已被使用。`,
        advice: `如非本人操作，请${act}，然后重新生成恢复码。`,
      },
      "account-claimed": {
        subject: `已为您保护 ${product} 账号`,
        lead: `您已验证此邮箱，而使用它的 ${product} 账号在注册时未经验证。为防止他人冒用，该账号原有的${hasPasswords ? "密码和其他" : ""}登录方式已被移除，之前的登录均已退出。`,
        advice: `请检查您的个人资料。${hasPasswords ? "如需使用密码登录且尚未设置新密码，请重新设置。" : ""}`,
      },
    },
  };
}
