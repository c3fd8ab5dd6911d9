import { normalizeCode } from "../../platform/identifiers/code.ts";
import { addSeconds, secondsBetween } from "../../platform/runtime/clock.ts";
import type { Context } from "../../platform/runtime/context.ts";
import { type Problem, problem } from "../../platform/runtime/problem.ts";
import { committed, sameInEveryRun } from "../../platform/runtime/transaction.ts";
import { asOf, type Challenge, CODE_TTL_SECONDS, hashOf, keyOf } from "./challenge.ts";
import { deleteCodes, lockCodes, saveCodes } from "./queries.ts";

export type WrongCode = Problem<"AUTH_VERIFICATION_CODE_INVALID">;

const MAX_TRIES = 5;

/**
 * Call it before any other write of the transaction that acts on the proof. A wrong try then commits alone, and any
 * later refusal rolls back and leaves the code unspent.
 */
export async function spendCode(
  { db, clock, secrets }: Context,
  challenge: Challenge,
  typed: string,
): Promise<WrongCode | undefined> {
  const key = keyOf(secrets, challenge);
  const stored = await lockCodes(db, key);
  const now = shownAt({ db, clock });
  const state = stored && asOf(now, stored);
  if (state?.lockedUntil) return locked(now, state.lockedUntil);
  if (!state?.hashes.length) return problem("AUTH_VERIFICATION_CODE_INVALID");

  const hash = hashOf(secrets, challenge, normalizeCode(typed));
  if (state.hashes.some(([candidate]) => candidate === hash)) return void (await deleteCodes(db, key));

  const failedTries = state.failedTries + 1;
  const lockedUntil = failedTries < MAX_TRIES ? null : addSeconds(now, CODE_TTL_SECONDS);
  await saveCodes(db, key, { ...state, failedTries, lockedUntil });
  const params = { triesLeft: MAX_TRIES - failedTries };
  return committed(lockedUntil ? locked(now, lockedUntil) : problem("AUTH_VERIFICATION_CODE_INVALID", { params }));
}

/**
 * A link is stored beside the code that it was sent with, so each spends the other. It cannot be guessed, so a wrong one
 * costs no try, and a stranger's wrong codes do not lock it.
 */
export async function spendLink(
  { db, clock, secrets }: Context,
  challenge: Challenge,
  token: string,
): Promise<Problem<"EMAIL_LINK_INVALID"> | undefined> {
  const key = keyOf(secrets, challenge);
  const stored = await lockCodes(db, key);
  const hash = hashOf(secrets, challenge, token.trim());
  const isLive = stored && asOf(shownAt({ db, clock }), stored).hashes.some(([, , linkHash]) => linkHash === hash);
  return isLive ? void (await deleteCodes(db, key)) : problem("EMAIL_LINK_INVALID");
}

/** A code that was in time stays so, however long a hook then takes. */
export function shownAt(context: Pick<Context, "db" | "clock">): Date {
  return sameInEveryRun(context, "code shown", () => context.clock.now());
}

export function locked(now: Date, until: Date): WrongCode {
  const retryAfterSeconds = Math.ceil(secondsBetween(now, until));
  const minutes = Math.ceil(retryAfterSeconds / 60);
  return problem("AUTH_VERIFICATION_CODE_INVALID", {
    params: { triesLeft: 0, retryAfterSeconds },
    message: {
      en: `Too many wrong codes. Try again in ${minutes} min.`,
      zh: `验证码错误次数过多，请在 ${minutes} 分钟后重试。`,
    },
  });
}
