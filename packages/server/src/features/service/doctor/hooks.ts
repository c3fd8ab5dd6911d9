import { type Finding, fault, ok, warning } from "../../../platform/config/finding.ts";
import type { Settings } from "../../../platform/config/settings.ts";
import { loadHooks } from "../../../platform/hooks/load.ts";
import { hasProvider } from "../../../platform/messaging/channels.ts";
import type { Channel } from "../../../platform/messaging/message.ts";
import { reasonOf } from "./findings.ts";

const CHECK = "hooks";

/** It loads the module, as a start would, and calls no hook. */
export async function checkHooks(settings: Settings): Promise<Finding[]> {
  if (!settings.HOOKS_MODULE) return [ok(CHECK, "HOOKS_MODULE is unset.")];
  try {
    const names = Object.keys(await loadHooks(settings));
    if (names.length === 0) return [warning(CHECK, "HOOKS_MODULE has no hooks.", "Add them to its default export.")];
    return [ok(CHECK, `${settings.HOOKS_MODULE} has ${names.join(", ")}.`)];
  } catch (error) {
    return [fault(CHECK, `${reasonOf(error)}.`, "Correct it, or the server will not start. See docs/hooks.md.")];
  }
}

/** What to say of a channel that is on only because of the `message` hook. Undefined for any other. */
export async function judgeHookedChannel(
  check: string,
  settings: Settings,
  channel: Channel,
): Promise<Finding[] | undefined> {
  if (hasProvider(settings, channel) || !settings.HOOKS_MESSAGE_CHANNELS.includes(channel)) return undefined;
  const hooks = await loadHooks(settings).catch(() => undefined);
  if (!hooks?.message) return undefined;
  const sole = `Only the message hook can deliver these. If it does not, take ${channel} out of HOOKS_MESSAGE_CHANNELS.`;
  if (channel === "email" || settings.SMS_COUNTRIES || settings.NODE_ENV !== "production") return [ok(check, sole)];
  const risk = "SMS_COUNTRIES is unset, so strangers can have codes sent to premium numbers anywhere, at your cost.";
  return [ok(check, sole), warning(check, risk, "List your users' countries in it.")];
}
