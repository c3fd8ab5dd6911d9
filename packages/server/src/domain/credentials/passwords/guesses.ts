import { methodIsOn } from "../../../platform/config/methods.ts";
import { networkOf } from "../../../platform/identifiers/network.ts";
import { type Counter, increment, moveWindowEnd, type Reading, read } from "../../../platform/limits/counters.ts";
import { channelIsOn } from "../../../platform/messaging/channels.ts";
import type { Context } from "../../../platform/runtime/context.ts";
import { type Problem, problem } from "../../../platform/runtime/problem.ts";

export type TooManyGuesses = Problem<"AUTH_RATE_LIMITED" | "AUTH_ACCOUNT_LOCKED">;

export interface Guess {
  /** What was typed to name the account, whether or not there is one. */
  name: string;
  /** The same for every name of one account. */
  account: string;
  storedHash: string | null | undefined;
  password: string;
}

const LOCK_SECONDS = 15 * 60;

const TRY_A_CODE = {
  en: "Too many wrong passwords. Try again later, or use an emailed code.",
  zh: "密码错误次数过多，请稍后再试，或使用邮箱验证码。",
};

/**
 * Whether the password is right, as long as the account may still be guessed at. Only the limits of the name are
 * announced. Those that its account reached under other names make every password wrong, since announcing them would
 * tell a stranger which names belong together.
 */
export async function checkPassword(context: Context, guess: Guess): Promise<boolean | TooManyGuesses> {
  const counters = [...countersOf(context, `name:${guess.name}`, guess), ...countersOf(context, guess.account, guess)];
  const early = refusalFor(context, (await read(context, counters)).slice(0, 2), 0);
  if (early) return early;

  // Parallel guesses all pass the check above. Asking again before the verdict tells only the first few how they did,
  // while parallel sign-ins with the right password reserve nothing and all succeed.
  const matches = await context.hasher.verify(guess.storedHash, guess.password);
  // Also after a wrong one, or the time taken would give a right password away while its account is silently locked.
  const late = await read(context, counters);
  if (matches && !refusalFor(context, late, 0)) return true;
  const readings = await increment(context, counters);
  for (const lock of readings.filter(
    ({ count, limit, windowSeconds }) => windowSeconds === LOCK_SECONDS && count === limit,
  )) {
    await moveWindowEnd(context, lock, LOCK_SECONDS);
  }
  return refusalFor(context, readings.slice(0, 2), 1) ?? false;
}

/** They belong to one stored hash, so a new password starts every one of them anew, on every network. */
function countersOf({ request }: Context, subject: string, { storedHash }: Guess): Counter[] {
  const name = JSON.stringify([subject, storedHash ?? null]);
  return [
    { name: `lock:${name}`, limit: 50, windowSeconds: LOCK_SECONDS },
    { name: `guess:${networkOf(request.address)}:${name}`, limit: 5, windowSeconds: 60 },
  ];
}

function refusalFor(context: Context, readings: Reading[], ownFailures: number): TooManyGuesses | undefined {
  const full = readings.find(({ count, limit }) => count - ownFailures >= limit);
  if (!full) return undefined;
  const params = { retryAfterSeconds: full.retryAfterSeconds };
  if (full !== readings[0]) return problem("AUTH_RATE_LIMITED", { params });
  const hasCodes = methodIsOn(context.settings, "email-code") && channelIsOn(context, "email");
  return problem("AUTH_ACCOUNT_LOCKED", { params, message: hasCodes ? TRY_A_CODE : undefined });
}
