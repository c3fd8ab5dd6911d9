import { createHash } from "node:crypto";
import { HookError } from "../hooks/call.ts";
import type { Attempt, Task } from "../jobs/task.ts";
import { secondsBetween } from "../runtime/clock.ts";
import type { Services } from "../runtime/context.ts";
import { traced } from "../tracing/job-span.ts";
import { channelIsOn, hasProvider } from "./channels.ts";
import { compose } from "./compose.ts";
import { customize } from "./customize.ts";
import { openEnvelope, type SealedEnvelope } from "./envelope.ts";
import type { Channel, Outgoing } from "./message.ts";
import { putInOutbox } from "./outbox.ts";
import { PermanentRefusal, SenderRefusal } from "./refusal.ts";
import { sendMail } from "./smtp/send.ts";
import { sendSms } from "./twilio/send.ts";

/** The last one comes about 17 hours after the first. */
const maxAttempts = 12;

export const deliveryTasks: Record<Channel, Task<SealedEnvelope>> = {
  email: traced({ name: "send-email", concurrency: 10, maxAttempts, run: deliver }),
  sms: traced({ name: "send-sms", concurrency: 10, maxAttempts, run: deliver }),
};

async function deliver(services: Services, payload: SealedEnvelope, attempt: Attempt): Promise<void> {
  const { settings, secrets, clock, log, countDelivery } = services;
  const { jobId, signal, isLast } = attempt;
  const envelope = openEnvelope(secrets, payload);
  if (envelope.decoy) return;

  const { to, message } = envelope;
  const facts = { jobId, channel: to.channel, kind: message.kind };
  const lifetimeSeconds = "expiresAt" in message ? secondsBetween(clock.now(), message.expiresAt) : Infinity;
  if (lifetimeSeconds <= 0) {
    countDelivery?.(to.channel, "expired");
    return log.warn(facts, "message expired unsent");
  }
  try {
    const composed = compose(envelope, settings, lifetimeSeconds);
    const outgoing = await customize(services, idOf(payload), envelope, composed);
    if (outgoing) await send(services, to.channel, outgoing, signal);
    countDelivery?.(to.channel, "sent");
    log.debug(facts, "message sent");
  } catch (error) {
    if (error instanceof PermanentRefusal) {
      countDelivery?.(to.channel, "refused");
      return log.warn({ ...facts, reason: error.message }, "message refused");
    }
    if (error instanceof HookError) log.error({ ...facts, reason: error.message }, "a hook failed");
    const isOperators = error instanceof SenderRefusal;
    if (isOperators) {
      log.error({ ...facts, reason: error.message, remedy: error.remedy }, "sending is blocked until an operator acts");
    }
    countDelivery?.(to.channel, isLast ? "abandoned" : isOperators ? "misconfigured" : "failed");
    throw error;
  }
}

/** Each sealing is random. A job's own number would repeat between deployments that share a vendor's account. */
function idOf({ sealed }: SealedEnvelope): string {
  return createHash("sha256").update(sealed).digest("hex").slice(0, 32);
}

function send(services: Services, channel: Channel, outgoing: Outgoing, signal: AbortSignal): Promise<void> {
  const { settings } = services;
  // Queued under other settings. Another instance may still have them.
  if (!channelIsOn(services, channel)) throw new Error(`The ${channel} channel is off on this instance`);
  if (hasProvider(settings, channel)) return (channel === "email" ? sendMail : sendSms)(settings, outgoing, signal);
  if (settings.NODE_ENV !== "production") return putInOutbox(settings.DATA_DIR, channel, outgoing);
  const vendor = channel === "email" ? "SMTP_URL" : "TWILIO_ACCOUNT_SID";
  throw new SenderRefusal(
    `The message hook did not deliver this message, and ${vendor} is unset`,
    `Return { sent: true } once the hook has sent it, set ${vendor}, or take ${channel} out of HOOKS_MESSAGE_CHANNELS.`,
  );
}
