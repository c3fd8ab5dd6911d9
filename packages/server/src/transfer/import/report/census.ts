import { checkPhoneMayReset, checkPhoneMaySignIn } from "../../../domain/credentials/phones/trust.ts";
import { enabledProviders } from "../../../platform/config/enabled-providers.ts";
import { methodIsOn } from "../../../platform/config/methods.ts";
import { isProviderId } from "../../../platform/identifiers/provider-id.ts";
import { channelIsOn } from "../../../platform/messaging/channels.ts";
import type { Context } from "../../../platform/runtime/context.ts";
import type { Account } from "../account.ts";

/** How the owner of an account gets in, under the settings that the import runs with. */
export interface Ways {
  open: string[];
  /** Why there is none, for a user who is not disabled. */
  fault?: string;
}

export function waysIn(context: Context): (account: Account) => Ways {
  const { settings } = context;
  const providers: string[] = enabledProviders(settings);
  const [hasMail, hasPasswords] = [channelIsOn(context, "email"), methodIsOn(settings, "password")];
  const hasMailedCodes = hasMail && methodIsOn(settings, "email-code", "email-link");
  const hasTextedCodes = channelIsOn(context, "sms") && methodIsOn(settings, "sms-code");

  return ({ user, identities, passkeys }) => {
    if (!user.isActive) return { open: [] };
    const { email, emailVerified, username, phoneVerified, passwordHash, totpSecret } = user;
    const [open, closed]: [string[], string[]] = [[], []];
    function offer(way: string, has: unknown, isOn: boolean): void {
      if (has) (isOn ? open : closed).push(way);
    }
    offer("password", passwordHash && (email || username || phoneVerified), hasPasswords);
    offer("email", email, hasMailedCodes);
    offer("SMS", phoneVerified && !checkPhoneMaySignIn(emailVerified, passwordHash !== null), hasTextedCodes);
    offer("passkey", passkeys.length > 0, methodIsOn(settings, "passkey"));
    for (const name of new Set(identities.map(({ provider }) => provider)))
      offer(name, isProviderId(name), providers.includes(name));
    if (open.length > 0) return { open };
    const byMail = email && hasMail && (emailVerified || !totpSecret);
    const byText = phoneVerified && channelIsOn(context, "sms") && !checkPhoneMayReset(settings, user);
    if (hasPasswords && (byMail || byText)) return { open: ["resetting the password"] };
    const fault =
      closed.length > 0
        ? `signing in by ${closed.join(" or ")} is not set up here`
        : "it has no password, email, verified phone or known provider";
    return { open, fault };
  };
}

export interface Census {
  add(account: Account, ways: Ways): void;
  render(): string[];
}

/** Counts the users that a run imports. */
export function createCensus(): Census {
  const byWay = new Map<string, number>();
  const counts = { able: 0, unable: 0, disabled: 0, email: 0, phone: 0, factor: 0 };
  return {
    add({ user }, { open }) {
      counts[!user.isActive ? "disabled" : open.length > 0 ? "able" : "unable"]++;
      for (const way of open) byWay.set(way, (byWay.get(way) ?? 0) + 1);
      if (user.emailVerified) counts.email++;
      if (user.phoneVerified) counts.phone++;
      if (user.totpSecret) counts.factor++;
    },
    render: () => [
      `Can sign in: ${counts.able}`,
      ...[...byWay].sort(([, a], [, b]) => b - a).map(([way, count]) => `  by ${way}: ${count}`),
      `Cannot sign in: ${counts.unable}`,
      `Disabled: ${counts.disabled}`,
      `Verified email: ${counts.email}`,
      `Verified phone: ${counts.phone}`,
      `Second factor: ${counts.factor}`,
    ],
  };
}
