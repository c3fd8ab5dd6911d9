import type { Schemas } from "@tessera-auth/contract";
import type { WrongCode } from "../../domain/codes/spend.ts";
import { claimAccount } from "../../domain/credentials/claim.ts";
import { saveIdentity } from "../../domain/credentials/providers/attach.ts";
import { lockIdentity } from "../../domain/credentials/providers/queries.ts";
import { type SecondFactor, spendSecondFactor } from "../../domain/credentials/second-factors/check.ts";
import { lockGuest } from "../../domain/sessions/guest.ts";
import { firstMethodOf, halfSignIns } from "../../domain/sessions/mfa-challenge.ts";
import { type FullSignInRefusal, signInWithBothFactors } from "../../domain/sessions/sign-in.ts";
import { notify } from "../../domain/users/notify.ts";
import { lockUser } from "../../domain/users/queries.ts";
import type { Context } from "../../platform/runtime/context.ts";
import { blame, isProblem, type Problem, problem } from "../../platform/runtime/problem.ts";
import { transaction } from "../../platform/runtime/transaction.ts";

export function verifySecondFactor(
  context: Context,
  mfaToken: string,
  given: SecondFactor,
): Promise<Schemas["AuthResult"] | WrongCode | FullSignInRefusal | Problem<"AUTH_MFA_TOKEN_INVALID">> {
  return transaction(context, async (context) => {
    const half = (await halfSignIns.find(context, mfaToken))?.data;
    if (!half) return problem("AUTH_MFA_TOKEN_INVALID");
    const { userId, provider, guestSessionId, deferred: { claimEmail, identity } = {} } = half;
    const guest = await lockGuest(context, guestSessionId);
    const known = identity && (await lockIdentity(context.db, identity));
    let user = await lockUser(context.db, userId);
    // Read again under the lock, which whoever spends or drops the token holds.
    const isOpen = (await halfSignIns.find(context, mfaToken))?.isOpen;
    const hasMovedOn =
      (guestSessionId && !guest) || (known && known.userId !== userId) || (claimEmail && claimEmail !== user?.email);
    if (!user?.totpSecret || !isOpen || hasMovedOn) return problem("AUTH_MFA_TOKEN_INVALID", { userId });

    const factor = await spendSecondFactor(context, user, given);
    if (isProblem(factor)) return blame(factor, userId);
    await halfSignIns.spend(context, mfaToken);

    const claims = claimEmail && !user.emailVerified;
    if (claims) user = await claimAccount(context, user);
    const linked = claims ? undefined : known;
    if (identity && !linked) await notify(context, user, "sign-in-method-added");
    const credentialId = identity && (await saveIdentity(context, userId, identity, linked));
    const amr = [...half.amr, factor];
    return signInWithBothFactors(context, { userId, method: firstMethodOf(half), amr, provider, credentialId, guest });
  });
}
