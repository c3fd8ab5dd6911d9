import { catalogue } from "../runtime/locale.ts";

export const t = catalogue({
  allowTitle: ["Allow {app} to use your account?", "允许“{app}”使用你的账号？"],
  continuingTo: ["Continuing to {app}", "正在前往“{app}”"],
  allow: ["Allow", "允许"],
  deny: ["Deny", "拒绝"],
  leadsToSite: ["You will be sent to {host}.", "随后将前往 {host}。"],
  leadsToProgram: [
    "You will be sent to a program on this device ({address}).",
    "随后将前往此设备上的程序（{address}）。",
  ],
  programWarning: [
    "Any program on this device can ask under this name. Allow it only if you have just started it yourself.",
    "此设备上的任何程序都可以冒用这个名称。仅当这是你刚刚亲自发起的操作时才允许。",
  ],
  unverified: ["This app's name is not verified.", "此应用的名称未经验证。"],
  registeredItself: ["It registered itself, and could have chosen any name.", "它是自行注册的，可以任意取名。"],
  publishedBy: [
    "It is published by {host}. Allow it only if you trust that site.",
    "它由 {host} 发布，请仅在信任该网站时允许。",
  ],
  mayDo: ["It will be able to", "它将可以"],
  knowAccount: ["Know which account is yours", "知道哪个账号属于你"],
  useResource: ["Act as you at", "以你的身份访问"],
  useScopes: ["Use these permissions:", "使用以下权限："],
  staysConnected: [
    "Stay connected after you sign out, until you withdraw it on your account page",
    "在你退出登录后保持连接，直到你在账号页面撤销授权",
  ],
  endsWithSession: ["Its access ends when you sign out.", "你退出登录后，其访问权限即终止。"],
  signedInAs: ["Signed in as {name}", "当前账号：{name}"],
  switchAccount: ["Switch account", "切换账号"],

  allowed: ["Access allowed", "已允许访问"],
  denied: ["Access denied", "已拒绝访问"],
  closeTab: ["Return to the app. You can close this tab.", "请返回应用，此标签页可以关闭。"],
  openApp: ["Open the app", "打开应用"],
  deadTitle: ["This request cannot be used", "此请求无法使用"],
  incomplete: ["This link is not complete. Go back to the app and start again.", "链接不完整，请返回应用重新开始。"],
  redirectRefused: ["This link leads to a site that is not allowed.", "此链接指向不被允许的网站。"],
  openAccount: ["Open your account", "打开账号页面"],

  activateTitle: ["Connect a device", "连接设备"],
  enterCode: ["Enter the code that your device shows.", "请输入设备上显示的代码。"],
  confirmCode: ["Check that this is the code that your device shows.", "请确认这是设备上显示的代码。"],
  deviceCode: ["Device code", "设备代码"],
  compareCode: ["Your device must be showing this code.", "你的设备上应显示以下代码。"],
  codeWarning: [
    "If someone sent you this code or link, deny it. Whoever has the device gets into your account.",
    "如果代码或链接是别人发给你的，请拒绝。持有该设备的人将能访问你的账号。",
  ],
  deviceAllowed: ["Device connected", "设备已连接"],
  returnToDevice: ["Return to your device. You can close this tab.", "请返回你的设备，此标签页可以关闭。"],
  anotherCode: ["Enter another code", "输入其他代码"],

  signOutTitle: ["Sign out of {product}?", "退出 {product}？"],
  signOutLead: [
    "An app has asked to sign you out. This ends your session in this browser.",
    "有应用请求退出登录，这将结束你在此浏览器中的会话。",
  ],
  stay: ["Stay signed in", "保持登录"],
});
