import { catalogue } from "../runtime/locale.ts";

export const t = catalogue({
  homeLead: ["Sign in to your account, or build on the API.", "登录你的账号，或基于 API 进行开发。"],
  apiReference: ["API reference", "API 文档"],
  openAccount: ["Go to your account", "前往我的账号"],

  signInTo: ["Sign in to {product}", "登录 {product}"],
  welcomeBack: ["Welcome back. Sign in to continue.", "欢迎回来，请登录以继续。"],
  toContinueTo: ["To continue to {host}", "以继续前往 {host}"],
  login: ["Email or username", "邮箱或用户名"],
  loginOrPhone: ["Email, username or phone", "邮箱、用户名或手机号"],
  forgot: ["Forgot password?", "忘记密码？"],
  noAccount: ["No account yet?", "还没有账号？"],
  signUp: ["Sign up", "注册"],
  backToSignIn: ["Back to sign-in", "返回登录"],
  noWayIn: ["No way of signing in is turned on. Ask an administrator.", "未开启任何登录方式，请联系管理员。"],
  passkeysOnly: [
    "Signing in needs a passkey, which cannot work here. Open this page on {domain}, in a browser that has yours.",
    "登录需要通行密钥，但这里无法使用。请在存有通行密钥的浏览器中通过 {domain} 打开此页面。",
  ],

  codeTitle: ["Sign in with a code", "验证码登录"],
  codeLead: ["We will email you a code.", "我们会向你的邮箱发送验证码。"],
  codeAndLinkLead: [
    "We will email you a code and a link. Either signs you in.",
    "我们会向你的邮箱发送验证码和链接，任选其一即可登录。",
  ],
  smsTitle: ["Sign in with your phone", "手机号登录"],
  smsLead: ["We will text you a code.", "我们会向你的手机发送验证码。"],
  phoneInsufficient: [
    "Phone numbers change hands, so a text message is not enough for this account.",
    "手机号可能易主，因此仅凭短信无法验证此账号。",
  ],
  useAnotherWay: ["Sign in another way, or ask an administrator.", "请使用其他方式登录，或联系管理员。"],
  checkEmail: ["Check your email", "请查收邮件"],
  checkPhone: ["Check your phone", "请查收短信"],
  otherAddress: ["Use another address", "更换地址"],
  otherNumber: ["Use another number", "更换手机号"],

  linkTitle: ["Sign in with a link", "邮件链接登录"],
  linkLead: ["We will email you a link that signs you in.", "我们会向你的邮箱发送登录链接。"],
  linkGoesOn: [
    "It signs in the browser that opens it. If that is this one, this page goes on by itself.",
    "在哪个浏览器中打开链接，就会在哪里登录。如果在此浏览器中打开，本页会自动继续。",
  ],
  linkIsYours: ["Go on only if this address is yours.", "请确认这是你的邮箱后再继续。"],
  linkRenews: ["You are signed in already. This link renews your sign-in.", "你已登录，此链接将重新确认你的身份。"],
  linkClosed: ["This link cannot be used", "此链接无法使用"],
  linkIncomplete: ["The link is incomplete. Open it again from the email.", "链接不完整，请从邮件中重新打开。"],
  linkIsDead: ["It has expired, or was already used.", "链接已过期或已被使用。"],
  linksAreOff: ["Signing in by link is turned off.", "邮件链接登录已关闭。"],
  sendNewLink: ["Send a new link", "发送新链接"],
  stayAs: ["Go on as {name}", "以 {name} 的身份继续"],

  secondFactor: ["Two-step verification", "两步验证"],
  recoveryLead: ["Enter one of the recovery codes that you saved.", "请输入你保存的任意一个恢复码。"],

  createAccount: ["Create your account", "创建账号"],
  signupLead: ["Welcome to {product}. It only takes a minute.", "欢迎使用 {product}，只需一分钟。"],
  create: ["Create account", "创建账号"],
  haveAccount: ["Already have an account?", "已有账号？"],
  signupClosed: ["Sign-up is closed", "暂未开放注册"],
  byInvitation: ["New accounts are by invitation only.", "目前仅限受邀注册。"],

  resetTitle: ["Reset your password", "重置密码"],
  resetLead: ["We will send you a code to set a new one.", "我们会向你发送验证码，用于设置新密码。"],
  resetSent: [
    "If {address} has an account, a 6-digit code is on its way.",
    "如果 {address} 已注册，6 位验证码已发出。",
  ],
  reset: ["Reset password", "重置密码"],
  resetByEmail: ["Reset by email", "通过邮箱重置"],
  linkFirst: [
    "This account has two-step verification and never confirmed this email. Sign in with an emailed link first.",
    "此账号已开启两步验证，但从未验证过该邮箱。请先使用邮件链接登录。",
  ],
  cannotReset: [
    "This account has two-step verification and never confirmed this email. Ask an administrator for a new password.",
    "此账号已开启两步验证，但从未验证过该邮箱。请联系管理员重置密码。",
  ],
  resetIsOff: [
    "This service sends no email. Ask an administrator for a new password.",
    "此服务未开通邮件，请联系管理员重置密码。",
  ],

  notYours: ["Not your account?", "不是你的账号？"],
  createWithEmail: ["Create one with this email", "用此邮箱创建账号"],

  undoTitle: ["Undo the change of email", "撤销邮箱更换"],
  undoLead: ["If you did not change it, take your account back.", "如果不是你本人更换的，可在此找回账号。"],
  undoRestores: [
    "The address that got this link becomes the account's email again.",
    "收到此链接的邮箱将恢复为账号邮箱。",
  ],
  undoSignsOut: ["Every device is signed out.", "所有设备都将退出登录。"],
  undoRemoves: [
    "Ways to sign in that were added since the change are removed. An authenticator app stays.",
    "更换后添加的登录方式将被移除，身份验证器会保留。",
  ],
  undoPhone: ["A phone number has to be verified again.", "手机号需要重新验证。"],
  undoThen: ["The password is removed, and you then set a new one.", "密码将被移除，随后由你设置新密码。"],
  signsOutHere: [
    "You are signed in here as {name}, and will be signed out.",
    "你当前以 {name} 的身份登录，操作后将退出。",
  ],
  undo: ["Undo the change", "撤销更换"],
  undone: ["Your email is back. Get a code to set a new password.", "邮箱已恢复。请获取验证码以设置新密码。"],
  undoInvalid: [
    "It works once, for 7 days. If you have used it, reset your password. If not, ask an administrator.",
    "链接仅可使用一次，7 天内有效。如果你已使用过，请重置密码；否则请联系管理员。",
  ],
  undoInvalidSignIn: [
    "It works once, for 7 days. If you have used it, sign in. If not, ask an administrator.",
    "链接仅可使用一次，7 天内有效。如果你已使用过，请直接登录；否则请联系管理员。",
  ],
  undoTaken: [
    "Another account has your old address by now, so nothing has changed. Sign in to that one and delete it or change its email, then open this link again.",
    "你的原邮箱已被另一个账号使用，因此未做任何更改。请登录该账号，将其删除或更换其邮箱，然后重新打开此链接。",
  ],

  inviteTitle: ["Join {product}", "加入 {product}"],
  inviteLead: [
    "You have been invited. We will send a code to confirm that it is you.",
    "你收到了邀请。我们会发送验证码以确认是你本人。",
  ],
  invited: ["Invited", "受邀人"],
  role: ["Role", "角色"],
  accept: ["Accept invitation", "接受邀请"],
  noWayBack: [
    "This address will not sign you in again. Add a way to sign in on your account page before you sign out.",
    "之后无法再用此地址登录。退出前，请先在账号页面添加登录方式。",
  ],
  inviteClosed: ["This invitation cannot be used", "此邀请无法使用"],
  inviteIncomplete: ["The link is incomplete. Open it again from your invitation.", "链接不完整，请从邀请中重新打开。"],
  signOutFirst: [
    "You are signed in as {name}. Sign out to accept this invitation.",
    "你当前以 {name} 的身份登录，请先退出再接受邀请。",
  ],

  signedIn: ["You are signed in", "你已登录"],
  redirectRefused: [
    "This link leads to a site that {product} does not know, so you will not be sent there.",
    "此链接指向 {product} 未认可的网站，因此不会跳转过去。",
  ],
  linkInstead: [
    "An account already has this email. Sign in to it another way, then link the provider on your account page.",
    "该邮箱已有账号。请先用其他方式登录，再到账号页面关联此第三方账号。",
  ],
});

const notices = catalogue({
  "password-changed": ["Your password is set. Sign in with it.", "密码已设置，请使用新密码登录。"],
  "signed-out": ["You have been signed out.", "你已退出登录。"],
  secured: ["Your account is secured, and every device is signed out.", "账号已加固，所有设备均已退出登录。"],
  "email-restored": ["Your email is back. Sign in again.", "邮箱已恢复，请重新登录。"],
  deleted: ["Your account has been deleted.", "你的账号已删除。"],
});

/** What the sign-in page can be asked to say, as `?notice=`. */
export type NoticeName = keyof typeof notices;

export function findNotice(name: string | undefined): string | undefined {
  return Object.entries(notices).find(([known]) => known === name)?.[1];
}
