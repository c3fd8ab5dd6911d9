import { domainToASCII } from "node:url";
import { methodIsOn } from "../../platform/config/methods.ts";
import type { Settings } from "../../platform/config/settings.ts";
import { type Problem, problem } from "../../platform/runtime/problem.ts";

/** For someone who signs themselves up. `provedEmail` is absent if they have no address, or have only typed one. */
export function checkDomainAllowed(
  settings: Settings,
  provedEmail: string | null | undefined,
): Problem<"AUTH_REFUSED"> | undefined {
  const allowed = settings.SIGNUP_ALLOWED_DOMAINS;
  if (!allowed) return undefined;
  const reason = "SIGNUP_ALLOWED_DOMAINS";
  if (!provedEmail) {
    const advice = methodIsOn(settings, "password", "email-code", "email-link")
      ? { en: "Sign up with a code sent to your work email.", zh: "请使用发送到工作邮箱的验证码注册。" }
      : { en: "Use your work account, or ask for an invite.", zh: "请使用工作账号，或申请邀请。" };
    const message = {
      en: `New accounts need a verified email address. ${advice.en}`,
      zh: `新账号需要经过验证的邮箱。${advice.zh}`,
    };
    return problem("AUTH_REFUSED", { message, reason });
  }
  const domain = provedEmail.slice(provedEmail.lastIndexOf("@") + 1);
  const ascii = domainToASCII(domain);
  if (allowed.some((entry) => (entry.startsWith("*.") ? ascii.endsWith(entry.slice(1)) : ascii === entry))) {
    return undefined;
  }
  // The allowed domains are not named, since they may be a list of customers.
  const message = {
    en: `Addresses at ${domain} cannot sign up here. Use your work email, or ask for an invite.`,
    zh: `${domain} 的邮箱无法在此注册。请使用工作邮箱，或申请邀请。`,
  };
  return problem("AUTH_REFUSED", { message, reason });
}

/** Whether the settings let the owner of this address sign up. Null stands for a phone. */
export function maySignUp(settings: Settings, email: string | null): boolean {
  return settings.SIGNUP_ENABLED && !checkDomainAllowed(settings, email);
}
