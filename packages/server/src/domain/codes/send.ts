import { randomInt } from "node:crypto";
import { limitSends } from "../../platform/limits/sends.ts";
import { checkReachable } from "../../platform/messaging/channels.ts";
import type { Message } from "../../platform/messaging/message.ts";
import { queueMessage } from "../../platform/messaging/queue.ts";
import { addSeconds } from "../../platform/runtime/clock.ts";
import type { Context } from "../../platform/runtime/context.ts";
import type { Problem } from "../../platform/runtime/problem.ts";
import { transaction } from "../../platform/runtime/transaction.ts";
import { asOf, type Challenge, CODE_TTL_SECONDS, hashOf, keyOf } from "./challenge.ts";
import { lockOrCreateCodes, saveCodes } from "./queries.ts";

export type SendRefusal = Problem<"CHANNEL_NOT_CONFIGURED" | "VALIDATION_ERROR" | "AUTH_RATE_LIMITED">;

interface SendOptions {
  firstName?: string | null;
  /** Everything happens as usual, except that nothing is sent: neither the answer nor its timing tells the difference. */
  decoy?: boolean;
  /** A magic link that goes beside the code, or with `isAlone` in its place. */
  link?: { token: string; url: string; isAlone: boolean };
}

/** As many as the limit on sends lets live at once. Each one more makes a guess likelier to hit. */
const MAX_LIVE_CODES = 10;

export async function sendCode(
  context: Context,
  challenge: Challenge,
  { link, ...options }: SendOptions = {},
): Promise<SendRefusal | undefined> {
  const { purpose, to } = challenge;
  const refusal = checkReachable(context, to) ?? (await limitSends(context, `${purpose}-code`, to, options.decoy));
  if (refusal) return refusal;

  await transaction(context, async (context) => {
    const { db, clock, secrets } = context;
    const code = String(randomInt(1_000_000)).padStart(6, "0");
    const expiresAt = addSeconds(clock.now(), CODE_TTL_SECONDS);
    const key = keyOf(secrets, challenge);
    const state = asOf(clock.now(), await lockOrCreateCodes(db, key, expiresAt));
    // A code that nobody is sent must not be there to guess.
    const hash = link?.isAlone ? "" : hashOf(secrets, challenge, code);
    const expiresAtMs = expiresAt.getTime();
    state.hashes.push(link ? [hash, expiresAtMs, hashOf(secrets, challenge, link.token)] : [hash, expiresAtMs]);
    await saveCodes(db, key, { ...state, hashes: state.hashes.slice(-MAX_LIVE_CODES) });
    const message: Message = link?.isAlone
      ? { kind: "link", url: link.url, expiresAt }
      : { kind: "code", purpose, code, url: link?.url, expiresAt };
    await queueMessage(context, to, message, options);
  });
}
