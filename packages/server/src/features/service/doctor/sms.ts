import type { Finding } from "../../../platform/config/finding.ts";
import { fault, ok, warning } from "../../../platform/config/finding.ts";
import type { Settings } from "../../../platform/config/settings.ts";
import { explainTwilioAnswer, type TwilioAnswer } from "../../../platform/messaging/twilio/refusals.ts";
import { callTwilio } from "../../../platform/messaging/twilio/send.ts";
import { faultFrom, NETWORK_ADVICE, reasonOf } from "./findings.ts";
import { judgeHookedChannel } from "./hooks.ts";

const CHECK = "text messages";
/** Twilio knows these credentials, but lets them read nothing: test credentials, and a restricted key. */
const MAY_NOT_READ: unknown[] = [20008, 70051];

export async function checkSms(settings: Settings, signal: AbortSignal): Promise<Finding[]> {
  const hooked = await judgeHookedChannel(CHECK, settings, "sms");
  if (hooked) return hooked;
  if (!settings.TWILIO_ACCOUNT_SID) return [ok(CHECK, "TWILIO_ACCOUNT_SID is unset, so none are sent.")];
  try {
    return await checkTwilio(settings, (path) => callTwilio(settings, path, { signal }));
  } catch (error) {
    return [fault(CHECK, `Twilio cannot be reached: ${reasonOf(error)}.`, `Check TWILIO_BASE_URL. ${NETWORK_ADVICE}`)];
  }
}

async function checkTwilio(settings: Settings, read: (path: string) => Promise<TwilioAnswer>): Promise<Finding[]> {
  const { TWILIO_API_KEY_SID: key, TWILIO_FROM: from = "" } = settings;
  // A standard API key may not read the account itself.
  const account = await read(key ? "/IncomingPhoneNumbers.json?PageSize=1" : ".json");
  if (MAY_NOT_READ.includes(account.body.code)) {
    const message = "These are test credentials or a restricted key, with which Twilio lets nothing be checked.";
    return [warning(CHECK, message, "Send yourself a code to see that they work.")];
  }
  if (!account.ok) return [faultFrom(CHECK, explainTwilioAnswer(account), "Run this again in a few minutes.")];
  if (account.body.status === "suspended" || account.body.status === "closed") {
    return [fault(CHECK, `The Twilio account is ${account.body.status}.`, "Reactivate it in Twilio's console.")];
  }
  const findings = [ok(CHECK, `Twilio accepts the ${key ? "API key" : "auth token"}.`)];
  if (account.body.type === "Trial") {
    findings.push(warning(CHECK, "A trial account sends to verified numbers alone.", "Upgrade the Twilio account."));
  }
  // Short codes and sender IDs are not in that list.
  if (/^\+|^\d{8}/.test(from)) {
    findings.push(judgeNumber(from, await read(`/IncomingPhoneNumbers.json?PhoneNumber=${encodeURIComponent(from)}`)));
  }
  return findings;
}

function judgeNumber(from: string, { body }: TwilioAnswer): Finding {
  const numbers = body.incoming_phone_numbers;
  if (!Array.isArray(numbers)) {
    return warning(CHECK, "Twilio did not list the account's numbers.", "Send yourself a code to try TWILIO_FROM.");
  }
  const remedy = "Set TWILIO_FROM to a number of this account that can send text messages.";
  if (numbers.length === 0) return fault(CHECK, `${from} is not a number of this Twilio account.`, remedy);
  if (numbers[0]?.capabilities?.sms === false) return fault(CHECK, `${from} cannot send text messages.`, remedy);
  return ok(CHECK, `${from} is a number of this account.`);
}
