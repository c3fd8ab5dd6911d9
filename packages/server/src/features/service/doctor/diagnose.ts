import { once } from "node:events";
import type { Finding } from "../../../platform/config/finding.ts";
import { fault, warning } from "../../../platform/config/finding.ts";
import type { SettingFault, Settings } from "../../../platform/config/settings.ts";
import { checkDatabase } from "./database.ts";
import { reasonOf } from "./findings.ts";
import { checkHooks } from "./hooks.ts";
import { checkMail } from "./mail.ts";
import { checkProviders } from "./providers.ts";
import { checkSettings } from "./settings.ts";
import { checkSms } from "./sms.ts";
import { checkWebhook } from "./webhook.ts";

interface Check {
  name: string;
  /** The settings without which it would examine something that the operator did not mean. */
  needs: RegExp;
  limitSeconds: number;
  run(settings: Settings, signal: AbortSignal): Promise<Finding[]>;
}

const CHECKS: Check[] = [
  { name: "database", needs: /^(DATABASE_(URL|SCHEMA)|DATA_DIR)$/, limitSeconds: 25, run: checkDatabase },
  { name: "mail", needs: /^(SMTP_URL|MAIL_FROM)$/, limitSeconds: 15, run: checkMail },
  { name: "text messages", needs: /^TWILIO_|^HTTPS?_PROXY$/, limitSeconds: 15, run: checkSms },
  {
    name: "providers",
    needs: /^(OAUTH2|GITHUB|GOOGLE|MICROSOFT|APPLE|DISCORD|GITLAB|WECHAT|OIDC)_|^HTTPS?_PROXY$/,
    limitSeconds: 25,
    run: checkProviders,
  },
  { name: "webhook", needs: /^WEBHOOK_URL$|^HTTPS?_PROXY$/, limitSeconds: 15, run: checkWebhook },
  { name: "hooks", needs: /^HOOKS_MODULE$/, limitSeconds: 15, run: checkHooks },
];

/** Examines a deployment, and changes and sends nothing. It never throws, and no finding holds a secret. */
export async function diagnose(
  settings: Settings,
  faults: SettingFault[] = [],
  doubts: string[] = [],
): Promise<Finding[]> {
  const broken = faults.flatMap(({ names }) => names);
  const results = CHECKS.map((check) => {
    const blocking = [...new Set(broken.filter((name) => check.needs.test(name)))].join(" and ");
    return blocking ? [warning(check.name, "Not checked.", `Mend ${blocking} first.`)] : runCheck(check, settings);
  });
  return [...checkSettings(settings, faults, doubts), ...(await Promise.all(results)).flat()];
}

async function runCheck({ name, limitSeconds, run }: Check, settings: Settings): Promise<Finding[]> {
  const timeUp = new AbortController();
  const timer = setTimeout(() => timeUp.abort(), limitSeconds * 1000);
  const silence = fault(
    name,
    `No answer in ${limitSeconds} seconds.`,
    "Check its host and port in the settings, and that no firewall drops connections to it.",
  );
  try {
    return await Promise.race([once(timeUp.signal, "abort").then(() => [silence]), run(settings, timeUp.signal)]);
  } catch (error) {
    return [fault(name, `The check could not finish: ${reasonOf(error)}.`, "Mend that, and run it again.")];
  } finally {
    clearTimeout(timer);
  }
}
