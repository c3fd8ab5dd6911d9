import { addSeconds } from "../../../platform/runtime/clock.ts";
import type { Context } from "../../../platform/runtime/context.ts";
import { problem } from "../../../platform/runtime/problem.ts";
import { committed } from "../../../platform/runtime/transaction.ts";
import { locked, shownAt, type WrongCode } from "../../codes/spend.ts";
import { notify } from "../../users/notify.ts";
import { type UserRow, updateUser } from "../../users/queries.ts";
import { hashRecoveryCode } from "./recovery-codes.ts";
import { spendTotpCode } from "./totp.ts";

export interface SecondFactor {
  code?: string;
  recoveryCode?: string;
}

export const NO_LOCK = { factorFailedTries: 0, factorLockedUntil: null };

const TRIES_PER_LOCK = 5;
const FIRST_LOCK_SECONDS = 5 * 60;
const LONGEST_LOCK_SECONDS = 86_400;

/**
 * Returns the factor's `amr` value. Call it under the user's lock, before any other write. Tries are counted on the
 * account and outlast every token, or someone with the password could sign in again for five more.
 */
export async function spendSecondFactor(
  context: Context,
  user: UserRow,
  given: SecondFactor,
): Promise<string | WrongCode> {
  const { db, clock } = context;
  const now = clock.now();
  if (user.factorLockedUntil && user.factorLockedUntil > now) return locked(now, user.factorLockedUntil);

  const spent = spend(context, user, given);
  if (spent) {
    await updateUser(db, user.id, { ...spent, ...NO_LOCK });
    if (spent.recoveryHashes) await notify(context, user, "recovery-code-used");
    return spent.recoveryHashes ? "recovery" : "otp";
  }
  const factorFailedTries = user.factorFailedTries + 1;
  const triesLeft = (TRIES_PER_LOCK - (factorFailedTries % TRIES_PER_LOCK)) % TRIES_PER_LOCK;
  const lockSeconds = Math.min(
    FIRST_LOCK_SECONDS * 2 ** (factorFailedTries / TRIES_PER_LOCK - 1),
    LONGEST_LOCK_SECONDS,
  );
  const factorLockedUntil = triesLeft === 0 ? addSeconds(now, lockSeconds) : null;
  await updateUser(db, user.id, { factorFailedTries, factorLockedUntil });
  return committed(
    factorLockedUntil
      ? locked(now, factorLockedUntil)
      : problem("AUTH_VERIFICATION_CODE_INVALID", { params: { triesLeft } }),
  );
}

function spend(
  { db, secrets, clock }: Context,
  { id, totpSecret, totpUsedSteps, recoveryHashes }: UserRow,
  { code, recoveryCode = "" }: SecondFactor,
): Partial<Pick<UserRow, "totpUsedSteps" | "recoveryHashes">> | undefined {
  if (!totpSecret) return undefined;
  if (code) {
    const steps = spendTotpCode(secrets.unseal("totp", totpSecret), totpUsedSteps ?? [], code, shownAt({ db, clock }));
    return steps && { totpUsedSteps: steps };
  }
  const hash = hashRecoveryCode(id, recoveryCode);
  return recoveryHashes?.includes(hash)
    ? { recoveryHashes: recoveryHashes.filter((other) => other !== hash) }
    : undefined;
}
