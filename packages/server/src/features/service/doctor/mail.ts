import type { Finding } from "../../../platform/config/finding.ts";
import { ok, warning } from "../../../platform/config/finding.ts";
import type { Settings } from "../../../platform/config/settings.ts";
import { PermanentRefusal, SenderRefusal } from "../../../platform/messaging/refusal.ts";
import { probeSmtp, type SmtpProbe } from "../../../platform/messaging/smtp/probe.ts";
import { greetingName } from "../../../platform/messaging/smtp/socket.ts";
import { faultFrom } from "./findings.ts";
import { judgeHookedChannel } from "./hooks.ts";

const CHECK = "mail";

export async function checkMail(settings: Settings, signal: AbortSignal): Promise<Finding[]> {
  const hooked = await judgeHookedChannel(CHECK, settings, "email");
  if (hooked) return hooked;
  if (settings.SMTP_URL) return [await probeSmtp(settings, signal).then((probe) => judge(settings, probe), unusable)];
  return settings.NODE_ENV === "production"
    ? [warning(CHECK, "Mail is off, so nobody can reset a password by email.", "Set SMTP_URL and MAIL_FROM.")]
    : [ok(CHECK, "SMTP_URL is unset, so mails are printed and saved in DATA_DIR/outbox.")];
}

function judge(settings: Settings, { signedIn, toSender, toStranger }: SmtpProbe): Finding {
  const { SMTP_URL: server, MAIL_FROM: from } = settings;
  if (toSender instanceof SenderRefusal) return unusable(toSender);
  if (toStranger instanceof SenderRefusal) {
    const message = `The mail server takes no mail for other domains. ${toStranger.message}.`;
    // That is enough where every user has an address in the sender's domain.
    return { check: CHECK, status: toSender ? "fault" : "warning", message, remedy: toStranger.remedy };
  }
  // Neither address need have a mailbox, so a refusal of just that says nothing against the sender.
  const deferral = [toSender, toStranger].find((error) => error && !(error instanceof PermanentRefusal));
  if (deferral) return warning(CHECK, `${deferral.message}, which is temporary.`, "Run this again in a few minutes.");
  if (server?.auth && !signedIn) {
    const message = "The mail server offers no login, so the one in SMTP_URL is not used.";
    return warning(CHECK, message, "Use its port for submission, 587 or 465, or take the login out of SMTP_URL.");
  }
  const accepted = `the name ${greetingName(settings)}${signedIn ? ", the login" : ""} and the sender ${from?.address}`;
  return ok(CHECK, `${server?.host}:${server?.port} accepts ${accepted}.`);
}

function unusable(error: unknown): Finding {
  return faultFrom(CHECK, error, "Check the scheme, host and port of SMTP_URL, and that this machine may reach it.");
}
