import type { Schemas } from "@tessera-auth/contract";
import { signInChallenges, spendAssertion } from "../../domain/credentials/passkeys/assertion.ts";
import { findPasskey } from "../../domain/credentials/passkeys/queries.ts";
import { describeSignIn } from "../../domain/credentials/passkeys/webauthn.ts";
import { withGuest } from "../../domain/sessions/guest.ts";
import { type FullSignInRefusal, signInWithBothFactors } from "../../domain/sessions/sign-in.ts";
import { lockUser } from "../../domain/users/queries.ts";
import type { Context } from "../../platform/runtime/context.ts";
import { problem } from "../../platform/runtime/problem.ts";

export async function beginPasskeySignIn(context: Context): Promise<Schemas["PasskeyOptions"]> {
  return describeSignIn(context, await signInChallenges.issue(context, {}));
}

export function signInWithPasskey(
  context: Context,
  credential: Schemas["PasskeyAssertion"],
): Promise<Schemas["AuthResult"] | FullSignInRefusal> {
  return withGuest(context, async (context) => {
    const userId = (await findPasskey(context.db, Buffer.from(credential.id, "base64url")))?.userId;
    const credentialId =
      userId && (await lockUser(context.db, userId)) && (await spendAssertion(context, userId, credential));
    return credentialId
      ? signInWithBothFactors(context, { userId, method: "passkey", amr: ["passkey"], credentialId })
      : problem("AUTH_INVALID_CREDENTIALS", { userId });
  });
}
