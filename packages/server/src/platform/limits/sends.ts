import { rateLimits, type Schemas } from "@tessera-auth/contract";
import { networkOf } from "../identifiers/network.ts";
import type { Context } from "../runtime/context.ts";
import { type Problem, problem } from "../runtime/problem.ts";
import { consume, increment, type Reading, read } from "./counters.ts";

type Excess = Problem<"AUTH_RATE_LIMITED"> | undefined;

/**
 * Keeps one mailbox or phone from being flooded. The daily limit also bounds how many codes can be guessed at. It counts
 * only what the first lets through, and each kind apart, so that a burst of reset requests cannot block sign-in for a day.
 */
export async function limitSends(
  context: Context,
  kind: string,
  { channel, address }: { channel: Schemas["Channel"]; address: string },
  isDecoy = false,
): Promise<Excess> {
  return (
    (await consume(context, [{ name: `burst:${kind}:${address}`, limit: 5, windowSeconds: 600 }])) ??
    (await consume(context, [{ name: `daily:${kind}:${address}`, limit: 30, windowSeconds: 86_400 }])) ??
    (channel === "sms" ? limitTextMessages(context, isDecoy) : undefined)
  );
}

/** A decoy costs nothing and is not counted, but it is refused like the rest, or the answers would tell them apart. */
async function limitTextMessages(context: Context, isDecoy: boolean): Promise<Excess> {
  const limit = context.settings.SMS_DAILY_LIMIT;
  const counter = { name: "text-messages", limit, windowSeconds: 86_400, isAlwaysOn: true } as const;
  const [{ count, retryAfterSeconds }] = (await (isDecoy ? read : increment)(context, [counter])) as [Reading];
  if (isDecoy ? count < limit : count <= limit) return undefined;
  context.log.error({ limit, retryAfterSeconds }, "SMS_DAILY_LIMIT is reached, so no text message is sent");
  const message = {
    en: "No more text messages can be sent today. Use another way, or try again later.",
    zh: "今日短信发送量已达上限，请改用其他方式或稍后再试。",
  };
  return problem("AUTH_RATE_LIMITED", { params: { retryAfterSeconds }, message });
}

/** Counts against the `send` class, for an operation of another class that sends only sometimes. */
export function limitSender(context: Context): Promise<Excess> {
  const { perAddress, windowSeconds } = rateLimits.send;
  return consume(context, [{ name: `send:${networkOf(context.request.address)}`, limit: perAddress, windowSeconds }]);
}
